//! A glyph's number is sent as its address, without the shift by three. A design that changes a few rows of one
//! glyph also starts in its middle, but does not send a whole glyph from there.

use lcdlab_messages::{Argument, Code, message};
use lcdlab_signal::{Detail, Rule, Severity, Target, Time};

use super::heard::{Ending, Write};
use crate::diagnosis::case::Case;
use crate::diagnosis::result::Diagnosis;

const ROWS: u32 = 8;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GlyphAddress {
    /// The latest instruction, if it set one of the addresses 1 to 7.
    loading: Option<(Time, u8)>,
    rows: u32,
    found: Option<(Time, u8)>,
}

impl GlyphAddress {
    pub const NEW: Self = Self { loading: None, rows: 0, found: None };

    pub fn hear(&mut self, Write { transfer, .. }: &Write) {
        let byte = transfer.word.byte();
        if let Target::Cgram(_) = transfer.target {
            // Text that goes astray is no row of dots.
            self.rows += if byte < 0x20 { 1 } else { ROWS + 1 };
            return;
        }
        self.found = self.found.or(self.whole_glyph());
        self.loading = (0x41..0x48).contains(&transfer.word.bits()).then_some((transfer.at, byte));
        self.rows = 0;
    }

    fn whole_glyph(&self) -> Option<(Time, u8)> {
        self.loading.filter(|_| self.rows == ROWS)
    }

    pub fn judge(&self, case: &mut Case, _: &Ending) {
        let Some((at, command)) = self.found else { return };
        let glyph = command % 8;
        let explanation = message!(GlyphAddressUnshifted, command = Argument::hex(command), glyph);
        let fix = message!(GlyphAddressUnshiftedFix, command = Argument::hex(0x40 + 8 * glyph), glyph);
        let mut diagnosis =
            Diagnosis::new(Rule::GlyphOverwritten, at, Code::TitleGlyphAddress, explanation, fix);
        diagnosis.problem.example.detail = Detail::Byte(command);
        diagnosis.set_severity(Severity::Warning);
        case.add(diagnosis, &[Rule::UndefinedGlyph]);
    }
}

//! CR, LF or tab sent as text. Their codes are also those of glyphs 5, 2 and 1, which a design may mean.

use lcdlab_messages::{Argument, Code, message};
use lcdlab_signal::{Rule, Target, Time};

use super::heard::{Ending, Write};
use crate::diagnosis::case::Case;
use crate::diagnosis::result::Diagnosis;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ControlCharacter {
    first: Option<(Time, u8)>,
    count: u64,
    previous: [u8; 2],
    has_line_end: bool,
    uses_upper_glyph_codes: bool,
}

impl ControlCharacter {
    pub const NEW: Self =
        Self { first: None, count: 0, previous: [0; 2], has_line_end: false, uses_upper_glyph_codes: false };

    pub fn hear(&mut self, Write { transfer, .. }: &Write) {
        let Target::Ddram(_) = transfer.target else { return };
        let code = transfer.word.byte();
        if matches!(code, b'\t' | b'\n' | b'\r') {
            self.first.get_or_insert((transfer.at, code));
            self.count += 1;
            self.has_line_end |= code == b'\n' && self.previous[1] == b'\r' && self.previous[0] >= b' ';
        } else {
            self.uses_upper_glyph_codes |= (8..16).contains(&code);
        }
        self.previous = [self.previous[1], code];
    }

    pub fn judge(&self, case: &mut Case, Ending { lcd, .. }: &Ending) {
        let Some((at, code)) = self.first.filter(|_| !self.uses_upper_glyph_codes) else { return };
        if !self.has_line_end && lcd.registers().is_cgram_written(lcd.registers().glyph_address(code)) {
            return;
        }
        let (message, fix) = match code {
            b'\t' => {
                (message!(TabAsText, code = Argument::hex(code), glyph = code % 8), message!(TabAsTextFix))
            }
            _ => (
                message!(LineEndAsText, code = Argument::hex(code), glyph = code % 8),
                message!(LineEndAsTextFix),
            ),
        };

        let mut diagnosis =
            Diagnosis::new(Rule::ControlCharacter, at, Code::TitleControlCharacter, message, fix);
        diagnosis.problem.count = self.count;
        case.add(diagnosis, &[Rule::UndefinedGlyph]);
    }
}

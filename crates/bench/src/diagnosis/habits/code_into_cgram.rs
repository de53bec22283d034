//! A glyph is loaded, and its code is sent straight after, while the address still points into CGRAM.

use lcdlab_messages::{Code, message};
use lcdlab_signal::{Rule, Target, Time};

use super::heard::{Ending, Write};
use crate::diagnosis::case::Case;
use crate::diagnosis::result::Diagnosis;

/// A sender that has been quiet for this many of its own gaps is not in the middle of a glyph.
const QUIET_GAPS: u64 = 20;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CodeIntoCgram {
    rows: u32,
    /// The bytes past the last whole glyph, while they could all be glyph codes.
    extra: Option<(Time, u8)>,
    last_row: Time,
    gap: Time,
    found: Option<(Time, u8)>,
    has_shown_a_glyph: bool,
}

impl CodeIntoCgram {
    pub const NEW: Self = Self {
        rows: 0,
        extra: None,
        last_row: Time::ZERO,
        gap: Time::ZERO,
        found: None,
        has_shown_a_glyph: false,
    };

    pub fn hear(&mut self, Write { transfer, lcd, .. }: &Write) {
        let byte = transfer.word.byte();
        let Target::Cgram(address) = transfer.target else {
            self.has_shown_a_glyph |= transfer.word.is_data() && byte < 0x10;
            (self.found, self.rows) = (self.found.or(self.extra.take()), 0);
            return;
        };
        self.extra = match address % 8 {
            0 if self.rows >= 8 && byte < 8 && lcd.registers().font_rows() == 8 => Some((transfer.at, byte)),
            1..6 if byte < 8 => self.extra,
            _ => None,
        };
        if self.extra.is_none() {
            self.gap = transfer.at - self.last_row;
        }
        (self.rows, self.last_row) = (self.rows + 1, transfer.at);
    }

    pub fn judge(&self, case: &mut Case, ending: &Ending) {
        let at_the_end = self.extra.filter(|_| ending.at - self.last_row > self.gap * QUIET_GAPS);
        let Some((at, code)) =
            self.found.or(at_the_end).filter(|_| !self.has_shown_a_glyph && !case.has(Rule::TextIntoCgram))
        else {
            return;
        };
        let message = message!(CodeIntoCgram, code);
        let fix = message!(CodeIntoCgramFix);
        case.add(Diagnosis::new(Rule::TextIntoCgram, at, Code::TitleCodeIntoCgram, message, fix), &[]);
    }
}

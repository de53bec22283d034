//! CR, LF or tab sent as text. Their codes are also those of glyphs 5, 2 and 1, which a design may mean.

use lcdlab_signal::{Rule, Target, Time};

use super::heard::{Ending, Write};
use crate::diagnosis::case::Case;
use crate::diagnosis::verdict::Verdict;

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
        let (name, fix) = match code {
            b'\t' => ("A tab", "Send spaces, or set the address of the column."),
            _ => (
                "A line ending",
                "The display has no new line. Use print and not println, and send 0xC0 for the second row.",
            ),
        };
        let message = format!(
            "{name}, {code:#04X}, was sent as text. The display shows it as custom glyph {}.",
            code % 8
        );
        let mut verdict =
            Verdict::new(Rule::ControlCharacter, at, "Control character sent as text", message, fix);
        verdict.problem.count = self.count;
        case.add(verdict, &[Rule::UndefinedGlyph]);
    }
}

//! A ninth glyph, which takes the place of the first. An animation shows a glyph before it changes it.

use lcdlab_messages::{Code, message};
use lcdlab_signal::{Rule, Target, Time};

use super::heard::{Ending, Write};
use crate::diagnosis::case::Case;
use crate::diagnosis::result::Diagnosis;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GlyphOverwritten {
    rows: [u8; 64],
    /// A bit for each row that has been loaded since anything was last written to the screen.
    fresh: u64,
    found: Option<(Time, u8)>,
}

impl GlyphOverwritten {
    pub const NEW: Self = Self { rows: [0; 64], fresh: 0, found: None };

    pub fn hear(&mut self, Write { transfer, lcd, .. }: &Write) {
        match transfer.target {
            Target::Ddram(_) => self.fresh = 0,
            Target::Cgram(address) => {
                let (row, slot, registers) = (transfer.word.byte() & 0x1F, address / 8, lcd.registers());
                let is_changed = std::mem::replace(&mut self.rows[usize::from(address)], row) != row;
                // Some designs blank all of CGRAM first, and text in it has a finding of its own.
                let holds_glyphs = || self.rows.chunks(8).all(|glyph| glyph.iter().any(|&row| row != 0));
                let is_on_show = || registers.ddram_addresses().any(|at| registers.ddram(at) < 0x10);
                if is_changed && self.fresh == u64::MAX && holds_glyphs() && !is_on_show() {
                    self.found.get_or_insert((transfer.at, slot));
                }
                self.fresh |= 1 << address;
            }
            _ => {}
        }
    }

    pub fn judge(&self, case: &mut Case, _: &Ending) {
        let Some((at, slot)) = self.found.filter(|_| !case.has(Rule::TextIntoCgram)) else { return };
        let message = message!(GlyphOverwritten, slot);
        let fix = message!(GlyphOverwrittenFix);
        case.add(Diagnosis::new(Rule::GlyphOverwritten, at, Code::TitleGlyphOverwritten, message, fix), &[]);
    }
}

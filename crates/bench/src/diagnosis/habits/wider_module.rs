//! A 16x4 is given the row addresses of a 20x4, so its last two rows start four cells in.

use lcdlab_messages::{Code, message};
use lcdlab_signal::{Rule, Time};

use super::heard::{Ending, Write};
use crate::diagnosis::case::Case;
use crate::diagnosis::result::Diagnosis;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WiderModule {
    third_row: Option<Time>,
    has_fourth_row: bool,
    /// Whether any other address was set than a 20x4's rows start at, as by a design that places its text.
    has_other_address: bool,
}

impl WiderModule {
    pub const NEW: Self = Self { third_row: None, has_fourth_row: false, has_other_address: false };

    pub fn hear(&mut self, Write { transfer, .. }: &Write) {
        match transfer.word.bits() {
            0x94 => _ = self.third_row.get_or_insert(transfer.at),
            0xD4 => self.has_fourth_row = true,
            0x80 | 0xC0 => {}
            0x81..=0xFF => self.has_other_address = true,
            _ => {}
        }
    }

    pub fn judge(&self, case: &mut Case, Ending { lcd, .. }: &Ending) {
        let layout = lcd.config().layout;
        let is_16x4 = layout.columns() == 16 && layout.rows() == 4;
        if let Some(at) = self.third_row.filter(|_| is_16x4 && self.has_fourth_row && !self.has_other_address)
        {
            let (explanation, fix) = (message!(WiderModule), message!(WiderModuleFix));
            case.add(
                Diagnosis::new(Rule::RowOrder, at, Code::TitleWiderModule, explanation, fix),
                &[Rule::OffScreenText],
            );
        }
    }
}

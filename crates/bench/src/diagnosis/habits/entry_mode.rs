//! An entry mode that takes the text off the screen. One that keeps it in view is taken as meant.

use lcdlab_messages::{Argument, Code, message};
use lcdlab_signal::Rule;

use super::heard::{Ending, Write};
use crate::diagnosis::case::Case;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct EntryMode {
    /// The instruction that was in force when text first went off the screen.
    at_first_loss: Option<u8>,
}

impl EntryMode {
    pub const NEW: Self = Self { at_first_loss: None };

    pub fn hear(&mut self, Write { findings, lcd, .. }: &Write) {
        if findings.iter().any(|finding| finding.rule == Rule::OffScreenText) {
            let modes = lcd.registers().modes();
            self.at_first_loss
                .get_or_insert(0x04 + 2 * u8::from(modes.increment) + u8::from(modes.entry_shift));
        }
    }

    pub fn judge(&self, case: &mut Case, _: &Ending) {
        let (Some(mode @ (0x04 | 0x05 | 0x07)), Some(diagnosis)) =
            (self.at_first_loss, case.diagnosis(Rule::OffScreenText))
        else {
            return;
        };
        let effect = if mode == 0x04 {
            message!(EntryModeDecrements, mode = Argument::hex(mode))
        } else {
            message!(EntryModeShifts, mode = Argument::hex(mode))
        };
        diagnosis.title = Code::TitleEntryMode;
        diagnosis.explanation = vec![effect];
        diagnosis.fix = vec![message!(EntryModeFix)];
    }
}

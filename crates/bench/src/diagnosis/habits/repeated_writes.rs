//! Every character is sent twice. Words have double letters, but not nearly all the time.

use lcdlab_messages::{Code, message};
use lcdlab_signal::{Rule, Target, Time};

use super::heard::{Ending, Write};
use crate::diagnosis::case::Case;
use crate::diagnosis::result::Diagnosis;

const FEWEST_KINDS_OF_LETTER: u32 = 3;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RepeatedWrites {
    /// A character that has not been repeated yet.
    unpaired: Option<u8>,
    first_repeat: Option<Time>,
    pairs: u32,
    singles: u32,
    /// A bit for each letter of the alphabet that came in a pair.
    paired_letters: u32,
}

impl RepeatedWrites {
    pub const NEW: Self =
        Self { unpaired: None, first_repeat: None, pairs: 0, singles: 0, paired_letters: 0 };

    pub fn hear(&mut self, Write { transfer, .. }: &Write) {
        let code = transfer.word.byte();
        if !matches!(transfer.target, Target::Ddram(_)) || code == b' ' {
            return;
        }
        let before = self.unpaired.replace(code);
        if before != Some(code) {
            self.singles += u32::from(before.is_some());
            return;
        }
        self.unpaired = None;
        self.first_repeat.get_or_insert(transfer.at);
        self.pairs += 1;
        if code.is_ascii_alphabetic() {
            self.paired_letters |= 1 << (code % 32);
        }
    }

    pub fn judge(&self, case: &mut Case, _: &Ending) {
        let Some(at) = self.first_repeat else { return };
        if self.paired_letters.count_ones() >= FEWEST_KINDS_OF_LETTER && self.pairs >= 4 * self.singles {
            let (explanation, fix) = (message!(RepeatedWrites), message!(RepeatedWritesFix));
            let mut diagnosis =
                Diagnosis::new(Rule::RepeatedWrites, at, Code::TitleRepeatedWrites, explanation, fix);
            diagnosis.problem.count = self.pairs.into();
            case.add(diagnosis, &[Rule::OffScreenText]);
        }
    }
}

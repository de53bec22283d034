//! Clear in a loop. Text that is meant to blink stays away for a while, and pages that are meant to be read stay up.

use lcdlab_messages::{Code, message};
use lcdlab_signal::{Rule, Target, Time, Word};

use super::heard::{Ending, Write};
use crate::diagnosis::case::Case;
use crate::diagnosis::result::Diagnosis;

const LONGEST_PERIOD: Time = Time::ms(220);
const LONGEST_BLANK: Time = Time::ms(40);
const CLEARS_IN_A_ROW: u64 = 8;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Flicker {
    last_clear: Time,
    redrawn: Option<Time>,
    /// When the present run of quick Clears began, and its length.
    streak: (Time, u64),
    /// The longest such run, and its period.
    worst: (Time, u64, Time),
}

impl Flicker {
    pub const NEW: Self = Self {
        last_clear: Time::ZERO,
        redrawn: None,
        streak: (Time::ZERO, 0),
        worst: (Time::ZERO, 0, Time::ZERO),
    };

    pub fn hear(&mut self, Write { transfer, .. }: &Write) {
        if matches!(transfer.target, Target::Ddram(_)) {
            self.redrawn.get_or_insert(transfer.at);
        } else if transfer.word == Word::command(0x01)
            && let Some(redrawn) = self.redrawn.take()
        {
            let period = transfer.at - self.last_clear;
            let is_quick = period <= LONGEST_PERIOD && redrawn - self.last_clear <= LONGEST_BLANK;
            self.streak = if is_quick { (self.streak.0, self.streak.1 + 1) } else { (transfer.at, 1) };
            if self.streak.1 > self.worst.1 {
                self.worst = (self.streak.0, self.streak.1, period);
            }
            self.last_clear = transfer.at;
        }
    }

    pub fn judge(&self, case: &mut Case, _: &Ending) {
        let (at, count, period) = self.worst;
        if count >= CLEARS_IN_A_ROW {
            let message = message!(Flicker, period = format!("{period:.2}"));
            let fix = message!(FlickerFix);
            let mut diagnosis = Diagnosis::new(Rule::Flicker, at, Code::TitleFlicker, message, fix);
            diagnosis.problem.count = count;
            case.add(diagnosis, &[]);
        }
    }
}

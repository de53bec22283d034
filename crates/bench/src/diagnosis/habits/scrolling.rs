//! Text beyond the glass is no mistake in a design that goes on to scroll it into view.

use lcdlab_signal::{Rule, Time, Word};

use super::heard::{Ending, Write};
use crate::diagnosis::case::Case;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Scrolling {
    last_shift: Option<Time>,
}

impl Scrolling {
    pub const NEW: Self = Self { last_shift: None };

    pub fn hear(&mut self, Write { transfer, .. }: &Write) {
        if [Word::command(0x18), Word::command(0x1C)].contains(&transfer.word) {
            self.last_shift = Some(transfer.at);
        }
    }

    pub fn judge(&self, case: &mut Case, _: &Ending) {
        case.verdicts
            .retain(|it| it.rule() != Rule::OffScreenText || self.last_shift < Some(it.problem.first_at));
    }
}

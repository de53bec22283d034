//! Whether a design still sends what it did, once a wait in it is longer.

use lcdlab_signal::{Fate, Target};

use super::trial::Trial;

/// A trial that is cut short by its budget must have made this many strobes to count.
const LEAST_COMPARED: usize = 24;

/// Every instruction must be the same, and every character but those in cells that change as time goes by.
pub fn sends_the_same(original: &Trial, trial: &Trial) -> bool {
    let needed = if trial.is_whole { original.sent.len() } else { original.sent.len().min(LEAST_COMPARED) };
    if trial.sent.len() < needed {
        return false;
    }
    original.sent.iter().zip(&trial.sent).enumerate().all(|(strobe, (before, after))| {
        before == after || before.is_data() && after.is_data() && changes_with_time(trial, strobe)
    })
}

/// Whether the cell that a strobe writes to is given different characters in the course of `trial`.
fn changes_with_time(trial: &Trial, strobe: usize) -> bool {
    let Some(write) = trial.strobes[strobe..].iter().find(|it| it.fate != Fate::FirstHalf) else {
        return true;
    };
    write.target != Target::None
        && trial.strobes.iter().any(|it| it.target == write.target && it.word != write.word)
}

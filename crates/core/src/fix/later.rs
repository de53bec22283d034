//! What becomes of a fixed screen when the run goes on for longer.

use std::collections::BTreeMap;

use lcdlab_signal::{Fate, Target, Time, Transfer};

use super::attempt::Attempt;
use super::baseline::Baseline;
use super::budget;
use crate::repair::{Trial, Trials};

/// How much longer than the user's run a fix is watched, at least.
const LONGER: Time = Time::secs(2);
/// A design that clears its screen and draws it again has it on show at least this often.
pub const REDRAW: Time = Time::ms(100);

pub enum Later {
    /// It stays, or is drawn again and again, or only its numbers move on.
    Holds,
    /// It gives way to another screen, which may be meant.
    Changes(Time),
    /// It was there only for a moment, or because a clock has been stopped.
    IsAnAccident,
}

/// `attempt` shows the expected screen at `until`.
pub fn of(trials: &mut Trials, baseline: &Baseline, mut attempt: Attempt, until: Time) -> Later {
    let met_since = attempt.watch.met_since;
    attempt.run(
        trials,
        &baseline.cells,
        until + until.max(LONGER),
        budget::for_a_run(baseline.trial().work()),
    );
    if counts(baseline.trial()) && attempt.trial.is_whole && !counts(&attempt.trial) {
        return Later::IsAnAccident;
    }
    let is_a_digit = |code: u8| matches!(code, b'0'..=b'9' | b'A'..=b'F');
    let wrong = baseline.cells.wrong_ones(attempt.trial.device());
    let only_counts = wrong.iter().all(|cell| is_a_digit(cell.shown) && is_a_digit(cell.expected));
    let only_repeats = attempt.watch.last_news.0 <= until;
    match attempt.watch.lost_at {
        _ if only_counts || only_repeats && attempt.was_met_since(attempt.trial.now() - REDRAW) => {
            Later::Holds
        }
        Some(lost_at) if only_repeats || met_since.is_none_or(|since| lost_at - since >= REDRAW) => {
            Later::Changes(lost_at)
        }
        _ => Later::IsAnAccident,
    }
}

/// Whether some cell has shown only digits, and a new one now and then, as a clock does.
fn counts(trial: &Trial) -> bool {
    let mut cells: BTreeMap<u8, Vec<&Transfer>> = BTreeMap::new();
    for transfer in trial.strobes.iter().filter(|transfer| transfer.fate == Fate::Written) {
        if let Target::Ddram(address) = transfer.target {
            let changes = cells.entry(address).or_default();
            changes.extend(changes.last().is_none_or(|last| last.word != transfer.word).then_some(transfer));
        }
    }
    let steps_on = |pair: &[&Transfer]| {
        matches!(pair[1].word.byte().abs_diff(pair[0].word.byte()), 1 | 5 | 9)
            && pair[1].at - pair[0].at > REDRAW * 2
    };
    cells.values().any(|changes| {
        changes.len() > 1
            && changes.iter().all(|it| it.word.byte().is_ascii_digit())
            && changes.windows(2).all(steps_on)
    })
}

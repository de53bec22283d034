//! Finds out, by trial runs, whether a wait that its counter is too narrow to end holds up the display.

use lcdlab_bench::EndlessWait;
use lcdlab_circuit::NarrowWait;
use lcdlab_signal::Time;
use lcdlab_source::SourceRange;
use serde::{Deserialize, Serialize};

use super::edit::Repair;
use super::trial::Trial;
use super::trials::Trials;
use super::widen;

/// Longer than any wait that a person would sit through.
const PATIENCE: Time = Time::secs(20);
const MAX_STROBES: usize = 2000;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Stall {
    wait: NarrowWait,
    #[serde(default)]
    comparison: SourceRange,
    since_ps: u64,
    pub repair: Option<Repair>,
}

pub fn find(trials: &mut Trials, now: Time) -> Option<Stall> {
    let original = &trials.original.clone();
    let circuit = original.circuit()?;
    let waits = &circuit.narrow_waits;
    if waits.is_empty() || !circuit.has_display() {
        return None;
    }
    let stalled = trials.run(&[], MAX_STROBES, PATIENCE)?;
    let sent = &stalled.sent;
    // A design may go on strobing one word while it waits.
    let last_news = sent.iter().rposition(|word| Some(word) != sent.last()).map_or(0, |index| index + 1);
    let since = stalled.strobes.get(last_news).map_or(Time::ZERO, |strobe| strobe.at);
    if since > now || since * 2 > stalled.now() {
        return None;
    }

    let mut untried = None;
    for wait in waits {
        let width =
            waits.iter().filter(|it| it.declaration == wait.declaration).map(|it| it.needed_width).max()?;
        let comparison = circuit.source_map.condition_around(wait.place);
        let stall = |repair| Stall { wait: wait.clone(), comparison, since_ps: since.as_ps(), repair };
        if let Some(edit) = widen::edit(original, &wait.counter, wait.declaration, width)
            && let Some(widened) =
                trials.confirm(std::slice::from_ref(&edit), last_news + MAX_STROBES, PATIENCE)
        {
            if gets_further(&stalled, &widened, last_news) {
                return Some(stall(Some(Repair { edits: vec![edit] })));
            }
        } else if untried.is_none() && wait.limit.is_some() {
            untried = Some(stall(None));
        }
    }
    let is_one_counter = waits.iter().all(|wait| wait.declaration == waits[0].declaration);
    let never_sends = stalled.is_whole && stalled.strobes.is_empty();
    if never_sends && is_one_counter { untried } else { None }
}

fn gets_further(stalled: &Trial, widened: &Trial, last_news: usize) -> bool {
    let last_word = stalled.sent.last();
    let shows_text = stalled.device().rows().concat().contains(|it| it != ' ');
    widened.sent.iter().skip(last_news).any(|word| Some(word) != last_word)
        && !(shows_text && widened.device().codes() == stalled.device().codes())
}

impl Stall {
    pub fn as_cause(&self) -> EndlessWait<'_> {
        EndlessWait { wait: &self.wait, comparison: self.comparison, since: Time::ps(self.since_ps) }
    }
}

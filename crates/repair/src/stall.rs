//! A wait that its counter is too narrow to end. It is blamed only if it holds up the display.

use lcdlab_bench::{Verdict, with_commas};
use lcdlab_circuit::NarrowWait;
use lcdlab_controllers::SourceLine;
use lcdlab_signal::{Rule, Time};
use serde::{Deserialize, Serialize};

use crate::trial::Trial;
use crate::workshop::Workshop;
use crate::{Repair, widen};

/// Longer than any wait that a person would sit through.
const PATIENCE: Time = Time::secs(20);
const MAX_STROBES: usize = 2000;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Stall {
    wait: NarrowWait,
    since_ps: u64,
    pub repair: Option<Repair>,
}

pub fn find(workshop: &mut Workshop, now: Time) -> Option<Stall> {
    let waits =
        workshop.circuit.as_ref().map(|circuit| circuit.narrow_waits.clone()).filter(|it| !it.is_empty())?;
    let stalled = workshop.trial(&[], MAX_STROBES, PATIENCE)?;
    let sent: Vec<_> = stalled.sent().collect();
    // A design may go on strobing one word while it waits.
    let last_news = sent.iter().rposition(|word| Some(word) != sent.last()).map_or(0, |index| index + 1);
    let since = stalled.strobes.get(last_news).map_or(Time::ZERO, |strobe| strobe.at);
    if since > now || since * 2 > stalled.now() {
        return None;
    }

    let mut untried = None;
    for wait in &waits {
        let width =
            waits.iter().filter(|it| it.declaration == wait.declaration).map(|it| it.needed_width).max()?;
        let edits: Vec<_> =
            widen::edit(workshop.settings, &wait.counter, wait.declaration, width).into_iter().collect();
        let strobes = last_news + MAX_STROBES;
        let stall = |repair| Stall { wait: wait.clone(), since_ps: since.as_ps(), repair };
        match (!edits.is_empty()).then(|| workshop.confirmation(&edits, strobes, PATIENCE)).flatten() {
            Some(widened) if gets_further(&stalled, &widened, last_news) => {
                return Some(stall(Some(Repair { edits })));
            }
            Some(_) => {}
            None => untried = untried.or(wait.limit.map(|_| stall(None))),
        }
    }
    let is_one_counter = waits.iter().all(|wait| wait.declaration == waits[0].declaration);
    untried.filter(|_| stalled.is_whole && stalled.strobes.is_empty() && is_one_counter)
}

fn gets_further(stalled: &Trial, widened: &Trial, last_news: usize) -> bool {
    let last_word = stalled.sent().last();
    let shows_text = stalled.device().rows().concat().contains(|it| it != ' ');
    widened.sent().skip(last_news).any(|word| Some(word) != last_word)
        && !(shows_text && widened.device().codes() == stalled.device().codes())
}

impl Stall {
    pub fn verdict(&self) -> Verdict {
        let NarrowWait { place, counter, width, needed_width, limit, .. } = &self.wait;
        let name = counter.rsplit('.').next().unwrap_or_default();
        let limit = limit.map_or(format!("a value of {needed_width} bits"), with_commas);
        let bits = if *width == 1 { "bit" } else { "bits" };
        let message = format!(
            "`{name}` has {width} {bits}, so it goes back to 0 after {}. Line {} waits for it to pass or reach {limit}, which never \
             happens, and the display is left waiting.",
            with_commas((1 << width) - 1),
            place.line,
        );
        let fix = format!("Give `{name}` {needed_width} bits or more.");
        let mut verdict =
            Verdict::new(Rule::NeverReached, Time::ps(self.since_ps), "A wait never ends", message, fix);
        verdict.problem.source = Some(SourceLine { file: place.file, line: place.line });
        verdict
    }
}

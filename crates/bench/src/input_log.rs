//! What was set on the inputs of the user's own design, so that its run can be repeated elsewhere.

use std::rc::Rc;

use lcdlab_circuit::NamedValue;
use lcdlab_signal::Time;
use serde::{Deserialize, Serialize};

/// Every checkpoint holds the log as it stood, and they share its full pages.
const PAGE: usize = 128;
const MAX_PAGES: usize = 64;

/// The time in picoseconds, and all the inputs then.
type Change = (u64, Rc<Vec<NamedValue>>);

/// The inputs from power-on. Copies are cheap.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct InputLog {
    /// In order.
    pages: Vec<Rc<Vec<Change>>>,
    /// When it ran out of room.
    full_at: Option<u64>,
}

impl InputLog {
    /// Each time that the inputs were set, with all their values then. The first is at power-on.
    pub fn changes(&self) -> impl Iterator<Item = (Time, &[NamedValue])> {
        self.pages.iter().flat_map(|page| page.iter()).map(|(at, inputs)| (Time::ps(*at), inputs.as_slice()))
    }

    /// Whether it holds every change up to `time`.
    pub fn reaches(&self, time: Time) -> bool {
        self.full_at.is_none_or(|full_at| time.as_ps() <= full_at)
    }

    pub(crate) fn add(&mut self, at: Time, inputs: Vec<NamedValue>) {
        if self.pages.last().and_then(|page| page.last()).is_some_and(|(_, last)| **last == inputs) {
            return;
        }
        if self.pages.len() < MAX_PAGES && self.pages.last().is_none_or(|page| page.len() == PAGE) {
            self.pages.push(Rc::default());
        }
        match self.pages.last_mut().filter(|page| page.len() < PAGE) {
            Some(page) => Rc::make_mut(page).push((at.as_ps(), Rc::new(inputs))),
            None => _ = self.full_at.get_or_insert(at.as_ps()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_skips_what_changes_nothing_and_says_where_it_ends() {
        let mut log = InputLog::default();
        for ms in 0..20_000 {
            log.add(Time::ms(ms), vec![NamedValue { name: "key".into(), value: (ms / 2).to_string() }]);
        }
        assert_eq!(log.changes().nth(1).map(|(at, _)| at), Some(Time::ms(2)));
        assert_eq!([16_384, 16_385].map(|ms| log.reaches(Time::ms(ms))), [true, false]);
    }
}

//! Finds the period of a small part, by waiting for a state to come again. Each search waits longer than the last.

use alloc::vec::Vec;
use core::ops::Range;

use crate::runner::{Outcome, Runner};

const MAX_SLOTS: usize = 64;
const FIRST_SEARCH: u64 = 1 << 9;
const LONGEST_SEARCH: u64 = 1 << 17;
/// A part's work grows this many times over between searches, once they are as long as they get.
const RETRY_FACTOR: u64 = 8;
/// A search is interpreted. It may take this much work, and beyond that a share of what the part has done.
const FREE_WORK: u64 = 1 << 24;
const SHARE_OF_WORK: u64 = 8;

#[derive(Debug, Default)]
pub(super) struct Period {
    /// The part is on a cycle of this many ticks.
    length: Option<u64>,
    /// Whether it was found in a run that may yet be undone.
    is_tentative: bool,
    search: Option<Search>,
    /// How many ticks the last search could take.
    patience: u64,
    /// How much work the part must have done before the next.
    next_search: u64,
}

#[derive(Debug, Default)]
struct Search {
    start: Vec<u64>,
    ticks: u64,
}

impl Period {
    /// Some ticks have been run by others. That keeps the part on its cycle, but spoils a count.
    pub fn interrupt(&mut self) {
        self.search = None;
    }

    /// An input has changed.
    pub fn forget(&mut self) {
        self.search = None;
        if let Some(length) = self.length.take() {
            self.patience = length / 2;
            self.next_search = 0;
        }
    }

    pub fn undo(&mut self) {
        self.search = None;
        if self.is_tentative {
            self.forget();
        }
    }

    pub fn commit(&mut self) {
        self.is_tentative = false;
    }

    /// How many of `ticks` leave the state as it is, if any do.
    pub fn whole_turns_within(&self, ticks: u64) -> Option<u64> {
        self.length.filter(|&length| length <= ticks).map(|length| ticks - ticks % length)
    }

    /// Starts a search, if the part needs one and it is time.
    pub fn is_searching(
        &mut self,
        is_needed: bool,
        work: u64,
        runner: &Runner,
        slots: &[Range<usize>],
    ) -> bool {
        let patience = (4 * self.patience).clamp(FIRST_SEARCH, LONGEST_SEARCH);
        let is_affordable = patience * runner.work_per_tick() <= FREE_WORK + work / SHARE_OF_WORK;
        let is_due = is_needed && self.length.is_none() && self.search.is_none() && work >= self.next_search;
        if is_due && is_affordable && slots.iter().map(Range::len).sum::<usize>() <= MAX_SLOTS {
            self.patience = patience;
            self.next_search = if self.patience == LONGEST_SEARCH { RETRY_FACTOR * work } else { 2 * work };
            self.search = Some(Search::default());
        }
        self.search.is_some()
    }

    /// Runs up to `limit` ticks, and looks at the state after each.
    pub fn search(
        &mut self,
        runner: &mut Runner,
        slots: &[Range<usize>],
        limit: u64,
        budget: u64,
    ) -> Outcome {
        let mut outcome = Outcome::NOTHING;
        let Some(mut search) = self.search.take() else { return outcome };
        if search.ticks == 0 {
            search.start = values(runner, slots).collect();
        }
        while outcome.ticks < limit && outcome.work < budget {
            outcome.add(runner.tick());
            search.ticks += 1;
            if outcome.has_stopped() || search.ticks > self.patience {
                return outcome;
            }
            if values(runner, slots).eq(search.start.iter().copied()) {
                self.length = Some(search.ticks);
                self.is_tentative = true;
                return outcome;
            }
        }
        self.search = Some(search);
        outcome
    }
}

fn values(runner: &Runner, slots: &[Range<usize>]) -> impl Iterator<Item = u64> {
    slots.iter().flat_map(|slots| runner.processor.slots[slots.clone()].iter().copied())
}

//! Repeats stretches of ticks that have been run before.
//!
//! A ripple counter never does the same thing twice in a row, so it has no loop to find. But its low stages go
//! through the same run again and again without touching the high ones. So each stretch is remembered with the slots
//! that it touched, and whenever those hold the same values again, its result is copied in.

use alloc::vec::Vec;

use crate::Map;
use crate::processor::{Observer, Processor, Stride, Unsettled, Write};
use crate::program::Program;
use crate::program::code::{Instruction, Slot};

const MAX_RECORDS: usize = 256;
/// Watching costs time, and replaying earns it back. All of these count interpreted ticks.
const COST_OF_A_STEP: u64 = 4;
const FIRST_CREDIT: i64 = 1024;
const MOST_CREDIT: i64 = 1 << 14;
const SHORTEST_PAUSE: u64 = 1 << 13;
const LONGEST_PAUSE: u64 = 1 << 26;

/// A bit for each of [`Watcher::slots`].
type SlotSet = u128;

/// Some ticks in a row.
#[derive(Debug)]
struct Stretch {
    touched: SlotSet,
    ticks: u64,
    /// What each watched slot held before them.
    start: Vec<u64>,
}

#[derive(Debug)]
struct Record {
    stretch: Stretch,
    end: Vec<u64>,
}

#[derive(Debug)]
pub(crate) struct Replayer {
    watcher: Watcher,
    /// The longest comes first.
    records: Vec<Record>,
    /// The ticks up to now. Each stretch has touched something that the next has not.
    open: Vec<Stretch>,
    /// The sections that ran when the records were made.
    enabled: u64,
    pub credit: i64,
    /// How many ticks are left to run without watching.
    pub pause: u64,
    next_pause: u64,
}

impl Replayer {
    pub fn new() -> Self {
        Self {
            watcher: Watcher::default(),
            records: Vec::new(),
            open: Vec::new(),
            enabled: 0,
            credit: FIRST_CREDIT,
            pause: 0,
            next_pause: SHORTEST_PAUSE,
        }
    }

    /// Something else has changed the state.
    pub fn interrupt(&mut self) {
        self.open.clear();
    }

    /// Runs one tick, or replays up to `limit`. Stepping is `1 << step_speed_log` times as fast as interpreting.
    pub fn stride(
        &mut self,
        program: &Program,
        processor: &mut Processor,
        limit: u64,
        step_speed_log: u32,
    ) -> Stride {
        if self.enabled != processor.enabled || self.records.len() == MAX_RECORDS || self.watcher.is_overfull
        {
            self.forget(processor.enabled);
        }
        let start = self.watcher.slots.iter().map(|&slot| processor.slots[slot as usize]).collect();
        let (stretch, signs) = match self.replay(start, &mut processor.slots, limit) {
            Ok(stretch) => (stretch, Ok(0)),
            Err(start) => self.watch_a_tick(start, program, processor),
        };
        let ticks = stretch.ticks;
        self.extend(stretch, matches!(signs, Ok(0)) && !self.watcher.is_overfull);
        self.account((ticks >> step_speed_log).min(MOST_CREDIT as u64) as i64 - COST_OF_A_STEP as i64);
        Stride { ticks, cost: COST_OF_A_STEP, signs }
    }

    /// Gives `start` back if no record fits it.
    fn replay(&self, start: Vec<u64>, slots: &mut [u64], limit: u64) -> Result<Stretch, Vec<u64>> {
        let fits = |record: &&Record| record.stretch.ticks <= limit && record.stretch.starts_like(&start);
        let Some(Record { stretch, end }) = self.records.iter().find(fits) else { return Err(start) };
        for index in members(stretch.touched) {
            slots[self.watcher.slots[index] as usize] = end[index];
        }
        Ok(Stretch { start, ..*stretch })
    }

    fn watch_a_tick(
        &mut self,
        mut start: Vec<u64>,
        program: &Program,
        processor: &mut Processor,
    ) -> (Stretch, Result<u64, Unsettled>) {
        self.watcher.touched = 0;
        let signs = processor.tick(program, &mut self.watcher);
        // A slot that is new to the watcher has stood still until now.
        for value in self.watcher.values_of_new_slots.drain(..) {
            start.push(value);
            self.open.iter_mut().for_each(|stretch| stretch.start.push(value));
        }
        (Stretch { touched: self.watcher.touched, ticks: 1, start }, signs)
    }

    /// Records what leads up to `next` and has touched less than it. A tick with a sign is in no record.
    fn extend(&mut self, mut next: Stretch, can_be_replayed: bool) {
        let reach = if can_be_replayed { next.touched } else { SlotSet::MAX };
        let mut before: Option<Stretch> = None;
        while let Some(mut earlier) = self.open.pop_if(|earlier| earlier.touched & !reach == 0) {
            if let Some(later) = before {
                earlier.touched |= later.touched;
                earlier.ticks += later.ticks;
            }
            before = Some(earlier);
        }
        if let Some(before) = before {
            if before.ticks > 1 && before.touched != reach {
                self.record(&before, &next.start);
            }
            next = Stretch {
                touched: next.touched | before.touched,
                ticks: before.ticks + next.ticks,
                start: before.start,
            };
        }
        if can_be_replayed {
            self.open.push(next);
        }
    }

    fn record(&mut self, stretch: &Stretch, end: &[u64]) {
        let position = self.records.partition_point(|record| record.stretch.ticks > stretch.ticks);
        let mut as_long =
            self.records[position..].iter().take_while(|record| record.stretch.ticks == stretch.ticks);
        if !as_long.any(|record| record.stretch.starts_like(&stretch.start)) {
            let stretch = Stretch { start: stretch.start.clone(), ..*stretch };
            self.records.insert(position, Record { stretch, end: end.to_vec() });
        }
    }

    /// Stops watching for a while, and for longer each time, when watching does not pay.
    fn account(&mut self, gain: i64) {
        self.credit = self.credit.saturating_add(gain).min(self.credit.max(MOST_CREDIT));
        if self.credit == MOST_CREDIT {
            self.next_pause = SHORTEST_PAUSE;
        } else if self.credit < 0 {
            self.forget(self.enabled);
            self.credit = FIRST_CREDIT;
            self.pause = self.next_pause;
            self.next_pause = (4 * self.next_pause).min(LONGEST_PAUSE);
        }
    }

    fn forget(&mut self, enabled: u64) {
        self.watcher = Watcher::default();
        self.records.clear();
        self.open.clear();
        self.enabled = enabled;
    }
}

impl Stretch {
    fn starts_like(&self, values: &[u64]) -> bool {
        members(self.touched).all(|index| self.start[index] == values[index])
    }
}

fn members(mut set: SlotSet) -> impl Iterator<Item = usize> {
    core::iter::from_fn(move || {
        let lowest = set.trailing_zeros() as usize;
        set &= set.checked_sub(1)?;
        Some(lowest)
    })
}

/// Notes which slots of state a tick reads or writes.
#[derive(Debug, Default)]
struct Watcher {
    /// In the order that they were first touched.
    slots: Vec<Slot>,
    positions: Map<Slot, usize>,
    touched: SlotSet,
    values_of_new_slots: Vec<u64>,
    /// Whether there have been more slots than a set can hold.
    is_overfull: bool,
}

impl Watcher {
    fn touch(&mut self, slot: Slot, value: u64) {
        if let Some(position) = self.positions.get(&slot) {
            self.touched |= 1 << position;
        } else if self.slots.len() == SlotSet::BITS as usize {
            self.is_overfull = true;
        } else {
            self.touched |= 1 << self.slots.len();
            self.positions.insert(slot, self.slots.len());
            self.slots.push(slot);
            self.values_of_new_slots.push(value);
        }
    }
}

impl Observer for Watcher {
    fn executed(&mut self, instruction: Instruction, slots: &[u64], _queued: usize, program: &Program) {
        for slot in program.reads(instruction).into_iter().flatten() {
            if self.is_overfull {
                return;
            }
            if slot < program.state_size() {
                self.touch(slot as Slot, slots[slot]);
            }
        }
    }

    fn writing(&mut self, _index: usize, write: Write, old: u64, new: u64) -> bool {
        self.touch(write.slot, old);
        old != new
    }
}

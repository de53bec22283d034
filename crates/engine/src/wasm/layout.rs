//! Where the module keeps each thing. Positions count words of 64 bits.

use alloc::vec::Vec;
use core::ops::Range;

use super::liveness::queued_slots;
use super::usage::{Home, addressed_slots, homes, queue_capacity};
use crate::program::Program;
use crate::program::code::{Instruction, Slot};
use crate::transitions::table;

/// Every commit copies each shadow, so there are few of either.
const MAX_SHADOWS: usize = 32;
const MAX_COMMITS_WITH_SHADOWS: usize = 8;

/// The first words of the memory.
pub(crate) mod header {
    /// The most ticks to run, and then how many were run.
    pub const TICKS: usize = 0;
    /// The sections that are ever run.
    pub const ENABLED: usize = 1;
    /// Those of the last tick.
    pub const SIGNS: usize = 2;
    /// Not 0 if the last tick is one for the interpreter. The state is then worthless.
    pub const HANDED_BACK: usize = 3;
    pub const SIZE: usize = 4;
}

/// The words of a write in the queue.
pub(super) mod entry {
    pub const ADDRESS: usize = 0;
    pub const MASK: usize = 1;
    pub const VALUE: usize = 2;
    pub const WAKES: usize = 3;
    pub const SIZE: usize = 4;
}

/// What is copied in and out at each call, after the header.
pub(crate) struct Exchange {
    pub state: Range<usize>,
    pub last_tracked: Range<usize>,
    pub known_transitions: Range<usize>,
}

impl Exchange {
    pub fn of(program: &Program) -> Self {
        let tracked = program.interest.tracked.len();
        let state = header::SIZE..header::SIZE + program.state_size();
        let last_tracked = state.end..state.end + tracked;
        let table_size = if tracked > 0 { table::SIZE } else { 0 };
        Self { known_transitions: last_tracked.end..last_tracked.end + table_size, state, last_tracked }
    }

    /// With the header.
    pub const fn size(&self) -> usize {
        self.known_transitions.end
    }
}

pub(super) struct Layout {
    pub exchange: Exchange,
    /// The slots that follow the state.
    pub scratch: usize,
    /// It goes up whenever the registers may have changed.
    pub epoch: usize,
    /// The epoch in which each routine last ran.
    pub stamps: usize,
    pub queue: Range<usize>,
    pub homes: Vec<Home>,
    /// For each slot of state, whether writes to it wait for the commit.
    pub is_queued: Vec<bool>,
    /// Those whose writes wait in a local variable instead, which is quicker than the queue.
    pub shadowed: Vec<Slot>,
}

impl Layout {
    pub fn of(program: &Program) -> Self {
        let exchange = Exchange::of(program);
        let scratch = exchange.size();
        let epoch = scratch + program.code.slots.len() - program.state_size();
        let stamps = epoch + 1;
        let queue = stamps + program.code.routines.len();
        let mut is_queued = queued_slots(program);
        let shadowed = slots_to_shadow(program, &is_queued);
        shadowed.iter().for_each(|&slot| is_queued[slot as usize] = false);
        Self {
            exchange,
            scratch,
            epoch,
            stamps,
            queue: queue..queue + entry::SIZE * queue_capacity(program),
            homes: homes(program),
            is_queued,
            shadowed,
        }
    }

    pub fn position(&self, slot: Slot) -> usize {
        match (slot as usize).checked_sub(self.exchange.state.len()) {
            Some(beyond) => self.scratch + beyond,
            None => self.exchange.state.start + slot as usize,
        }
    }

    pub fn bytes(&self) -> u64 {
        8 * (self.queue.end as u64 + 1)
    }
}

fn slots_to_shadow(program: &Program, is_queued: &[bool]) -> Vec<Slot> {
    let commits = program.code.instructions.iter().filter(|it| matches!(it, Instruction::Commit)).count();
    if commits > MAX_COMMITS_WITH_SHADOWS {
        return Vec::new();
    }
    let is_addressed = addressed_slots(program);
    let slots = (0..is_queued.len()).filter(|&slot| is_queued[slot] && !is_addressed[slot]);
    slots.take(MAX_SHADOWS).map(|slot| slot as Slot).collect()
}

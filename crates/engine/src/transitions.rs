//! Notes what the tracked registers do.

use alloc::sync::Arc;
use alloc::vec::Vec;

use crate::RegisterId;
use crate::program::Program;

const MAX_TRANSITIONS: usize = 4096;

/// A change that a tracked register has been seen to make.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct Transition {
    /// The register.
    pub register: RegisterId,
    /// Its value before.
    pub from: u64,
    /// Its value after.
    pub to: u64,
}

/// Each transition once, in order. A copy is cheap.
#[derive(Clone, Debug, Default)]
pub(crate) struct Log(pub Arc<Vec<Transition>>);

impl Log {
    #[inline]
    pub fn take_from(&mut self, tracker: &mut Tracker) {
        for transition in tracker.found.drain(..) {
            if self.0.len() < MAX_TRANSITIONS
                && let Err(position) = self.0.binary_search(&transition)
            {
                Arc::make_mut(&mut self.0).insert(position, transition);
            }
        }
    }
}

/// Finds transitions for the log.
#[derive(Debug, Default)]
pub(crate) struct Tracker {
    /// What each tracked register held after the last tick.
    pub last: Vec<u64>,
    /// A hash table of transitions that have been found, at which compiled code need not stop.
    /// It is empty until such code runs.
    pub known: Vec<u64>,
    found: Vec<Transition>,
}

/// The form of [`Tracker::known`]. A key is at its hash or just after, and 0 is no key.
pub(crate) mod table {
    pub const SIZE: usize = (1 << (64 - HASH_SHIFT)) + 1;
    pub const HASH_FACTOR: u64 = 0x9E37_79B9_7F4A_7C15;
    pub const HASH_SHIFT: u32 = 56;
    pub const FROM_FACTOR: u64 = 1 << MAX_WIDTH;
    /// Wider registers have no keys.
    pub const MAX_WIDTH: u32 = 24;

    /// For the tracked register at `index`.
    pub const fn key(index: usize, from: u64, to: u64) -> u64 {
        ((index as u64) << (2 * MAX_WIDTH)) + from * FROM_FACTOR + to
    }

    pub fn insert(table: &mut [u64], key: u64) {
        let home = (key.wrapping_mul(HASH_FACTOR) >> HASH_SHIFT) as usize;
        let is_free = table[home] == 0 || table[home] == key;
        table[if is_free { home } else { home + 1 }] = key;
    }
}

impl Tracker {
    /// Takes the registers as they are, with no transition.
    pub fn start_from(&mut self, program: &Program, slots: &[u64]) {
        self.last.clear();
        self.last.extend(program.interest.tracked.iter().map(|&register| slots[program.slot_of(register)]));
    }

    pub fn note(&mut self, program: &Program, slots: &[u64]) {
        for (index, (&register, last)) in program.interest.tracked.iter().zip(&mut self.last).enumerate() {
            let to = slots[program.slot_of(register)];
            let from = core::mem::replace(last, to);
            if from == to {
                continue;
            }
            self.found.push(Transition { register, from, to });
            if !self.known.is_empty() && (from | to) >> table::MAX_WIDTH == 0 {
                table::insert(&mut self.known, table::key(index, from, to));
            }
        }
    }

    pub fn take_from(&mut self, other: &mut Self) {
        self.found.append(&mut other.found);
    }

    /// Drops what the log has not taken, because those ticks have been undone.
    pub fn undo(&mut self) {
        if !self.found.is_empty() {
            self.found.clear();
            self.known.fill(0);
        }
    }
}

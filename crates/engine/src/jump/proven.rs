//! Jumps that have been proved, by the state that they start from. A small design that redraws its screen goes
//! through the same states again and again.

use alloc::vec::Vec;

use super::notes::Note;
use crate::Map;
use crate::processor::Processor;
use crate::program::Program;

const MAX_STATE: usize = 32;
const MAX_JUMPS: usize = 512;
/// Once it is full, it starts again after so many more jumps that it did not have.
const MAX_MISSES: u32 = 1 << 14;

#[derive(Debug, Default)]
pub(super) struct Proven {
    jumps: Map<Vec<u64>, Note>,
    /// The sections that ran in the proofs.
    enabled: u64,
    misses: u32,
}

impl Proven {
    #[inline]
    pub fn jump_from(&self, program: &Program, processor: &Processor) -> Option<Note> {
        let state = key(program, processor).filter(|_| self.enabled == processor.enabled)?;
        self.jumps.get(state).copied()
    }

    pub fn add(&mut self, program: &Program, processor: &Processor, jump: Note) {
        let Some(state) = key(program, processor) else { return };
        if self.enabled != processor.enabled || self.misses == MAX_MISSES {
            *self = Self { enabled: processor.enabled, ..Self::default() };
        }
        if self.jumps.len() < MAX_JUMPS {
            self.jumps.insert(state.to_vec(), jump);
        } else {
            self.misses += 1;
        }
    }
}

fn key<'a>(program: &Program, processor: &'a Processor) -> Option<&'a [u64]> {
    (program.state_size() <= MAX_STATE).then(|| &processor.slots[..program.state_size()])
}

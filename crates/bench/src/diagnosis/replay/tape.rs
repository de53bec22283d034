use std::sync::Arc;

use lcdlab_signal::{Change, Pins, Time};

/// Enough for a Nokia to be set up, cleared and drawn on.
const MAX_CHANGES: usize = 1 << 15;
const CHUNK: usize = 256;

/// The start of a recording. Checkpoints copy it, so all but its newest part is shared.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tape {
    sealed: Vec<Arc<[Change]>>,
    newest: Vec<Change>,
    is_full: bool,
}

impl Tape {
    pub const NEW: Self = Self { sealed: Vec::new(), newest: Vec::new(), is_full: false };

    #[inline]
    pub fn record(&mut self, at: Time, pins: Pins) {
        if !self.is_full {
            self.push(Change { at, pins });
        }
    }

    fn push(&mut self, change: Change) {
        self.newest.push(change);
        if self.newest.len() == CHUNK {
            self.sealed.push(std::mem::take(&mut self.newest).into());
        }
        if self.sealed.len() * CHUNK == MAX_CHANGES {
            (self.sealed, self.is_full) = (vec![self.changes().collect()], true);
        }
    }

    pub fn changes(&self) -> impl Iterator<Item = Change> {
        self.sealed.iter().flat_map(|chunk| chunk.iter()).chain(&self.newest).copied()
    }

    /// Whether it goes on as far as `time`.
    pub fn reaches(&self, time: Time) -> bool {
        !self.is_full || self.sealed[0].last().is_some_and(|last| last.at >= time)
    }
}

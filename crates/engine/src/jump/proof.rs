//! Proves how often a stretch repeats, by running it once on values that move.

use alloc::vec;
use alloc::vec::Vec;

use super::notes::{Note, Stretch};
use super::tracer::Tracer;
use crate::processor::Processor;
use crate::program::Program;
use crate::program::wakes::{STOP, TRACKED};

#[derive(Debug)]
pub(super) struct Prover {
    tracer: Tracer,
    /// For each slot of state, the check that last looked at it.
    checked_by: Vec<u64>,
    checks: u64,
}

/// What a proof works on.
pub(super) struct Subject<'a> {
    pub program: &'a Program,
    pub processor: &'a mut Processor,
    pub stretches: &'a [Stretch],
}

impl Prover {
    pub fn new(program: &Program) -> Self {
        Self { tracer: Tracer::new(program), checked_by: vec![0; program.wakes.len()], checks: 0 }
    }

    /// Given that the last `seen` turns of a loop have just been run, moves on to the end of as many as
    /// can be proved, up to `most`. Returns that count, which includes those seen, if it is any gain.
    pub fn jump(&mut self, subject: &mut Subject, stretch: usize, seen: u64, most: u64) -> Option<u64> {
        let stretches = subject.stretches;
        let deltas = &stretches[stretch].deltas;
        shift(&mut subject.processor.slots, deltas, seen.wrapping_neg());
        self.tracer.journal.clear();
        self.tracer.spans.depth = 0;
        let holds = self.turn(subject, Note { stretch, count: most }, seen);
        let turns = self.tracer.spans.turns[0];

        let slots = &mut subject.processor.slots;
        for former in (0..self.tracer.journal.len()).rev() {
            let former = self.tracer.journal[former];
            slots[former.slot as usize] = former.value;
            self.tracer.stop(former.slot);
        }
        shift(slots, deltas, if holds { turns } else { seen });
        holds.then_some(turns)
    }

    /// Opens a loop and runs one turn. Says whether every turn ends just where the next one starts.
    fn turn(&mut self, subject: &mut Subject, note: Note, seen: u64) -> bool {
        let stretch = &subject.stretches[note.stretch];
        let level = self.tracer.spans.depth;
        self.tracer.spans.turns[level] = note.count;
        self.tracer.spans.depth += 1;
        let start = self.tracer.journal.len();
        for &(slot, delta) in &stretch.deltas {
            let mut slopes = self.tracer.slopes(slot);
            slopes.0[level] = delta;
            self.tracer.set_slopes(slot, slopes);
            self.tracer.remember(slot, subject.processor.slots[slot as usize]);
        }
        self.run(subject, stretch, seen) && self.has_moved_on(&subject.processor.slots, start, level)
    }

    fn run(&mut self, subject: &mut Subject, stretch: &Stretch, seen: u64) -> bool {
        if stretch.body.is_empty() {
            let signs = subject.processor.tick(subject.program, &mut self.tracer);
            // A turn that has not been seen might make a transition that has not been logged.
            let forbidden = if seen == 0 { STOP | TRACKED } else { STOP };
            return signs.is_ok_and(|signs| signs & forbidden == 0) && self.tracer.spans.turns[0] > seen;
        }
        let stretches = subject.stretches;
        stretch.body.iter().all(|&note| match note.count {
            1 => self.run(subject, &stretches[note.stretch], seen),
            _ => self.run_inner_loop(subject, note, seen),
        })
    }

    fn run_inner_loop(&mut self, subject: &mut Subject, note: Note, seen: u64) -> bool {
        let deltas = &subject.stretches[note.stretch].deltas;
        for &(slot, _) in deltas {
            self.tracer.remember(slot, subject.processor.slots[slot as usize]);
        }
        if !self.turn(subject, note, seen) {
            return false;
        }
        shift(&mut subject.processor.slots, deltas, note.count - 1);
        self.tracer.spans.depth -= 1;
        for &(slot, _) in deltas {
            let mut slopes = self.tracer.slopes(slot);
            slopes.0[self.tracer.spans.depth] = 0;
            self.tracer.set_slopes(slot, slopes);
        }
        true
    }

    /// Whether each slot has gone exactly one slope further since the journal's entry at `start`.
    fn has_moved_on(&mut self, slots: &[u64], start: usize, level: usize) -> bool {
        self.checks += 1;
        self.tracer.journal[start..].iter().all(|former| {
            let slot = former.slot as usize;
            let is_first = core::mem::replace(&mut self.checked_by[slot], self.checks) != self.checks;
            !is_first
                || former.value.checked_add_signed(former.slopes.0[level]) == Some(slots[slot])
                    && former.slopes == self.tracer.slopes(former.slot)
        })
    }
}

#[inline]
pub(super) fn shift(slots: &mut [u64], deltas: &[(u32, i64)], turns: u64) {
    for &(slot, delta) in deltas {
        slots[slot as usize] = slots[slot as usize].wrapping_add((delta as u64).wrapping_mul(turns));
    }
}

//! Jumps over waits.
//!
//! Each tick is noted by how far it moved each register. When the notes repeat, the guess is that they
//! go on repeating, and a proof finds for how long. The loop then becomes one note, so that loops are
//! found around loops: a prescaler under a millisecond counter under a seconds counter.

mod notes;
mod proof;
mod proven;
mod spans;
mod tracer;

use alloc::vec::Vec;

use self::notes::{Delta, Note, Notebook};
use self::proof::{Prover, Subject, shift};
use crate::processor::{Observer, Processor, Stride, Write};
use crate::program::Program;
use crate::program::code::Instruction;
use crate::program::wakes::STOP;

/// Looking for loops costs time, and jumping earns it back. All of these count interpreted ticks.
const FIRST_CREDIT: i64 = 2048;
const MOST_CREDIT: i64 = 1 << 16;
const PROOF_COST: u64 = 3;
const SHORTEST_PAUSE: u64 = 1 << 11;
const LONGEST_PAUSE: u64 = 1 << 18;
/// A stretch fails as a matter of course when its loop is at its end.
const FREE_FAILURES: u32 = 3;
const HABIT_AFTER: u32 = 4;

#[derive(Debug)]
pub(crate) struct Jumper {
    notebook: Notebook,
    prover: Prover,
    changes: Changes,
    repeats: Vec<usize>,
    habit: Habit,
    credit: i64,
    /// How many ticks are left to run without looking.
    pub pause: u64,
    next_pause: u64,
    /// Each doubles how many ticks could be stepped for the price of one that is looked at.
    pub step_speed_log: u32,
    /// Whether a tick has changed nothing, so that no later one will.
    is_at_rest: bool,
}

/// The loop that came straight after the last few changes of an output. Most designs time each pulse
/// and each gap with one counter, so that loop is worth trying before it has been seen again.
#[derive(Debug, Default)]
struct Habit {
    stretch: usize,
    /// How often in a row it has come.
    strength: u32,
}

#[derive(Debug, Default)]
struct Changes {
    deltas: Vec<Delta>,
    instructions: u64,
}

impl Observer for Changes {
    #[inline]
    fn executed(&mut self, _instruction: Instruction, _slots: &[u64], _queued: usize, _program: &Program) {
        self.instructions += 1;
    }

    #[inline]
    fn writing(&mut self, _index: usize, write: Write, old: u64, new: u64) -> bool {
        if old != new {
            self.deltas.push((write.slot, new.wrapping_sub(old) as i64));
        }
        old != new
    }
}

impl Jumper {
    pub fn new(program: &Program) -> Self {
        Self {
            notebook: Notebook::default(),
            prover: Prover::new(program),
            changes: Changes::default(),
            repeats: Vec::new(),
            habit: Habit::default(),
            credit: FIRST_CREDIT,
            pause: 0,
            next_pause: SHORTEST_PAUSE,
            step_speed_log: 0,
            is_at_rest: false,
        }
    }

    /// Something outside has changed the state, so the notes no longer lead up to it.
    pub fn interrupt(&mut self) {
        self.is_at_rest = false;
        self.notebook.turn_page();
    }

    /// Runs from 1 to `limit` ticks, of which one is run and the others are jumped.
    #[inline]
    pub fn stride(&mut self, program: &Program, processor: &mut Processor, limit: u64) -> Stride {
        if self.is_at_rest {
            return Stride { ticks: limit, cost: 0, signs: Ok(0) };
        }
        if let Some(stride) = self.follow_habit(program, processor, limit) {
            self.account(&stride);
            return stride;
        }
        self.changes.deltas.clear();
        let signs = processor.tick(program, &mut self.changes);
        processor.tick_length = core::mem::take(&mut self.changes.instructions);
        let mut stride = Stride { ticks: 1, cost: 1, signs };
        match signs {
            Ok(0) if self.changes.deltas.is_empty() => {
                self.is_at_rest = true;
                return Stride { ticks: limit, ..stride };
            }
            Ok(signs) if signs & STOP == 0 => {
                self.notebook.note_tick(&self.changes.deltas);
                while self.jump(program, processor, limit, &mut stride) {}
            }
            _ => self.notebook.turn_page(),
        }
        self.account(&stride);
        stride
    }

    #[inline]
    fn follow_habit(&mut self, program: &Program, processor: &mut Processor, limit: u64) -> Option<Stride> {
        if self.habit.strength < HABIT_AFTER || !self.notebook.is_blank() {
            return None;
        }
        if let Some(Note { stretch, count }) = self.notebook.proven.jump_from(program, processor) {
            let count = count.min(limit);
            shift(&mut processor.slots, &self.notebook.stretches[stretch].deltas, count);
            self.notebook.open_with(Note { stretch, count });
            return Some(Stride { ticks: count, cost: 1, signs: Ok(0) });
        }
        let (stretch, stretches) = (self.habit.stretch, &self.notebook.stretches);
        let is_one_tick = stretches.get(stretch).is_some_and(|stretch| stretch.body.is_empty());
        let mut subject = Subject { program, processor, stretches };
        let Some(count) = is_one_tick.then(|| self.prover.jump(&mut subject, stretch, 0, limit)).flatten()
        else {
            self.habit.strength = 0;
            return None;
        };
        if count < limit {
            let deltas = &stretches[stretch].deltas;
            shift(&mut processor.slots, deltas, count.wrapping_neg());
            self.notebook.proven.add(program, processor, Note { stretch, count });
            shift(&mut processor.slots, deltas, count);
        }
        self.notebook.open_with(Note { stretch, count });
        Some(Stride { ticks: count, cost: PROOF_COST, signs: Ok(0) })
    }

    /// Tries each loop that the notes suggest. Says whether one was jumped.
    fn jump(
        &mut self,
        program: &Program,
        processor: &mut Processor,
        limit: u64,
        stride: &mut Stride,
    ) -> bool {
        self.notebook.find_repeats(limit - stride.ticks, &mut self.repeats);
        for &index in &self.repeats {
            let stretch = &mut self.notebook.stretches[index];
            let (ticks, cost) = (stretch.ticks, stretch.cost);
            if stretch.rest > 0 {
                stretch.rest -= 1;
                continue;
            }
            let room = if ticks == 1 { limit - stride.ticks } else { (limit - stride.ticks) / ticks };
            // Going back to the first repetition gives a loop the same note however late it was noticed.
            let all_seen = self.notebook.repetitions(index);
            for seen in [all_seen, 1].into_iter().take(all_seen.min(2) as usize) {
                stride.cost += PROOF_COST * cost;
                let mut subject = Subject { program, processor, stretches: &self.notebook.stretches };
                if let Some(count) = self.prover.jump(&mut subject, index, seen, seen + room) {
                    self.notebook.stretches[index].failures = 0;
                    self.notebook.fold(seen, Note { stretch: index, count });
                    if self.notebook.has_one_note() && ticks == 1 {
                        let strength = if self.habit.stretch == index {
                            self.habit.strength.saturating_add(1)
                        } else {
                            1
                        };
                        self.habit = Habit { stretch: index, strength };
                    }
                    stride.ticks += (count - seen) * ticks;
                    return true;
                }
            }
            let stretch = &mut self.notebook.stretches[index];
            stretch.failures += 1;
            stretch.rest = (1 << stretch.failures.saturating_sub(FREE_FAILURES).min(6)) - 1;
        }
        false
    }

    /// Stops looking for a while, and for longer each time, when looking does not pay.
    #[inline]
    fn account(&mut self, stride: &Stride) {
        let earned = ((stride.ticks - 1) >> self.step_speed_log).min(2 * MOST_CREDIT as u64) as i64;
        self.credit = (self.credit + earned - stride.cost as i64).min(MOST_CREDIT);
        if self.credit > 4 * FIRST_CREDIT {
            self.next_pause = SHORTEST_PAUSE;
        } else if self.credit < 0 {
            self.notebook.turn_page();
            self.credit = FIRST_CREDIT;
            self.pause = self.next_pause << self.step_speed_log;
            self.next_pause = (2 * self.next_pause).min(LONGEST_PAUSE);
        }
    }
}

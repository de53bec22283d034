//! One run of a design, and what it sent when.

use lcdlab_bench::{Device, InputLog, Problem, Run};
use lcdlab_circuit::NarrowWait;
use lcdlab_signal::{Fate, Limit, Pin, Span, Time, Transfer, Word};

/// What the chip and the diagnosis do at each event, in the simulator's instructions.
pub const WORK_PER_EVENT: u64 = 120;
/// A design that strobes at every clock must not fill the memory.
const MAX_STROBES: usize = 1 << 18;

#[derive(Clone)]
pub struct Trial {
    pub run: Run,
    inputs: InputLog,
    next_input: Time,
    /// Every write, whatever became of it.
    pub strobes: Vec<Transfer>,
    /// What was on the bus at each, however the chip paired the nibbles up.
    pub sent: Vec<Word>,
    events: u64,
    /// Whether it ran as far as it was last asked to.
    pub is_whole: bool,
}

impl Trial {
    /// `run` is at power-on, and `inputs` are set on it as it goes.
    pub fn new(mut run: Run, inputs: &InputLog) -> Self {
        run.run_until(Time::ZERO);
        Self {
            run,
            inputs: inputs.clone(),
            next_input: Time::ZERO,
            strobes: Vec::new(),
            sent: Vec::new(),
            events: 0,
            is_whole: false,
        }
    }

    /// Runs until `end`, or until `is_enough` says so after a strobe, or until its work reaches `most_work`.
    pub fn go_on(&mut self, end: Time, most_work: u64, is_enough: &mut dyn FnMut(&Self) -> bool) {
        self.is_whole = true;
        while self.now() < end {
            if self.work() >= most_work || self.strobes.len() == MAX_STROBES {
                self.is_whole = false;
                return;
            }
            if self.step(end) && is_enough(self) {
                return;
            }
        }
    }

    /// Says whether the event was a write.
    fn step(&mut self, end: Time) -> bool {
        if self.now() >= self.next_input {
            self.next_input = self.run.set_inputs_from(&self.inputs);
        }
        let before = self.run.rig().pins();
        self.events += 1;
        let Some(transfer) = self.run.next_event(end.min(self.next_input)) else { return false };
        if transfer.fate == Fate::Read {
            return false;
        }
        self.strobes.push(transfer);
        self.sent.push(match self.device() {
            Device::Hd44780(_) => Word::new(before.is_high(Pin::Rs), before.data()),
            Device::Pcd8544(_) => transfer.word,
        });
        true
    }

    pub fn work(&self) -> u64 {
        self.events * WORK_PER_EVENT + self.run.work()
    }

    pub const fn now(&self) -> Time {
        self.run.now()
    }

    pub const fn device(&self) -> &Device {
        self.run.rig().device()
    }

    pub fn problems(&self) -> Vec<Problem> {
        self.run.problems()
    }

    pub fn narrow_waits(&self) -> &[NarrowWait] {
        self.run.board().map_or(&[], |board| &board.circuit().narrow_waits)
    }

    /// The closest call so far.
    pub fn margin(&self, limit: Limit) -> Option<Span> {
        self.device().margins().into_iter().find(|margin| margin.0 == limit).map(|margin| margin.1)
    }
}

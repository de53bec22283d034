//! Runs one program, by jumps where they pay and by steps where they do not.

use alloc::boxed::Box;
use alloc::sync::Arc;
use alloc::vec::Vec;

use crate::jump::Jumper;
use crate::processor::{Processor, Unobserved, Unsettled};
use crate::program::Program;
use crate::program::wakes::{STOP, TRACKED};
use crate::replay::Replayer;
use crate::stepper::Stepper;
use crate::transitions::Tracker;

/// Looking at a tick for loops takes as long as about 16 ticks of machine code.
const COMPILED_SPEED_LOG: u32 = 4;

/// For tests: a way of running a design.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// Whole, in machine code, with no jumps.
    Compiled,
    /// Whole, by replaying what it can, with no jumps.
    Replayed,
    /// In parts, which are interpreted.
    Partitioned,
    /// In parts, which are in machine code when they do not jump.
    PartitionedAndCompiled,
    /// In parts, with every quiet register taken to be steady.
    Steady,
}

/// What a run achieved.
#[derive(Clone, Copy)]
pub(crate) struct Outcome {
    pub ticks: u64,
    /// About how many instructions it took.
    pub work: u64,
    /// Those of the last tick.
    pub signs: Result<u64, Unsettled>,
}

impl Outcome {
    pub const NOTHING: Self = Self { ticks: 0, work: 0, signs: Ok(0) };

    /// Whether the last tick stopped the run, or never settled.
    pub fn has_stopped(&self) -> bool {
        !self.signs.is_ok_and(|signs| signs & STOP == 0)
    }

    /// Adds what came next.
    pub fn add(&mut self, next: Self) {
        *self = Self { ticks: self.ticks + next.ticks, work: self.work + next.work, signs: next.signs };
    }
}

#[derive(Debug)]
pub(crate) struct Runner {
    pub program: Arc<Program>,
    pub processor: Processor,
    pub tracker: Tracker,
    methods: Option<Box<Methods>>,
}

/// Each is used while those before it pause.
#[derive(Debug)]
struct Methods {
    jumper: Jumper,
    replayer: Replayer,
    stepper: Stepper,
}

impl Methods {
    fn new(program: &Program) -> Box<Self> {
        Box::new(Self {
            jumper: Jumper::new(program),
            replayer: Replayer::new(),
            stepper: Stepper::default(),
        })
    }
}

impl Runner {
    /// It holds nothing but the state until it is first used.
    pub fn new(program: Arc<Program>, state: Vec<u64>, enabled: u64) -> Self {
        let mut tracker = Tracker::default();
        tracker.start_from(&program, &state);
        let processor = Processor::holding(state, enabled);
        Self { program, processor, tracker, methods: None }
    }

    /// Another with the same state, that runs `program`.
    pub fn copy_for(&self, program: Arc<Program>) -> Self {
        Self::new(program, self.state().to_vec(), self.processor.enabled)
    }

    pub fn state(&self) -> &[u64] {
        &self.processor.slots[..self.program.state_size()]
    }

    pub fn work_per_tick(&self) -> u64 {
        self.processor.work_per_tick(&self.program)
    }

    /// Takes on the state of `other`. [`Self::restart`] must follow.
    pub fn copy_state(&mut self, other: &Self) {
        self.processor.slots[..other.state().len()].copy_from_slice(other.state());
        self.processor.enabled = other.processor.enabled;
    }

    /// The state has been replaced.
    pub fn restart(&mut self) {
        self.interrupt();
        self.tracker.start_from(&self.program, &self.processor.slots);
    }

    /// Whether neither jumping nor replaying has paid just now.
    pub fn is_stepping(&self) -> bool {
        self.methods.as_ref().is_some_and(|methods| methods.jumper.pause > 0 && methods.replayer.pause > 0)
    }

    pub fn force(&mut self, method: Method) {
        let Methods { jumper, replayer, stepper } = &mut **self.methods.insert(Methods::new(&self.program));
        if matches!(method, Method::Compiled | Method::PartitionedAndCompiled) {
            stepper.is_hot = true;
            stepper.is_forced = true;
        }
        match method {
            Method::Compiled => (jumper.pause, replayer.pause) = (u64::MAX, u64::MAX),
            Method::Replayed => (jumper.pause, replayer.credit) = (u64::MAX, i64::MAX),
            Method::Partitioned | Method::PartitionedAndCompiled | Method::Steady => {}
        }
    }

    /// Runs until `limit` ticks have passed, it has done `budget` of work, or a tick stops it or never settles.
    #[inline]
    pub fn run(&mut self, limit: u64, budget: u64) -> Outcome {
        let Self { program, processor, tracker, methods } = self;
        processor.prepare(program);
        let Methods { jumper, replayer, stepper } =
            &mut **methods.get_or_insert_with(|| Methods::new(program));
        let mut total = Outcome::NOTHING;
        while total.ticks < limit && total.work < budget && !total.has_stopped() {
            let left = limit - total.ticks;
            let stride = if jumper.pause == 0 {
                jumper.stride(program, processor, left)
            } else if replayer.pause == 0 {
                replayer.stride(program, processor, left, jumper.step_speed_log)
            } else {
                let effort = (budget - total.work).div_ceil(processor.work_per_tick(program));
                let stride = stepper.run(program, processor, tracker, left.min(jumper.pause), effort);
                jumper.pause -= stride.ticks;
                replayer.pause = replayer.pause.saturating_sub(stride.ticks);
                stride
            };
            track(tracker, program, processor, stride.signs);
            let work = stride.cost * processor.work_per_tick(program);
            total.add(Outcome { ticks: stride.ticks, work, signs: stride.signs });
        }
        if !stepper.is_hot && program.warm_up(total.work) {
            stepper.is_hot = true;
            jumper.step_speed_log = COMPILED_SPEED_LOG;
        }
        total
    }

    /// Interprets one tick.
    pub fn step(&mut self) -> Result<u64, Unsettled> {
        self.interrupt();
        let signs = self.processor.run_ticks(&self.program, 1).signs;
        track(&mut self.tracker, &self.program, &self.processor, signs);
        signs
    }

    /// Interprets one tick of a run.
    pub fn tick(&mut self) -> Outcome {
        let signs = self.step();
        Outcome { ticks: 1, work: self.work_per_tick(), signs }
    }

    /// Runs these sections, and all that follows from them.
    pub fn wake(&mut self, sections: u64) -> Result<u64, Unsettled> {
        self.interrupt();
        self.processor.awake |= sections;
        let signs = self.processor.settle(&self.program, &mut Unobserved);
        track(&mut self.tracker, &self.program, &self.processor, signs);
        signs
    }

    /// Something other than [`Self::run`] is changing the state.
    pub fn interrupt(&mut self) {
        self.processor.prepare(&self.program);
        if let Some(methods) = &mut self.methods {
            methods.jumper.interrupt();
            methods.replayer.interrupt();
        }
    }
}

#[inline]
fn track(tracker: &mut Tracker, program: &Program, processor: &Processor, signs: Result<u64, Unsettled>) {
    if signs.is_ok_and(|signs| signs & TRACKED != 0) {
        tracker.note(program, &processor.slots);
    }
}

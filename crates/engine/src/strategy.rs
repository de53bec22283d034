//! Chooses between running a design whole and in parts, by which has cost less work. Every choice gives the same
//! results, and none depends on a clock.

use alloc::boxed::Box;

use crate::RegisterId;
use crate::partition::Partition;
use crate::program::Program;
use crate::runner::{Method, Outcome, Runner};
use crate::stepper::{COMPILED_SPEED, call_cost};

/// About how many instructions one call may run, if no branch skipped any.
const INSTRUCTIONS_PER_ADVANCE: usize = 1 << 14;
/// The choice is reviewed after this much work, and then after twice as much each time.
const FIRST_REVIEW: u64 = 200_000;
const FIRST_REVIEW_PER_INSTRUCTION: u64 = 200;
const LONGEST_REVIEW: u64 = 1 << 27;
const FORCED_REVIEW: u64 = 20_000;
/// With this many ticks for the work of one, there is nothing to gain.
const FAST_ENOUGH: u64 = 1024;
/// Each change of an output takes the work of about this many ticks, however the design is run.
const TICKS_PER_STOP: u64 = 6;
/// Foreign reads that come more often than once in so many ticks call for other parts.
const SHORTEST_WINDOW: u64 = 1024;
const MAX_NEW_PLANS: u32 = 4;
/// When parts have lost, the whole design does this many times their work before they are tried again.
const PAUSE_PER_LOSS: u64 = 8;

/// What has happened since the last review.
#[derive(Clone, Copy, Debug, Default)]
struct Meter {
    ticks: u64,
    work: u64,
    stops: u64,
    foreign_reads: u64,
    /// Those that the parts could not run.
    whole_ticks: u64,
}

#[derive(Clone, Debug)]
pub(crate) struct Strategy {
    /// The work that one call may do.
    budget: u64,
    meter: Meter,
    review_after: u64,
    /// How much more work to do before parts are tried again.
    pause: u64,
    in_parts: Option<Box<InParts>>,
    forced: Option<Method>,
}

#[derive(Clone, Debug)]
struct InParts {
    partition: Partition,
    /// How the whole design did just before.
    to_beat: Meter,
    work: u64,
    /// How many ticks to run whole, since one part needs another for them.
    whole_ticks_left: u64,
    /// It doubles while they go on needing each other.
    whole_stretch: u64,
    ticks_since_whole: u64,
    plans_again_at_foreign_read: bool,
    new_plans: u32,
}

impl Strategy {
    pub fn new(program: &Program) -> Self {
        Self {
            budget: (INSTRUCTIONS_PER_ADVANCE / program.weight()).max(1) as u64 * program.work_per_tick,
            meter: Meter::default(),
            review_after: FIRST_REVIEW + FIRST_REVIEW_PER_INSTRUCTION * program.weight() as u64,
            pause: 0,
            in_parts: None,
            forced: None,
        }
    }

    pub fn force(&mut self, method: Method, whole: &mut Runner) {
        self.forced = Some(method);
        if matches!(method, Method::Compiled | Method::Replayed) {
            self.review_after = u64::MAX;
            whole.force(method);
        } else {
            self.review_after = 0;
        }
    }

    /// The state has been changed from outside.
    pub fn interrupt(&mut self) {
        if let Some(in_parts) = &mut self.in_parts {
            in_parts.partition.interrupt();
        }
    }

    pub fn note_change_of(&mut self, register: RegisterId) {
        if let Some(in_parts) = &mut self.in_parts {
            in_parts.partition.note_change_of(register);
        }
    }

    /// Runs from 1 to `limit` ticks, with a bounded amount of work.
    #[inline]
    pub fn advance(&mut self, whole: &mut Runner, limit: u64) -> Outcome {
        let mut outcome = match &mut self.in_parts {
            None => whole.run(limit, self.budget),
            Some(in_parts) => in_parts.advance(whole, limit, self.budget, &mut self.meter),
        };
        self.meter.ticks = self.meter.ticks.saturating_add(outcome.ticks);
        self.meter.work += outcome.work;
        self.meter.stops += u64::from(outcome.has_stopped());
        if self.meter.work >= self.review_after && outcome.signs.is_ok() {
            outcome.work += self.review(whole);
        }
        outcome
    }

    /// Returns the work that it took.
    #[cold]
    fn review(&mut self, whole: &Runner) -> u64 {
        let meter = core::mem::take(&mut self.meter);
        let is_forced = self.forced.is_some();
        self.pause = self.pause.saturating_sub(meter.work);
        if self.pause > 0 {
            return 0;
        }
        let unavoidable = meter.ticks / FAST_ENOUGH + TICKS_PER_STOP * meter.stops;
        if !is_forced && unavoidable >= meter.work / whole.work_per_tick() {
            return 0;
        }
        self.review_after = if is_forced { FORCED_REVIEW } else { LONGEST_REVIEW.min(2 * self.review_after) };
        let mut work = 0;
        let Some(in_parts) = &mut self.in_parts else {
            let partition = Partition::new(whole, self.forced, &mut work);
            self.in_parts = partition.map(|partition| Box::new(InParts::new(partition, meter)));
            return work;
        };
        in_parts.work += meter.work;
        let is_entangled =
            meter.foreign_reads > meter.ticks / SHORTEST_WINDOW || meter.whole_ticks > meter.ticks / 2;
        if is_entangled && in_parts.new_plans < MAX_NEW_PLANS {
            in_parts.new_plans += 1;
            in_parts.plans_again_at_foreign_read = true;
        } else if !is_forced && in_parts.has_lost(meter, whole) {
            self.pause = LONGEST_REVIEW.min(PAUSE_PER_LOSS * in_parts.work);
            self.in_parts = None;
        } else {
            in_parts.partition.plan_again(whole, &mut work);
        }
        work
    }
}

impl InParts {
    fn new(partition: Partition, to_beat: Meter) -> Self {
        Self {
            partition,
            to_beat,
            work: 0,
            whole_ticks_left: 0,
            whole_stretch: 1,
            ticks_since_whole: 0,
            plans_again_at_foreign_read: false,
            new_plans: 0,
        }
    }

    fn advance(&mut self, whole: &mut Runner, limit: u64, budget: u64, meter: &mut Meter) -> Outcome {
        let mut outcome = Outcome::NOTHING;
        if self.whole_ticks_left == 0 {
            let window = self.partition.run(whole, limit, budget);
            outcome = window.outcome;
            self.ticks_since_whole = self.ticks_since_whole.saturating_add(outcome.ticks);
            if !window.ends_before_foreign_read {
                return outcome;
            }
            meter.foreign_reads += 1;
            let is_repeated = core::mem::take(&mut self.ticks_since_whole) < self.whole_stretch;
            self.whole_stretch = if is_repeated { self.whole_stretch.saturating_mul(2) } else { 1 };
            self.whole_ticks_left = self.whole_stretch;
            if core::mem::take(&mut self.plans_again_at_foreign_read) {
                self.partition.plan_again(whole, &mut outcome.work);
                self.whole_ticks_left = 1;
            }
        }
        let together = whole.run(self.whole_ticks_left.min(limit - outcome.ticks), budget);
        self.partition.interrupt();
        self.whole_ticks_left -= together.ticks;
        meter.whole_ticks = meter.whole_ticks.saturating_add(together.ticks);
        outcome.add(together);
        outcome
    }

    /// Whether the whole design would have taken less work than `meter` shows.
    fn has_lost(&self, meter: Meter, whole: &Runner) -> bool {
        let program = &*whole.program;
        let as_before =
            u128::from(meter.ticks) * u128::from(self.to_beat.work) / u128::from(self.to_beat.ticks);
        let compiled = meter.ticks / COMPILED_SPEED + 2 * meter.stops * call_cost(program);
        let has_had_time_to_compile = self.work - meter.work > 2 * self.partition.work_to_compile();
        let is_slower_than_compiled = has_had_time_to_compile
            && program.may_be_compiled()
            && meter.work / whole.work_per_tick() > compiled;
        // Early on, parts spend much on finding their loops and on being compiled.
        let allowance = if has_had_time_to_compile { 1 } else { 4 };
        u128::from(meter.work / allowance) > as_before || is_slower_than_compiled
    }
}

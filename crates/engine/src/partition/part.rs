//! Some of a design's registers, which run by themselves for a while.

use alloc::sync::Arc;
use alloc::vec::Vec;
use core::ops::Range;

use super::linear::LinearMap;
use super::period::Period;
use super::tail;
use crate::RegisterId;
use crate::program::wakes::{EVERY_SECTION, FOREIGN};
use crate::program::{Program, Scope};
use crate::runner::{Method, Outcome, Runner};

/// The work of handing a part its window and taking the state back.
const WORK_PER_RUN: u64 = 40;
/// How much work passes before a part is tested again for being linear.
const FIRST_LINEAR_RETRY: u64 = 1 << 16;

/// What copies of a part have in common.
#[derive(Clone, Debug)]
pub(super) struct Blueprint {
    /// It runs every tick.
    core: Arc<Program>,
    /// With the registers that have no feedback, which need only the last ticks of a window.
    full: Arc<Program>,
    /// How many ticks that is.
    tail_depth: u64,
    core_slots: Vec<Range<usize>>,
    full_slots: Vec<Range<usize>>,
    /// Whether all its registers are steady, so that one tick stands for any number.
    is_idle: bool,
    depends_on_others: bool,
}

impl Blueprint {
    pub fn new(whole: &Program, scope: Scope) -> Option<Self> {
        let (core_scope, tail_depth) = tail::peel(whole, &scope);
        let full = Arc::new(whole.restricted_to(scope)?);
        let core = if tail_depth == 0 { full.clone() } else { Arc::new(whole.restricted_to(core_scope)?) };
        Some(Self {
            core_slots: written_slots(&core),
            full_slots: written_slots(&full),
            is_idle: !full.scope.has_outputs && full.scope.members().all(|it| full.scope.is_steady(it)),
            depends_on_others: full.scope.depends_on_others(),
            core,
            full,
            tail_depth,
        })
    }

    pub fn scope(&self) -> &Scope {
        &self.full.scope
    }

    pub fn work_to_compile(&self) -> u64 {
        self.core.work_to_compile()
    }
}

fn written_slots(program: &Program) -> Vec<Range<usize>> {
    let registers = program.scope.members().filter(|&it| !program.netlist[it].updates.is_empty());
    let outputs =
        program.output_slots.iter().chain([&program.probe_slot]).filter(|_| program.scope.has_outputs);
    let others = program.clocks.iter().map(|(_, slot)| slot).chain(outputs);
    let mut ranges: Vec<Range<usize>> = Vec::new();
    for slots in
        registers.map(|it| program.slots_of(it)).chain(others.map(|&it| it as usize..it as usize + 1))
    {
        match ranges.last_mut() {
            Some(last) if last.end == slots.start => last.end = slots.end,
            _ => ranges.push(slots),
        }
    }
    ranges
}

#[derive(Debug)]
pub(super) struct Part {
    blueprint: Blueprint,
    core: Runner,
    full: Option<Runner>,
    /// Whether it has to take the state from the whole design before it runs.
    is_stale: bool,
    linear: Option<LinearMap>,
    work: u64,
    next_linear_try: u64,
    period: Period,
    is_forced: bool,
}

impl Part {
    pub fn new(blueprint: &Blueprint, whole: &Runner, forced: Option<Method>) -> Self {
        let mut core = whole.copy_for(blueprint.core.clone());
        if let Some(method) = forced {
            core.force(method);
        }
        Self {
            core,
            full: (blueprint.tail_depth > 0).then(|| whole.copy_for(blueprint.full.clone())),
            blueprint: blueprint.clone(),
            is_stale: true,
            linear: None,
            work: 0,
            next_linear_try: 0,
            period: Period::default(),
            is_forced: forced.is_some(),
        }
    }

    pub fn interrupt(&mut self) {
        self.is_stale = true;
        self.period.interrupt();
        if self.blueprint.depends_on_others {
            self.forget_shortcuts();
        }
    }

    pub fn note_change_of(&mut self, register: RegisterId) {
        if self.blueprint.core.scope.has(register) {
            self.forget_shortcuts();
        }
    }

    /// They hold only while the part's inputs stay as they are.
    fn forget_shortcuts(&mut self) {
        if self.linear.take().is_some() {
            self.next_linear_try = 0;
        }
        self.period.forget();
    }

    /// Takes back the last run.
    pub fn undo(&mut self) {
        self.is_stale = true;
        self.core.tracker.undo();
        self.period.undo();
    }

    /// Gives the result of the last run to the whole design.
    pub fn commit(&mut self, whole: &mut Runner) {
        copy_slots(&self.blueprint.full_slots, self.full.as_ref().unwrap_or(&self.core), whole);
        whole.tracker.take_from(&mut self.core.tracker);
        self.period.commit();
    }

    /// Runs up to `limit` ticks on from the state of `whole`.
    pub fn run(&mut self, whole: &Runner, limit: u64, budget: u64) -> Outcome {
        let mut outcome = Outcome { work: WORK_PER_RUN, ..Outcome::NOTHING };
        if limit == 0 {
            return outcome;
        }
        if core::mem::take(&mut self.is_stale) {
            outcome.work += self.core.program.work_per_tick + whole.state().len() as u64 / 8;
            if !self.start_from(whole) {
                return Outcome { ticks: 1, signs: Ok(FOREIGN), ..outcome };
            }
            if self.blueprint.is_idle {
                outcome.add(self.core.tick());
            }
        }
        if self.blueprint.is_idle {
            return if outcome.has_stopped() { outcome } else { Outcome { ticks: limit, ..outcome } };
        }
        let depth = self.blueprint.tail_depth.min(limit);
        outcome.add(self.run_core(limit - depth, budget));
        if let Some(full) = &mut self.full
            && !outcome.has_stopped()
        {
            full.copy_state(whole);
            copy_slots(&self.blueprint.core_slots, &self.core, full);
            full.restart();
            for _ in 0..depth {
                outcome.work += full.tick().work;
            }
            // The core goes through the same ticks, and it notes the transitions and the foreign reads.
            full.tracker.undo();
            outcome.add(self.run_core(depth, u64::MAX));
        }
        self.work += outcome.work;
        outcome
    }

    /// Says whether it can: a latch or a clock that depends on a foreign register just now would miss its changes.
    fn start_from(&mut self, whole: &Runner) -> bool {
        self.core.copy_state(whole);
        self.core.restart();
        let signs = self.core.wake(EVERY_SECTION);
        signs.is_ok_and(|signs| signs & FOREIGN == 0) && self.core.state() == whole.state()
    }

    fn run_core(&mut self, limit: u64, budget: u64) -> Outcome {
        if self.core.program.scope.has_outputs {
            return self.core.run(limit, budget);
        }
        let mut outcome = Outcome::NOTHING;
        while outcome.ticks < limit && outcome.work < budget && !outcome.has_stopped() {
            let (left, work) = (limit - outcome.ticks, self.work + outcome.work);
            let needs_help = self.is_forced || self.core.is_stepping();
            if needs_help && self.linear.is_none() && work >= self.next_linear_try {
                self.next_linear_try = 2 * work + FIRST_LINEAR_RETRY;
                self.linear = LinearMap::find(&self.core, &mut outcome.work);
            }
            let budget = budget.saturating_sub(outcome.work).max(1);
            let next = if let Some(linear) = &mut self.linear {
                linear.run(&mut self.core, left)
            } else if self.period.is_searching(needs_help, work, &self.core, &self.blueprint.core_slots) {
                self.period.search(&mut self.core, &self.blueprint.core_slots, left, budget)
            } else if let Some(ticks) = self.period.whole_turns_within(left) {
                Outcome { ticks, ..Outcome::NOTHING }
            } else {
                self.core.run(left, budget)
            };
            outcome.add(next);
        }
        outcome
    }
}

fn copy_slots(ranges: &[Range<usize>], from: &Runner, to: &mut Runner) {
    for slots in ranges {
        to.processor.slots[slots.clone()].copy_from_slice(&from.processor.slots[slots.clone()]);
    }
}

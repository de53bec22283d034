//! Runs a design as parts that keep their own time.
//!
//! Counters with unrelated periods jump well alone and badly together. So the registers are sorted into parts by
//! what they have been seen to read, and each part runs a window of ticks by itself. That grouping is only a guess:
//! a part that reads a foreign register says so, the window is cut short before that tick, and the whole design
//! runs it.

mod grouping;
mod linear;
mod part;
mod period;
mod steady;
mod survey;
mod tail;

use alloc::sync::Arc;
use alloc::vec;
use alloc::vec::Vec;

use self::part::{Blueprint, Part};
use self::steady::Threshold;
use self::survey::Survey;
use crate::RegisterId;
use crate::program::Scope;
use crate::program::wakes::{FOREIGN, STOP};
use crate::runner::{Method, Outcome, Runner};

/// Each window copies the state, so a larger one is run whole.
const MAX_STATE: usize = 1 << 14;
const FIRST_WINDOW: u64 = 256;
/// Windows grow and shrink to take about this much work.
const WORK_PER_WINDOW: u64 = 1 << 18;
/// A part that takes this much ends the window.
const MAX_WORK_PER_PART: u64 = 4 * WORK_PER_WINDOW;
const WORK_PER_NODE: u64 = 40;

#[derive(Debug)]
pub(crate) struct Partition {
    survey: Arc<Survey>,
    /// The first has the outputs.
    blueprints: Arc<Vec<Blueprint>>,
    /// None until they are first run.
    parts: Vec<Part>,
    longest_window: u64,
    forced: Option<Method>,
}

pub(crate) struct Window {
    pub outcome: Outcome,
    /// Whether the next tick is one for the whole design.
    pub ends_before_foreign_read: bool,
}

impl Partition {
    /// There is none if everything that moves belongs with the outputs.
    pub fn new(whole: &Runner, forced: Option<Method>, work: &mut u64) -> Option<Self> {
        if whole.program.state_size() > MAX_STATE {
            return None;
        }
        let survey = Arc::new(Survey::new(&whole.program));
        let mut partition = Self {
            survey,
            blueprints: Arc::default(),
            parts: Vec::new(),
            longest_window: FIRST_WINDOW,
            forced,
        };
        partition.plan_again(whole, work);
        (partition.blueprints.len() > 1).then_some(partition)
    }

    /// Adds what the next ticks read to what is known, and makes new parts if that calls for them.
    pub fn plan_again(&mut self, whole: &Runner, work: &mut u64) {
        let survey = Arc::make_mut(&mut self.survey);
        if !survey.look_ahead(whole, work) {
            return;
        }
        let threshold =
            if self.forced == Some(Method::Steady) { Threshold::LOWEST } else { Threshold::USUAL };
        let scopes: Vec<Scope> = grouping::scopes(&whole.program, survey, threshold, work);
        if scopes.iter().eq(self.blueprints.iter().map(Blueprint::scope)) {
            return;
        }
        *work += WORK_PER_NODE * (scopes.len() * whole.program.weight()) as u64;
        let blueprints = scopes.into_iter().map(|scope| {
            let unchanged = self.blueprints.iter().find(|blueprint| *blueprint.scope() == scope);
            unchanged.cloned().or_else(|| Blueprint::new(&whole.program, scope))
        });
        if let Some(blueprints) = blueprints.collect() {
            self.blueprints = Arc::new(blueprints);
            self.parts.clear();
        }
    }

    pub fn work_to_compile(&self) -> u64 {
        self.blueprints.iter().map(Blueprint::work_to_compile).max().unwrap_or(0)
    }

    /// The whole design's state has changed without the parts.
    pub fn interrupt(&mut self) {
        self.parts.iter_mut().for_each(Part::interrupt);
    }

    pub fn note_change_of(&mut self, register: RegisterId) {
        self.parts.iter_mut().for_each(|part| part.note_change_of(register));
    }

    /// Runs every part for the same number of ticks, up to `limit`, and leaves the state in `whole`.
    pub fn run(&mut self, whole: &mut Runner, limit: u64, budget: u64) -> Window {
        if self.parts.is_empty() {
            self.parts = self.blueprints.iter().map(|it| Part::new(it, whole, self.forced)).collect();
        }
        let window = self.agree_on_a_window(whole, limit.min(self.longest_window), budget);
        let Outcome { ticks, work, .. } = window.outcome;
        if ticks > 0 {
            self.parts.iter_mut().for_each(|part| part.commit(whole));
            whole.restart();
        }
        if work > 2 * WORK_PER_WINDOW {
            self.longest_window = (ticks / 2).max(FIRST_WINDOW);
        } else if work < WORK_PER_WINDOW && ticks == self.longest_window {
            self.longest_window = ticks.saturating_mul(2);
        }
        window
    }

    /// Whenever a part falls short, the window shrinks, and those that went further run again.
    fn agree_on_a_window(&mut self, whole: &Runner, longest: u64, budget: u64) -> Window {
        let mut agreed = Outcome { ticks: longest, ..Outcome::NOTHING };
        let mut ends_before_foreign_read = false;
        let mut reached: Vec<Option<u64>> = vec![None; self.parts.len()];
        while let Some(index) = reached.iter().position(|&ticks| ticks != Some(agreed.ticks)) {
            let part = &mut self.parts[index];
            let budget = match reached[index] {
                Some(_) => u64::MAX,
                None if index == 0 => budget,
                None => MAX_WORK_PER_PART,
            };
            if reached[index].is_some() {
                part.undo();
            }
            let outcome = part.run(whole, agreed.ticks, budget);
            agreed.work += outcome.work;
            reached[index] = Some(outcome.ticks);
            // The whole design is also the one to say that something never settles.
            if !outcome.signs.is_ok_and(|signs| signs & FOREIGN == 0) {
                agreed.ticks = outcome.ticks - 1;
                agreed.signs = Ok(0);
                ends_before_foreign_read = true;
            } else if outcome.ticks < agreed.ticks || outcome.has_stopped() {
                agreed.ticks = outcome.ticks;
                agreed.signs = outcome.signs.map(|signs| signs & STOP);
                ends_before_foreign_read = false;
            }
        }
        Window { outcome: agreed, ends_before_foreign_read }
    }
}

impl Clone for Partition {
    fn clone(&self) -> Self {
        Self { survey: self.survey.clone(), blueprints: self.blueprints.clone(), parts: Vec::new(), ..*self }
    }
}

//! Repairs that have been tried. Every number in a design is a knob: each is turned a little, the one that
//! moves the short wait is turned until the slowest module is satisfied, and the design is run again.
//!
//! ```text
//! trial --> violation --> knobs --> solve --> confirm --> repair
//! narrow waits --> widen the counter --> confirm --> stall
//! ```

mod edit;
mod knobs;
mod literal;
mod solve;
mod stall;
mod timing;
mod trial;
mod trials;
mod violation;
mod widen;

use lcdlab_bench::{Diagnosis, EndlessWait};
use lcdlab_controllers::recorded;
use lcdlab_signal::{Finding, Rule, Time};
use serde::{Deserialize, Serialize};

pub use self::edit::{Edit, Repair, Site};
use self::stall::Stall;
use self::trials::Trials;
use crate::analysis::{Analysis, Compile};

const MAX_RULES_REPAIRED: usize = 3;

/// What to search for.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct SearchRequest {
    /// The rules that a longer wait could satisfy.
    pub rules: Vec<Rule>,
    /// Whether the design has a wait that may never end.
    pub may_stall: bool,
    /// How far the run had got.
    pub until: Time,
}

/// What a search has found.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct SearchResult {
    stall: Option<Stall>,
    /// By the rule's name.
    repairs: Vec<(String, Repair)>,
}

impl SearchRequest {
    pub(crate) fn new(analysis: &Analysis, diagnoses: &[Diagnosis], until: Time) -> Option<Self> {
        // A recording has no source to edit.
        if recorded::end(analysis.settings()).is_some() {
            return None;
        }
        let unexplained = diagnoses.iter().filter(|it| it.follows.is_none() && it.corrected.is_none());
        let rules = Self::repairable(unexplained.map(|it| it.problem.example));
        let may_stall = analysis.circuit().is_some_and(|circuit| !circuit.narrow_waits.is_empty());
        (may_stall || !rules.is_empty()).then_some(Self { rules, may_stall, until })
    }

    pub(crate) fn repairable(findings: impl Iterator<Item = Finding>) -> Vec<Rule> {
        let short_times = findings.filter(|finding| finding.span().is_some());
        short_times.map(|finding| finding.rule).take(MAX_RULES_REPAIRED).collect()
    }
}

impl Analysis {
    /// Tries edits. The work is counted and bounded, so the answer is the same on every machine.
    pub fn search(&self, request: &SearchRequest, compile: Compile) -> SearchResult {
        let mut result = SearchResult::default();
        let mut trials = Trials::new(self, compile);
        if request.may_stall {
            result.stall = stall::find(&mut trials, request.until);
        }
        for &rule in &request.rules {
            if let Some(repair) = timing::repair(&mut trials, rule, request.until) {
                result.repairs.push((rule.name().into(), repair));
            }
        }
        result
    }
}

impl SearchResult {
    /// The repair that was confirmed for a rule, if one was.
    pub fn repair_for(&self, rule: Rule) -> Option<&Repair> {
        if rule == Rule::NeverReached {
            return self.stall.as_ref()?.repair.as_ref();
        }
        self.repairs.iter().find(|(name, _)| name == rule.name()).map(|(_, repair)| repair)
    }

    pub(crate) fn endless_wait(&self) -> Option<EndlessWait<'_>> {
        self.stall.as_ref().map(Stall::as_cause)
    }
}

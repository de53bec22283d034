//! The slow part of a diagnosis, with plain data on both sides: checking the source, following wrong values back,
//! and trying repairs.

use lcdlab_bench::{Diagnosis, EndlessWait, InputLog};
use lcdlab_controllers::{own, recorded};
use lcdlab_messages::{Message, message};
use lcdlab_signal::{Finding, Rule, Time};
use serde::{Deserialize, Serialize};

use crate::analysis::{Analysis, Compile};
use crate::arrows::{self, Arrow};
use crate::checks::{self, SourceFault};
use crate::expectation::Expectation;
use crate::fix::known_repairs;
use crate::names::Names;
use crate::repair::{Repair, Stall, Trials, find_stall, repair_timing};
use crate::waiting::{self, Waiting};
use crate::why::{self, Cause, Lead};

const MAX_RULES_REPAIRED: usize = 3;
/// For the first finding's repair. Later findings matter less, and get less.
const BUDGET: u64 = 800_000_000;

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
    /// The wrong values to follow back.
    pub leads: Leads,
}

/// The findings that are about a value, the inputs that led to them, and the screen that a repair must give.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Leads {
    pub(crate) all: Vec<Lead>,
    pub(crate) inputs: InputLog,
    pub(crate) expectation: Option<Expectation>,
    pub(crate) skips_repairs: bool,
    pub(crate) is_blank: bool,
}

/// What a search has found.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct SearchResult {
    stall: Option<Stall>,
    /// By the rule's name.
    repairs: Vec<(String, Repair)>,
    /// Why a rule has no repair, by its name.
    #[serde(default)]
    reasons: Vec<(String, Message)>,
    #[serde(default)]
    pub(crate) faults: Vec<SourceFault>,
    #[serde(default)]
    pub(crate) causes: Vec<Cause>,
    #[serde(default)]
    pub(crate) waiting: Option<Waiting>,
    /// The conditions of the state machines' transitions.
    #[serde(default)]
    pub arrows: Vec<Arrow>,
}

impl Leads {
    /// Their rules.
    pub fn rules(&self) -> Vec<Rule> {
        let rules = self.all.iter().filter_map(|lead| Rule::named(&lead.rule));
        rules.chain(self.is_blank.then_some(Rule::BlankScreen)).collect()
    }
}

impl SearchRequest {
    pub(crate) fn new(
        analysis: &Analysis,
        diagnoses: &[Diagnosis],
        until: Time,
        leads: Leads,
    ) -> Option<Self> {
        // A recording has no source to edit.
        if recorded::end(analysis.settings()).is_some() {
            return None;
        }
        let unexplained = diagnoses.iter().filter(|it| it.follows.is_none() && it.corrected.is_none());
        let rules = Self::repairable(unexplained.map(|it| it.problem.example));
        let may_stall = analysis.circuit().is_some_and(|circuit| !circuit.narrow_waits.is_empty());
        (analysis.circuit().is_some() || !rules.is_empty()).then_some(Self { rules, may_stall, until, leads })
    }

    /// Asks for causes alone.
    pub const fn skip_repairs(&mut self) {
        self.leads.skips_repairs = true;
    }

    pub(crate) fn repairable(findings: impl Iterator<Item = Finding>) -> Vec<Rule> {
        let short_times = findings.filter(|finding| finding.span().is_some());
        short_times.map(|finding| finding.rule).take(MAX_RULES_REPAIRED).collect()
    }
}

impl Analysis {
    /// Checks the source, follows values back and tries edits. The work is counted and bounded, so the answer is
    /// the same on every machine.
    pub fn search(&self, request: &SearchRequest, compile: Compile) -> SearchResult {
        let mut result = SearchResult::default();
        let Leads { inputs, expectation, .. } = &request.leads;
        let trials = || Trials::new(self, inputs, compile, BUDGET);
        let mut outcomes = Vec::new();
        if request.may_stall {
            result.stall = find_stall(&mut trials(), request.until);
            // Its repair must then pass the same tests as the others.
            if let Some(stall) =
                result.stall.as_mut().filter(|_| expectation.is_some() || request.leads.skips_repairs)
            {
                outcomes.extend(stall.repair.take().map(|repair| (Rule::NeverReached, Ok(repair))));
            }
        }
        if let Some(circuit) = self.circuit() {
            let names = Names::new(circuit, self.settings.files(&own::FILES));
            result.faults = checks::faults(&names);
            if request.leads.is_blank {
                result.waiting = waiting::find(&mut trials(), request.until);
            }
            result.arrows = arrows::all(&names);
            result.causes = why::causes_of(self, &names, &request.leads.all, inputs);
            if !request.leads.skips_repairs {
                let known =
                    known_repairs(&mut trials(), &names, &result.causes, &result.faults, request.until);
                outcomes.extend(known.into_iter().map(|(rule, repair)| (rule, Ok(repair))));
            }
        }
        if request.leads.skips_repairs {
            return result;
        }
        for (rank, &rule) in (1..).zip(&request.rules) {
            let mut trials = Trials::new(self, inputs, compile, BUDGET / rank);
            outcomes.push((rule, repair_timing(&mut trials, rule, request.until)));
        }
        for (rule, outcome) in outcomes {
            let is_expected = |repair: &Repair| {
                expectation.as_ref().is_none_or(|it| trials().gives(repair, it, request.until))
            };
            match outcome {
                Ok(repair) if is_expected(&repair) => result.repairs.push((rule.name().into(), repair)),
                Ok(_) => result.reasons.push((rule.name().into(), message!(NoRepairNotExpected))),
                Err(reason) => result.reasons.push((rule.name().into(), reason)),
            }
        }
        result
    }
}

impl SearchResult {
    /// The repair that was confirmed for a rule, if one was.
    pub fn repair_for(&self, rule: Rule) -> Option<&Repair> {
        if let Some(repair) =
            self.stall.as_ref().and_then(|stall| stall.repair.as_ref()).filter(|_| rule == Rule::NeverReached)
        {
            return Some(repair);
        }
        self.repairs.iter().find(|(name, _)| name == rule.name()).map(|(_, repair)| repair)
    }

    pub(crate) fn why_no_repair(&self, rule: Rule) -> Option<&Message> {
        let reason = self.reasons.iter().find(|(name, _)| name == rule.name());
        reason.filter(|_| self.repair_for(rule).is_none()).map(|(_, reason)| reason)
    }

    pub(crate) fn endless_wait(&self) -> Option<EndlessWait<'_>> {
        self.stall.as_ref().map(Stall::as_cause)
    }
}

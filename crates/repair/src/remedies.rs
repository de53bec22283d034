use lcdlab_bench::Verdict;
use lcdlab_signal::Rule;
use serde::{Deserialize, Serialize};

use crate::Repair;
use crate::stall::Stall;

const MAX_RULES_REPAIRED: usize = 3;
const SIGNS_OF_A_STALL: &[Rule] = &[Rule::NoTransfers, Rule::BlankScreen, Rule::StuckPin, Rule::DisplayOff];

/// What an investigation has found.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Remedies {
    pub(crate) stall: Option<Stall>,
    /// By the rule's name.
    pub(crate) repairs: Vec<(String, Repair)>,
}

impl Remedies {
    /// The rules among `verdicts` that a longer wait could mend.
    pub fn worth_seeking(verdicts: &[Verdict]) -> Vec<Rule> {
        let is_a_short_time = |it: &&Verdict| {
            it.problem.example.span().is_some() && it.follows.is_none() && it.mended.is_none()
        };
        verdicts.iter().filter(is_a_short_time).map(Verdict::rule).take(MAX_RULES_REPAIRED).collect()
    }

    /// Puts a wait that never ends at the head of `verdicts`.
    pub fn add_to(&self, verdicts: &mut Vec<Verdict>) {
        let Some(stall) = &self.stall else { return };
        for verdict in verdicts.iter_mut().filter(|it| SIGNS_OF_A_STALL.contains(&it.rule())) {
            verdict.follow(Rule::NeverReached);
            verdict.advice.fix = "Mend that first.".into();
        }
        verdicts.insert(0, stall.verdict());
    }

    /// The repair that was confirmed for a rule, if one was.
    pub fn repair_for(&self, rule: Rule) -> Option<&Repair> {
        if rule == Rule::NeverReached {
            return self.stall.as_ref()?.repair.as_ref();
        }
        self.repairs.iter().find(|(name, _)| name == rule.name()).map(|(_, repair)| repair)
    }
}

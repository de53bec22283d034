//! A time that is too short, and how to measure it again in another trial.

use lcdlab_hd44780::Supply;
use lcdlab_signal::{Detail, Limit, Rule, Time};

use super::trial::Trial;

/// The first violation of a rule.
#[derive(Clone, Copy)]
pub struct Violation {
    limit: Limit,
    /// How many strobes it takes to show it.
    pub strobes: usize,
    /// For a busy chip, the strobe that made it so.
    after: Option<usize>,
    pub measured: Time,
    /// What the slowest module needs.
    pub target: Time,
    /// How many times as long the whole design may take once this is repaired.
    pub slowing: u64,
    /// A trial that takes longer than this has stalled.
    pub patience: Time,
}

impl Violation {
    pub fn first(trial: &Trial, rule: Rule) -> Option<Self> {
        let finding = trial.problems().into_iter().find(|problem| problem.example.rule == rule)?.example;
        let until_it = trial.strobes.partition_point(|strobe| strobe.at <= finding.at);
        let (limit, span, after, target) = match finding.detail {
            Detail::Busy(Some(_), span) => {
                let after = trial.strobes[..until_it]
                    .iter()
                    .rposition(|it| it.busy > Time::ZERO && it.at < finding.at)?;
                (Limit::Execution, span, Some(after), span.required * 3 / 2)
            }
            Detail::Busy(None, span) => (Limit::PowerOn, span, None, Supply::V3_3.least(Limit::PowerOn)?),
            Detail::Timing(limit, span) => {
                (limit, span, None, Supply::V3_3.least(limit).unwrap_or(span.required))
            }
            _ => return None,
        };
        let slowing = (target.as_ps() / span.measured.as_ps().max(1) + 2).min(1000);
        let patience = (finding.at + Time::ms(100)) * slowing * 2;
        Some(Self {
            limit,
            strobes: until_it + usize::from(after.is_none()),
            after,
            measured: span.measured,
            target,
            slowing,
            patience,
        })
    }

    pub fn measure(&self, trial: &Trial) -> Option<Time> {
        match (self.after, self.limit) {
            (Some(after), _) => Some(trial.strobes.get(after + 1)?.at - trial.strobes[after].at),
            (_, Limit::PowerOn) => Some(trial.strobes.first()?.at),
            _ if trial.strobes.len() + 1 < self.strobes => None,
            _ => trial.margin(self.limit).map(|span| span.measured),
        }
    }
}

//! The one order of findings: causes before their consequences, and the worst and earliest first.

use std::cmp::Reverse;

use lcdlab_signal::{Rule, Severity, Time};

use crate::Problem;

/// These change what every other finding means, so they come first whatever their level.
const LEADING: &[Rule] = &[Rule::NeverReached, Rule::ShortSimulation];
/// These are mostly the result of something else, so they come after the others of their level.
const SYMPTOMS: &[Rule] = &[Rule::DisplayOff, Rule::OneLineMode, Rule::UndefinedGlyph, Rule::NoTransfers];

pub(crate) trait Ranked {
    fn problem(&self) -> &Problem;

    /// The rule of the finding that it follows from.
    fn cause(&self) -> Option<Rule>;

    /// What the source alone shows comes after what a run has shown, at each level.
    fn is_in_source(&self) -> bool {
        false
    }
}

impl Ranked for Problem {
    fn problem(&self) -> &Problem {
        self
    }

    fn cause(&self) -> Option<Rule> {
        None
    }
}

/// Lower comes first. All but the last three fields are those of a whole family: a cause and what follows from it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    lead: usize,
    worst: Reverse<Severity>,
    is_in_source: bool,
    is_a_lone_symptom: bool,
    root_at: Time,
    root: Rule,
    is_a_consequence: bool,
    severity: Reverse<Severity>,
    first_at: Time,
}

pub(crate) fn sort<T: Ranked>(findings: &mut Vec<T>) {
    let links: Vec<Link> = findings
        .iter()
        .map(|it| Link { problem: *it.problem(), cause: it.cause(), is_in_source: it.is_in_source() })
        .collect();
    // There is at most one for each rule, and the library's sort would add kilobytes to the page.
    let mut ranks: Vec<Rank> = Vec::new();
    for (finding, link) in std::mem::take(findings).into_iter().zip(&links) {
        let rank = rank(link, &links);
        let position = ranks.partition_point(|earlier| *earlier <= rank);
        ranks.insert(position, rank);
        findings.insert(position, finding);
    }
}

struct Link {
    problem: Problem,
    cause: Option<Rule>,
    is_in_source: bool,
}

fn rank(link: &Link, all: &[Link]) -> Rank {
    let root = root_of(link, all);
    let rule = root.problem.example.rule;
    let family = all.iter().filter(|other| root_of(other, all).problem.example.rule == rule);
    let severities: Vec<Severity> = family.map(|member| member.problem.example.severity).collect();
    Rank {
        lead: LEADING
            .iter()
            .position(|&leading| leading == rule && !root.is_in_source)
            .unwrap_or(LEADING.len()),
        worst: Reverse(severities.iter().copied().fold(Severity::Hint, Severity::max)),
        is_in_source: root.is_in_source,
        is_a_lone_symptom: severities.len() == 1 && SYMPTOMS.contains(&rule),
        root_at: root.problem.first_at,
        root: rule,
        is_a_consequence: link.cause.is_some(),
        severity: Reverse(link.problem.example.severity),
        first_at: link.problem.first_at,
    }
}

fn root_of<'a>(mut link: &'a Link, all: &'a [Link]) -> &'a Link {
    // Two findings could each be blamed on the other, so the steps are counted.
    for _ in 1..all.len() {
        match all.iter().find(|other| Some(other.problem.example.rule) == link.cause) {
            Some(cause) => link = cause,
            None => break,
        }
    }
    link
}

#[cfg(test)]
mod tests {
    use lcdlab_signal::{Detail, Finding};

    use super::*;

    impl Ranked for Link {
        fn problem(&self) -> &Problem {
            &self.problem
        }

        fn cause(&self) -> Option<Rule> {
            self.cause
        }
    }

    fn order(findings: &[(Rule, u64, Option<Rule>)]) -> Vec<Rule> {
        let link = |&(rule, ms, cause)| Link {
            problem: Problem::once(Finding::new(rule, Time::ms(ms), Detail::None)),
            cause,
            is_in_source: false,
        };
        let mut links: Vec<Link> = findings.iter().map(link).collect();
        sort(&mut links);
        links.iter().map(|link| link.problem.example.rule).collect()
    }

    #[test]
    fn a_symptom_comes_after_a_later_error_and_before_a_warning() {
        let findings =
            [(Rule::RsSetup, 0, None), (Rule::DisplayOff, 1, None), (Rule::WriteWhileBusy, 2, None)];
        assert_eq!(order(&findings), [Rule::WriteWhileBusy, Rule::DisplayOff, Rule::RsSetup]);
    }

    #[test]
    fn a_cause_ranks_with_its_worst_consequence_which_comes_straight_after_it() {
        let findings = [
            (Rule::UnknownLevel, 5, None),
            (Rule::DisplayOff, 9, Some(Rule::SpiSetupHold)),
            (Rule::SpiSetupHold, 1, None),
        ];
        assert_eq!(order(&findings), [Rule::SpiSetupHold, Rule::DisplayOff, Rule::UnknownLevel]);
    }

    #[test]
    fn a_wait_that_never_ends_leads_an_earlier_error() {
        let findings = [(Rule::WriteWhileBusy, 1, None), (Rule::NeverReached, 2, None)];
        assert_eq!(order(&findings), [Rule::NeverReached, Rule::WriteWhileBusy]);
    }
}

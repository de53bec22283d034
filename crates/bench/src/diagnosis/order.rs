use std::cmp::Reverse;

use lcdlab_signal::Rule;

use super::verdict::Verdict;

/// A cause ranks with the worst that follows from it, and that comes straight after it.
pub(super) fn cause_first(mut verdicts: Vec<Verdict>) -> Vec<Verdict> {
    let all = verdicts.clone();
    verdicts.sort_by_cached_key(|verdict| {
        let root = root_of(verdict, &all);
        let family = all.iter().filter(|other| root_of(other, &all).rule() == root.rule());
        let (worst, size) = (family.clone().map(Verdict::severity).max(), family.count());
        let is_symptom = matches!(
            root.rule(),
            Rule::DisplayOff | Rule::OneLineMode | Rule::UndefinedGlyph | Rule::NoTransfers
        );
        let of_the_family = (
            root.rule() != Rule::ShortSimulation,
            Reverse(worst),
            size == 1 && is_symptom,
            root.problem.first_at,
            root.rule(),
        );
        (of_the_family, verdict.follows.is_some(), Reverse(verdict.severity()), verdict.problem.first_at)
    });
    verdicts
}

fn root_of<'a>(verdict: &'a Verdict, all: &'a [Verdict]) -> &'a Verdict {
    let cause_of = |verdict: &&Verdict| all.iter().find(|other| Some(other.rule()) == verdict.follows);
    std::iter::successors(Some(verdict), cause_of).take(all.len()).last().unwrap_or(verdict)
}

//! The search for one fault: tries the edits in order of cost, until none that is left could beat the best so far.

use std::collections::BTreeMap;

use lcdlab_signal::Time;

use super::attempt::{Attempt, Closeness};
use super::baseline::Baseline;
use super::budget;
use super::edits::Candidate;
use super::judge::{Judge, Judged, MAX_COST};
use crate::repair::{Trial, Trials};

const MAX_FIXES: usize = 3;
/// Edits that cost this much more than the best fix's are not tried, and such fixes are not listed.
const MARGIN: u32 = 8;
/// An edit that only brings the screen closer must be a likely one.
const MAX_COST_OF_A_STEP: u32 = 18;
/// For running an edit to the very end, when it had no effect at first.
const COST_OF_A_LONG_RUN: u32 = 10;

/// How far an edit is run.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Depth {
    /// Until it only refreshes its screen, if that takes little work. A design that is right is mostly quick, even
    /// if its slip made it slow.
    Brief,
    /// The same, with as much work as it may need.
    Settled,
    /// To the end of the user's run.
    Whole,
}

pub struct Round<'a> {
    judge: Judge<'a>,
    /// By cost, and then in the order that they were made.
    queue: BTreeMap<(u32, usize), (Candidate, Depth)>,
    pub judged: Vec<Judged>,
    /// The cost of the cheapest edit that is a fix, and how much had been spent when it was found.
    first_fix: Option<(u32, u64)>,
    /// The edit that came closest without giving the screen.
    pub closest: Option<(Closeness, Candidate)>,
    pub tried: u32,
}

impl<'a> Round<'a> {
    pub fn new(judge: Judge<'a>, candidates: Vec<Candidate>) -> Self {
        let queue = (0..).zip(candidates).map(|(order, it)| ((it.cost, order), (it, Depth::Brief))).collect();
        Self { judge, queue, judged: Vec::new(), first_fix: None, closest: None, tried: 0 }
    }

    /// Says whether there was an edit that was still worth trying.
    pub fn try_next(&mut self, trials: &mut Trials) -> bool {
        let Some(((cost, order), (candidate, depth))) = self.queue.pop_first() else { return false };
        if self.is_settled(cost, trials.spent()) {
            return false;
        }
        self.tried += u32::from(depth == Depth::Brief);
        let (baseline, until) = (self.judge.baseline, self.judge.request.until());
        let design = trials.build(&candidate.edits);
        if let Some(goal) = self.judge.request.goal.as_ref().filter(|goal| !goal.is_about_the_screen()) {
            let most_work = budget::for_a_run(goal.work);
            let (is_met, work) =
                design.map_or((false, 0), |design| goal.seems_met_by(&design, trials.inputs, most_work));
            trials.spend(work);
            if is_met {
                self.offer(trials, &candidate);
            }
            return true;
        }
        let Some(mut attempt) = design.and_then(|design| Attempt::start(trials, &design, &baseline.cells))
        else {
            return true;
        };
        let may_stop = |trial: &Trial| depth != Depth::Whole && trial.now() >= baseline.settles_at;
        let allowance = self.allowance(trials, depth);
        attempt.run_until_settled(trials, &baseline.cells, until, allowance, &may_stop);

        let is_cut_short = attempt.trial.now() < until;
        let since = if is_cut_short && self.judge.request.goal.is_none() {
            Time::ZERO
        } else {
            until - self.judge.request.leeway()
        };
        if attempt.was_met_since(since) {
            self.offer(trials, &candidate);
        } else if depth == Depth::Brief && !attempt.trial.is_whole {
            // One that is sending new words is the likelier to be right.
            let is_sending = attempt.watch.last_news.0 * 4 > attempt.trial.now() * 3;
            let slowness = (self.allowance(trials, Depth::Settled) / allowance).max(1).ilog2();
            let is_likely = is_sending || is_on_its_way_to_the_fault(baseline, &attempt);
            let delay = if is_likely { slowness / 2 } else { 2 + 2 * slowness };
            self.queue.insert((cost + delay, order), (candidate, Depth::Settled));
        } else if is_cut_short && depth != Depth::Whole && may_differ_later(baseline, &attempt) {
            self.queue.insert((cost + COST_OF_A_LONG_RUN, order), (candidate, Depth::Whole));
        } else if candidate.cost <= MAX_COST_OF_A_STEP {
            self.keep_if_closest(candidate, &attempt);
        }
        true
    }

    fn offer(&mut self, trials: &mut Trials, candidate: &Candidate) {
        if let Some(judged) = self.judge.judge(trials, candidate).filter(|it| it.cost <= MAX_COST) {
            self.first_fix.get_or_insert((candidate.cost, trials.spent()));
            self.judged.push(judged);
        }
    }

    fn allowance(&self, trials: &Trials, depth: Depth) -> u64 {
        let of_baseline = self.judge.baseline.trial().work();
        match depth {
            // Nothing can be told of a check until its last step.
            Depth::Brief if self.judge.request.goal.is_some() => budget::for_a_run(of_baseline),
            Depth::Brief => 6 * trials.build_work() + (of_baseline / 8).min(budget::SMALL_PART),
            Depth::Settled => budget::for_a_run(of_baseline),
            Depth::Whole => budget::for_a_whole_run(of_baseline) / 2,
        }
    }

    fn keep_if_closest(&mut self, candidate: Candidate, attempt: &Attempt) {
        let baseline = self.judge.baseline;
        let closeness = attempt.closeness(&baseline.cells);
        let best = self.closest.as_ref().map_or(baseline.attempt.closeness(&baseline.cells), |it| it.0);
        if closeness.improves_on(best) {
            self.closest = Some((closeness, candidate));
        }
    }

    /// Whether there is a fix that no edit of `cost` is likely to beat.
    fn is_settled(&self, cost: u32, spent: u64) -> bool {
        let Some(((first_cost, found_at), best)) =
            self.first_fix.zip(self.judged.iter().map(|it| it.cost).min())
        else {
            return false;
        };
        let is_doubtful = best > first_cost + MARGIN;
        let allowed = if is_doubtful { 4 * budget::FOR_RIVALS } else { budget::FOR_RIVALS };
        cost >= best.max(first_cost + MARGIN) || spent - found_at > allowed
    }

    /// The cheapest for each line.
    pub fn best(mut self) -> Vec<Judged> {
        self.judged.sort_by_key(|judged| judged.cost);
        let line = |judged: &Judged| judged.fix.repair.edits[0].place().map(|place| (place.file, place.line));
        let mut best: Vec<Judged> = Vec::new();
        for judged in self.judged {
            let is_a_rival = best.first().is_none_or(|first| judged.cost <= first.cost + MARGIN);
            if is_a_rival && best.len() < MAX_FIXES && best.iter().all(|known| line(known) != line(&judged)) {
                best.push(judged);
            }
        }
        best
    }
}

/// A counter that is on show may need seconds to count, and until then its edit changes nothing.
fn may_differ_later(baseline: &Baseline, attempt: &Attempt) -> bool {
    let has_written_all = baseline.first_wrong_write().is_some();
    has_written_all && attempt.trial.sent.iter().zip(&baseline.trial().sent).all(|(new, old)| new == old)
}

/// A fault that shows only after seconds needs a long run of any edit that has broken nothing before it.
fn is_on_its_way_to_the_fault(baseline: &Baseline, attempt: &Attempt) -> bool {
    let now = attempt.trial.now();
    let strobes_by_now = baseline.trial().strobes.partition_point(|strobe| strobe.at <= now);
    baseline.first_wrong_write().is_some_and(|(wrong, _)| now < wrong.at)
        && attempt.trial.strobes.len() == strobes_by_now
}

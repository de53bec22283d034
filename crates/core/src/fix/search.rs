//! Tries the edits in order of cost, until none that is left could beat the best so far.

use std::collections::BTreeMap;

use lcdlab_controllers::own;
use lcdlab_messages::{Argument, Message, message};
use lcdlab_signal::{Severity, Time};
use lcdlab_source::SourceRange;

use super::attempt::{Attempt, Closeness};
use super::baseline::Baseline;
use super::edits::{self, Candidate};
use super::inputs;
use super::judge::{Judge, Judged, rounded};
use super::outline::Outline;
use super::result::{Change, FixRequest, Fixes};
use super::suspicion::Suspicion;
use crate::analysis::{Analysis, Compile};
use crate::names::Names;
use crate::repair::{Edit, Trial, Trials, repair_timing};

const BUDGET: u64 = 1_000_000_000;
/// What may still be spent once there is a fix, on a better one and on others.
const BUDGET_FOR_RIVALS: u64 = BUDGET / 10;
const MAX_FIXES: usize = 3;
const MAX_SUSPECTS: usize = 3;
/// How many separate faults one fix may repair.
const MAX_FAULTS: usize = 3;
/// Edits that cost this much more than the best fix's are not tried, and such fixes are not listed.
const MARGIN: u32 = 8;
/// A fix that costs more than this is more likely to be nonsense than not.
const MAX_COST: u32 = 64;
/// An edit that only brings the screen closer must be a likely one.
const MAX_COST_OF_A_STEP: u32 = 18;
const COST_OF_A_LONGER_WAIT: u32 = 16;
/// For running an edit again with more work. A design that is right is mostly quick, even if its slip made it slow.
const COST_OF_A_SLOW_RUN: u32 = 2;
/// For running an edit to the very end, when it had no effect at first.
const COST_OF_A_LONG_RUN: u32 = 10;

impl Analysis {
    /// Searches the user's own design for edits that give the expected screen. The work is counted and bounded, so
    /// the answer is the same on every machine. `progress` is told the percentage of the budget that is spent.
    pub fn find_fixes(&self, request: &FixRequest, compile: Compile, progress: &mut dyn FnMut(u32)) -> Fixes {
        let mut search = Search { request, progress, percent: 0, spent_before: 0, fixes: Fixes::default() };
        let judged = search.of_one_fault(Trials::new(self, &request.inputs, compile, BUDGET), &[], 1);
        let mut fixes = search.fixes;
        for Judged { mut fix, .. } in judged {
            fix.changes = Change::all(self.settings().files(&own::FILES), &fix.repair.edits);
            fixes.all.push(fix);
        }
        if !fixes.all.is_empty() {
            fixes.suspects.clear();
        }
        fixes
    }
}

struct Search<'a> {
    request: &'a FixRequest,
    progress: &'a mut dyn FnMut(u32),
    percent: u32,
    /// By the searches for earlier faults.
    spent_before: u64,
    fixes: Fixes,
}

/// How far an edit is run.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Depth {
    /// Until it only refreshes its screen, if that takes little work.
    Brief,
    /// The same, with as much work as the design itself needs.
    Settled,
    /// To the end of the user's run.
    Whole,
}

/// The search for one fault.
struct Round<'a> {
    judge: Judge<'a>,
    /// By cost, and then in the order that they were made.
    queue: BTreeMap<(u32, usize), (Candidate, Depth)>,
    /// How much work an ordinary trial may take.
    allowance: u64,
    judged: Vec<Judged>,
    /// The cost of the cheapest edit that is a fix, and how much had been spent when it was found.
    first_fix: Option<(u32, u64)>,
    closest: Option<(Closeness, Candidate)>,
}

impl Search<'_> {
    /// `made` are the edits for earlier faults, which `trials` already have.
    fn of_one_fault(&mut self, mut trials: Trials, made: &[Edit], fault: usize) -> Vec<Judged> {
        let design = trials.original.clone();
        let is_first = made.is_empty();
        let baseline = Baseline::new(&mut trials, self.request, is_first.then_some(&self.request.wrong));
        let Some((circuit, baseline)) = design.circuit().zip(baseline) else {
            self.fixes.notes.extend(is_first.then(|| message!(FixTooSlow)));
            return Vec::new();
        };
        let allowance = (3 * baseline.trial().work() + 6 * trials.build_work()).min(BUDGET / 5);
        if is_first {
            if let Some(note) = self.shows_later(&mut trials, &baseline, allowance) {
                self.fixes.notes.push(note);
                return Vec::new();
            }
            self.fixes.notes.extend(inputs::that_gives_the_screen(
                &mut trials,
                &baseline,
                self.request.until(),
                (allowance / 2).min(BUDGET / 256),
            ));
        }

        let names = Names::new(circuit, design.settings().files(&own::FILES));
        let outline = Outline::new(&names);
        let suspicion = Suspicion::new(&mut trials, &outline, &baseline);
        let mut candidates = edits::all(&outline, &suspicion, &baseline, &design);
        let longer_wait = longer_wait(&mut trials, &baseline);
        candidates.extend(longer_wait.clone());
        candidates.retain(|candidate| !candidate.shares_a_line_with(made));

        let judge = Judge {
            request: self.request,
            baseline: &baseline,
            dead_statements: suspicion.dead_statements(),
            allowance: allowance.max(BUDGET / 16),
        };
        let queue = (0..).zip(candidates).map(|(order, it)| ((it.cost, order), (it, Depth::Brief))).collect();
        let mut round = Round { judge, queue, allowance, judged: Vec::new(), first_fix: None, closest: None };
        let reserve = if fault < MAX_FAULTS { trials.left() / 3 } else { 0 };
        let has_a_step = |round: &Round| round.closest.is_some() || longer_wait.is_some();
        while trials.left() > if has_a_step(&round) && round.judged.is_empty() { reserve } else { 0 }
            && round.try_next(&mut trials)
        {
            self.fixes.tried += 1;
            self.report(trials.spent());
        }

        let closest = round.closest.take().map(|(_, candidate)| candidate);
        if is_first {
            self.name_suspects(
                closest.as_ref().and_then(Candidate::range).into_iter().chain(suspicion.leads),
            );
        }
        let mut judged = round.best();
        if judged.is_empty()
            && fault < MAX_FAULTS
            && let Some(step) = closest.or(longer_wait).filter(Candidate::keeps_the_lines)
        {
            judged = self.after(trials, made, &step, fault);
        }
        if judged.is_empty() && is_first {
            self.fixes
                .notes
                .insert(0, message!(FixNotFound, count = Argument::Count(self.fixes.tried.into())));
        }
        judged
    }

    fn report(&mut self, spent: u64) {
        let percent = (100 * (self.spent_before + spent) / BUDGET).min(99) as u32;
        if percent > std::mem::replace(&mut self.percent, percent) {
            (self.progress)(percent);
        }
    }

    fn after(&mut self, mut trials: Trials, made: &[Edit], step: &Candidate, fault: usize) -> Vec<Judged> {
        let Some(next) = trials.after(&step.edits, trials.left()) else { return Vec::new() };
        self.spent_before += trials.spent();
        let mut judged = self.of_one_fault(next, &[made, &step.edits].concat(), fault + 1);
        judged.retain(|it| it.cost + step.cost <= MAX_COST);
        for it in &mut judged {
            it.cost += step.cost;
            it.fix.repair.edits.splice(..0, step.edits.iter().cloned());
            // The sentence is about the last of the faults alone.
            it.fix.reasons.splice(..it.fix.reasons.len().min(1), [message!(FixOfSeveralFaults)]);
        }
        judged
    }

    /// A run that was only too short needs no edit.
    fn shows_later(&self, trials: &mut Trials, baseline: &Baseline, allowance: u64) -> Option<Message> {
        let mut later = baseline.attempt.clone();
        later.run(
            trials,
            &baseline.cells,
            self.request.until() * 2 + Time::secs(2),
            (4 * allowance).min(BUDGET / 24),
        );
        let since = later
            .watch
            .met_since
            .filter(|&since| later.watch.lost_at.is_none() && since > self.request.until())?;
        Some(message!(FixNotNeeded, time = rounded(since)))
    }

    fn name_suspects(&mut self, leads: impl Iterator<Item = SourceRange>) {
        let suspects = &mut self.fixes.suspects;
        for lead in leads {
            if suspects.len() < MAX_SUSPECTS
                && suspects.iter().all(|it| (it.file, it.line) != (lead.file, lead.line))
            {
                suspects.push(lead);
            }
        }
    }
}

/// The repair of the first time that is so short that a write is lost.
fn longer_wait(trials: &mut Trials, baseline: &Baseline) -> Option<Candidate> {
    let mut examples = baseline.diagnoses.iter().map(|diagnosis| diagnosis.problem.example);
    let violation = examples.find(|it| it.span().is_some() && it.severity == Severity::Error)?;
    let mut own = trials.after(&[], trials.left() / 4)?;
    let repair = repair_timing(&mut own, violation.rule, baseline.trial().now());
    trials.spend(own.spent());
    Some(Candidate { edits: repair.ok()?.edits, cost: COST_OF_A_LONGER_WAIT })
}

impl Round<'_> {
    /// Says whether there was an edit that was still worth trying.
    fn try_next(&mut self, trials: &mut Trials) -> bool {
        let Some(((cost, order), (candidate, depth))) = self.queue.pop_first() else { return false };
        if self.is_settled(cost, trials.spent()) {
            return false;
        }
        let (baseline, until) = (self.judge.baseline, self.judge.request.until());
        let design = trials.build(&candidate.edits);
        let Some(mut attempt) = design.and_then(|design| Attempt::start(trials, &design, &baseline.cells))
        else {
            return true;
        };
        let allowance = match depth {
            Depth::Brief => 6 * trials.build_work() + baseline.trial().work() / 8,
            Depth::Settled => self.allowance,
            Depth::Whole => self.judge.allowance / 2,
        };
        let may_stop = |trial: &Trial| depth != Depth::Whole && trial.now() >= baseline.settles_at;
        attempt.run_until_settled(trials, &baseline.cells, until, allowance, &may_stop);

        let is_cut_short = attempt.trial.now() < until;
        let since = if is_cut_short { Time::ZERO } else { until - Time::ps(self.judge.request.leeway_ps) };
        if attempt.was_met_since(since) {
            if let Some(judged) = self.judge.judge(trials, &candidate).filter(|it| it.cost <= MAX_COST) {
                self.first_fix.get_or_insert((candidate.cost, trials.spent()));
                self.judged.push(judged);
            }
        } else if depth == Depth::Brief && !attempt.trial.is_whole {
            if self.allowance > allowance * 3 / 2 {
                self.queue.insert((cost + COST_OF_A_SLOW_RUN, order), (candidate, Depth::Settled));
            }
        } else if is_cut_short && depth != Depth::Whole && may_differ_later(baseline, &attempt) {
            self.queue.insert((cost + COST_OF_A_LONG_RUN, order), (candidate, Depth::Whole));
        } else if candidate.cost <= MAX_COST_OF_A_STEP {
            let closeness = attempt.closeness(&baseline.cells);
            let best = self.closest.as_ref().map_or(baseline.attempt.closeness(&baseline.cells), |it| it.0);
            if closeness.improves_on(best) {
                self.closest = Some((closeness, candidate));
            }
        }
        true
    }

    /// Whether there is a fix that no edit of `cost` is likely to beat.
    fn is_settled(&self, cost: u32, spent: u64) -> bool {
        let Some(((first_cost, found_at), best)) =
            self.first_fix.zip(self.judged.iter().map(|it| it.cost).min())
        else {
            return false;
        };
        let is_doubtful = best > first_cost + 2 * MARGIN;
        let allowed = if is_doubtful { 4 * BUDGET_FOR_RIVALS } else { BUDGET_FOR_RIVALS };
        cost >= best.max(first_cost + MARGIN) || spent - found_at > allowed
    }

    /// The cheapest for each line.
    fn best(mut self) -> Vec<Judged> {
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

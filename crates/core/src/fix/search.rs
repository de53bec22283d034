//! Searches for one fault, and then for another if an edit only brings the screen closer.

use lcdlab_compiler::Choices;
use lcdlab_controllers::own;
use lcdlab_messages::{Argument, Message, message};
use lcdlab_signal::{Severity, Time};
use lcdlab_source::{SourceFile, SourceRange};

use super::baseline::Baseline;
use super::edits::{self, Candidate};
use super::judge::{Judge, Judged, MAX_COST, rounded};
use super::outline::Outline;
use super::result::{Change, FixRequest, Fixes};
use super::round::Round;
use super::suspicion::Suspicion;
use super::{budget, inputs};
use crate::analysis::{Analysis, Compile};
use crate::names::Names;
use crate::repair::{Edit, Trials, repair_timing};
use crate::testing::Goal;

/// About 10,000 lines. Making the edits of a larger design would take longer than the budget for trying them.
const MAX_SITES: usize = 80_000;
const MAX_SUSPECTS: usize = 3;
/// How many separate faults one fix may repair.
const MAX_FAULTS: usize = 3;
const COST_OF_ANOTHER_FAULT: u32 = 6;
const COST_OF_A_LONGER_WAIT: u32 = 14;

impl Analysis {
    /// Searches the user's own design for edits that give the expected screen. The work is counted and bounded, so
    /// the answer is the same on every machine. `progress` is told the percentage of the budget that is spent.
    pub fn find_fixes(&self, request: &FixRequest, compile: Compile, progress: &mut dyn FnMut(u32)) -> Fixes {
        let compile = &|files: &[SourceFile], choices: &Choices| {
            let mut choices = choices.clone();
            if let Some(goal) = &request.goal {
                goal.test.add_needs_to(&mut choices);
            }
            compile(files, &choices)
        };
        let mut search = Search { request, progress, percent: 0, spent_before: 0, fixes: Fixes::default() };
        let judged = search.first_fault(Trials::new(self, &request.inputs, compile, budget::WHOLE));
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

impl Search<'_> {
    fn first_fault(&mut self, mut trials: Trials) -> Vec<Judged> {
        let is_small =
            trials.original.circuit().is_some_and(|circuit| circuit.source_map.sites.len() <= MAX_SITES);
        let is_about_the_screen = self.request.goal.as_deref().is_none_or(Goal::is_about_the_screen);
        let wrong = is_about_the_screen.then_some(&self.request.wrong[..]);
        let baseline = if is_small { Baseline::new(&mut trials, self.request, wrong) } else { None };
        let Some(baseline) = baseline else {
            self.fixes.notes.push(message!(FixTooSlow));
            return Vec::new();
        };
        // A test says itself when its screen is due, and what is pressed.
        let note = match &self.request.goal {
            Some(_) => out_of_reach(self.request, &baseline).filter(|_| is_about_the_screen),
            None => out_of_reach(self.request, &baseline)
                .or_else(|| self.shows_later(&mut trials, &baseline))
                .or_else(|| inputs::that_gives_the_screen(&mut trials, &baseline, self.request.until())),
        };
        if let Some(note) = note {
            self.fixes.notes.push(note);
            return Vec::new();
        }
        let judged = self.fault(trials, &baseline, &[], 1);
        if judged.is_empty() {
            let count = Argument::Count(self.fixes.tried.into());
            self.fixes.notes.push(if self.request.goal.is_some() {
                message!(FixOfACheckNotFound, count)
            } else {
                message!(FixNotFound, count)
            });
            let lacking = baseline.cells.not_in_the_rom.filter(|&(row, column)| {
                baseline.wrong.iter().any(|it| (it.row, it.column) == (row, column))
            });
            self.fixes.notes.extend(
                lacking.map(|(row, column)| message!(OnlyAGlyphMatches, row = row + 1, column = column + 1)),
            );
        }
        judged
    }

    /// `made` are the edits for earlier faults, which `trials` already have. `number` counts from 1.
    fn fault(
        &mut self,
        mut trials: Trials,
        baseline: &Baseline,
        made: &[Edit],
        number: usize,
    ) -> Vec<Judged> {
        let design = trials.original.clone();
        let Some(circuit) = design.circuit() else { return Vec::new() };
        let names = Names::new(circuit, design.settings().files(&own::FILES));
        let outline = Outline::new(&names);
        let suspicion = Suspicion::new(&mut trials, &outline, baseline, self.request.goal.is_some());
        let longer_wait = longer_wait(&mut trials, baseline);
        let mut candidates = edits::all(&outline, &suspicion, baseline, &design);
        candidates.extend(longer_wait.clone());
        candidates.retain(|candidate| !candidate.is_moved_by(made));

        let judge = Judge { request: self.request, baseline, dead_statements: suspicion.dead_statements() };
        let mut round = Round::new(judge, candidates);
        let for_the_next_fault = if number < MAX_FAULTS { trials.left() / 3 } else { 0 };
        loop {
            let may_go_on_to_it =
                round.judged.is_empty() && (round.closest.is_some() || longer_wait.is_some());
            let reserve = if may_go_on_to_it { for_the_next_fault } else { 0 };
            if trials.left() <= reserve || !round.try_next(&mut trials) {
                break;
            }
            self.report(trials.spent());
        }
        self.fixes.tried += round.tried;

        let closest = round.closest.take().map(|(_, candidate)| candidate);
        if made.is_empty() {
            self.name_suspects(
                closest.as_ref().and_then(Candidate::range).into_iter().chain(suspicion.leads),
            );
        }
        let step = closest.or(longer_wait).filter(|step| step.keeps_the_lines() && !step.is_moved_by(made));
        match step {
            Some(step) if round.judged.is_empty() && number < MAX_FAULTS => {
                self.fault_after(&step, trials, made, number + 1)
            }
            _ => round.best(),
        }
    }

    fn fault_after(
        &mut self,
        step: &Candidate,
        mut trials: Trials,
        made: &[Edit],
        number: usize,
    ) -> Vec<Judged> {
        let Some(mut next) = trials.after(&step.edits, trials.left()) else { return Vec::new() };
        let Some(baseline) = Baseline::new(&mut next, self.request, None) else { return Vec::new() };
        self.spent_before += trials.spent();
        let mut judged = self.fault(next, &baseline, &[made, &step.edits].concat(), number);
        let cost = step.cost + COST_OF_ANOTHER_FAULT;
        judged.retain(|it| it.cost + cost <= MAX_COST);
        for it in &mut judged {
            it.cost += cost;
            it.fix.repair.edits.splice(..0, step.edits.iter().cloned());
            // The sentence is about the last of the faults alone.
            it.fix.reasons.splice(..it.fix.reasons.len().min(1), [message!(FixOfSeveralFaults)]);
        }
        judged
    }

    /// A run that was only too short needs no edit.
    fn shows_later(&self, trials: &mut Trials, baseline: &Baseline) -> Option<Message> {
        let until = self.request.until();
        let mut later = baseline.attempt.clone();
        later.run(
            trials,
            &baseline.cells,
            until * 2 + Time::secs(2),
            budget::for_a_run(baseline.trial().work()) / 2,
        );
        let since = later.watch.met_since.filter(|&since| later.watch.lost_at.is_none() && since > until)?;
        Some(message!(FixNotNeeded, time = rounded(since)))
    }

    fn report(&mut self, spent: u64) {
        let percent = (100 * (self.spent_before + spent) / budget::WHOLE).min(99) as u32;
        if percent > self.percent {
            self.percent = percent;
            (self.progress)(percent);
        }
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

/// No edit can give a screen that does not fit, and any that breaks the design gives a blank one.
fn out_of_reach(request: &FixRequest, baseline: &Baseline) -> Option<Message> {
    let device = baseline.trial().device();
    if let Some(misfit) = request.expectation.misfit(&baseline.cells, device) {
        return Some(message!(FixOutOfReach, misfit));
    }
    baseline.cells.are_blank(device).then(|| message!(FixOfABlank))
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

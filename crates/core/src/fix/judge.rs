//! Confirms an edit that has given the expected screen, and charges it for what a teacher would object to.

use lcdlab_bench::{Diagnosis, Glass};
use lcdlab_circuit::Circuit;
use lcdlab_messages::{Argument, Message, message};
use lcdlab_signal::{Chip, Fate, Level, Pin, Severity, Target, Time, Transfer};

use super::attempt::Attempt;
use super::baseline::{Baseline, diagnoses_of};
use super::budget;
use super::edits::Candidate;
use super::later::{self, Later, REDRAW};
use super::reason::why_it_works;
use super::result::{Fix, FixRequest};
use super::wanted::is_usual;
use crate::analysis::Analysis;
use crate::repair::{Repair, Trial, Trials};
use crate::testing::Goal;
use crate::why;

/// A fix that costs more than this is more likely to be nonsense than not.
pub const MAX_COST: u32 = 56;

/// Clear, entry mode, display on, and function set, in their usual forms.
const STEPS: [&[u8]; 4] = [&[0x01], &[0x06], &[0x0C, 0x0E, 0x0F], &[0x28, 0x38]];
const PER_STATEMENT_KILLED: u32 = 4;
const PER_STATEMENT_LEFT_DEAD: u32 = 2;
const MOST_REVIVED: usize = 4;
const MOST_FOR_DEAD_CODE: u32 = 20;
const PER_UNUSUAL_INSTRUCTION: u32 = 3;
const PER_INSTRUCTION_LOST: u32 = 10;
const FOR_CHANGING_WHAT_WAS_RIGHT: u32 = 4;
/// A design that was written to stop may put its screen right by running through it all again.
const FOR_NEVER_FINISHING: u32 = 8;
const FOR_A_SCREEN_THAT_CHANGES: u32 = 24;
const PER_CHECK_STILL_FAILED: u32 = 6;

pub struct Judged {
    pub fix: Fix,
    pub cost: u32,
}

pub struct Judge<'a> {
    pub request: &'a FixRequest,
    pub baseline: &'a Baseline,
    /// How many statements never ran in the baseline.
    pub dead_statements: usize,
}

impl Judge<'_> {
    pub fn judge(&self, trials: &mut Trials, candidate: &Candidate) -> Option<Judged> {
        let (cells, until) = (&self.baseline.cells, self.request.until());
        let design = trials.build_as_the_user_would(&candidate.edits)?;
        let held = trials.held.held_still_in(&design);
        let mut failed_checks = 0;
        if let Some(goal) = &self.request.goal {
            if starts_with_a_head_start(trials.original.circuit()?, design.circuit()?) {
                return None;
            }
            let (failed, work) = goal.checks_failed_by(&design);
            trials.spend(work);
            failed_checks = failed?;
        }
        let mut attempt = Attempt::start(trials, &held, cells)?;
        attempt.run(trials, cells, until, budget::for_a_whole_run(self.baseline.trial().work()));
        let leeway = if attempt.trial.is_whole { self.request.leeway() } else { REDRAW };
        // A run that is cut short counts only if nothing new has happened for half of it.
        let is_known = attempt.trial.is_whole || attempt.watch.last_news.0 * 2 < attempt.trial.now();
        if self.request.goal.is_none() && (!is_known || !attempt.was_met_since(attempt.trial.now() - leeway))
        {
            return None;
        }

        let diagnoses = diagnoses_of(trials, &design, &attempt.trial);
        let mut cost = candidate.cost + self.cost_of_findings(&diagnoses)?;
        cost += self.cost_of_instructions(&attempt.trial)? + self.cost_of_dead_code(trials, &held, &attempt);
        cost += self.cost_of_disturbance(&attempt.trial);
        if has_finished(self.baseline.trial())
            && self.baseline.right_until().is_some()
            && !has_finished(&attempt.trial)
        {
            cost += FOR_NEVER_FINISHING;
        }
        let mut reasons: Vec<Message> = why_it_works(self.baseline, &attempt.trial).into_iter().collect();
        let has_display = design.circuit()?.has_display();
        let shown = attempt
            .watch
            .met_on
            .as_ref()
            .filter(|_| self.request.goal.as_deref().is_none_or(Goal::is_about_the_screen));
        let dots = if has_display {
            Glass::of_device(shown.unwrap_or(attempt.trial.device())).art()
        } else {
            Vec::new()
        };
        if self.request.goal.is_some() {
            cost += PER_CHECK_STILL_FAILED * failed_checks.min(3) as u32;
            reasons.push(message!(FixPassesTheCheck, others = failed_checks));
        } else if attempt.trial.is_whole {
            match later::of(trials, self.baseline, attempt, until) {
                Later::Holds => {}
                Later::Changes(time) => {
                    reasons.push(message!(ScreenChangesLater, time = rounded(time)));
                    cost += FOR_A_SCREEN_THAT_CHANGES;
                }
                Later::IsAnAccident => return None,
            }
        } else {
            reasons.push(message!(CheckedOnlyUntil, time = rounded(attempt.trial.now())));
        }
        let error = diagnoses.iter().find(|diagnosis| diagnosis.severity() == Severity::Error);
        reasons.extend(error.map(|error| message!(FixLeavesAnError, rule = error.rule().name())));
        let remaining = diagnoses.iter().map(|diagnosis| diagnosis.rule().name().into()).collect();
        let repair = Repair { edits: candidate.edits.clone() };
        Some(Judged { fix: Fix { repair, changes: Vec::new(), reasons, dots, remaining }, cost })
    }

    /// Nothing if it brings a new error.
    fn cost_of_findings(&self, diagnoses: &[Diagnosis]) -> Option<u32> {
        let mut cost = 0;
        for diagnosis in diagnoses {
            let is_new = !self
                .baseline
                .diagnoses
                .iter()
                .any(|old| old.rule() == diagnosis.rule() && old.severity() >= diagnosis.severity());
            cost += match (diagnosis.severity(), is_new) {
                (Severity::Error, true) => return None,
                (Severity::Error, false) => 10,
                (Severity::Warning, true) if diagnosis.is_in_source => 20,
                (Severity::Warning, true) => 12,
                (Severity::Warning, false) | (Severity::Hint, true) => 4,
                (Severity::Hint, false) => 2,
            };
        }
        Some(cost)
    }

    /// Nothing if a correct initialization has lost a step, which works only because the chip starts in that mode.
    /// Where nibbles may have been paired wrongly, the step may never have been meant.
    fn cost_of_instructions(&self, trial: &Trial) -> Option<u32> {
        let strobes = &self.baseline.trial().strobes;
        let initialization = &strobes[..strobes.iter().take_while(|strobe| !strobe.word.is_data()).count()];
        let (before, after) = (instructions_in(initialization), instructions_in(&trial.strobes));
        let has = |instructions: &[u8], step: &[u8]| step.iter().any(|it| instructions.contains(it));
        let steps = if trial.device().chip() == Chip::Hd44780 { &STEPS[..] } else { &[] };
        let lost = steps.iter().filter(|step| has(&before, step) && !has(&after, step)).count();
        let gains_one = steps.iter().any(|step| !has(&before, step) && has(&after, step));
        let has_eight_wires = trial.run.rig().pins().level(Pin::D0) != Level::Unknown;
        if lost > 0 && !gains_one && (has_eight_wires || self.baseline.diagnoses.is_empty()) {
            return None;
        }
        let unusual = after.iter().filter(|&&it| !is_usual(trial.device(), it)).take(3).count();
        Some(lost as u32 * PER_INSTRUCTION_LOST + unusual as u32 * PER_UNUSUAL_INSTRUCTION)
    }

    fn cost_of_disturbance(&self, trial: &Trial) -> u32 {
        let Some(right_until) = self.baseline.right_until() else { return 0 };
        let before = &self.baseline.trial().strobes;
        let count = before.partition_point(|strobe| strobe.at <= right_until);
        if trial.strobes.get(..count) == before.get(..count) { 0 } else { FOR_CHANGING_WHAT_WAS_RIGHT }
    }

    /// Its author wrote each statement to be run.
    fn cost_of_dead_code(&self, trials: &mut Trials, design: &Analysis, attempt: &Attempt) -> u32 {
        trials.spend(2 * self.baseline.trial().work() + trials.build_work());
        let end = (attempt.watch.last_news.0.max(self.baseline.settles_at) + REDRAW).min(attempt.trial.now());
        let first_runs = design.first_runs(trials.inputs, &[end]);
        let Some((circuit, first_runs)) = design.circuit().zip(first_runs) else { return 0 };
        let dead = why::never_run(circuit, &first_runs).len();
        // A large design has much that a run never reaches, so only the change counts.
        let change = dead.saturating_sub(self.dead_statements.saturating_sub(MOST_REVIVED)) as u32;
        let killed = dead.saturating_sub(self.dead_statements) as u32;
        (change * PER_STATEMENT_LEFT_DEAD + killed * PER_STATEMENT_KILLED).min(MOST_FOR_DEAD_CODE)
    }
}

/// A count that starts at 1 passes a check of presses without counting them.
fn starts_with_a_head_start(before: &Circuit, after: &Circuit) -> bool {
    let counts_from_0 =
        before.netlist.registers.iter().filter(|it| it.initial.is_zero() && it.initial.width() > 1);
    let mut pairs = counts_from_0.filter_map(|old| {
        after.netlist.registers.iter().find(|new| new.name == old.name && !new.name.is_empty())
    });
    pairs.any(|new| !new.initial.is_zero())
}

fn has_finished(trial: &Trial) -> bool {
    trial.strobes.last().is_none_or(|last| last.at * 4 < trial.now() * 3)
}

fn instructions_in(strobes: &[Transfer]) -> Vec<u8> {
    let taken = strobes.iter().filter(|it| it.fate == Fate::Written && it.target == Target::Instruction);
    let mut instructions: Vec<u8> = taken.map(|transfer| transfer.word.byte()).collect();
    instructions.sort_unstable();
    instructions.dedup();
    instructions
}

pub fn rounded(time: Time) -> Argument {
    format!("{time:.3}").into()
}

//! Runs each check of a test.

use std::rc::Rc;

use lcdlab_bench::Run;
use lcdlab_circuit::{NamedValue, Priority};
use lcdlab_compiler::{Choices, CompileError};
use lcdlab_controllers::{Settings, SourceFile, own};
use lcdlab_messages::{Message, message};
use lcdlab_signal::Time;

use super::player::Player;
use super::report::{CheckResult, TestReport};
use super::test::{Action, Step, Test};
use crate::analysis::{Analysis, Compile};

/// A test's report, and the run of its first failed check, or else of its last.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TestRun {
    /// How each check did.
    pub report: TestReport,
    /// As it stood when that check ended.
    pub run: Run,
    /// The step that failed, and when it began.
    pub(super) failed: Option<(Step, Time)>,
    pub(super) work: u64,
}

impl Test {
    /// The work that [`Self::score`] allows one design: about ten seconds of a native build.
    pub const BUDGET: u64 = 3_000_000_000;

    /// Compiles the design in `settings` with all that this test looks at.
    pub fn compile(&self, settings: Rc<Settings>, compile: Compile) -> Result<Analysis, CompileError> {
        let mut choices = Choices::stored_in(&settings)?;
        choices.inputs.clear();
        choices.probes.clear();
        self.add_needs_to(&mut choices);
        Analysis::compile_with(settings, &choices, compile)
    }

    /// Compiles and tests the design in `settings`, within [`Self::BUDGET`]. The values that are stored for its inputs
    /// play no part. One that cannot run fails every check.
    pub fn score(&self, settings: Rc<Settings>, compile: Compile) -> TestReport {
        let tested = match self.compile(settings.clone(), compile) {
            Ok(analysis) => analysis.run_test_with(
                self,
                &[],
                Self::BUDGET,
                self.looks_at_digits().then_some(Priority::Digits),
            ),
            Err(refusal) => Err(refusal.errors.into_iter().next().unwrap_or(message!(NoModules))),
        };
        match tested {
            Ok(tested) => tested.report,
            Err(error) => self.failed_for(&not_running(error, settings.files(&own::FILES))),
        }
    }
}

fn not_running(error: Message, files: &[SourceFile]) -> Message {
    match error.range.and_then(|range| Some((files.get(range.file as usize)?, range.line))) {
        Some((file, line)) => {
            message!(CheckDoesNotCompileAt, file = SourceFile::base_name(&file.name), line, error)
        }
        None => message!(CheckDoesNotRun, error),
    }
}

impl Analysis {
    /// Runs every check, with `inputs` set from power-on. The design must have been compiled
    /// [with the test's needs](Test::add_needs_to).
    pub fn run_test(&self, test: &Test, inputs: &[NamedValue], budget: u64) -> Result<TestRun, Message> {
        self.run_test_with(test, inputs, budget, Some(Priority::Digits))
    }

    pub(super) fn run_test_with(
        &self,
        test: &Test,
        inputs: &[NamedValue],
        budget: u64,
        priority: Option<Priority>,
    ) -> Result<TestRun, Message> {
        let mut opened = Player::new(self, test, inputs.to_vec(), priority)?;
        opened.most_work = budget / 2;
        let opening_failure = play(&mut opened, &test.opening);
        let mut tested = TestRun {
            report: test.report_of(Vec::new()),
            run: opened.run.clone(),
            failed: None,
            work: opened.work(),
        };
        for (position, check) in test.checks.iter().enumerate() {
            let mut player = opened.clone();
            // One slow check must leave something for the others.
            let share = if position + 1 == test.checks.len() { 1 } else { 2 };
            player.most_work = opened.work().saturating_add(budget.saturating_sub(tested.work) / share);
            let failure = opening_failure.clone().or_else(|| play(&mut player, &check.steps));
            tested.work += player.work().saturating_sub(opened.work());
            tested.report.checks.push(CheckResult {
                name: check.name.clone(),
                points: check.points,
                line: failure.as_ref().map_or(check.line, |failure| failure.step.line),
                failure: failure.as_ref().map(|failure| failure.reason.clone()),
                inputs: player.run.input_log().clone(),
                end_ps: player.run.now().as_ps(),
            });
            if tested.failed.is_none() {
                tested.run = player.run;
                tested.failed = failure.map(|failure| (failure.step.clone(), failure.began));
            }
        }
        Ok(tested)
    }
}

#[derive(Clone)]
struct Failure<'a> {
    step: &'a Step,
    began: Time,
    reason: Message,
}

fn play<'s>(player: &mut Player, steps: &'s [Step]) -> Option<Failure<'s>> {
    steps.iter().find_map(|step| {
        let began = player.run.now();
        let mut reason = player.act(&step.action).err()?;
        if matches!(step.action, Action::Expect { .. }) && reason.help.is_none() {
            reason.help = ignored_trigger(player).map(Box::new);
        }
        Some(Failure { step, began, reason })
    })
}

fn ignored_trigger(player: &Player) -> Option<Message> {
    let sonar = player.run.board()?.sonar().filter(|sonar| !sonar.accepts_any_trigger())?;
    Some(message!(CheckTriggerTooShort, length = format!("{:.3}", sonar.short_trigger()?)))
}

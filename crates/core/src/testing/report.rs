//! What a test came to, as plain data that a worker can send.

use lcdlab_bench::InputLog;
use lcdlab_messages::Message;
use lcdlab_signal::Time;
use serde::{Deserialize, Serialize};

use super::test::Test;

/// How a design did in each check.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TestReport {
    /// The test's title, which may be empty.
    pub title: String,
    /// The paragraphs of its task.
    pub task: Vec<String>,
    /// In the order of the test.
    pub checks: Vec<CheckResult>,
}

/// How a design did in one check.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CheckResult {
    /// The check's name.
    pub name: String,
    /// What it is worth.
    pub points: u32,
    /// The line of the step that failed, or else of the check.
    pub line: u32,
    /// Why it failed, if it did.
    pub failure: Option<Message>,
    /// What was pressed and set, so that the run can be repeated. It is empty if the design did not run.
    pub inputs: InputLog,
    pub(super) end_ps: u64,
}

impl CheckResult {
    /// When it passed or failed.
    pub const fn end(&self) -> Time {
        Time::ps(self.end_ps)
    }
}

impl TestReport {
    /// Whether every check passed.
    pub fn is_passed(&self) -> bool {
        self.first_failure().is_none()
    }

    /// The first check that failed.
    pub fn first_failure(&self) -> Option<&CheckResult> {
        self.checks.iter().find(|check| check.failure.is_some())
    }

    /// The points of the checks that passed.
    pub fn score(&self) -> u32 {
        self.checks.iter().filter(|check| check.failure.is_none()).map(|check| check.points).sum()
    }

    /// The points of all the checks.
    pub fn out_of(&self) -> u32 {
        self.checks.iter().map(|check| check.points).sum()
    }
}

impl Test {
    /// The report of a design that could not be run at all.
    pub fn failed_for(&self, reason: &Message) -> TestReport {
        let checks = self.checks.iter().map(|check| CheckResult {
            name: check.name.clone(),
            points: check.points,
            line: check.line,
            failure: Some(reason.clone()),
            ..CheckResult::default()
        });
        self.report_of(checks.collect())
    }

    pub(super) fn report_of(&self, checks: Vec<CheckResult>) -> TestReport {
        TestReport { title: self.title.clone(), task: self.task.clone(), checks }
    }
}

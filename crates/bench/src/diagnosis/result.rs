use lcdlab_messages::{Code, Message, message};
use lcdlab_signal::{Detail, Finding, Rule, Severity, Time};

use crate::ranking::Ranked;
use crate::{Device, Problem};

/// One thing that is wrong, why, and what to do. It has no words until a catalogue gives it some.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnosis {
    /// The facts, with the statement that they are about.
    pub problem: Problem,
    /// A heading.
    pub title: Code,
    /// What happened, a sentence or two at a time.
    pub explanation: Vec<Message>,
    /// What to do about it.
    pub fix: Vec<Message>,
    /// The chip as it would be if the fix were made, where that was tried.
    pub corrected: Option<Box<Device>>,
    /// The rule of the finding that this one follows from.
    pub follows: Option<Rule>,
}

impl Ranked for Diagnosis {
    fn problem(&self) -> &Problem {
        &self.problem
    }

    fn cause(&self) -> Option<Rule> {
        self.follows
    }
}

impl Diagnosis {
    /// One that happened once, at its rule's ordinary level.
    pub(super) fn new(rule: Rule, at: Time, title: Code, explanation: Message, fix: Message) -> Self {
        let problem = Problem::once(Finding::new(rule, at, Detail::None));
        Self {
            problem,
            title,
            explanation: vec![explanation],
            fix: vec![fix],
            corrected: None,
            follows: None,
        }
    }

    /// The rule that is violated.
    pub const fn rule(&self) -> Rule {
        self.problem.example.rule
    }

    /// How much it matters.
    pub const fn severity(&self) -> Severity {
        self.problem.example.severity
    }

    /// Whether it lies in the wires, and so is no consequence of anything that was sent over them.
    pub const fn is_about_wiring(&self) -> bool {
        matches!(self.rule(), Rule::Miswired | Rule::StuckPin) || self.corrected.is_some()
    }

    pub(super) const fn set_severity(&mut self, severity: Severity) {
        self.problem.example.severity = severity;
    }

    /// Marks it as a consequence of `cause`, unless it is one of something else already.
    pub(super) fn follow(&mut self, cause: Rule) {
        if self.rule() != cause && self.follows.is_none() {
            self.follows = Some(cause);
            self.explanation.push(message!(FollowsFrom, rule = cause.name()));
        }
    }
}

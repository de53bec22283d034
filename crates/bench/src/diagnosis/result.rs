use lcdlab_messages::{Code, Message, message};
use lcdlab_signal::{Detail, Finding, Rule, Severity, Time};
use lcdlab_source::SourceRange;

use crate::ranking::{self, Ranked};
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
    /// The source to look at first, where there is a good reason to name any.
    pub cause: Option<SourceRange>,
    /// Up to two more places.
    pub suspects: Vec<SourceRange>,
    /// Whether it was found by reading the source, and so did not happen at any time.
    pub is_in_source: bool,
}

impl Ranked for Diagnosis {
    fn problem(&self) -> &Problem {
        &self.problem
    }

    fn cause(&self) -> Option<Rule> {
        self.follows
    }

    fn is_in_source(&self) -> bool {
        self.is_in_source
    }
}

impl Diagnosis {
    /// One that happened once, at its rule's ordinary level.
    pub fn new(rule: Rule, at: Time, title: Code, explanation: Message, fix: Message) -> Self {
        let problem = Problem::once(Finding::new(rule, at, Detail::None));
        Self {
            problem,
            title,
            explanation: vec![explanation],
            fix: vec![fix],
            corrected: None,
            follows: None,
            cause: None,
            suspects: Vec::new(),
            is_in_source: false,
        }
    }

    /// The same, as found by reading the source. That is a warning, since the run may show no harm.
    #[must_use]
    pub const fn in_source(mut self) -> Self {
        self.is_in_source = true;
        self.set_severity(Severity::Warning);
        self
    }

    /// Puts `diagnoses` in order: causes before their consequences, and the worst and earliest first.
    pub fn rank(diagnoses: &mut Vec<Self>) {
        ranking::sort(diagnoses);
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

    /// As [`Self::follow`], for a finding that has no fix of its own then.
    pub fn blame_on(&mut self, cause: Rule) {
        self.follow(cause);
        self.fix = vec![message!(FixTheCauseFirst)];
    }

    /// Marks it as a consequence of `cause`, unless it is one of something else already.
    pub fn follow(&mut self, cause: Rule) {
        if self.rule() != cause && self.follows.is_none() {
            self.follows = Some(cause);
            self.explanation.push(message!(FollowsFrom, rule = cause.name()));
        }
    }
}

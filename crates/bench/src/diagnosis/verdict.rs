use lcdlab_signal::{Detail, Finding, Rule, Severity, Time};

use crate::{Advice, Device, Problem};

/// One finding of a diagnosis.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Verdict {
    /// The facts.
    pub problem: Problem,
    /// The words.
    pub advice: Advice,
    /// The chip as it would be if the fix were made, where that was tried.
    pub mended: Option<Box<Device>>,
    /// The rule of the finding that this one follows from.
    pub follows: Option<Rule>,
}

impl Verdict {
    /// A finding that happened once, at its rule's ordinary level.
    pub fn new(
        rule: Rule,
        at: Time,
        title: &'static str,
        message: impl Into<String>,
        fix: impl Into<String>,
    ) -> Self {
        let example = Finding::new(rule, at, Detail::None);
        let problem = Problem { example, sender: None, source: None, first_at: at, count: 1 };
        Self::of(problem, Advice { title, message: message.into(), fix: fix.into() })
    }

    pub(super) const fn of(problem: Problem, advice: Advice) -> Self {
        Self { problem, advice, mended: None, follows: None }
    }

    /// The rule broken.
    pub const fn rule(&self) -> Rule {
        self.problem.example.rule
    }

    /// How much it matters.
    pub const fn severity(&self) -> Severity {
        self.problem.example.severity
    }

    /// Whether it lies in the wires, and so is no consequence of anything that was sent over them.
    pub(super) const fn is_about_wiring(&self) -> bool {
        matches!(self.rule(), Rule::Miswired | Rule::StuckPin) || self.mended.is_some()
    }

    pub(super) const fn set_severity(&mut self, severity: Severity) {
        self.problem.example.severity = severity;
    }

    /// Marks it as a consequence of `cause`, unless it is one of something else already.
    pub fn follow(&mut self, cause: Rule) {
        if self.rule() != cause && self.follows.is_none() {
            self.follows = Some(cause);
            self.advice.message += &format!(" This follows from the {} finding.", cause.name());
        }
    }
}

//! The interface of earlier releases, as thin wrappers. Nothing else in the workspace uses it.

use lcdlab_content::Lettered;
use lcdlab_controllers::{Machine, Settings};
use lcdlab_messages::{Catalogue, Interface, Message, message};
use lcdlab_signal::{Detail, Finding, Frequency, Rule, Severity, Time};

use crate::source::Source;
use crate::{Circumstances, Device, Diagnosis, EndlessWait, Problem, Rig, Run, advice, notices};

const ENGLISH: Catalogue = Catalogue::english(Interface::CommandLine);

/// A problem in English.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Advice {
    /// A few words for a heading.
    pub title: &'static str,
    /// What happened.
    pub message: String,
    /// What to do about it.
    pub fix: String,
}

impl Advice {
    /// Explains `problem`, counting in cycles of `clock` where that is known.
    pub fn about(problem: &Problem, device: &Device, clock: Option<Frequency>) -> Self {
        Verdict::from(advice::about(*problem, device, clock)).advice
    }
}

/// A [`Diagnosis`] in English.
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

impl From<Diagnosis> for Verdict {
    fn from(diagnosis: Diagnosis) -> Self {
        let advice = Advice {
            title: ENGLISH.label(diagnosis.title),
            message: ENGLISH.paragraph(&diagnosis.explanation),
            fix: ENGLISH.paragraph(&diagnosis.fix),
        };
        Self { problem: diagnosis.problem, advice, mended: diagnosis.corrected, follows: diagnosis.follows }
    }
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
        let problem = Problem::once(Finding::new(rule, at, Detail::None));
        Self {
            problem,
            advice: Advice { title, message: message.into(), fix: fix.into() },
            mended: None,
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

    /// Marks it as a consequence of `cause`, unless it is one of something else already.
    pub fn follow(&mut self, cause: Rule) {
        if self.rule() != cause && self.follows.is_none() {
            self.follows = Some(cause);
            self.advice.message += &format!(" {}", message!(FollowsFrom, rule = cause.name()));
        }
    }
}

impl EndlessWait<'_> {
    /// As [`Self::add_to`].
    #[doc(hidden)]
    pub fn add_to_verdicts(self, verdicts: &mut Vec<Verdict>) {
        for verdict in verdicts.iter_mut().filter(|verdict| Self::explains(verdict.rule())) {
            verdict.follow(Rule::NeverReached);
            verdict.advice.fix = message!(FixTheCauseFirst).to_string();
        }
        verdicts.insert(0, self.diagnosis().into());
    }
}

impl Rig {
    /// As [`Self::examine`], in English.
    pub fn diagnose(&self, now: Time, circumstances: Circumstances) -> Vec<Verdict> {
        self.examine(now, circumstances).into_iter().map(Verdict::from).collect()
    }
}

impl Run {
    /// As [`Self::examine`], in English.
    pub fn diagnose(&self, circumstances: Circumstances) -> Vec<Verdict> {
        self.examine(circumstances).into_iter().map(Verdict::from).collect()
    }

    /// [`Self::built_in`] or [`Self::board`], whichever there is.
    pub fn machine(&self) -> &dyn Machine {
        match &self.source {
            Source::Machine(machine) => &**machine,
            Source::Board(board) => &**board,
        }
    }

    /// The same, to attach instruments to.
    pub fn machine_mut(&mut self) -> &mut dyn Machine {
        match &mut self.source {
            Source::Machine(machine) => &mut **machine,
            Source::Board(board) => &mut **board,
        }
    }
}

/// As [`lettering_losses`](crate::lettering_losses), in English.
pub fn losses_in(message: &Lettered) -> Vec<String> {
    notices::lettering_losses(message).iter().map(Message::to_string).collect()
}

/// As [`losses_in_settings`](crate::losses_in_settings), in English.
pub fn lettering_notices(settings: &Settings) -> Vec<String> {
    notices::losses_in_settings(settings).iter().map(Message::to_string).collect()
}

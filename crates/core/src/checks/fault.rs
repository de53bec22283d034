//! A fault in the source, as plain data that a worker can send.

use lcdlab_bench::Diagnosis;
use lcdlab_messages::{Code, Message};
use lcdlab_signal::{Rule, Severity, Time};
use lcdlab_source::{Place, SourceRange};
use serde::{Deserialize, Serialize};

pub const MAX_SUSPECTS: usize = 2;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SourceFault {
    /// By name.
    rule: String,
    title: Code,
    pub explanation: Vec<Message>,
    fix: Message,
    pub cause: SourceRange,
    suspects: Vec<SourceRange>,
    count: u64,
    /// Whether it is the only dead code of a design that is proved never to send any text.
    pub blanks_the_screen: bool,
    pub narrow: Option<NarrowCounter>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct NarrowCounter {
    pub name: String,
    pub declaration: Place,
    pub needed_width: u32,
}

impl SourceFault {
    pub fn new(rule: Rule, title: Code, explanation: Message, fix: Message, cause: SourceRange) -> Self {
        Self {
            rule: rule.name().into(),
            title,
            explanation: vec![explanation],
            fix,
            cause,
            suspects: Vec::new(),
            count: 1,
            blanks_the_screen: false,
            narrow: None,
        }
    }

    pub fn with_suspect(mut self, suspect: SourceRange) -> Self {
        let is_listed = |known: &SourceRange| (known.file, known.line) == (suspect.file, suspect.line);
        if self.suspects.len() < MAX_SUSPECTS
            && !is_listed(&self.cause)
            && !self.suspects.iter().any(is_listed)
        {
            self.suspects.push(suspect);
        }
        self
    }

    /// The first of several of one rule, counting them all.
    pub fn first_of(faults: Vec<Self>) -> Option<Self> {
        let count = faults.len() as u64;
        let first = faults.into_iter().reduce(|first, other| first.with_suspect(other.cause))?;
        Some(Self { count, ..first })
    }

    /// A run that has shown the same rule to be violated says more.
    pub fn add_to(&self, diagnoses: &mut Vec<Diagnosis>) {
        let Some(mut own) = self.diagnosis() else { return };
        if diagnoses.iter().any(|known| known.rule() == own.rule()) {
            return;
        }
        let is_blankness =
            |other: &&mut Diagnosis| matches!(other.rule(), Rule::BlankScreen | Rule::StuckPin);
        for symptom in diagnoses.iter_mut().filter(is_blankness).filter(|_| self.blanks_the_screen) {
            own.problem.example.severity = Severity::Error;
            symptom.blame_on(own.rule());
        }
        if self.is_a_load() {
            // A count that is cut short makes some wait too short.
            for short_wait in diagnoses.iter_mut().filter(|other| other.problem.example.span().is_some()) {
                short_wait.suspects.push(self.cause);
            }
        }
        diagnoses.push(own);
    }

    fn is_a_load(&self) -> bool {
        self.explanation.iter().any(|sentence| sentence.code == Code::LoadCutShort)
    }

    fn diagnosis(&self) -> Option<Diagnosis> {
        let mut diagnosis = Diagnosis::new(
            Rule::named(&self.rule)?,
            Time::ZERO,
            self.title,
            self.fix.clone(),
            self.fix.clone(),
        );
        diagnosis.explanation.clone_from(&self.explanation);
        diagnosis.cause = Some(self.cause);
        diagnosis.suspects.clone_from(&self.suspects);
        diagnosis.problem.count = self.count;
        Some(diagnosis.in_source())
    }
}

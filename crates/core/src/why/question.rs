//! What can be asked.

use lcdlab_bench::{InputLog, Run};
use lcdlab_controllers::own;
use lcdlab_messages::{Message, message};
use lcdlab_signal::{Time, Transfer};
use lcdlab_source::SourceRange;
use serde::{Deserialize, Serialize};

use super::answer::Why;
use super::coverage::{self, FirstRun};
use super::inquiry::Inquiry;
use super::replay::Replay;
use crate::analysis::Analysis;
use crate::names::Names;
use crate::past::Past;

/// An event is a change on the pins, or some thousands of instructions of a design that cannot be jumped over.
const MAX_EVENTS: usize = 1 << 24;

/// Something in a run of the user's own design.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant says what its fields are")]
pub enum Subject {
    /// A cell, from 0. On a Nokia, the row is a bank of eight dots.
    Cell { row: usize, column: usize },
    /// The latest byte that was sent.
    Transfer,
    /// A signal, by its dotted path.
    Signal(String),
    /// The statements on a line, from 1, of the file at a position.
    Line { file: u32, line: u32 },
}

/// Why something is as it is, at some time of a run.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Question {
    subject: Subject,
    at_ps: u64,
    inputs: InputLog,
}

/// Which statements have run, up to some time of a run.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Coverage {
    until_ps: u64,
    inputs: InputLog,
}

impl Coverage {
    /// From power-on to the present of `run`.
    pub fn up_to(run: &Run) -> Self {
        Self { until_ps: run.now().as_ps(), inputs: run.input_log().clone() }
    }
}

impl Question {
    /// About the present of `run`, or about a time before it.
    pub fn new(subject: Subject, run: &Run, at: Time) -> Self {
        Self { subject, at_ps: at.as_ps(), inputs: run.input_log().clone() }
    }
}

impl Analysis {
    /// The statements that have not run. There is no answer if running the design again would take too long.
    pub fn never_run(&self, coverage: &Coverage) -> Option<Vec<SourceRange>> {
        let until = Time::ps(coverage.until_ps);
        let circuit = self.circuit().filter(|_| coverage.inputs.reaches(until))?;
        Some(coverage::never_run(circuit, &self.first_runs(&coverage.inputs, &[until])?))
    }

    /// When each guard first held, by `times`, which are in order.
    pub(crate) fn first_runs(&self, inputs: &InputLog, times: &[Time]) -> Option<Vec<FirstRun>> {
        coverage::first_runs(self.circuit()?, &mut Replay::new(self, inputs, MAX_EVENTS / 16)?, times)
    }

    /// The way back from one bit of a transfer. Nobody has asked for it, so it gets less time than a question.
    pub(crate) fn way_back(
        &self,
        names: &Names,
        inputs: &InputLog,
        transfer: &Transfer,
        bit: u32,
    ) -> Option<Why> {
        let mut replay = Replay::new(self, inputs, MAX_EVENTS / 512)?;
        Inquiry { names, replay: &mut replay }.transfer(transfer, bit, Vec::new())
    }

    /// Answers by running the design again from power-on. It fails if the subject does not exist.
    pub fn why(&self, question: &Question) -> Result<Why, Message> {
        self.why_after(question, Past::default())
    }

    /// The same, starting from the checkpoints of the run that it is about.
    pub fn why_after(&self, question: &Question, past: Past) -> Result<Why, Message> {
        let circuit = self.circuit().ok_or(message!(WhyNeedsSource))?;
        let at = Time::ps(question.at_ps);
        if !question.inputs.reaches(at) {
            return Err(message!(TooManyInputChanges));
        }
        let names = Names::new(circuit, self.settings.files(&own::FILES));
        let mut replay = Replay::new(self, &question.inputs, MAX_EVENTS).ok_or(message!(ReplayTooLong))?;
        replay.remember(past);
        let mut inquiry = Inquiry { names: &names, replay: &mut replay };
        let answer = match question.subject {
            Subject::Cell { row, column } => inquiry.cell(row, column, at),
            Subject::Transfer => inquiry.last_transfer(at).map(Ok),
            Subject::Signal(ref name) => {
                let position =
                    circuit.signals.iter().position(|signal| signal.name == *name && signal.is_run);
                inquiry.signal(position.ok_or(message!(SignalNotRun, name))?, at).map(Ok)
            }
            Subject::Line { file, line } => inquiry.line(file, line, at),
        };
        answer.unwrap_or(Err(message!(ReplayTooLong)))
    }
}

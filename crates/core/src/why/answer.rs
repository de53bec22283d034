//! The way back from a value to where it came from, as plain data.

use lcdlab_messages::Message;
use lcdlab_signal::Time;
use lcdlab_source::SourceRange;
use serde::{Deserialize, Serialize};

/// Why something is as it is.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Why {
    /// What was asked about, and what it is. A sentence with a range names the condition that stops a statement.
    pub summary: Vec<Message>,
    /// The statements that passed the value on, latest first.
    pub steps: Vec<Step>,
    /// Where the way ends. It has a range if that is a place in the source or in a data file.
    pub origin: Option<Message>,
}

/// One statement on the way back.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Step {
    /// Its target, and the value that it gave.
    pub assigned: Reading,
    /// The statement.
    pub statement: SourceRange,
    /// How many times in a row it passed the value on, as a shift register does.
    pub repeats: u32,
    /// The tests that chose it, outermost first.
    pub conditions: Vec<Condition>,
    /// The other signals that it and its conditions read, as they stood. Each can be asked about in turn.
    pub reads: Vec<Reading>,
    pub(crate) at_ps: u64,
    pub(crate) read_at_ps: u64,
    /// Whether it works the value out, and does not just copy it.
    pub(crate) computes: bool,
    /// The bit that is followed, if its value is one word for the display, perhaps with RS and the like.
    pub(crate) bit_of_word: Option<u32>,
}

/// A signal's value at some moment.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Reading {
    /// Its dotted path.
    pub signal: String,
    /// By its name in the source, or as a number.
    pub value: String,
}

/// A test on the way to a statement.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Condition {
    /// Where it is written.
    pub range: SourceRange,
    /// As it is written. The arm of a `case` reads `selector = choices`.
    pub text: String,
    /// Its value then.
    pub value: bool,
}

impl Step {
    /// When it ran.
    pub const fn at(&self) -> Time {
        Time::ps(self.at_ps)
    }

    /// When its `reads` had those values: just before the edge, for a clocked statement.
    pub const fn read_at(&self) -> Time {
        Time::ps(self.read_at_ps)
    }
}

impl Why {
    pub(super) fn only(summary: Message) -> Self {
        Self { summary: vec![summary], steps: Vec::new(), origin: None }
    }
}

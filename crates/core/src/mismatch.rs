//! A screen that is not what the user expects.

use lcdlab_bench::Diagnosis;
use lcdlab_messages::{Code, Message, message};
use lcdlab_signal::{Rule, Severity, Time};
use serde::{Deserialize, Serialize};

use crate::why::{Lead, WrongValue};

/// These seldom change what a screen shows, unless they are errors.
const HARMLESS: &[Rule] = &[
    Rule::BlankScreen,
    Rule::Contrast,
    Rule::Flicker,
    Rule::Latch,
    Rule::NoReset,
    Rule::NotSynthesizable,
    Rule::UndefinedInstruction,
];

/// How a screen differs from the one that is expected.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mismatch {
    /// How each row differs.
    pub rows: Vec<Message>,
    /// Why the module could never show it, if it could not. This is also the first of `rows`.
    pub misfit: Option<Message>,
    /// The cells that differ.
    pub cells: Vec<WrongCell>,
    /// Which check of a test has failed and why, if it was a test that expected something else.
    pub failed_check: Option<Message>,
    /// Whether that check is about something other than the display, which no other finding then explains.
    pub(crate) stands_alone: bool,
}

/// A cell, from 0, that holds the wrong code. On a Nokia, the row is a bank of eight dots.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[allow(missing_docs, reason = "the place, and the two codes")]
pub struct WrongCell {
    pub row: usize,
    pub column: usize,
    pub expected: u8,
    pub shown: u8,
}

impl Mismatch {
    /// It follows from the first of `others` that can change a screen, apart from the rules named in `unrelated`.
    pub(crate) fn diagnosis(&self, at: Time, others: &[Diagnosis], unrelated: &[String]) -> Diagnosis {
        let (title, explanation, fix) = match self.failed_check.clone() {
            Some(failure) => (Code::TitleCheckFailed, failure, message!(CheckFailedFix)),
            None => {
                let difference: Vec<Message> = self.rows.iter().take(1).cloned().collect();
                (Code::TitleNotAsExpected, message!(NotAsExpected, difference), message!(NotAsExpectedFix))
            }
        };
        let mut diagnosis = Diagnosis::new(Rule::NotAsExpected, at, title, explanation, fix);
        let explains = |other: &&Diagnosis| {
            other.severity() == Severity::Error
                || other.problem.example.span().is_none() && !HARMLESS.contains(&other.rule())
        };
        if let Some(cause) = others
            .iter()
            .filter(|other| unrelated.iter().all(|name| name != other.rule().name()))
            .filter(|_| !self.stands_alone)
            .find(explains)
        {
            diagnosis.blame_on(cause.rule());
        }
        diagnosis
    }

    /// Text that is out of place has many wrong cells, and is not wrong where it is written.
    pub(crate) fn lead(&self, at: Time) -> Option<Lead> {
        let first = self.cells.first()?;
        let is_alone =
            self.cells.iter().all(|cell| (cell.expected, cell.shown) == (first.expected, first.shown));
        let bit = (first.expected ^ first.shown).trailing_zeros() % 8;
        let value = WrongValue::Cell { row: first.row, column: first.column, bit, is_alone };
        Some(Lead { rule: Rule::NotAsExpected.name().into(), at_ps: at.as_ps(), value })
    }
}

//! What a search for a fix is asked and what it finds, as plain data that a worker can be sent.

use std::rc::Rc;

use lcdlab_bench::InputLog;
use lcdlab_messages::Message;
use lcdlab_signal::Time;
use lcdlab_source::{SourceFile, SourceRange};
use serde::{Deserialize, Serialize};

use crate::expectation::Expectation;
use crate::mismatch::WrongCell;
use crate::repair::{Edit, Repair, made_in};
use crate::testing::Goal;

/// A screen that the user's own design should show at the end of a run, and does not.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FixRequest {
    pub(crate) expectation: Expectation,
    pub(crate) wrong: Vec<WrongCell>,
    pub(crate) inputs: InputLog,
    pub(crate) until_ps: u64,
    pub(crate) leeway_ps: u64,
    /// A test is run where its fix is searched for, so this is never sent.
    #[serde(skip)]
    pub(crate) goal: Option<Rc<Goal>>,
}

/// What the search has found.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Fixes {
    /// Up to three, the best first.
    pub all: Vec<Fix>,
    /// Why there is none.
    pub notes: Vec<Message>,
    /// With no fix, the lines to look at.
    pub suspects: Vec<SourceRange>,
    /// How many edits were tried.
    pub tried: u32,
}

/// Edits that were seen to give the expected screen.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Fix {
    /// The edits.
    pub repair: Repair,
    /// The lines that they change.
    pub changes: Vec<Change>,
    /// Why it works, and then any doubt about it.
    pub reasons: Vec<Message>,
    /// The screen that it gives, as rows of `#` and `.`.
    pub dots: Vec<String>,
    /// The names of the rules that are still violated.
    pub(crate) remaining: Vec<String>,
}

/// Whole lines, before and after.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Change {
    /// Where the first edit in them is.
    pub range: SourceRange,
    /// The lines that go.
    pub before: Vec<String>,
    /// The lines that take their place.
    pub after: Vec<String>,
}

impl FixRequest {
    /// Accepts a screen that shows at any time in the last `leeway` of the run. That suits a run that was stopped at
    /// no moment in particular, perhaps while the text was being drawn again.
    pub const fn allow(&mut self, leeway: Time) {
        self.leeway_ps = leeway.as_ps();
    }

    pub(super) const fn leeway(&self) -> Time {
        Time::ps(self.leeway_ps)
    }

    pub(super) const fn until(&self) -> Time {
        Time::ps(self.until_ps)
    }
}

impl Change {
    /// One for each line that an edit starts on, in the order of the edits.
    pub(super) fn all(files: &[SourceFile], edits: &[Edit]) -> Vec<Self> {
        let line_of = |edit: &Edit| edit.place().map(|place| (place.file, place.line));
        let mut changes = Vec::new();
        for (position, edit) in edits.iter().enumerate() {
            if edits[..position].iter().all(|earlier| line_of(earlier) != line_of(edit)) {
                let together: Vec<Edit> =
                    edits.iter().filter(|it| line_of(it) == line_of(edit)).cloned().collect();
                changes.extend(Self::of(files, &together));
            }
        }
        changes
    }

    fn of(files: &[SourceFile], edits: &[Edit]) -> Option<Self> {
        let place = edits.first()?.place()?;
        let edited = made_in(files, edits).ok()?;
        let lines = |files: &[SourceFile]| -> Vec<String> {
            files[place.file as usize]
                .text
                .split('\n')
                .skip(place.line as usize - 1)
                .map(String::from)
                .collect()
        };
        let (mut before, mut after) = (lines(files), lines(&edited));
        while !before.is_empty() && before.last() == after.last() {
            before.pop();
            after.pop();
        }
        let all = before.iter().chain(&after).filter(|line| !line.trim().is_empty());
        let indent = all.map(|line| line.len() - line.trim_ascii_start().len()).min().unwrap_or(0);
        for line in before.iter_mut().chain(&mut after) {
            *line = line.get(indent..).unwrap_or_default().trim_end().into();
        }
        after.retain(|line| !line.is_empty());
        Some(Self { range: SourceRange::of_text(place, &edits[0].from), before, after })
    }
}

use lcdlab_controllers::{SourceLine, State};
use lcdlab_signal::{Finding, Time};
use lcdlab_source::SourceRange;

/// Every violation of one rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Problem {
    /// The first of the most severe violations.
    pub example: Finding,
    /// The state that sent the example, where that is known.
    pub sender: Option<State>,
    /// In the user's own design, the statement that made the example's strobe, or the wait that never ends.
    pub range: Option<SourceRange>,
    /// The line that it starts on.
    pub source: Option<SourceLine>,
    /// When the first violation was.
    pub first_at: Time,
    /// How many violations there were.
    pub count: u64,
}

impl Problem {
    pub(crate) const fn once(example: Finding) -> Self {
        Self { example, sender: None, range: None, source: None, first_at: example.at, count: 1 }
    }

    pub(crate) fn at(self, range: SourceRange) -> Self {
        Self { range: Some(range), source: Some(range.into()), ..self }
    }
}

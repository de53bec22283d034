use lcdlab_controllers::{SourceLine, State};
use lcdlab_signal::{Finding, Time};

/// Every breach of one rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Problem {
    /// The first of the most severe breaches.
    pub example: Finding,
    /// The state that sent the example, where that is known.
    pub sender: Option<State>,
    /// The statement that made the example's strobe, in the user's own design.
    pub source: Option<SourceLine>,
    /// When the first breach was.
    pub first_at: Time,
    /// How many breaches there were.
    pub count: u64,
}

use crate::State;

/// The two states of the free bench.
pub(crate) const IN_SCRIPT: &str = "LINE";
pub(crate) const BY_HAND: &str = "BY_HAND";

/// What a state means to someone who asks where a word came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sender {
    /// A state of a controller.
    State(State),
    /// This line of a script.
    ScriptLine(u32),
    /// The user's own switches.
    Hand,
}

impl From<State> for Sender {
    fn from(state: State) -> Self {
        match state {
            State { name: IN_SCRIPT, step: Some(line) } => Self::ScriptLine(line),
            State { name: BY_HAND, .. } => Self::Hand,
            _ => Self::State(state),
        }
    }
}

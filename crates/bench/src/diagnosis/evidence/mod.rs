//! What is noted of every run, in fixed memory, for any cause to ask about.

mod levels;
mod moments;

pub(super) use self::levels::Levels;
pub(super) use self::moments::{Moments, is_undone};
use super::replay::{Sense, Tape};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Evidence {
    pub tape: Tape,
    pub levels: Levels,
    pub moments: Moments,
    pub sense: Sense,
}

impl Evidence {
    pub const NEW: Self =
        Self { tape: Tape::NEW, levels: Levels::NEW, moments: Moments::NEW, sense: Sense::NEW };
}

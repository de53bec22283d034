//! Runs the start of the recording again, under another assumption.

mod outcome;
mod rewiring;
mod sense;
mod tape;

pub(super) use self::outcome::{Outcome, distinct};
pub(super) use self::rewiring::Rewiring;
pub(super) use self::sense::Sense;
pub(super) use self::tape::Tape;

//! One cause to a file, with its words.

mod dead_screen;
mod garbling;
mod late_reset;
mod losses;
mod mended_mode;
mod miswired;
mod moments;
mod stray_nibble;
mod stuck_pin;
mod unanswered;

pub(super) use self::losses::Losses;
pub(super) use self::moments::Moments;
pub(super) use self::stuck_pin::Levels;
use super::case::Case;
use super::habits;

/// In this order, since a finding follows from the first cause that explains it.
pub(super) const ALL: &[fn(&mut Case)] = &[
    unanswered::examine,
    miswired::examine,
    stuck_pin::examine,
    losses::examine,
    stray_nibble::examine,
    mended_mode::examine,
    late_reset::examine,
    habits::examine,
    garbling::examine,
    dead_screen::examine,
];

//! One cause to a file, with its words.

pub mod dead_screen;
pub mod garbling;
pub mod late_reset;
pub mod losses;
pub mod mended_mode;
pub mod miswired;
pub mod stray_nibble;
pub mod stuck_pin;
pub mod unanswered;

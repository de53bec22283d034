//! One cause to a file.

pub mod corrected_mode;
pub mod dead_screen;
pub mod endless_wait;
pub mod garbling;
pub mod late_reset;
pub mod losses;
pub mod miswired;
pub mod stray_nibble;
pub mod stuck_pin;
pub mod unanswered;

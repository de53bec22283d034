//! One cause to a file.

pub mod bus_width;
pub mod corrected_mode;
pub mod dead_screen;
pub mod empty_row;
pub mod endless_wait;
pub mod garbling;
pub mod late_reset;
pub mod left_high;
pub mod left_reading;
pub mod losses;
pub mod miswired;
pub mod other_expander;
pub mod spi_mode;
pub mod stray_nibble;
pub mod stuck_pin;
pub mod unanswered;

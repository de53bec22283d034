use crate::Field;
use crate::fields::{clock, clocks, remedy};

pub(super) const CLOCK: Field = clock("1MHz");
pub(super) const BOOT_WAIT: Field = clocks("boot_wait", "Wait before init", 0, "50000");
pub(super) const PULSE: Field = clocks("pulse", "E high, and E low", 1, "1000");
pub(super) const CLEAR_WAIT: Field = clocks("clear_wait", "Wait after a slow command", 1, "5000");
pub(super) const SECOND: Field = clocks("second", "One second", 1, "1000000");
pub(super) const ALL_DIGITS: Field = remedy("all_digits", "Show more than two digits");
pub(super) const WATCH_BUTTONS: Field = remedy("watch_buttons", "Watch the buttons while asleep");
pub(super) const FIXED_RATE: Field = remedy("fixed_rate", "Count the work as part of the second");

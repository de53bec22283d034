use crate::fields::{button, clock, clocks, remedy};
use crate::{Field, Kind, Role};

pub(super) const NRST: Field = button("nrst", "Reset", "1");
pub(super) const LINE_1: Field = Field::new(Role::Content, "line1", "Line 1", Kind::Line, "Hello");
pub(super) const LINE_2: Field = Field::new(Role::Content, "line2", "Line 2", Kind::Line, "4-bit ok");
pub(super) const CLOCK: Field = clock("100MHz");
pub(super) const POWER_ON_WAIT: Field =
    clocks("power_on_wait", "Wait after reset", 0, "4100000").published("1510000");
pub(super) const SETUP: Field = clocks("setup", "Nibble out before E rises", 0, "10");
pub(super) const E_HIGH: Field = clocks("e_high", "E high", 1, "50");
pub(super) const NIBBLE_WAIT: Field = clocks("nibble_wait", "Wait after a nibble", 0, "10000");
pub(super) const WAKE_WAIT: Field = clocks("wake_wait", "Wait after the first 3", 0, "410000");
pub(super) const CLEAR_WAIT: Field = clocks("clear_wait", "Wait after Clear", 0, "1600000");
pub(super) const RS_WAIT: Field = clocks("rs_wait", "Wait when RS changes", 0, "1500000");
pub(super) const HOLD: Field = clocks("hold", "Hold the text", 0, "201000000");
pub(super) const FINISH_STROBE: Field = remedy("finish_strobe", "Finish a pulse of E before a reset");
pub(super) const BARE_ADDRESSES: Field = Field::new(
    Role::Parameter,
    "bare_addresses",
    "Mistake: addresses without their command bit",
    Kind::Switch,
    "0",
);

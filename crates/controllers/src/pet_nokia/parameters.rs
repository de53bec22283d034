use crate::fields::{clock, clocks};
use crate::{Field, Kind, Role};

pub(super) const CLOCK: Field = clock("50MHz");
pub(super) const HALF_PERIOD: Field = clocks("half_period", "Half a period of SCLK", 1, "9632");
pub(super) const SCE_GAP: Field = clocks("sce_gap", "SCE high between bytes", 1, "10").published("1");
pub(super) const RESET_PULSE: Field = clocks("reset_pulse", "RES low at power-on", 0, "50").published("0");
pub(super) const VOP: Field =
    Field::new(Role::Parameter, "vop", "Vop", Kind::Number { min: 0, max: 127 }, "60").published("16");
pub(super) const BIAS: Field =
    Field::new(Role::Parameter, "bias", "Bias", Kind::Number { min: 0, max: 7 }, "3").published("0");

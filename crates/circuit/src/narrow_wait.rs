use alloc::string::String;

use lcdlab_engine::Place;
use serde::{Deserialize, Serialize};

/// A comparison of a counter with something that it may be too narrow ever to reach.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct NarrowWait {
    /// The comparison.
    pub place: Place,
    /// The counter's dotted path.
    pub counter: String,
    /// Where it is declared.
    pub declaration: Place,
    /// How many bits it has.
    pub width: u32,
    /// How many it needs.
    pub needed_width: u32,
    /// What it is compared with, if that is a constant.
    pub limit: Option<u64>,
}

//! Searches for a small edit that gives the screen that the user expects.
//!
//! ```text
//! baseline --> suspicion --> edits, likeliest first --> attempt --> judge --> the best three
//!     ^                                                    |
//!     +------------- the edit that came closest -----------+
//! ```
//!
//! Each edit has a cost, which stands for how unlikely it is to be what its author meant: the cost of its kind,
//! plus that of its line. An edit that gives the screen then pays for what it leaves wrong. The cheapest wins.

mod attempt;
mod baseline;
mod budget;
mod edits;
mod inputs;
mod judge;
mod known;
mod later;
mod outline;
mod reason;
mod result;
mod round;
mod search;
mod suspicion;
mod wanted;

pub use self::known::repairs as known_repairs;
pub use self::result::{Change, Fix, FixRequest, Fixes};

//! Repairs that have been tried. Every number in a design is a knob: each is turned a little, the one that
//! moves the short wait is turned until the slowest module is satisfied, and the design is run again.
//!
//! ```text
//! trial --> violation --> knobs --> solve --> confirm --> repair
//! narrow waits --> widen the counter --> confirm --> stall
//! ```

mod edit;
mod knobs;
mod literal;
mod solve;
mod stall;
mod timing;
mod trial;
mod trials;
mod violation;
mod widen;

pub use self::edit::{Edit, Repair, Site};
pub use self::literal::Literal;
pub use self::stall::{Stall, find as find_stall};
pub use self::timing::repair as repair_timing;
pub use self::trials::Trials;

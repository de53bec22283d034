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
mod same_words;
mod side_logic;
mod solve;
mod stall;
mod timing;
mod trial;
mod trials;
mod violation;
mod widen;

pub use self::edit::{Edit, Repair, Site, made_in};
pub use self::literal::{Literal, width_of};
pub use self::side_logic::SideLogic;
pub use self::stall::{Stall, find as find_stall};
pub use self::timing::repair as repair_timing;
pub use self::trial::{Trial, WORK_PER_EVENT};
pub use self::trials::Trials;
pub use self::widen::edit as widening;

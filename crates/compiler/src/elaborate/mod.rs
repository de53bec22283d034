//! What elaboration has in common whatever the language. A front end declares nets in a [`Draft`],
//! and runs statements in a [`Process`], which turns them into logic. Resolving the draft then infers
//! registers, latches and tri-states, and gives a [`Flat`] design.

mod blocks;
mod choice;
mod draft;
mod errors;
mod events;
mod flat;
mod flow;
mod index;
pub mod memory_file;
mod net;
mod part;
mod process;
mod record;
mod resolve;
mod segments;
mod waits;

pub use self::blocks::Edge;
pub use self::choice::{Arm, Choice};
pub use self::draft::Draft;
pub use self::errors::Errors;
pub use self::events::Event;
pub use self::flat::{Direction, Flat, Named, Port};
pub use self::flow::Guards;
pub use self::net::{NetId, NetKind};
pub use self::part::Part;
pub use self::process::{Process, Timing};

//! The user's own design, once it is compiled. A [`Circuit`] describes it, and is plain data that a
//! worker can send. Its [`SourceMap`] ties it to the source, and a [`Board`] runs it.
//!
//! ```text
//! controls, parts --> +-----------+ --> outputs --> connector --> pins --> chip
//!                     | simulator |                     |                   |
//! clock ticks ------> +-----------+ <-- inputs <--------+<-- reads and ACK -+
//! ```
#![no_std]

extern crate alloc;

mod board;
mod circuit;
mod compat;
mod connector;
mod indicators;
mod input;
mod named_value;
mod narrow_wait;
mod observer;
mod panel;
mod radix;
mod signal;
mod sockets;
mod source_map;
mod text;

pub use board::Board;
pub use circuit::{Circuit, Clock, Reset};
pub use compat::Diagnostic;
pub use connector::{Connector, I2c, Line};
pub use indicators::Priority;
pub use input::{Input, InputBit};
pub use named_value::NamedValue;
pub use narrow_wait::NarrowWait;
pub use panel::{Control, DigitGroup, LedGroup, Panel, PartKind, Placement, Socket};
pub use radix::Radix;
pub use signal::Signal;
pub use source_map::{Assignment, DataFile, Effect, Guard, GuardId, NamedConstant, RemovedBranch, SourceMap};

//! The user's own design, once it is compiled. A [`Circuit`] describes it, and is plain data that a
//! worker can send. A [`Board`] runs it as a `Machine`, so the bench treats it like any other source.
//!
//! ```text
//! switches, reset --> +-----------+ --> outputs --> connector --> pins --> chip
//!                     | simulator |                     |                   |
//! clock ticks ------> +-----------+ <-- inputs <--------+<-- reads and ACK -+
//! ```
#![no_std]

extern crate alloc;

mod board;
mod circuit;
mod connector;
mod diagnostic;
mod input;
mod narrow_wait;
mod signal;

pub use board::Board;
pub use circuit::{Circuit, Clock, Reset};
pub use connector::{Connector, I2c, Line};
pub use diagnostic::Diagnostic;
pub use input::{Input, InputBit};
pub use narrow_wait::NarrowWait;
pub use signal::Signal;

//! What is on a board around its display. Each part is a small value that knows only its pins and the time, so it
//! rewinds with the run.
//!
//! A [`Part`] answers the design: the reset pulse, a keypad or a sonar. [`Digits`] and [`Leds`] only watch it, and
//! [`Presses`] times the buttons.
//!
//! ```
//! use lcdlab_parts::{Behaviour, Sonar};
//! use lcdlab_signal::Time;
//!
//! let mut sonar = Sonar::default();
//! sonar.hear(Time::us(0), 1);
//! sonar.hear(Time::us(10), 0);
//! assert_eq!(sonar.next_wake(), Time::us(260));
//! ```
#![no_std]

extern crate alloc;

mod behaviour;
mod digits;
mod keypad;
mod leds;
mod part;
mod presses;
mod reset_pulse;
mod segments;
mod sonar;

pub use behaviour::Behaviour;
pub use digits::{Digits, Selects};
pub use keypad::Keypad;
pub use leds::{Glow, Leds};
pub use part::Part;
pub use presses::{Presses, contact_edges};
pub use reset_pulse::ResetPulse;
pub use segments::{Encoding, Segments};
pub use sonar::Sonar;

//! The words every lcdlab crate shares: a source drives [`Pins`] over [`Time`], and a chip answers
//! with [`Transfer`]s and [`Finding`]s.
//!
//! ```
//! use lcdlab_signal::{Frequency, Time};
//!
//! let clock: Frequency = "50MHz".parse()?;
//! let clear: Time = "1.52ms".parse()?;
//! assert_eq!(clock.cycles_covering(clear), 76_000);
//! # Ok::<(), lcdlab_signal::QuantityError>(())
//! ```
#![no_std]

mod chip;
mod finding;
mod limit;
mod noise;
mod pins;
mod quantity;
mod rule;
mod stopwatch;
mod time;
mod transfer;
mod word;

pub use chip::Chip;
pub use finding::{Detail, Finding, Findings, Span};
pub use limit::{Limit, Timing};
pub use noise::power_on_noise;
pub use pins::{Change, Level, Pin, PinSet, Pins};
pub use quantity::QuantityError;
pub use rule::{Rule, Severity};
pub use stopwatch::Stopwatch;
pub use time::{Frequency, Time};
pub use transfer::{Events, Fate, Target, Transfer};
pub use word::Word;

//! Reads simulations and captures in a stream, finds the display's pins among the other signals,
//! and passes on those alone.
//!
//! ```
//! use lcdlab_signal::{Chip, Pin};
//! use lcdlab_trace::{Options, Reader, Recording};
//!
//! let vcd = "$timescale 1us $end $var wire 1 ! lcd_e $end $var wire 1 r lcd_rs $end
//!            $var wire 8 d lcd_data $end $enddefinitions $end #0 0! 0r b111000 d #5 1! #6 0!\n";
//! let mut reader = Reader::new(Options::default(), Recording::default());
//! reader.feed(vcd.as_bytes())?;
//! let (recording, _summary) = reader.finish()?;
//! assert_eq!(recording.hookup.unwrap().chip, Chip::Hd44780);
//! assert!(recording.changes[1].pins.is_high(Pin::E));
//! # Ok::<(), lcdlab_trace::TraceError>(())
//! ```

mod csv;
mod decoder;
mod error;
mod finder;
mod gaps;
mod mapper;
mod notices;
mod reader;
mod signal;
mod sigrok;
mod sink;
mod survey;
mod unpack;
mod vcd;
#[cfg(feature = "wellen")]
mod wellen_files;
mod writer;

pub use error::TraceError;
pub use finder::{Options, ROLES};
pub use reader::Reader;
pub use sink::Summary;
pub use sink::{Hookup, Recording, Sink};
pub use survey::{Found, Survey, Wire};
#[cfg(feature = "wellen")]
pub use wellen_files::{needs_wellen, read_with_wellen};
pub use writer::VcdWriter;

//! The Hitachi HD44780U character display, at pin level.
//!
//! ```text
//!            +-----------+
//!     RS --->|           |---> DDRAM, 80 characters --+
//!    R/W --->|  HD44780U |---> CGRAM, 8 glyphs -------+--> glass
//!      E --->|           |     ROM A00 or A02 --------+
//! DB7..0 <-->|           |---> findings
//!            +-----------+
//! ```
//!
//! Not modelled: voltages and edge rates; the output delays tDDR and tDHR; multiplexing and the
//! crystal's slowness; 40x4 modules, which have two chips; clones' differences.
//!
//! ```
//! use lcdlab_hd44780::{Config, Hd44780};
//! use lcdlab_signal::{Pin, Pins, Time};
//!
//! let mut lcd = Hd44780::new(Config::default());
//! let mut now = Time::ms(50);
//! for (rs, byte) in [(false, 0x38), (false, 0x0C), (true, b'A')] {
//!     let bus = Pins::UNKNOWN.with(Pin::Rw, false).with(Pin::Rs, rs).with_data(byte);
//!     for e in [false, true, false] {
//!         now += Time::us(20);
//!         assert!(lcd.set_pins(now, bus.with(Pin::E, e)).findings.is_empty());
//!     }
//! }
//! assert_eq!(lcd.cell(0, 0, now).code, b'A');
//! ```
#![no_std]

mod backpack;
mod bus_timing;
mod chip;
mod config;
mod glass;
mod i2c;
mod instruction;
mod layout;
mod pairing;
mod registers;
mod rom;
mod usage;
mod window;

pub use backpack::{Backpack, BackpackReport, Wiring};
pub use chip::Hd44780;
pub use config::{BusWidth, Config, Start, Supply};
pub use glass::{Cell, Shades};
pub use i2c::{I2cByte, I2cListener};
pub use instruction::Instruction;
pub use layout::Layout;
pub use registers::{Modes, Ram, Registers};
pub use rom::Rom;

/// The dots of one character, top row first; bit 4 is the left dot. The 5x8 font uses eight rows.
pub type Dots = [u8; 11];

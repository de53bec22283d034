//! The Philips PCD8544, the 84x48 display of the Nokia 5110, at pin level.
//!
//! ```text
//!          +-----------+
//!  SCLK -->|           |
//!   DIN -->|           |---> RAM, 6 banks of 84 bytes --> glass
//!   D/C -->|  PCD8544  |
//!   SCE -->|           |---> findings
//!   RES -->|           |
//!          +-----------+
//! ```
//!
//! Not modelled: voltages, temperature and edge rates; the frame rate and the crystal's slowness;
//! the arbitrary registers of a chip that was never reset, which here behaves as if it had been.
//!
//! ```
//! use lcdlab_pcd8544::Pcd8544;
//! use lcdlab_signal::{Pin, Pins, Time, Timing};
//!
//! let mut lcd = Pcd8544::new(Timing::Exact);
//! let mut now = Time::ZERO;
//! let selected = Pins::UNKNOWN.with(Pin::Sce, false).with(Pin::Dc, true);
//! for bit in (0..8).rev() {
//!     for sclk in [false, true] {
//!         now += Time::us(1);
//!         lcd.set_pins(now, selected.with(Pin::Din, 0xA5 >> bit & 1 == 1).with(Pin::Sclk, sclk));
//!     }
//! }
//! assert_eq!(lcd.registers().ram()[0], 0xA5);
//! ```
#![no_std]

mod chip;
mod instruction;
mod registers;
mod serial_timing;
mod usage;

pub use chip::Pcd8544;
pub use instruction::{DisplayMode, Instruction};
pub use registers::{Modes, Registers};

/// Dots across.
pub const WIDTH: usize = 84;
/// Dots down.
pub const HEIGHT: usize = 48;
/// Rows of bytes. Each byte is a column of eight dots, with bit 0 on top.
pub const BANKS: usize = HEIGHT / 8;
/// Bytes of display RAM.
pub const RAM_SIZE: usize = WIDTH * BANKS;

//! Both chips behind `embedded-hal` 1.0 and 0.2, on simulated time, so that a driver's tests can see
//! the screen and hear of every broken datasheet limit.
//!
//! ```
//! use hd44780_driver::HD44780;
//! use lcdlab_hal::{Config, Display, Pin};
//!
//! let display = Display::hd44780(Config::default());
//! let [rs, e, d4, d5, d6, d7] = [Pin::Rs, Pin::E, Pin::D4, Pin::D5, Pin::D6, Pin::D7].map(|pin| display.pin(pin));
//! let mut delay = display.delay();
//! let mut driver = HD44780::new_4bit(rs, e, d4, d5, d6, d7, &mut delay).unwrap();
//! driver.write_str("Hello", &mut delay).unwrap();
//!
//! assert_eq!(display.rows()[0].trim_end(), "Hello");
//! assert_eq!(display.complaints(), [""; 0]);
//! ```

mod buses;
mod delay;
mod display;
mod gpio;
mod i2c;
mod spi;

pub use lcdlab_hd44780::{Config, Wiring};
pub use lcdlab_signal::{Frequency, Pin, Time};

pub use delay::Delay;
pub use display::Display;
pub use gpio::Gpio;
pub use i2c::I2c;
pub use spi::Spi;

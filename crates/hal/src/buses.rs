//! What a display hands to a driver.

use lcdlab_hd44780::Wiring;
use lcdlab_signal::{Frequency, Pin};

use crate::{Delay, Display, Gpio, I2c, Spi};

impl Display {
    /// One pin, which starts at its inactive level.
    pub fn pin(&self, pin: Pin) -> Gpio {
        self.set_pin(pin, matches!(pin, Pin::Sce | Pin::Rst));
        Gpio { display: self.clone(), pin }
    }

    /// A delay that moves the simulated clock and returns at once.
    pub fn delay(&self) -> Delay {
        Delay(self.clone())
    }

    /// SCLK and DIN as an SPI bus in mode 0. Used as a device, it drives SCE too.
    pub fn spi(&self, rate: Frequency) -> Spi {
        self.set_pin(Pin::Sclk, false);
        self.set_pin(Pin::Din, false);
        Spi { display: self.clone(), half_period: rate.period() / 2 }
    }

    /// An I2C bus with a PCF8574 backpack at `address`.
    pub fn i2c(&self, address: u8, wiring: Wiring, rate: Frequency) -> I2c {
        I2c::new(self.clone(), address, wiring, rate)
    }
}

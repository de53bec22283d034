use std::convert::Infallible;

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};
use embedded_hal_02::digital::v2 as old;
use lcdlab_signal::Pin;

use crate::Display;

/// One of a display's pins. A data pin can also be read, for the busy flag.
#[derive(Clone, Debug)]
pub struct Gpio {
    pub(crate) display: Display,
    pub(crate) pin: Pin,
}

impl Gpio {
    fn write(&self, high: bool) -> Result<(), Infallible> {
        self.display.set_pin(self.pin, high);
        Ok(())
    }

    fn reads_as(&self, high: bool) -> Result<bool, Infallible> {
        self.display.access_pin();
        let from_chip = Pin::DATA.iter().position(|&pin| pin == self.pin).zip(self.display.output());
        Ok(from_chip.map_or(self.display.driven().is_high(self.pin), |(bit, byte)| byte >> bit & 1 != 0)
            == high)
    }
}

impl ErrorType for Gpio {
    type Error = Infallible;
}

impl OutputPin for Gpio {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.write(false)
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.write(true)
    }
}

impl InputPin for Gpio {
    fn is_low(&mut self) -> Result<bool, Infallible> {
        self.reads_as(false)
    }

    fn is_high(&mut self) -> Result<bool, Infallible> {
        self.reads_as(true)
    }
}

impl old::OutputPin for Gpio {
    type Error = Infallible;

    fn set_low(&mut self) -> Result<(), Infallible> {
        OutputPin::set_low(self)
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        OutputPin::set_high(self)
    }
}

impl old::InputPin for Gpio {
    type Error = Infallible;

    fn is_low(&self) -> Result<bool, Infallible> {
        self.reads_as(false)
    }

    fn is_high(&self) -> Result<bool, Infallible> {
        self.reads_as(true)
    }
}

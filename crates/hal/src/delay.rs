use embedded_hal_02::blocking::delay::{DelayMs, DelayUs};
use lcdlab_signal::Time;

use crate::Display;

/// A delay on a display's simulated clock.
#[derive(Clone, Debug)]
pub struct Delay(pub(crate) Display);

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.0.wait(Time::ns(ns.into()));
    }
}

impl<Count: Into<u64>> DelayUs<Count> for Delay {
    fn delay_us(&mut self, us: Count) {
        self.0.wait(Time::us(us.into()));
    }
}

impl<Count: Into<u64>> DelayMs<Count> for Delay {
    fn delay_ms(&mut self, ms: Count) {
        self.0.wait(Time::ms(ms.into()));
    }
}

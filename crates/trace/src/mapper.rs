//! From the values of the chosen signals to the display's pins, one change for each instant.

use lcdlab_hd44780::{Backpack, I2cListener, Wiring};
use lcdlab_signal::{Change, Pin, Pins, Time};

use crate::signal::Event;

/// One bit of one signal, wired to a pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Tap {
    pub pin: Pin,
    pub id: u32,
    pub bit: u8,
}

#[derive(Clone, Debug)]
pub(crate) struct Mapper {
    taps: Vec<Tap>,
    backpack: Option<(u8, I2cListener, Backpack)>,
    pending: Change,
    sent: Option<Pins>,
}

impl Mapper {
    pub fn new(taps: Vec<Tap>, backpack: Option<(u8, Wiring)>) -> Self {
        let has = |pin| taps.iter().any(|tap| tap.pin == pin);
        let tied_low = [(Pin::E, Pin::Rw), (Pin::Sclk, Pin::Sce)]
            .into_iter()
            .filter(|&(strobe, pin)| has(strobe) && !has(pin));
        let pins = tied_low.fold(Pins::UNKNOWN, |pins, (_, pin)| pins.with(pin, false));
        let backpack =
            backpack.map(|(address, wiring)| (address, I2cListener::default(), Backpack::new(wiring)));
        Self { taps, backpack, pending: Change { at: Time::ZERO, pins }, sent: None }
    }

    /// Returns the previous instant's change, once this event shows that instant to be over.
    #[inline]
    pub fn push(&mut self, event: &Event) -> Option<Change> {
        let finished = if event.at > self.pending.at { self.flush() } else { None };
        self.pending.at = self.pending.at.max(event.at);
        for tap in self.taps.iter().filter(|tap| tap.id == event.id) {
            self.pending.pins = self.pending.pins.with(tap.pin, event.bits.level(tap.bit));
        }
        finished
    }

    pub fn flush(&mut self) -> Option<Change> {
        let mut change = self.pending;
        if let Some((address, listener, backpack)) = &mut self.backpack {
            match listener.hear(change.pins).filter(|byte| byte.address == *address) {
                Some(byte) if byte.is_read => backpack.overhear(byte.value),
                Some(byte) => backpack.receive(byte.value, byte.is_first),
                None if self.sent.is_some() => return None,
                None => {}
            }
            change.pins = backpack.pins();
        }
        (self.sent.replace(change.pins) != Some(change.pins)).then_some(change)
    }
}

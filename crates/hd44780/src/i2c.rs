//! Listens to an I2C bus.

use lcdlab_signal::{Pin, Pins};

/// A data byte, at the rise of its acknowledge clock.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct I2cByte {
    /// The 7-bit address that the transaction began with.
    pub address: u8,
    /// Whether the host was reading.
    pub is_read: bool,
    /// Whether it came straight after the address.
    pub is_first: bool,
    /// The byte.
    pub value: u8,
}

/// Follows the transactions on an I2C bus, and says when a backpack would pull SDA low.
#[derive(Clone, Debug, Default)]
pub struct I2cListener {
    lines: Pins,
    /// The bits since the last start or acknowledge, behind a leading 1. None outside a transaction.
    shifted: Option<u16>,
    header: Option<u8>,
    was_acknowledged: bool,
    follows_header: bool,
    /// A bit for each address that was called, and for each that was acknowledged.
    called: u128,
    answered: u128,
}

impl I2cListener {
    /// Whether it is between transactions.
    pub const fn is_idle(&self) -> bool {
        self.shifted.is_none()
    }

    /// Each address that has been called, and whether it was ever heard to be acknowledged.
    pub fn calls(&self) -> impl Iterator<Item = (u8, bool)> {
        let called = (0..128).filter(|address| self.called >> address & 1 != 0);
        called.map(|address| (address, self.answered >> address & 1 != 0))
    }

    /// Whether a device holds SDA low for the coming bit, to acknowledge or to send `readable`.
    /// Ask while SCL is low.
    pub fn is_answered_low(&self, is_own_address: impl Fn(u8) -> bool, readable: u8) -> bool {
        let Some(shifted) = self.shifted else { return false };
        let bits = shifted.ilog2();
        match self.header {
            None => bits == 8 && is_own_address(shifted as u8 >> 1),
            Some(header) if !is_own_address(header >> 1) => false,
            Some(header) if header & 1 == 0 => bits == 8,
            Some(_) => bits < 8 && self.was_acknowledged && readable << bits & 0x80 == 0,
        }
    }

    /// Takes SDA and SCL as they now stand. A byte counts even if nobody acknowledges it, since many
    /// test benches have no model of the backpack.
    pub fn hear(&mut self, lines: Pins) -> Option<I2cByte> {
        let before = core::mem::replace(&mut self.lines, lines);
        // The lines have pull-ups, so anything but a driven 0 is high.
        let [sda_before, scl_before, sda, scl] =
            [(before, Pin::Sda), (before, Pin::Scl), (lines, Pin::Sda), (lines, Pin::Scl)]
                .map(|(pins, pin)| !pins.is_low(pin));
        if scl_before && scl && sda != sda_before {
            (self.shifted, self.header) = ((!sda).then_some(1), None);
        }
        let shifted = self.shifted.filter(|_| scl && !scl_before)?;
        if shifted < 0x100 {
            self.shifted = Some(shifted << 1 | u16::from(sda_before));
            return None;
        }
        self.shifted = Some(1);
        // After the address it is the device that acknowledges, and it need not hear itself.
        self.was_acknowledged = !sda_before || self.header.is_none();
        let is_first = core::mem::replace(&mut self.follows_header, self.header.is_none());
        let Some(header) = self.header else {
            self.header = Some(shifted as u8);
            self.called |= 1 << (shifted as u8 >> 1);
            self.answered |= u128::from(!sda_before) << (shifted as u8 >> 1);
            return None;
        };
        Some(I2cByte { address: header >> 1, is_read: header & 1 != 0, is_first, value: shifted as u8 })
    }
}

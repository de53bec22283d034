//! Listens to an I2C bus.

use lcdlab_signal::{Pin, Pins};

/// A data byte, at the rise of its acknowledge clock.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Byte {
    pub address: u8,
    pub is_read: bool,
    pub value: u8,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Listener {
    lines: Pins,
    /// The bits since the last start or acknowledge, behind a leading 1. None outside a transaction.
    shifted: Option<u16>,
    header: Option<u8>,
}

impl Listener {
    pub const fn is_idle(&self) -> bool {
        self.shifted.is_none()
    }

    /// Whether anyone acknowledges is ignored, since many test benches have no model of the backpack.
    pub fn hear(&mut self, lines: Pins) -> Option<Byte> {
        let before = std::mem::replace(&mut self.lines, lines);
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
        let Some(header) = self.header else {
            self.header = Some(shifted as u8);
            return None;
        };
        Some(Byte { address: header >> 1, is_read: header & 1 != 0, value: shifted as u8 })
    }
}

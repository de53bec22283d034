//! Which levels each pin has had.

use lcdlab_signal::{Events, Fate, Level, Pin, PinSet, Pins};

const DATA_LINES: PinSet = PinSet::of(&[Pin::D4, Pin::D5, Pin::D6, Pin::D7, Pin::Din]);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Levels {
    /// The pins that have been high, and low. What came before the first transfer is forgotten at it.
    pub highs: PinSet,
    pub lows: PinSet,
    pub strobes: u32,
    pub writes: u32,
    /// How often the data moved before the first transfer.
    pub stirrings: u32,
}

impl Levels {
    pub const NEW: Self =
        Self { highs: PinSet::of(&[]), lows: PinSet::of(&[]), strobes: 0, writes: 0, stirrings: 0 };

    #[inline]
    pub fn hear(&mut self, before: Pins, pins: Pins, events: &Events) {
        if self.strobes == 0 {
            self.stirrings = self.stirrings.saturating_add(before.changes(pins).meets(DATA_LINES).into());
            if events.transfer.is_some() {
                (self.highs, self.lows) = (before.highs(), before.lows());
            }
        }
        (self.highs, self.lows) = (self.highs | pins.highs(), self.lows | pins.lows());
        if let Some(transfer) = &events.transfer {
            self.strobes = self.strobes.saturating_add(1);
            self.writes = self
                .writes
                .saturating_add(u32::from(before.is_low(Pin::Rw) || transfer.fate == Fate::Written));
        }
    }

    pub fn is_connected(&self, pin: Pin) -> bool {
        (self.highs | self.lows).contains(pin)
    }

    /// The level of a pin that has never moved.
    pub const fn only_level(&self, pin: Pin) -> Option<Level> {
        match (self.highs.contains(pin), self.lows.contains(pin)) {
            (true, true) => None,
            (true, false) => Some(Level::High),
            (false, true) => Some(Level::Low),
            (false, false) => Some(Level::Unknown),
        }
    }

    pub fn stays(&self, pin: Pin, level: Level) -> bool {
        self.only_level(pin) == Some(level)
    }
}

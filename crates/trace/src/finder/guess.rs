use lcdlab_hd44780::Wiring;
use lcdlab_messages::Message;
use lcdlab_signal::{Chip, Pin, Timing};

use crate::Hookup;
use crate::mapper::{Mapper, Tap};

/// One whole wiring.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Guess {
    pub chip: Chip,
    pub taps: Vec<Tap>,
    pub labels: Vec<(&'static str, String)>,
    pub backpack: Option<(u8, Wiring)>,
    pub unanswered: Option<u8>,
    /// Whether its backpack's address is called on the bus.
    pub is_addressed: bool,
    pub name_score: i32,
    pub strobe_score: i32,
    /// The optional pins whose names leave no doubt that they belong to this strobe.
    pub undoubted: Vec<Pin>,
    /// Whether a pin in it was chosen without a name that fits.
    pub is_a_leap: bool,
    /// Whether they all were.
    pub is_nameless: bool,
    /// Whether its R/W has no name that fits, and stands only if the busy flag is polled with it.
    pub must_poll: bool,
    /// What the user should be told if this is chosen.
    pub notices: Vec<Message>,
}

impl Guess {
    pub fn mapper(&self) -> Mapper {
        Mapper::new(self.taps.clone(), self.backpack)
    }

    pub fn hookup(&self) -> Hookup {
        Hookup {
            chip: self.chip,
            pins: self.labels.clone(),
            backpack: self.backpack,
            unanswered: self.unanswered,
            timing: Timing::Exact,
            module: Vec::new(),
        }
    }

    pub fn is_i2c(&self) -> bool {
        self.taps[0].pin == Pin::Scl
    }

    pub fn strobe(&self) -> Tap {
        self.taps[0]
    }

    pub fn address(&self) -> Option<u8> {
        self.backpack.map(|(address, _)| address)
    }

    pub fn has(&self, pin: Pin) -> bool {
        self.taps.iter().any(|tap| tap.pin == pin)
    }

    pub fn uses_bit(&self, other: Tap) -> bool {
        self.taps.iter().any(|tap| (tap.id, tap.bit) == (other.id, other.bit))
    }

    pub fn uses(&self, id: u32) -> bool {
        self.taps.iter().any(|tap| tap.id == id)
    }
}

use lcdlab_hd44780::{BackpackReport, Wiring};
use lcdlab_messages::Message;
use lcdlab_signal::{Change, Chip, Time, Timing};

/// How a trace's signals connect to a display.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Hookup {
    /// The chip.
    pub chip: Chip,
    /// Each role that is connected, and its signal.
    pub pins: Vec<(&'static str, String)>,
    /// The address and wiring of the I2C backpack, if there is one.
    pub backpack: Option<(u8, Wiring)>,
    /// An I2C address that is called and never acknowledged, as far as the start of the trace shows.
    pub unanswered: Option<u8>,
    /// How far the trace's times can be trusted.
    pub timing: Timing,
    /// The module's settings, as names and values, if lcdlab wrote the trace.
    pub module: Vec<(String, String)>,
}

impl Hookup {
    /// What a diagnosis needs to know of the backpack.
    pub fn backpack_report(&self) -> Option<BackpackReport> {
        self.backpack.map(|(_, wiring)| BackpackReport { wiring, unanswered: self.unanswered })
    }

    /// The command-line flags that choose exactly this.
    pub fn flags(&self) -> String {
        let pins = self.pins.iter().map(|(role, signal)| {
            if signal.contains(|c: char| !c.is_alphanumeric() && !"._".contains(c)) {
                format!("--pin '{role}={}'", signal.replace('\'', "'\\''"))
            } else {
                format!("--pin {role}={signal}")
            }
        });
        let backpack = self
            .backpack
            .map(|(address, wiring)| format!("--address {address:#04X} --wiring {}", wiring.name()));
        pins.chain(backpack).collect::<Vec<_>>().join(" ")
    }
}

/// Where a reader sends the display's pins.
pub trait Sink {
    /// Called once, before any change.
    fn begin(&mut self, hookup: &Hookup);

    /// Called in order of time, at most once for each instant.
    fn change(&mut self, change: Change);
}

/// A sink that keeps the changes, up to a limit.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Recording {
    /// The connections, once they are known.
    pub hookup: Option<Hookup>,
    /// The pins.
    pub changes: Vec<Change>,
    /// Whether there were more than [`Self::MAX_CHANGES`].
    pub is_full: bool,
}

impl Recording {
    /// The most changes that are kept.
    pub const MAX_CHANGES: usize = 1_000_000;
}

impl Sink for Recording {
    fn begin(&mut self, hookup: &Hookup) {
        self.hookup = Some(hookup.clone());
    }

    fn change(&mut self, change: Change) {
        self.is_full = self.changes.len() == Self::MAX_CHANGES;
        if !self.is_full {
            self.changes.push(change);
        }
    }
}

/// What is known once a whole trace has been read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Summary {
    /// The last time in the file.
    pub end: Time,
    /// What the user should know.
    pub messages: Vec<Message>,
    /// The same, in English.
    pub notices: Vec<String>,
    /// The names of the first 2,000 signals.
    pub signals: Vec<String>,
}

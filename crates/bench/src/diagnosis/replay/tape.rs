use std::sync::{Arc, OnceLock};

use lcdlab_hd44780::Config;
use lcdlab_signal::{Change, Pins, Time};

use super::outcome::{Outcome, config_of};
use crate::Device;

/// Enough for a Nokia to be set up, cleared and drawn on.
const MAX_CHANGES: usize = 1 << 15;
const CHUNK: usize = 256;

/// The start of a recording. Checkpoints copy it, so all but its newest part is shared.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tape {
    sealed: Vec<Arc<[Change]>>,
    newest: Vec<Change>,
    /// Only a full tape has one.
    replayed: Option<Replayed>,
}

/// The outcome of a full tape, which a running page asks for twice a second. It is no part of the tape's value.
#[derive(Clone, Debug, Default)]
struct Replayed(Arc<OnceLock<(Config, Arc<Outcome>)>>);

impl PartialEq for Replayed {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Replayed {}

impl Tape {
    pub const NEW: Self = Self { sealed: Vec::new(), newest: Vec::new(), replayed: None };

    #[inline]
    pub fn record(&mut self, at: Time, pins: Pins) {
        if self.replayed.is_none() {
            self.push(Change { at, pins });
        }
    }

    fn push(&mut self, change: Change) {
        self.newest.push(change);
        if self.newest.len() == CHUNK {
            self.sealed.push(std::mem::take(&mut self.newest).into());
        }
        if self.sealed.len() * CHUNK == MAX_CHANGES {
            (self.sealed, self.replayed) = (vec![self.changes().collect()], Some(Replayed::default()));
        }
    }

    pub fn changes(&self) -> impl Iterator<Item = Change> {
        self.sealed.iter().flat_map(|chunk| chunk.iter()).chain(&self.newest).copied()
    }

    /// What it comes to as it is, on a chip like `model`.
    pub fn outcome(&self, model: &Device) -> Arc<Outcome> {
        let replay = || Arc::new(Outcome::of(self.changes(), model));
        match self.replayed.as_ref().map(|kept| kept.0.get_or_init(|| (config_of(model), replay()))) {
            Some((config, outcome)) if *config == config_of(model) => outcome.clone(),
            _ => replay(),
        }
    }

    /// Whether it goes on as far as `time`.
    pub fn reaches(&self, time: Time) -> bool {
        self.replayed.is_none() || self.sealed[0].last().is_some_and(|last| last.at >= time)
    }
}

#[cfg(test)]
mod tests {
    use lcdlab_hd44780::Rom;
    use lcdlab_signal::Chip;

    use super::*;

    #[test]
    fn only_a_full_tape_on_the_same_module_is_not_played_again() {
        let (mut tape, mut config) = (Tape::NEW, Config::default());
        let model = Device::new(Chip::Hd44780, config);
        assert!(!Arc::ptr_eq(&tape.outcome(&model), &tape.outcome(&model)));
        (0..MAX_CHANGES as u64).for_each(|count| tape.record(Time::us(count), Pins::UNKNOWN));
        assert!(Arc::ptr_eq(&tape.outcome(&model), &tape.outcome(&model)));
        config.rom = Rom::A02;
        assert!(!Arc::ptr_eq(&tape.outcome(&model), &tape.outcome(&Device::new(Chip::Hd44780, config))));
    }
}

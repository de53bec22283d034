use lcdlab_hd44780::{Config, Start};
use lcdlab_signal::{Change, Fate, Rule, Time, Timing, Word};

use super::sense::Sense;
use crate::Device;

/// What some pins come to on a new chip that is never too slow.
#[derive(Debug)]
pub struct Outcome {
    pub device: Device,
    pub sense: Sense,
    pub words: Vec<Word>,
    pub broken: Vec<Rule>,
}

impl Outcome {
    /// The chip is of the same kind as `model`, and starts from its reset.
    pub fn of(changes: impl Iterator<Item = Change>, model: &Device) -> Self {
        Self::watching(changes, model, |_| true)
    }

    /// The same, stopping once `goes_on` is false after a write.
    pub fn watching(
        changes: impl Iterator<Item = Change>,
        model: &Device,
        mut goes_on: impl FnMut(&Self) -> bool,
    ) -> Self {
        let mut config = config_of(model);
        (config.timing, config.start) = (Timing::Ignored, Start::Warm);
        let device = Device::new(model.chip(), config);
        let mut outcome = Self { device, sense: Sense::NEW, words: Vec::new(), broken: Vec::new() };
        for Change { at, pins } in changes {
            let events = outcome.device.set_pins(at, pins);
            outcome.note(events.findings.iter().map(|finding| finding.rule));
            if let Some(transfer) = events.transfer.filter(|transfer| transfer.fate == Fate::Written) {
                outcome.sense.hear(&transfer, &outcome.device);
                outcome.words.push(transfer.word);
                if !goes_on(&outcome) {
                    break;
                }
            }
        }
        let at_the_end = outcome.device.review(Time::ZERO);
        outcome.note(at_the_end.iter().map(|finding| finding.rule));
        outcome
    }

    fn note(&mut self, rules: impl Iterator<Item = Rule>) {
        for rule in rules {
            if !self.broken.contains(&rule) {
                self.broken.push(rule);
            }
        }
    }

    /// How many different bytes were sent as data.
    pub fn kinds_of_data(&self) -> usize {
        let data = self.words.iter().filter(|word| word.is_data());
        distinct(data.map(|word| word.byte()))
    }

    /// How much of it no working design would send.
    pub fn oddities(&self) -> u32 {
        let is_odd = |rule: &&Rule| {
            use Rule::{
                AddressGap, AddressRange, ExtendedMode, NibbleSync, PartialByte, TextIntoCgram, UnknownLevel,
            };
            matches!(
                rule,
                NibbleSync
                    | UnknownLevel
                    | TextIntoCgram
                    | AddressGap
                    | ExtendedMode
                    | AddressRange
                    | PartialByte
            )
        };
        self.sense.odd_commands + self.broken.iter().filter(is_odd).count() as u32
    }
}

pub fn distinct(bytes: impl Iterator<Item = u8>) -> usize {
    let mut is_seen = [false; 256];
    bytes.filter(|&byte| !std::mem::replace(&mut is_seen[usize::from(byte)], true)).count()
}

/// All that an outcome takes from its model, besides the kind of chip.
pub fn config_of(model: &Device) -> Config {
    if let Device::Hd44780(lcd) = model { *lcd.config() } else { Config::default() }
}

//! Tries a wiring on the start of the trace, to see whether a display would make sense of it.

use lcdlab_hd44780::{Config, Hd44780};
use lcdlab_pcd8544::Pcd8544;
use lcdlab_signal::{Change, Chip, Events, Fate, Pin, Severity, Target, Timing, Word};

use super::Guess;
use crate::signal::Event;

const ENOUGH_STROBES: usize = 700;

#[derive(Clone, Debug, Default)]
pub(super) struct Evidence {
    pub words: Vec<Word>,
    strobes: usize,
    errors: usize,
    stray_commands: usize,
    characters: usize,
    letters: usize,
    is_set_up: bool,
    is_on: bool,
    lit: usize,
}

impl Evidence {
    pub fn gather(guess: &Guess, events: &[Event]) -> Self {
        let mut config = Config::default();
        config.timing = Timing::Ignored;
        let (mut characters, mut graphics) = (Hd44780::new(config), Pcd8544::new(Timing::Ignored));
        let (mut mapper, mut evidence) = (guess.mapper(), Self::default());
        let ids = guess.taps.iter().fold(0u64, |ids, tap| ids | 1 << (tap.id % 64));
        let relevant = events.iter().filter(|event| ids >> (event.id % 64) & 1 != 0).map(Some).chain([None]);
        let changes = relevant.filter_map(|event| match event {
            Some(event) => mapper.push(event),
            None => mapper.flush(),
        });
        for change in changes {
            let events = match guess.chip {
                Chip::Hd44780 => characters.set_pins(change.at, change.pins),
                Chip::Pcd8544 => graphics.set_pins(change.at, change.pins),
            };
            evidence.note(guess.chip, change, &events);
            if evidence.strobes == ENOUGH_STROBES {
                break;
            }
        }
        evidence
    }

    pub const fn is_alive(&self) -> bool {
        self.strobes > 0
    }

    pub const fn is_convincing(&self) -> bool {
        self.is_set_up && self.is_on && self.characters > 0
    }

    pub fn score(&self) -> i32 {
        let signs = [
            (20, self.is_alive()),
            (8, self.is_set_up),
            (8, self.is_on),
            (8, self.characters > 0 && 2 * self.letters >= self.characters),
            (4, self.is_alive() && self.errors == 0),
            (2, self.is_alive() && self.stray_commands == 0),
            (2, 2 * self.lit > self.strobes),
        ];
        signs.iter().filter(|sign| sign.1).map(|sign| sign.0).sum()
    }

    /// Copies of one bus may be cut off at slightly different points.
    pub fn agrees_with(&self, other: &Self) -> bool {
        self.words.iter().zip(&other.words).all(|(a, b)| a == b)
            && self.words.len().abs_diff(other.words.len()) <= 1 + self.words.len() / 2
    }

    fn note(&mut self, chip: Chip, change: Change, events: &Events) {
        self.errors += events.findings.iter().filter(|finding| finding.severity == Severity::Error).count();
        self.stray_commands +=
            events.findings.iter().filter(|finding| finding.severity != Severity::Error).count();
        let Some(transfer) = events.transfer.filter(|transfer| transfer.fate != Fate::Read) else { return };
        self.strobes += 1;
        self.lit += usize::from(!change.pins.is_low(Pin::Light));
        if transfer.fate != Fate::Written {
            return;
        }
        self.words.push(transfer.word);
        match (transfer.target, transfer.word.byte()) {
            (Target::Ddram(_) | Target::Ram(_), byte) => {
                self.characters += 1;
                self.letters += usize::from(chip == Chip::Pcd8544 || matches!(byte, 0..8 | 0x20..0x7F));
            }
            (Target::Instruction, 0x20..0x40) if self.characters <= 2 => self.is_set_up = true,
            (Target::Instruction, 0x0C..=0x0F) => self.is_on = self.is_set_up,
            _ => {}
        }
    }
}

//! Tries a wiring on the start of the trace, to see whether a display would make sense of it.

use std::collections::BTreeMap;

use lcdlab_hd44780::{Config, Hd44780};
use lcdlab_pcd8544::Pcd8544;
use lcdlab_signal::{Change, Chip, Events, Fate, Pin, Pins, Severity, Target, Time, Timing, Word};

use super::guess::Guess;
use super::polling::Polling;
use crate::signal::Event;

const ENOUGH_STROBES: usize = 700;
const AMPLE_WORDS: usize = 64;
const MOST_FUNCTION_SETS: u32 = 8;
/// Half of PWEH. A request inside a design lasts one clock, which is mostly less.
const SHORTEST_REAL_STROBE: Time = Time::ns(115);

/// Events by signal, so that trying a wiring costs nothing for the clocks and counters beside it.
pub(super) struct Replay<'a> {
    events: &'a [Event],
    positions: BTreeMap<u32, Vec<u32>>,
}

impl<'a> Replay<'a> {
    pub fn new(events: &'a [Event]) -> Self {
        let mut positions = BTreeMap::<u32, Vec<u32>>::new();
        (0..).zip(events).for_each(|(position, event)| positions.entry(event.id).or_default().push(position));
        Self { events, positions }
    }

    pub fn of(&self, guess: &Guess) -> impl Iterator<Item = &Event> {
        let used = self.positions.iter().filter(|&(&id, _)| guess.uses(id));
        let mut lanes: Vec<&[u32]> = used.map(|(_, lane)| &lane[..]).collect();
        std::iter::from_fn(move || {
            let earliest = lanes.iter_mut().filter(|lane| !lane.is_empty()).min_by_key(|lane| lane[0])?;
            self.events.get(*earliest.split_off_first()? as usize)
        })
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Evidence {
    words: Vec<Word>,
    strobes: usize,
    long_strobes: usize,
    errors: usize,
    stray_commands: usize,
    characters: usize,
    letters: usize,
    /// A bit for each function set, 20 to 3F, that was sent.
    function_sets: u32,
    is_set_up: bool,
    is_on: bool,
    lit: usize,
    pub polling: Polling,
}

impl Evidence {
    pub fn gather<'a>(guess: &Guess, events: impl Iterator<Item = &'a Event>) -> Self {
        let mut config = Config::default();
        config.timing = Timing::Ignored;
        let (mut characters, mut graphics) = (Hd44780::new(config), Pcd8544::new(Timing::Ignored));
        let (mut mapper, mut evidence) = (guess.mapper(), Self::default());
        let changes = events.map(Some).chain([None]).filter_map(|event| match event {
            Some(event) => mapper.push(event),
            None => mapper.flush(),
        });
        let mut before = Pins::UNKNOWN;
        for change in changes {
            let events = match guess.chip {
                Chip::Hd44780 => characters.set_pins(change.at, change.pins),
                Chip::Pcd8544 => graphics.set_pins(change.at, change.pins),
            };
            if guess.must_poll && before.is_high(Pin::E) && change.pins.is_low(Pin::E) {
                evidence.polling.hear(before, !guess.has(Pin::D0));
            }
            before = change.pins;
            evidence.note(guess.chip, change, &events);
            if evidence.strobes == ENOUGH_STROBES {
                break;
            }
        }
        // A counter hits on the set-up commands by luck, but on many more besides.
        if evidence.function_sets.count_ones() > MOST_FUNCTION_SETS {
            (evidence.is_set_up, evidence.is_on) = (false, false);
        }
        evidence
    }

    /// A free-running clock beside idle lines latches one word for ever, which is no sign of life.
    pub fn is_alive(&self) -> bool {
        let is_droning = self.words.len() > 16 && self.words.iter().all(|&word| word == self.words[0]);
        self.strobes > 0 && !is_droning
    }

    pub const fn is_convincing(&self) -> bool {
        self.is_set_up && self.is_on && self.characters > 0
    }

    pub const fn is_faultless(&self) -> bool {
        self.is_convincing() && self.is_legible() && self.errors == 0
    }

    /// Noise spells a set-up now and then, but half of its other commands are ones that nobody sends.
    pub fn has_usual_commands(&self) -> bool {
        4 * self.commands().filter(|&byte| is_usual(byte)).count() >= 3 * self.commands().count()
    }

    /// Whether there is too much of it to be luck.
    pub fn is_ample(&self) -> bool {
        self.words.len() >= AMPLE_WORDS || self.is_orderly() && self.characters >= 4
    }

    fn commands(&self) -> impl Iterator<Item = u8> {
        self.words.iter().filter(|word| !word.is_data()).map(|word| word.byte())
    }

    /// Among thousands of ways to wire a port, some counter will spell a set-up. It will not stop at that.
    pub fn is_orderly(&self) -> bool {
        let set_ups = self.commands().filter(|byte| (0x20..0x40).contains(byte)).count();
        let is_repetitive = self.characters > 4
            && self
                .words
                .iter()
                .filter(|word| word.is_data())
                .all(|word| Some(word) == self.words.iter().find(|it| it.is_data()));
        self.errors == 0
            && 10 * self.commands().filter(|&byte| is_usual(byte)).count() >= 9 * self.commands().count()
            && 10 * self.letters >= 9 * self.characters
            && set_ups <= 8 + self.characters / 4
            && self.has_real_strobes()
            && !is_repetitive
    }

    pub const fn has_real_strobes(&self) -> bool {
        2 * self.long_strobes > self.strobes
    }

    /// As a clock does when it samples the display's bus.
    pub fn stutters(&self) -> bool {
        2 * self.words.windows(2).filter(|pair| pair[0] == pair[1]).count() > self.words.len()
    }

    const fn is_legible(&self) -> bool {
        self.characters > 0 && 2 * self.letters >= self.characters
    }

    pub fn score(&self) -> i32 {
        let signs = [
            (4, self.is_alive()),
            (8, self.is_set_up),
            (12, self.is_set_up && self.characters > 0 && self.has_real_strobes()),
            (8, self.is_on),
            (8, self.is_legible()),
            (4, self.is_alive() && self.errors == 0),
            (2, self.is_alive() && self.stray_commands == 0),
            (1, self.is_alive() && !self.stutters()),
            (2, 2 * self.lit > self.strobes),
        ];
        signs.iter().filter(|sign| sign.1).map(|sign| sign.0).sum()
    }

    /// Copies of one bus may be cut off at slightly different points.
    pub fn agrees_with(&self, other: &Self) -> bool {
        self.words.iter().zip(&other.words).all(|(a, b)| a == b)
            && self.words.len().abs_diff(other.words.len()) <= 1 + self.words.len() / 2
    }

    /// A stage that feeds the pins carries their text, though seldom all their commands.
    pub fn has_the_text_of(&self, other: &Self) -> bool {
        let [own, others] = [self, other].map(|it| it.words.iter().filter(|word| word.is_data()));
        own.zip(others).all(|(a, b)| a == b)
    }

    fn note(&mut self, chip: Chip, change: Change, events: &Events) {
        self.errors += events.findings.iter().filter(|finding| finding.severity == Severity::Error).count();
        self.stray_commands +=
            events.findings.iter().filter(|finding| finding.severity != Severity::Error).count();
        let Some(transfer) = events.transfer.filter(|transfer| transfer.fate != Fate::Read) else { return };
        self.strobes += 1;
        self.long_strobes += usize::from(transfer.at - transfer.start >= SHORTEST_REAL_STROBE);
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
            (Target::Instruction, byte @ 0x20..0x40) => {
                self.function_sets |= 1 << (byte - 0x20);
                self.is_set_up |= self.characters <= 2;
            }
            (Target::Instruction, 0x0C..=0x0F) => self.is_on = self.is_set_up,
            _ => {}
        }
    }
}

/// Of the HD44780's commands.
const fn is_usual(byte: u8) -> bool {
    matches!(byte, 0x00..=0x02 | 0x06 | 0x08 | 0x0C..=0x0F | 0x80..=0xA7 | 0xC0..=0xE7)
        || matches!(byte, 0x10..0x80) && byte.is_multiple_of(4)
        || matches!(byte, 0x22 | 0x2F | 0x32 | 0x33 | 0x3F)
}

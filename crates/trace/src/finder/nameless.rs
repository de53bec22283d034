//! Pins whose names say nothing: an analyser's channels, or bits of a board's ports. There are too many ways to
//! wire those to try them all, so each bit is first sampled at each possible strobe, and must look like its role.

use std::collections::BTreeMap;

use lcdlab_hd44780::Backpack;
use lcdlab_messages::message;
use lcdlab_signal::{Level, Pin};

use super::candidates::Candidate;
use super::combine::{DATA, Given, Port, carries_data};
use super::guess::Guess;
use super::names::{self, Likeness};
use crate::signal::{Event, Signal};

const MAX_LINES: usize = u128::BITS as usize;
const WIDEST_PORT: u32 = 40;
const MAX_GUESSES: usize = 6000;
/// A Nokia's set-up and its first data, or an I2C sensor's traffic and then a backpack's address.
const EDGES_SAMPLED: usize = 1024;
/// A function set comes within this many strobes.
const EARLY: usize = 8;

/// The levels of all the lines, one in each bit.
type Sample = u128;

pub(crate) struct Nameless {
    lines: Vec<(Signal, u8)>,
    /// The signals that may be any pin but those that carry the bytes.
    never_data: Vec<u32>,
}

impl Nameless {
    /// Takes the signals nearest to the top of the design, where the real pins are.
    pub fn among(signals: &[Signal]) -> Self {
        let mut nearest: Vec<&Signal> = signals.iter().filter(|signal| signal.width <= WIDEST_PORT).collect();
        nearest.sort_by_key(|signal| signal.path().matches('.').count());
        let mut lines: Vec<(Signal, u8)> = Vec::new();
        for signal in nearest {
            if lines.len() + signal.width as usize > MAX_LINES {
                break;
            } else if lines.iter().all(|(other, _)| other.id != signal.id) {
                lines.extend((0..signal.width as u8).map(|bit| (signal.clone(), bit)));
            }
        }
        Self { lines, never_data: Vec::new() }
    }

    pub fn ids(&self) -> impl Iterator<Item = u32> {
        self.lines.iter().map(|(signal, _)| signal.id)
    }

    pub fn dismiss(&mut self, id: u32) {
        self.lines.retain(|(signal, _)| signal.id != id);
    }

    pub fn rule_out_as_data(&mut self, id: u32) {
        self.never_data.push(id);
    }

    pub fn may_have_data(&self) -> bool {
        (0..self.lines.len()).any(|line| self.may_be_data(line))
    }

    fn may_be_data(&self, line: usize) -> bool {
        !self.never_data.contains(&self.lines[line].0.id)
    }

    /// The wirings of `port` that could have sent a set-up.
    pub(super) fn guesses(&self, port: &Port, given: &Given, events: &[Event]) -> Vec<Guess> {
        let strobe_pin = port.required[0];
        let (samples, moved) = self.sampled(events, strobe_pin != Pin::E);
        let mut guesses = Vec::new();
        for (line, samples) in samples.iter().enumerate().filter(|(_, samples)| samples.len() >= 3) {
            let strobe = self.candidate(strobe_pin, line);
            let is_allowed =
                given.get(&strobe_pin).is_none_or(|ways| ways.iter().any(|way| way.taps == strobe.taps));
            if is_allowed && guesses.len() < MAX_GUESSES {
                let ways =
                    |pin| given.get(&pin).cloned().unwrap_or_else(|| self.fitting(pin, samples, moved));
                guesses.extend(port.product(
                    &strobe,
                    port.roles().skip(1).map(|pin| (pin, ways(pin))),
                    given,
                ));
            }
        }
        guesses.truncate(MAX_GUESSES);
        for guess in &mut guesses {
            // The pins of one display tend to share a port.
            let shares_a_port = guess.taps[1].id == guess.strobe().id;
            let signs = [guess.has(Pin::Sce), guess.has(Pin::Rst), shares_a_port];
            guess.name_score = guess.taps.len() as i32 / 4 + signs.map(i32::from).iter().sum::<i32>();
            guess.is_a_leap = true;
            guess.is_nameless = true;
            guess.notices = vec![message!(PinsFoundByBehaviour)];
        }
        guesses
    }

    /// For each line, how all stood just before each of its first edges; and which lines ever moved.
    fn sampled(&self, events: &[Event], is_rising: bool) -> (Vec<Vec<Sample>>, Sample) {
        let mut samples = vec![Vec::new(); self.lines.len()];
        let (mut levels, mut known, mut moved): (Sample, Sample, Sample) = (0, 0, 0);
        let mut lines_of = BTreeMap::<u32, Vec<(usize, u8)>>::new();
        for (line, (signal, bit)) in self.lines.iter().enumerate() {
            lines_of.entry(signal.id).or_default().push((line, *bit));
        }
        for instant in events.chunk_by(|a, b| a.at == b.at) {
            let (before, was_known) = (levels, known);
            for event in instant {
                for &(line, bit) in lines_of.get(&event.id).into_iter().flatten() {
                    // An I2C line that is let go is high.
                    let level = event.bits.level(bit);
                    let is_high = level == Level::High || is_rising && level == Level::Unknown;
                    levels = levels & !(1 << line) | Sample::from(is_high) << line;
                    known |= 1 << line;
                }
            }
            let changed = (before ^ levels) & was_known;
            let mut edges = changed & if is_rising { levels } else { before };
            moved |= changed;
            while edges != 0 {
                let of_the_line = &mut samples[edges.trailing_zeros() as usize];
                if of_the_line.len() < EDGES_SAMPLED {
                    of_the_line.push(before);
                }
                edges &= edges - 1;
            }
        }
        (samples, moved)
    }

    fn fitting(&self, pin: Pin, samples: &[Sample], moved: Sample) -> Vec<Candidate> {
        if pin == DATA {
            return self.buses(samples);
        }
        let fits = |&line: &usize| {
            let levels = || samples.iter().map(|sample| sample >> line & 1 != 0).collect::<Vec<_>>();
            moved >> line & 1 != 0
                && (!carries_data(pin) || self.may_be_data(line))
                && could_be(pin, &levels())
        };
        let most = if matches!(pin, Pin::Sce | Pin::Rst) { 3 } else { 16 };
        (0..self.lines.len()).filter(fits).take(most).map(|line| self.candidate(pin, line)).collect()
    }

    /// Four or eight lines side by side, in either order, that carry a function set and then Display On.
    fn buses(&self, samples: &[Sample]) -> Vec<Candidate> {
        let all: Vec<usize> = (0..self.lines.len()).collect();
        let runs =
            all.windows(4).chain(all.windows(8)).filter(|run| run.iter().all(|&line| self.may_be_data(line)));
        let both_ways = runs.flat_map(|run| [run.to_vec(), run.iter().rev().copied().collect()]);
        let sets_up = |run: &Vec<usize>| {
            let value =
                |sample: &Sample| run.iter().rev().fold(0, |value, line| value << 1 | sample >> line & 1);
            let has_function_set =
                samples.iter().take(EARLY).any(|it| matches!(value(it) >> (run.len() - 4), 2 | 3));
            has_function_set && samples.iter().any(|sample| (0x0C..=0x0F).contains(&value(sample)))
        };
        let bus = |run: Vec<usize>| {
            let pins = Pin::DATA[8 - run.len()..].iter().zip(run);
            pins.map(|(&pin, line)| self.candidate(pin, line)).reduce(Candidate::joined)
        };
        both_ways.filter(sets_up).filter_map(bus).collect()
    }

    fn candidate(&self, pin: Pin, line: usize) -> Candidate {
        let (signal, bit) = &self.lines[line];
        Candidate::bit(pin, signal, *bit, Likeness { score: names::STRONG - 1, rest: Vec::new() })
    }
}

/// Whether a line with these levels at the strobes could be `pin`.
fn could_be(pin: Pin, levels: &[bool]) -> bool {
    let spells = |length: usize, is_wanted: fn(u8) -> bool| {
        levels
            .windows(length)
            .any(|bits| is_wanted(bits.iter().fold(0, |byte, &bit| byte << 1 | u8::from(bit))))
    };
    let starts_low =
        |count: usize| levels[..levels.len().min(4 * count)].windows(count).any(|run| !run.contains(&true));
    match pin {
        Pin::Rs | Pin::Rw => starts_low(2) && (pin == Pin::Rs || levels.contains(&true)),
        Pin::Din => {
            spells(8, |byte| matches!(byte, 0x20..0x24)) && spells(8, |byte| matches!(byte, 0x0C | 0x0D))
        }
        Pin::Dc => {
            let changes = levels.windows(2).filter(|pair| pair[0] != pair[1]).count();
            let holds_for_whole_bytes = changes <= levels.len() / 8;
            levels.len() > 24
                && holds_for_whole_bytes
                && spells(8, |byte| byte == 0)
                && spells(2, |pair| pair == 1)
        }
        Pin::Sce => spells(8, |byte| byte == 0),
        Pin::Rst => !levels.contains(&false),
        Pin::Sda => levels.len() > 27 && spells(7, Backpack::is_address),
        _ => false,
    }
}

//! The signals that could fill each role, going by name and width.

use std::collections::BTreeMap;

use lcdlab_signal::Pin;

use super::names::{self, Likeness};
use crate::mapper::Tap;
use crate::signal::Signal;

const MAX_PER_ROLE: usize = 48;

/// One way to fill a role, or all the data roles together.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Candidate {
    pub taps: Vec<Tap>,
    pub labels: Vec<(&'static str, String)>,
    pub scope: String,
    pub likeness: Likeness,
}

impl Candidate {
    pub fn scalar(pin: Pin, signal: &Signal, likeness: Likeness) -> Self {
        Self::bit(pin, signal, 0, likeness)
    }

    pub fn bit(pin: Pin, signal: &Signal, bit: u8, likeness: Likeness) -> Self {
        Self {
            taps: vec![Tap { pin, id: signal.id, bit }],
            labels: vec![(pin.role(), signal.label_of(bit))],
            scope: signal.scope_and_name().0.into(),
            likeness,
        }
    }

    /// Four or eight single lines, lowest first.
    pub fn lines(signals: &[&Signal], likeness: Likeness) -> Self {
        let pins = &Pin::DATA[8 - signals.len()..];
        let each = pins.iter().zip(signals).map(|(&pin, signal)| Self::scalar(pin, signal, likeness.clone()));
        each.reduce(Self::joined).unwrap_or_default()
    }

    /// Four or eight `bits` of a vector, lowest first.
    pub fn vector(signal: &Signal, bits: &[u8], label: String, likeness: Likeness) -> Self {
        let taps =
            Pin::DATA[8 - bits.len()..].iter().zip(bits).map(|(&pin, &bit)| Tap { pin, id: signal.id, bit });
        Self {
            taps: taps.collect(),
            labels: vec![("data", label)],
            scope: signal.scope_and_name().0.into(),
            likeness,
        }
    }

    /// A whole vector, with its leftmost bit on DB7. If its range ascends, it may be wired either way.
    pub fn whole_vector(signal: &Signal, likeness: Likeness) -> Vec<Self> {
        let mut bits: Vec<u8> = (0..signal.width as u8).collect();
        let mut ways = vec![Self::vector(signal, &bits, signal.label(), likeness.clone())];
        if let Some((left, right)) = signal.range.filter(|(left, right)| left < right) {
            bits.reverse();
            let label = format!("{}[{right}:{left}]", signal.path());
            ways.push(Self::vector(signal, &bits, label, Likeness { score: likeness.score - 1, ..likeness }));
        }
        ways
    }

    pub fn joined(mut self, other: Self) -> Self {
        self.taps.extend(other.taps);
        self.labels.extend(other.labels);
        self
    }

    /// The pins of one port are declared together and named alike.
    pub fn affinity(&self, strobe: &Self) -> i32 {
        4 * i32::from(self.scope == strobe.scope) + 4 * i32::from(self.likeness.rest == strobe.likeness.rest)
    }

    pub fn belongs_with(&self, strobe: &Self) -> bool {
        let is_named_alike = self.likeness.rest == strobe.likeness.rest
            || self.likeness.score >= names::NAMES_THE_DISPLAY
            || self.taps[0].pin == Pin::Rst;
        self.scope == strobe.scope && is_named_alike && !self.overlaps(&strobe.taps)
    }

    pub fn overlaps(&self, taps: &[Tap]) -> bool {
        self.taps.iter().any(|own| taps.iter().any(|tap| (tap.id, tap.bit) == (own.id, own.bit)))
    }
}

/// The words of each signal's name, with the index of a split vector's bit as the last.
fn worded(signals: &[Signal]) -> impl Iterator<Item = (&Signal, Vec<String>)> {
    signals.iter().map(|signal| {
        let mut words = names::words(signal.scope_and_name().1);
        words.extend(signal.range.filter(|_| signal.width == 1).map(|(index, _)| index.to_string()));
        (signal, words)
    })
}

pub(super) fn for_pin(signals: &[Signal], pin: Pin) -> Vec<Candidate> {
    // Displays that share a bus may have their enables in one vector.
    let widest = if matches!(pin, Pin::E | Pin::Sce) { 4 } else { 1 };
    let named = worded(signals).filter(|(signal, _)| signal.width <= widest).filter_map(|(signal, words)| {
        let mut likeness = names::likeness(&words, names::synonyms(pin))?;
        // That is what our own dumps call the backlight.
        if signal.path() == "lcd.light" {
            likeness.score = names::STRONG;
        }
        (signal.width == 1 || likeness.score >= names::STRONG).then_some((signal, likeness))
    });
    best(named.flat_map(|(signal, likeness)| {
        (0..signal.width as u8).map(move |bit| Candidate::bit(pin, signal, bit, likeness.clone()))
    }))
}

/// The signals in `scope` whose names claim no role, for a pin that has been given an odd one.
pub(super) fn unclaimed(signals: &[Signal], pin: Pin, scope: &str) -> Vec<Candidate> {
    const MOST: usize = 12;
    let is_claimed = |words: &[String]| {
        let mut likenesses = Pin::all().filter_map(|pin| names::likeness(words, names::synonyms(pin)));
        likenesses.any(|likeness| likeness.score >= names::STRONG)
    };
    let near = signals.iter().filter(|signal| signal.width == 1 && signal.scope_and_name().0 == scope);
    let mut found = best(near.filter_map(|signal| {
        let words = names::words(signal.scope_and_name().1);
        let likeness = Likeness { score: names::context(&words).min(0), rest: Vec::new() };
        (!is_claimed(&words)).then(|| Candidate::scalar(pin, signal, likeness))
    }));
    found.truncate(MOST);
    found
}

pub(super) fn for_data(signals: &[Signal]) -> Vec<Candidate> {
    let likeness = |words: &[String]| {
        names::likeness(words, names::DATA)
            .unwrap_or_else(|| Likeness { score: names::context(words), rest: words.into() })
    };
    let vectors = worded(signals).filter(|(signal, _)| matches!(signal.width, 4 | 8));
    let vectors = vectors.flat_map(|(signal, words)| Candidate::whole_vector(signal, likeness(&words)));

    let mut families = BTreeMap::<_, BTreeMap<u32, &Signal>>::new();
    for (signal, mut words) in worded(signals).filter(|(signal, _)| signal.width == 1) {
        let number = words.iter().enumerate().rev().find_map(|(at, word)| Some((at, word.parse().ok()?)));
        if let Some((at, index)) = number {
            words.remove(at);
            families.entry((signal.scope_and_name().0, words)).or_default().insert(index, signal);
        }
    }
    let split = families
        .iter()
        .filter_map(|((_, words), members)| Some(Candidate::lines(&bus_among(members)?, likeness(words))));
    // With only E and RS renamed, the data is on any four of an analyser's other channels.
    let leftovers = families.iter().filter(|(_, members)| (5..8).contains(&members.len()));
    let runs = leftovers.flat_map(|((_, words), members)| {
        let likeness = Likeness { score: likeness(words).score - 1, ..likeness(words) };
        let members: Vec<&Signal> = members.values().copied().collect();
        members.windows(4).map(|run| Candidate::lines(run, likeness.clone())).collect::<Vec<_>>()
    });
    best(vectors.chain(split).chain(runs))
}

/// Bits 0 to 7, or 4 to 7, or all of a family of four or eight.
pub(super) fn bus_among<'a>(members: &BTreeMap<u32, &'a Signal>) -> Option<Vec<&'a Signal>> {
    let run = |indices: std::ops::Range<u32>| indices.map(|index| members.get(&index).copied()).collect();
    let whole = Some(members.values().copied().collect()).filter(|_| matches!(members.len(), 4 | 8));
    whole.or_else(|| run(0..8)).or_else(|| run(4..8))
}

/// The best named, and among equals the nearest to the top of the design, where the real pins are.
fn best(candidates: impl Iterator<Item = Candidate>) -> Vec<Candidate> {
    let mut kept: Vec<Candidate> = Vec::new();
    let rank = |candidate: &Candidate| (-candidate.likeness.score, candidate.scope.matches('.').count());
    for candidate in candidates {
        kept.insert(kept.partition_point(|other| rank(other) <= rank(&candidate)), candidate);
        kept.truncate(MAX_PER_ROLE);
    }
    kept
}

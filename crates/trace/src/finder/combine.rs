//! Puts candidates together into whole wirings.

use std::collections::BTreeMap;

use lcdlab_signal::{Chip, Pin};

use super::Guess;
use super::candidates::{self, Candidate};
use super::names::{self, Likeness};
use crate::signal::Signal;

/// Stands for the data bus among the pins of a port.
pub(super) const DATA: Pin = Pin::D7;

pub(super) struct Port {
    pub chip: Chip,
    /// The strobe comes first.
    pub required: &'static [Pin],
    pub optional: &'static [Pin],
}

pub(super) const PORTS: [Port; 3] = [
    Port { chip: Chip::Hd44780, required: &[Pin::E, Pin::Rs, DATA], optional: &[Pin::Rw] },
    Port {
        chip: Chip::Pcd8544,
        required: &[Pin::Sclk, Pin::Din, Pin::Dc],
        optional: &[Pin::Sce, Pin::Rst, Pin::Light],
    },
    Port { chip: Chip::Hd44780, required: &[Pin::Scl, Pin::Sda], optional: &[] },
];

/// What the user chose for some roles.
pub(super) type Given = BTreeMap<Pin, Vec<Candidate>>;

impl Port {
    pub fn roles(&self) -> impl Iterator<Item = Pin> {
        self.required.iter().chain(self.optional).copied()
    }

    /// The wirings that the names suggest: for each likely strobe, the few best fits for each other role.
    pub fn by_name(&self, signals: &[Signal], given: &Given) -> Vec<Guess> {
        let named = |pin| match given.get(&pin) {
            Some(chosen) => chosen.clone(),
            None if pin == DATA => candidates::for_data(signals),
            None => candidates::for_pin(signals, pin),
        };
        let mut roles: Vec<(Pin, Vec<Candidate>)> = Vec::new();
        for pin in self.roles() {
            roles.push((pin, named(pin)));
            if self.required.contains(&pin) && roles.last().is_some_and(|role| role.1.is_empty()) {
                return Vec::new();
            }
        }
        let mut guesses = Vec::new();
        for strobe in roles[0].1.iter().take(12) {
            let fits = |(pin, all): &(Pin, Vec<Candidate>)| {
                (*pin, best_fits(all, strobe, if *pin == DATA { 4 } else { 2 }))
            };
            guesses.extend(self.product(strobe, roles[1..].iter().map(fits), given));
        }
        guesses
    }

    /// Every wiring of a logic analyser's nameless `channels`, with the data lines side by side.
    pub fn by_trial(&self, channels: &[&Signal], given: &Given) -> Vec<Guess> {
        let any = |pin| match given.get(&pin) {
            Some(chosen) => chosen.clone(),
            None if pin == DATA => side_by_side(channels),
            None if matches!(pin, Pin::Rst | Pin::Light)
                || self.optional.contains(&pin) && channels.len() > 11 =>
            {
                Vec::new()
            }
            None if self.chip == Chip::Pcd8544 && channels.len() > 8 => Vec::new(),
            None => {
                channels.iter().map(|signal| Candidate::scalar(pin, signal, Likeness::default())).collect()
            }
        };
        let others = || self.roles().skip(1).map(|pin| (pin, any(pin)));
        let mut guesses: Vec<Guess> =
            any(self.required[0]).iter().flat_map(|strobe| self.product(strobe, others(), given)).collect();
        guesses.iter_mut().for_each(|guess| guess.name_score = guess.taps.len() as i32 / 4);
        guesses
    }

    fn product(
        &self,
        strobe: &Candidate,
        others: impl Iterator<Item = (Pin, Vec<Candidate>)>,
        given: &Given,
    ) -> Vec<Guess> {
        let (mut wirings, mut undoubted) = (vec![(strobe.clone(), strobe.likeness.score)], Vec::new());
        for (pin, candidates) in others {
            let is_optional = self.optional.contains(&pin);
            let may_be_open = is_optional && given.get(&pin).is_none_or(Vec::is_empty);
            let is_undoubted = |candidate: &Candidate| {
                names::leaves_no_doubt(pin, &candidate.likeness) && candidate.belongs_with(strobe)
            };
            undoubted.extend(candidates.iter().any(is_undoubted).then_some(pin));
            let mut longer = Vec::new();
            for (wiring, score) in wirings {
                // Open comes first, so that it wins a tie with some idle signal.
                longer.extend(may_be_open.then(|| (wiring.clone(), score)));
                for candidate in candidates.iter().filter(|candidate| !candidate.overlaps(&wiring.taps)) {
                    // An optional pin must be named well enough to beat leaving it open.
                    let worth = candidate.likeness.score + candidate.affinity(strobe)
                        - if is_optional { 10 } else { 0 };
                    longer.push((wiring.clone().joined(candidate.clone()), score + worth));
                }
            }
            wirings = longer;
        }
        let guess = |(wiring, name_score): (Candidate, i32)| Guess {
            chip: self.chip,
            taps: wiring.taps,
            labels: wiring.labels,
            backpack: None,
            unanswered: None,
            name_score,
            strobe_score: strobe.likeness.score,
            undoubted: undoubted.clone(),
            notice: None,
        };
        wirings.into_iter().map(guess).collect()
    }
}

fn best_fits(all: &[Candidate], strobe: &Candidate, count: usize) -> Vec<Candidate> {
    let mut ranked: Vec<&Candidate> = all.iter().collect();
    ranked.sort_by_key(|candidate| -(candidate.likeness.score + candidate.affinity(strobe)));
    let mut fits: Vec<Candidate> = Vec::new();
    for candidate in ranked {
        if fits.len() < count && fits.iter().all(|fit| fit.taps != candidate.taps) {
            fits.push(candidate.clone());
        }
    }
    fits
}

fn side_by_side(channels: &[&Signal]) -> Vec<Candidate> {
    let runs = channels.windows(4).chain(channels.windows(8));
    let both_ways = runs.flat_map(|run| [run.to_vec(), run.iter().rev().copied().collect()]);
    both_ways.map(|lines| Candidate::lines(&lines, Likeness::default())).collect()
}

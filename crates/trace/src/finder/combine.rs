//! Puts candidates together into whole wirings.

use std::collections::BTreeMap;

use lcdlab_messages::{Argument, message};
use lcdlab_signal::{Chip, Pin};

use super::candidates::{self, Candidate};
use super::guess::Guess;
use super::names;
use crate::signal::Signal;

/// Stands for the data bus among the pins of a port.
pub(super) const DATA: Pin = Pin::D7;

pub(super) fn carries_data(pin: Pin) -> bool {
    Pin::DATA.contains(&pin) || matches!(pin, Pin::Din | Pin::Sda)
}

pub(super) struct Port {
    pub chip: Chip,
    /// The strobe comes first.
    pub required: &'static [Pin],
    pub optional: &'static [Pin],
}

pub(super) static PORTS: [Port; 3] = [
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

/// A role, and the ways to fill it.
pub(super) type Role = (Pin, Vec<Candidate>);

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
        let mut roles: Vec<Role> = self.required.iter().map(|&pin| (pin, named(pin))).collect();
        if roles.iter().filter(|role| role.1.is_empty()).count() > 1 {
            return Vec::new();
        }
        roles.extend(self.optional.iter().map(|&pin| (pin, named(pin))));
        let mut guesses = self.of_roles(&roles, None, given);
        if let Some((index, scope)) = self.oddly_named(&roles, given) {
            let pin = roles[index].0;
            roles[index].1 = candidates::unclaimed(signals, pin, &scope);
            guesses.extend(self.of_roles(&roles, Some(pin), given));
        }
        guesses
    }

    /// The one required role that no name fits well, where all the others are well named; and their scope.
    fn oddly_named(&self, roles: &[Role], given: &Given) -> Option<(usize, String)> {
        let is_well_named = |(pin, all): &Role| {
            given.contains_key(pin) || all.first().is_some_and(|best| best.likeness.score >= names::STRONG)
        };
        let required = &roles[..self.required.len()];
        let (good, odd): (Vec<usize>, Vec<usize>) =
            (0..required.len()).partition(|&at| is_well_named(&required[at]));
        match (&good[..], &odd[..]) {
            (&[other, _, ..], &[odd]) if required[odd].0 != DATA => {
                Some((odd, required[other].1.first()?.scope.clone()))
            }
            _ => None,
        }
    }

    fn of_roles(&self, roles: &[Role], odd: Option<Pin>, given: &Given) -> Vec<Guess> {
        let mut guesses = Vec::new();
        for strobe in roles[0].1.iter().take(12) {
            let fits = |(pin, all): &Role| {
                let count = if odd == Some(*pin) {
                    all.len()
                } else if *pin == DATA {
                    4
                } else {
                    2
                };
                (*pin, best_fits(all, strobe, count))
            };
            guesses.extend(self.product(strobe, roles[1..].iter().map(fits), given));
        }
        if let Some(pin) = odd {
            for guess in &mut guesses {
                guess.notices = vec![message!(PinFoundByBehaviour, pin = Argument::symbol(&pin))];
                guess.is_a_leap = true;
            }
        }
        guesses
    }

    pub fn product(
        &self,
        strobe: &Candidate,
        others: impl Iterator<Item = Role>,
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
            is_addressed: false,
            is_a_leap: false,
            is_nameless: false,
            must_poll: false,
            name_score,
            strobe_score: strobe.likeness.score,
            undoubted: undoubted.clone(),
            notices: Vec::new(),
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

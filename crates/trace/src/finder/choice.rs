//! Ranks the wirings by name and behaviour together, and tells a second display from a copy of the first.

use std::collections::BTreeSet;

use lcdlab_hd44780::Wiring;
use lcdlab_signal::Pin;

use super::evidence::{Evidence, Replay};
use super::guess::Guess;
use super::names::{NAMES_THE_DISPLAY, STRONG};
use crate::signal::Event;

const REPLAYED_IN_FULL: usize = 8;
const SECOND_LOOKS: usize = 256;
const SECOND_LOOK_EVENTS: usize = 4000;
/// A backpack that makes sense is the display, however well the signals that feed it are named.
const WORKING_BACKPACK: i32 = 40;
const CLOSE_SCORES: i32 = 6;

/// A wiring that has been tried.
pub(super) struct Trial {
    pub guess: Guess,
    pub evidence: Evidence,
    score: i32,
}

/// Takes `guesses` with the best named first, and gives them back with the best first. `must_convince` is
/// asked only of leaps.
pub(super) fn ranked(
    guesses: Vec<Guess>,
    events: &[Event],
    must_convince: bool,
    budget: usize,
) -> Vec<Trial> {
    let (replay, share) = (Replay::new(events), budget / guesses.len().max(1));
    let mut second_looks = 0..SECOND_LOOKS;
    let tried = guesses.into_iter().enumerate().map(|(rank, guess)| {
        let limit = if rank < REPLAYED_IN_FULL { events.len() } else { share };
        let mut evidence = Evidence::gather(&guess, replay.of(&guess).take(limit));
        if guess.is_nameless && limit < events.len().min(SECOND_LOOK_EVENTS) && evidence.is_convincing() {
            // What made sense for a short while may have been luck.
            evidence = second_looks.next().map_or_else(Evidence::default, |_| {
                Evidence::gather(&guess, replay.of(&guess).take(SECOND_LOOK_EVENTS))
            });
        }
        let bonus = match guess.backpack {
            Some(_) if evidence.is_faultless() => WORKING_BACKPACK,
            // Bytes for the usual board make a little sense on some other, by luck.
            Some((_, wiring))
                if wiring != Wiring::USUAL && !evidence.is_convincing() && !evidence.is_orderly() =>
            {
                -evidence.score()
            }
            _ => 0,
        };
        Trial { score: guess.name_score + evidence.score() + bonus, guess, evidence }
    });
    let mut trials: Vec<Trial> =
        tried.filter(|trial| !(must_convince && trial.guess.is_a_leap) || trial.is_proven()).collect();
    favour_the_named_strobe(&mut trials);
    favour_a_backpack_in_use(&mut trials);
    // A silent port yields to one that works, but not to a clock enable that merely ticks.
    let any_convinces = trials.iter().any(|trial| trial.evidence.is_convincing());
    trials.sort_by_key(|trial| (any_convinces && !trial.evidence.is_alive(), -trial.score));
    trials
}

/// A faulty design makes little sense, so another strobe must do better than make a little more.
fn favour_the_named_strobe(trials: &mut [Trial]) {
    let is_credible = |trial: &&Trial| {
        trial.guess.strobe_score >= STRONG && !trial.guess.is_i2c() && trial.evidence.has_real_strobes()
    };
    let favourite = trials.iter().filter(is_credible).max_by_key(|it| (it.guess.name_score, it.score));
    let Some((favourite, score)) = favourite.map(|it| (it.guess.clone(), it.score)) else { return };
    for Trial { guess, evidence, score: own_score } in trials {
        let is_outsider = guess.strobe() != favourite.strobe() && guess.name_score < favourite.name_score;
        if is_outsider && !evidence.is_faultless() {
            *own_score = (*own_score).min(score - 1);
        }
    }
}

/// Any ports can toggle, but none spell an I2C exchange with a backpack's address by luck, whatever is wrong within it.
fn favour_a_backpack_in_use(trials: &mut [Trial]) {
    let best_in_use = trials.iter().filter(|trial| trial.guess.is_addressed).map(|trial| trial.score).max();
    let Some(score) = best_in_use else { return };
    for trial in trials.iter_mut().filter(|trial| !trial.guess.is_i2c()) {
        if trial.guess.strobe_score < NAMES_THE_DISPLAY && !trial.evidence.is_convincing() {
            trial.score = trial.score.min(score - CLOSE_SCORES);
        }
    }
}

/// The first of `ranked`, and each other that has as good a claim and would show something else.
pub(super) fn contenders(ranked: &[Trial]) -> Vec<&Trial> {
    let mut contenders: Vec<&Trial> = ranked.iter().take(1).collect();
    let mut copies_of_the_strobe = BTreeSet::new();
    for trial in ranked.iter().filter(|trial| trial.evidence.is_alive()) {
        let best = contenders[0];
        let is_new = contenders.iter().all(|other| !trial.evidence.agrees_with(&other.evidence));
        // A copy of the strobe, crossed with another stage's data, can spell something too.
        let strobe = (trial.guess.strobe(), trial.guess.address());
        if trial.evidence.is_convincing() && trial.evidence.agrees_with(&best.evidence) {
            copies_of_the_strobe.insert(strobe);
        }
        let is_second_display =
            !copies_of_the_strobe.contains(&strobe) && trial.is_second_display_beside(best);
        if is_new && (trial.score == best.score || is_second_display) {
            contenders.push(trial);
        }
    }
    contenders
}

impl Trial {
    fn is_proven(&self) -> bool {
        let is_in_a_port = self.guess.strobe().pin == Pin::E
            && self.guess.taps.windows(2).any(|pair| pair[0].id == pair[1].id);
        self.evidence.is_convincing()
            && (!is_in_a_port || self.evidence.is_orderly())
            && (!self.guess.is_nameless
                || self.guess.strobe().pin != Pin::E
                || self.evidence.has_usual_commands())
            && (!self.guess.must_poll || self.evidence.polling.is_proven())
    }

    fn is_second_display_beside(&self, best: &Self) -> bool {
        let (own, other) = (&self.guess, &best.guess);
        let is_at_another_address = own.address() != other.address();
        let has_own_wires = own.taps.iter().all(|tap| !other.uses_bit(*tap));
        let stands_alone = (has_own_wires || is_at_another_address)
            && self.evidence.is_faultless()
            && self.evidence.has_real_strobes()
            && !self.evidence.has_the_text_of(&best.evidence);
        let is_close = best.score - self.score <= CLOSE_SCORES
            && !self.evidence.stutters()
            && (self.evidence.is_faultless() || own.name_score >= other.name_score);
        (own.strobe() != other.strobe() || is_at_another_address)
            && self.evidence.is_convincing()
            && (stands_alone || own.chip != other.chip || is_close)
    }
}

//! Signals that are named like an optional pin. None is left out in silence.

use lcdlab_messages::{Argument, Message, message};
use lcdlab_signal::{Level, Pin};

use super::candidates::{self, Candidate};
use super::combine::{Given, PORTS};
use super::guess::Guess;
use super::names::{self, STRONG};
use crate::signal::{Event, Signal};

pub(super) struct Namesakes {
    candidates: Vec<Candidate>,
    /// Whatever could be the system's clock, which would come with a reset of the system's own.
    clocks: Vec<u32>,
}

impl Namesakes {
    pub fn among(signals: &[Signal], guesses: &[Guess], given: &Given) -> Self {
        let is_in_question =
            |pin: &Pin| !given.contains_key(pin) && guesses.iter().any(|guess| may_have(guess, *pin));
        let pins = [Pin::Rw, Pin::Sce, Pin::Rst].into_iter().filter(is_in_question);
        let named = pins.flat_map(|pin| candidates::for_pin(signals, pin));
        let is_a_clock = |signal: &&Signal| {
            let words = names::words(signal.scope_and_name().1);
            signal.width == 1 && words.iter().any(|word| word.ends_with("clk") || word == "clock")
        };
        Self {
            candidates: named.filter(|candidate| candidate.likeness.score >= STRONG).collect(),
            clocks: signals.iter().filter(is_a_clock).map(|signal| signal.id).collect(),
        }
    }

    /// A reset that is never released is the display's, if there is no system in sight that it could belong to.
    pub fn keep_held_resets(&self, guesses: &mut Vec<Guess>, events: &[Event]) {
        for reset in
            self.candidates.iter().map(|candidate| candidate.taps[0]).filter(|tap| tap.pin == Pin::Rst)
        {
            let stands_alone =
                |guess: &&Guess| guess.taps.contains(&reset) && self.clocks.iter().all(|&id| guess.uses(id));
            let Some(strobe) = guesses.iter().find(stands_alone).map(Guess::strobe) else { continue };
            let mut levels =
                events.iter().filter(|event| event.id == reset.id).map(|event| event.bits.level(reset.bit));
            if levels.next() == Some(Level::Low) && levels.all(|level| level == Level::Low) {
                guesses.retain(|guess| guess.strobe() != strobe || guess.has(Pin::Rst));
            }
        }
    }

    pub fn left_out_of(&self, chosen: &Guess) -> Vec<Message> {
        let notice = |pin: Pin| {
            let is_spare = |it: &&Candidate| it.taps[0].pin == pin && !chosen.uses_bit(it.taps[0]);
            let (role, signal) = &self.candidates.iter().find(is_spare)?.labels[0];
            Some(message!(SignalLeftOut, signal, pin = Argument::symbol(&pin), role = *role))
        };
        [Pin::Rw, Pin::Sce, Pin::Rst]
            .into_iter()
            .filter(|&pin| may_have(chosen, pin) && !chosen.has(pin))
            .filter_map(notice)
            .collect()
    }
}

fn may_have(guess: &Guess, pin: Pin) -> bool {
    PORTS.iter().any(|port| port.required[0] == guess.strobe().pin && port.optional.contains(&pin))
}

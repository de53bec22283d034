//! The pin finder, for a design that is being simulated and not a trace that is being read.

use std::collections::BTreeSet;

use lcdlab_messages::{Catalogue, Interface, Message};
use lcdlab_signal::{Pin, Time};

use crate::finder::{self, Finder, Options};
use crate::signal::{Bits, Event, Signal};
use crate::{Hookup, TraceError};

/// Less than for a waveform, since a design is compiled after every edit.
const REPLAY_BUDGET: usize = 1_000_000;

/// Finds a display among a design's ports: by their names, and if need be by what they are seen to do.
pub struct Survey {
    finder: Finder,
    events: Vec<Event>,
}

/// One bit of a port, wired to a pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Wire {
    /// The pin.
    pub pin: Pin,
    /// The port's number.
    pub port: u32,
    /// Counting from the right.
    pub bit: u8,
}

/// What a survey has found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Found {
    /// The chip and any backpack.
    pub hookup: Hookup,
    /// The strobe comes first.
    pub wires: Vec<Wire>,
    /// Whether anything was seen to be sent.
    pub is_alive: bool,
    /// What the user should be told.
    pub messages: Vec<Message>,
    /// The same, in English.
    pub notice: Option<String>,
}

impl Survey {
    /// How much a module with these ports sounds like it drives a display: 0 for not at all, up to 2.
    pub fn likeness(names: &[&str]) -> u8 {
        finder::likeness_of_names(names)
    }

    /// Takes each port's name, such as `data[7:0]`, its number and its width. Names may share a number.
    pub fn new(ports: &[(String, u32, u32)], options: Options) -> Result<Self, TraceError> {
        let signals: Vec<Signal> =
            ports.iter().map(|(name, id, width)| Signal::new(name, *id, *width)).collect();
        let mut finder = Finder::new(&signals, options)?;
        finder.replay_budget = REPLAY_BUDGET;
        Ok(Self { finder, events: Vec::new() })
    }

    /// Whether the names gave no lead, so that only behaviour can tell.
    pub const fn is_by_trial(&self) -> bool {
        self.finder.is_by_trial
    }

    /// Whether bits are tried as pins whatever their names.
    pub fn tries_nameless_pins(&self) -> bool {
        self.finder.nameless.ids().next().is_some()
    }

    /// Says that a port cannot carry commands and text, unless its name says that it does.
    pub fn rule_out_as_data(&mut self, port: u32) {
        self.finder.nameless.rule_out_as_data(port);
    }

    /// Whether nothing that could be recorded would find a display.
    pub fn is_hopeless(&self) -> bool {
        self.finder.is_hopeless()
    }

    /// The strobe of the best-named wiring, if its name fits well.
    pub fn named_strobe(&self) -> Option<Wire> {
        self.finder.favourite().map(|guess| wires(guess)[0])
    }

    /// The ports that could be the display's.
    pub fn watched(&self) -> Vec<u32> {
        self.finder.ids().collect::<BTreeSet<_>>().into_iter().collect()
    }

    /// SCL and SDA of the likeliest I2C bus, where the design may wait to be acknowledged.
    pub fn i2c_bus(&self) -> Option<Vec<Wire>> {
        self.finder.first_i2c_bus().map(wires)
    }

    /// Takes a port's new value, with a 1 in `floating` for each bit that is let go.
    pub fn record(&mut self, at: Time, port: u32, value: u64, floating: u64) {
        self.events.push(Event { at, id: port, bits: Bits::new(value, floating) });
    }

    /// Gives up on a port that never rests, unless it is needed. If so, what was recorded is forgotten.
    pub fn dismiss(&mut self, port: u32) -> bool {
        let is_dismissed = self.finder.dismiss(port);
        if is_dismissed {
            self.events.clear();
        }
        is_dismissed
    }

    /// The wiring, if the names or what has been recorded leave no doubt.
    pub fn certainty(&self) -> Option<Found> {
        match self.finder.only_guess() {
            Some(guess) => Some(found(&guess, false)),
            None => {
                self.finder.choose_if_convinced(&self.events).ok().flatten().map(|guess| found(&guess, true))
            }
        }
    }

    /// The best wiring, however little has been seen. Of two displays it takes the first, and says so.
    pub fn conclusion(&self) -> Result<Found, TraceError> {
        self.finder.best(&self.events).map(|(guess, is_alive)| found(&guess, is_alive))
    }
}

fn wires(guess: &finder::Guess) -> Vec<Wire> {
    guess.taps.iter().map(|tap| Wire { pin: tap.pin, port: tap.id, bit: tap.bit }).collect()
}

fn found(guess: &finder::Guess, is_alive: bool) -> Found {
    let messages = guess.notices.clone();
    let notice =
        (!messages.is_empty()).then(|| Catalogue::english(Interface::CommandLine).paragraph(&messages));
    Found { hookup: guess.hookup(), wires: wires(guess), is_alive, messages, notice }
}

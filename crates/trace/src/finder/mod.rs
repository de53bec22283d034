//! Picks the chip, the bus and each pin. Names and widths propose; behaviour decides.

mod backpacks;
mod candidates;
mod choice;
mod combine;
mod evidence;
mod explicit;
mod guess;
mod left_out;
mod nameless;
mod names;
mod options;
mod polling;

use std::collections::BTreeSet;

use lcdlab_messages::{Argument, Message, message};
use lcdlab_signal::{Pin, Time};

use self::backpacks::Traffic;
use self::choice::Trial;
use self::combine::{Given, PORTS, Port};
pub(crate) use self::guess::Guess;
use self::left_out::Namesakes;
use self::nameless::Nameless;
pub use self::options::{Options, ROLES};
use crate::Hookup;
use crate::TraceError;
use crate::mapper::Tap;
use crate::signal::{Event, Signal};

const MAX_LISTED_SIGNALS: usize = 2000;
const REPLAY_BUDGET: usize = 20_000_000;

/// 2 if the names include a display's control pins, and 1 if they include I2C or mention a display.
pub(crate) fn likeness_of_names(names: &[&str]) -> u8 {
    let worded: Vec<Vec<String>> = names.iter().map(|name| names::words(name)).collect();
    let has = |pin: Pin, least: i32| {
        worded
            .iter()
            .filter_map(|words| names::likeness(words, names::synonyms(pin)))
            .any(|it| it.score >= least)
    };
    let is_named = |port: &Port| {
        let others = port.required[1..].iter().filter(|&&pin| pin != combine::DATA);
        has(port.required[0], names::STRONG) && others.copied().all(|pin| has(pin, names::STRONG - 3))
    };
    match PORTS.iter().find(|port| is_named(port)) {
        Some(port) if port.required[0] != Pin::Scl => 2,
        i2c => u8::from(i2c.is_some() || worded.iter().any(|words| names::context(words) > 0)),
    }
}

pub(crate) struct Finder {
    guesses: Vec<Guess>,
    pub nameless: Nameless,
    namesakes: Namesakes,
    ports: Vec<&'static Port>,
    given: Given,
    options: Options,
    pub is_by_trial: bool,
    /// The most events that are replayed in choosing, over all but the best-named wirings.
    pub replay_budget: usize,
    pub signal_names: Vec<String>,
}

impl Finder {
    pub fn new(signals: &[Signal], options: Options) -> Result<Self, TraceError> {
        let signal_names: Vec<String> = signals.iter().take(MAX_LISTED_SIGNALS).map(Signal::label).collect();
        let error =
            |problem: Message| TraceError { signals: signal_names.clone(), ..TraceError::new(problem) };
        let given = explicit::given(signals, &options).map_err(error)?;
        let wants_i2c = options.address.is_some() || options.wiring.is_some();
        let has_all_given = |port: &&Port| given.keys().all(|&pin| port.roles().any(|role| role == pin));
        let ports: Vec<&Port> = PORTS
            .iter()
            .filter(has_all_given)
            .filter(|port| !wants_i2c || port.required[0] == Pin::Scl)
            .collect();
        if ports.is_empty() {
            return Err(error(message!(PinsOfDifferentBuses)));
        }
        let guesses = named(&ports, signals, &given);
        let has_a_lead = |guess: &Guess| {
            // Many things have an enable, so that name alone says little while another pin has none that fits.
            let is_named = match guess.strobe_score {
                names::NAMES_THE_DISPLAY.. => true,
                names::STRONG.. => !guess.is_a_leap,
                _ => guess.is_a_leap,
            };
            is_named || given.contains_key(&guess.strobe().pin)
        };
        let finder = Self {
            nameless: Nameless::among(if guesses.iter().any(has_a_lead) { &[] } else { signals }),
            namesakes: Namesakes::among(signals, &guesses, &given),
            is_by_trial: guesses.is_empty(),
            replay_budget: REPLAY_BUDGET,
            guesses,
            ports,
            given,
            options,
            signal_names,
        };
        if finder.ids().nth(1).is_none() { Err(finder.not_found()) } else { Ok(finder) }
    }

    pub fn ids(&self) -> impl Iterator<Item = u32> {
        self.guesses.iter().flat_map(|guess| &guess.taps).map(|tap| tap.id).chain(self.nameless.ids())
    }

    /// The wiring, if there is nothing that behaviour could decide.
    pub fn only_guess(&self) -> Option<Guess> {
        match &self.guesses[..] {
            [only] if !only.is_i2c() && self.nameless.ids().next().is_none() => {
                Some(self.with_notices(only, None))
            }
            _ => None,
        }
    }

    /// The best-named wiring, if the name of its strobe fits well.
    pub fn favourite(&self) -> Option<&Guess> {
        self.guesses.first().filter(|guess| guess.strobe_score >= names::STRONG)
    }

    pub fn is_hopeless(&self) -> bool {
        self.guesses.is_empty()
            && !self.given.keys().any(|&pin| combine::carries_data(pin))
            && !self.nameless.may_have_data()
    }

    /// Gives up on a signal that never rests, unless it is a well-named pin of the favourite. Says if it did.
    pub fn dismiss(&mut self, id: u32) -> bool {
        let uses = |guess: &Guess| guess.uses(id);
        let is_trusted = self.favourite().is_some_and(uses);
        if is_trusted || self.guesses.iter().all(uses) && self.nameless.ids().all(|other| other == id) {
            return false;
        }
        self.guesses.retain(|guess| !uses(guess));
        self.nameless.dismiss(id);
        true
    }

    /// Gives up on a signal that was tried as R/W for no better reason than that it is there.
    pub fn dismiss_as_rw(&mut self, id: u32) {
        let is_its_rw = |guess: &Guess| guess.taps.iter().any(|tap| (tap.pin, tap.id) == (Pin::Rw, id));
        self.guesses.retain(|guess| !(guess.must_poll && is_its_rw(guess)));
    }

    /// If the display can only be on one I2C bus, and `events` are all other devices' traffic: when
    /// that bus was last idle.
    pub fn end_of_other_traffic(&self, events: &[Event]) -> Option<Time> {
        let bus = self.guesses.first().filter(|_| self.guesses.iter().all(Guess::is_i2c))?;
        let is_awaited = |bus| Traffic::on(bus, events).backpacks(&self.options).is_empty();
        self.guesses.iter().all(is_awaited).then(|| Traffic::on(bus, events).last_idle)
    }

    /// Chooses by what `events` show, if they show a display being set up and written to.
    pub fn choose_if_convinced(&self, events: &[Event]) -> Result<Option<Guess>, TraceError> {
        let ranked = self.ranked(events);
        let is_convinced = ranked.first().is_some_and(|best| {
            best.evidence.is_convincing() && (!best.guess.is_nameless || best.evidence.is_ample())
        });
        is_convinced.then(|| self.winner(&ranked)).transpose()
    }

    /// Chooses by what `events` show, however little that is.
    pub fn choose(&self, events: &[Event]) -> Result<Guess, TraceError> {
        self.winner(&self.ranked(events))
    }

    /// As [`Self::choose`], but of equals it takes the first. Also says whether anything was sent.
    pub fn best(&self, events: &[Event]) -> Result<(Guess, bool), TraceError> {
        let ranked = self.ranked(events);
        let contenders = choice::contenders(&ranked);
        let best = contenders.first().ok_or_else(|| self.not_found())?;
        let second = contenders.get(1).map(|other| {
            let hookup = other.guess.hookup();
            message!(OtherPortsPossible, flags = Argument::Text(hookup.flags()), pins = pin_list(&hookup))
        });
        let notice = second.or_else(|| passed_over(best, &ranked));
        Ok((self.with_notices(&best.guess, notice), best.evidence.is_alive()))
    }

    pub fn first_i2c_bus(&self) -> Option<&Guess> {
        self.guesses.iter().find(|guess| guess.is_i2c())
    }

    fn ranked(&self, events: &[Event]) -> Vec<Trial> {
        let mut guesses = self.guesses.clone();
        self.namesakes.keep_held_resets(&mut guesses, events);
        let must_convince = self.is_by_trial || guesses.iter().any(|guess| !guess.is_a_leap);
        if self.nameless.ids().next().is_some() {
            guesses
                .extend(self.ports.iter().flat_map(|port| self.nameless.guesses(port, &self.given, events)));
        }
        let nameless_buses = guesses.iter().filter(|guess| guess.is_nameless && guess.is_i2c()).count();
        let share = &events[..events.len().min(self.replay_budget / nameless_buses.max(1))];
        let with_backpacks = |guess: Guess| {
            if guess.is_i2c() {
                let heard = if guess.is_nameless { share } else { events };
                Traffic::on(&guess, heard).guesses(&guess, &self.options)
            } else {
                vec![guess]
            }
        };
        let guesses = guesses.into_iter().flat_map(with_backpacks).collect();
        choice::ranked(guesses, events, must_convince, self.replay_budget)
    }

    fn winner(&self, ranked: &[Trial]) -> Result<Guess, TraceError> {
        match &choice::contenders(ranked)[..] {
            [] => Err(self.not_found()),
            [only] => Ok(self.with_notices(&only.guess, passed_over(only, ranked))),
            several => Err(TraceError {
                candidates: several.iter().take(6).map(|trial| trial.guess.hookup()).collect(),
                ..self.error(message!(SeveralDisplays))
            }),
        }
    }

    fn with_notices(&self, chosen: &Guess, about_others: Option<Message>) -> Guess {
        let notices = about_others
            .into_iter()
            .chain(chosen.notices.clone())
            .chain(self.namesakes.left_out_of(chosen))
            .collect();
        Guess { notices, ..chosen.clone() }
    }

    fn not_found(&self) -> TraceError {
        if self.signal_names.is_empty() {
            return self.error(message!(WaveformWithoutSignals));
        }
        let mut signals: Vec<&str> = self.signal_names.iter().take(24).map(String::as_str).collect();
        if self.signal_names.len() > signals.len() {
            signals.push("…");
        }
        self.error(message!(WaveformPinsNotFound, signals))
    }

    fn error(&self, problem: Message) -> TraceError {
        TraceError { signals: self.signal_names.clone(), ..TraceError::new(problem) }
    }
}

/// The wirings that the names suggest, best first.
fn named(ports: &[&Port], signals: &[Signal], given: &Given) -> Vec<Guess> {
    let mut named: Vec<Guess> = ports.iter().flat_map(|port| port.by_name(signals, given)).collect();
    named.sort_by_key(|guess| (guess.is_a_leap, -guess.name_score));
    let mut seen = BTreeSet::new();
    named.retain(|guess| seen.insert(guess.taps.clone()));
    // Leaving out such a pin would explain away a real fault, such as R/W stuck high.
    let undoubted: BTreeSet<(Tap, Pin)> =
        named.iter().flat_map(|guess| guess.undoubted.iter().map(|&pin| (guess.strobe(), pin))).collect();
    named.retain(|guess| undoubted.iter().all(|&(strobe, pin)| strobe != guess.strobe() || guess.has(pin)));
    if !given.contains_key(&Pin::Rw) && !named.iter().any(|guess| guess.has(Pin::Rw)) {
        let odd = named.first().filter(|it| !it.is_a_leap).map(|it| polling::with_odd_rw(it, signals));
        named.extend(odd.unwrap_or_default());
    }
    named
}

fn passed_over(chosen: &Trial, ranked: &[Trial]) -> Option<Message> {
    let best_named = ranked.iter().max_by_key(|trial| trial.guess.name_score)?;
    let is_passed_over = best_named.guess.name_score > chosen.guess.name_score
        && best_named.guess.strobe_score >= names::NAMES_THE_DISPLAY
        && !best_named.guess.is_i2c()
        && !best_named.evidence.agrees_with(&chosen.evidence);
    let hookup = best_named.guess.hookup();
    is_passed_over.then(|| {
        message!(BetterNamedSignals, flags = Argument::Text(hookup.flags()), pins = pin_list(&hookup))
    })
}

fn pin_list(hookup: &Hookup) -> Vec<String> {
    hookup.pins.iter().map(|(role, signal)| format!("{role}={signal}")).collect()
}

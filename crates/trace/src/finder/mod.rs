//! Picks the chip, the bus and each pin. Names and widths propose; behaviour decides.

mod candidates;
mod combine;
mod evidence;
mod explicit;
mod names;

use std::collections::BTreeSet;

use lcdlab_hd44780::{Backpack, Wiring};
use lcdlab_signal::{Chip, Pin, Timing};

use self::candidates::Candidate;
use self::combine::{DATA, Given, PORTS};
use self::evidence::Evidence;
use crate::error::quoted;
use crate::i2c::Listener;
use crate::mapper::{Mapper, Tap};
use crate::signal::{Event, Signal};
use crate::{Hookup, TraceError};

/// The roles that a signal can be given.
pub const ROLES: &[&str] = &[
    "e", "rs", "rw", "data", "d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7", "sda", "scl", "sclk", "din",
    "dc", "sce", "rst", "light",
];

const MAX_NAMELESS_CHANNELS: usize = 16;
const MAX_LISTED_SIGNALS: usize = 2000;
/// The most events that are replayed in choosing, over all the wirings tried.
const REPLAY_BUDGET: usize = 20_000_000;

/// What the user has decided about the pins. Whatever is left open is found.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// Each a role from [`ROLES`], and a signal's dotted path or an unambiguous ending of it.
    pub pins: Vec<(String, String)>,
    /// The I2C backpack's 7-bit address.
    pub address: Option<u8>,
    /// The I2C backpack's wiring.
    pub wiring: Option<Wiring>,
}

/// One whole wiring.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Guess {
    chip: Chip,
    pub taps: Vec<Tap>,
    labels: Vec<(&'static str, String)>,
    backpack: Option<(u8, Wiring)>,
    name_score: i32,
    strobe_score: i32,
}

impl Guess {
    pub fn mapper(&self) -> Mapper {
        Mapper::new(self.taps.clone(), self.backpack)
    }

    pub fn hookup(&self) -> Hookup {
        Hookup {
            chip: self.chip,
            pins: self.labels.clone(),
            backpack: self.backpack,
            timing: Timing::Exact,
            module: Vec::new(),
        }
    }

    fn is_i2c(&self) -> bool {
        self.taps[0].pin == Pin::Scl
    }
}

pub(crate) struct Finder {
    guesses: Vec<Guess>,
    options: Options,
    pub is_by_trial: bool,
    pub signal_names: Vec<String>,
}

impl Finder {
    pub fn new(signals: &[Signal], options: Options) -> Result<Self, TraceError> {
        let signal_names = signals.iter().take(MAX_LISTED_SIGNALS).map(Signal::label).collect();
        let mut finder = Self { guesses: Vec::new(), options, is_by_trial: false, signal_names };
        let given = given(signals, &finder.options).map_err(|problem| finder.error(problem))?;
        let wants_i2c = finder.options.address.is_some() || finder.options.wiring.is_some();
        let has_all_given =
            |port: &&combine::Port| given.keys().all(|&pin| port.roles().any(|role| role == pin));
        let ports: Vec<_> = PORTS
            .iter()
            .filter(has_all_given)
            .filter(|port| !wants_i2c || port.required[0] == Pin::Scl)
            .collect();
        if ports.is_empty() {
            return Err(finder.error("the pins given belong to different buses; use e, rs, rw and data, or sda and scl, or sclk, din, dc, sce and rst".into()));
        }

        let mut named: Vec<Guess> = ports.iter().flat_map(|port| port.by_name(signals, &given)).collect();
        named.sort_by_key(|guess| -guess.name_score);
        let mut seen = BTreeSet::new();
        named.retain(|guess| {
            seen.insert(guess.taps.iter().map(|tap| (tap.pin, tap.id, tap.bit)).collect::<Vec<_>>())
        });
        finder.is_by_trial = named.is_empty();
        let channels: Vec<&Signal> = signals.iter().filter(|signal| signal.width == 1).collect();
        finder.guesses = match channels.len() {
            ..=MAX_NAMELESS_CHANNELS if named.is_empty() => {
                ports.iter().flat_map(|port| port.by_trial(&channels, &given)).collect()
            }
            _ => named,
        };
        if finder.guesses.is_empty() { Err(finder.not_found()) } else { Ok(finder) }
    }

    pub fn ids(&self) -> impl Iterator<Item = u32> {
        self.guesses.iter().flat_map(|guess| &guess.taps).map(|tap| tap.id)
    }

    /// The wiring, if there is nothing that behaviour could decide.
    pub fn only_guess(&self) -> Option<Guess> {
        self.guesses
            .first()
            .filter(|guess| self.guesses.len() == 1 && !guess.is_i2c() && !self.is_by_trial)
            .cloned()
    }

    /// Gives up on a signal that never rests, unless it is a well-named pin of the favourite. Says if it did.
    pub fn dismiss(&mut self, id: u32) -> bool {
        let uses = |guess: &Guess| guess.taps.iter().any(|tap| tap.id == id);
        let is_trusted = self
            .guesses
            .first()
            .is_some_and(|favourite| uses(favourite) && favourite.strobe_score >= names::STRONG);
        if is_trusted || self.guesses.iter().all(uses) {
            return false;
        }
        self.guesses.retain(|guess| !uses(guess));
        true
    }

    /// Chooses by what `events` show. Unless it `must`, it waits for a wiring that is convincing.
    pub fn choose(&self, events: &[Event], must: bool) -> Result<Option<Guess>, TraceError> {
        let guesses: Vec<Guess> =
            self.guesses.iter().flat_map(|guess| self.with_backpacks(guess, events)).collect();
        let events = &events[..events.len().min(REPLAY_BUDGET / guesses.len().max(1))];
        let mut tried: Vec<(i32, Evidence, Guess)> = Vec::new();
        for guess in guesses {
            let evidence = Evidence::gather(&guess, events);
            if evidence.is_convincing() || !self.is_by_trial {
                tried.push((guess.name_score + evidence.score(), evidence, guess));
            }
        }
        tried.sort_by_key(|(score, evidence, _)| (!evidence.is_alive(), -score));
        let Some((best_score, best_evidence, best)) =
            tried.first().filter(|best| must || best.1.is_convincing())
        else {
            return if must { Err(self.not_found()) } else { Ok(None) };
        };

        let mut rivals: Vec<(&Evidence, &Guess)> = vec![(best_evidence, best)];
        for (score, evidence, guess) in &tried {
            let is_apart = guess.taps[0].id != best.taps[0].id
                || guess.backpack.map(|at| at.0) != best.backpack.map(|at| at.0);
            let is_second_display =
                is_apart && evidence.is_convincing() && (guess.chip != best.chip || best_score - score <= 6);
            let is_new = rivals.iter().all(|rival| !evidence.agrees_with(rival.0));
            if is_new && evidence.is_alive() && (score == best_score || is_second_display) {
                rivals.push((evidence, guess));
            }
        }
        if rivals.len() == 1 {
            return Ok(Some(best.clone()));
        }
        let candidates = rivals.iter().take(6).map(|rival| rival.1.hookup()).collect();
        Err(TraceError {
            candidates,
            ..self.error("more than one set of signals could be the display; choose one:".into())
        })
    }

    /// An I2C guess, once for each backpack address in use and each wiring.
    fn with_backpacks(&self, guess: &Guess, events: &[Event]) -> Vec<Guess> {
        if !guess.is_i2c() {
            return vec![guess.clone()];
        }
        let (mut lines, mut listener) = (guess.mapper(), Listener::default());
        let heard =
            events.iter().filter_map(|event| listener.hear(lines.push(event)?.pins)).map(|byte| byte.address);
        let mut addresses: BTreeSet<u8> = heard.filter(|&address| Backpack::is_address(address)).collect();
        if addresses.is_empty() && !self.is_by_trial || self.options.address.is_some() {
            addresses = BTreeSet::from([self.options.address.unwrap_or(0x27)]);
        }
        let wirings = || {
            Wiring::ALL.iter().filter(|&&wiring| self.options.wiring.is_none_or(|chosen| chosen == wiring))
        };
        let variant = |address, &wiring| {
            let name_score = guess.name_score + 12 + i32::from(wiring == Wiring::USUAL);
            Guess { backpack: Some((address, wiring)), name_score, ..guess.clone() }
        };
        addresses
            .into_iter()
            .flat_map(|address| wirings().map(move |wiring| variant(address, wiring)))
            .collect()
    }

    fn not_found(&self) -> TraceError {
        let some: Vec<&str> = self.signal_names.iter().take(24).map(String::as_str).collect();
        let more = if self.signal_names.len() > some.len() { ", and more" } else { "" };
        self.error(match some[..] {
            [] => "the trace has no signals".into(),
            _ => format!(
                "the display's pins were not found among {}{more}. Name them: --pin e=SIGNAL with rs and data (or d4 to d7), \
                 or sda and scl, or sclk, din and dc",
                some.join(", ")
            ),
        })
    }

    fn error(&self, problem: String) -> TraceError {
        TraceError { signals: self.signal_names.clone(), ..TraceError::new(problem) }
    }
}

fn given(signals: &[Signal], options: &Options) -> Result<Given, String> {
    let (mut given, mut lines) = (Given::new(), Given::new());
    for (role, signal) in &options.pins {
        let known = ROLES.iter().find(|known| known.eq_ignore_ascii_case(role));
        let role = known
            .ok_or_else(|| format!("{} is not a role; the roles are {}", quoted(role), ROLES.join(", ")))?;
        let ways = explicit::resolve(signals, role, signal)?;
        match Pin::all().find(|pin| pin.role() == *role) {
            Some(pin) if Pin::DATA.contains(&pin) => lines.insert(pin, ways),
            pin => given.insert(pin.unwrap_or(DATA), ways),
        };
    }
    if !lines.is_empty() {
        let is_whole = [&Pin::DATA[..], &Pin::DATA[4..]].iter().any(|bus| lines.keys().eq(*bus));
        let bus = lines
            .into_values()
            .flatten()
            .reduce(Candidate::joined)
            .filter(|_| is_whole && !given.contains_key(&DATA));
        given.insert(DATA, vec![bus.ok_or("give either data, or all of d4 to d7, or all of d0 to d7")?]);
    }
    Ok(given)
}

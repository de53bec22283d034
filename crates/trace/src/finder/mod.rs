//! Picks the chip, the bus and each pin. Names and widths propose; behaviour decides.

mod backpacks;
mod candidates;
mod choice;
mod combine;
mod evidence;
mod explicit;
mod names;

use std::collections::BTreeSet;

use lcdlab_hd44780::Wiring;
use lcdlab_signal::{Chip, Pin, Time, Timing};

use self::backpacks::Traffic;
use self::choice::Trial;
use self::combine::PORTS;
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
    unanswered: Option<u8>,
    name_score: i32,
    strobe_score: i32,
    /// The optional pins whose names leave no doubt that they belong to this strobe.
    undoubted: Vec<Pin>,
    /// What the user should be told if this is chosen.
    pub notice: Option<String>,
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
            unanswered: self.unanswered,
            timing: Timing::Exact,
            module: Vec::new(),
        }
    }

    fn is_i2c(&self) -> bool {
        self.taps[0].pin == Pin::Scl
    }

    fn strobe(&self) -> u32 {
        self.taps[0].id
    }

    fn address(&self) -> Option<u8> {
        self.backpack.map(|(address, _)| address)
    }

    fn may_have(&self, pin: Pin) -> bool {
        PORTS.iter().any(|port| port.required[0] == self.taps[0].pin && port.optional.contains(&pin))
    }

    fn uses(&self, id: u32) -> bool {
        self.taps.iter().any(|tap| tap.id == id)
    }
}

/// 2 if the names include a display's control pins, and 1 if they include I2C or mention a display.
pub(crate) fn likeness_of_names(names: &[&str]) -> u8 {
    let worded: Vec<Vec<String>> = names.iter().map(|name| names::words(name)).collect();
    let has = |pin: Pin, least: i32| {
        worded
            .iter()
            .filter_map(|words| names::likeness(words, names::synonyms(pin)))
            .any(|it| it.score >= least)
    };
    let is_named = |port: &combine::Port| {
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
    options: Options,
    pub is_by_trial: bool,
    pub signal_names: Vec<String>,
}

impl Finder {
    pub fn new(signals: &[Signal], options: Options) -> Result<Self, TraceError> {
        let signal_names = signals.iter().take(MAX_LISTED_SIGNALS).map(Signal::label).collect();
        let mut finder = Self { guesses: Vec::new(), options, is_by_trial: false, signal_names };
        let given = explicit::given(signals, &finder.options).map_err(|problem| finder.error(problem))?;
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
        // Leaving out such a pin would explain away a real fault, such as R/W stuck high.
        let undoubted: BTreeSet<(u32, Pin)> =
            named.iter().flat_map(|guess| guess.undoubted.iter().map(|&pin| (guess.strobe(), pin))).collect();
        named.retain(|guess| {
            let mut needed = undoubted.iter().filter(|(strobe, _)| *strobe == guess.strobe());
            needed.all(|&(_, pin)| !guess.may_have(pin) || guess.taps.iter().any(|tap| tap.pin == pin))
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
        let uses = |guess: &Guess| guess.uses(id);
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
        let is_convinced = ranked.first().is_some_and(|best| best.evidence.is_convincing());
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
            format!(
                "Other ports could be the display too. To see those, add {}",
                other.guess.hookup().flags()
            )
        });
        let notice = second.or_else(|| self.notice_on(best, &ranked));
        Ok((Guess { notice, ..best.guess.clone() }, best.evidence.is_alive()))
    }

    pub fn first_i2c_bus(&self) -> Option<&Guess> {
        self.guesses.iter().find(|guess| guess.is_i2c() && !self.is_by_trial)
    }

    fn ranked(&self, events: &[Event]) -> Vec<Trial> {
        let with_backpacks = |guess: &Guess| match guess.is_i2c() {
            true => Traffic::on(guess, events).guesses(guess, &self.options),
            false => vec![guess.clone()],
        };
        choice::ranked(self.guesses.iter().flat_map(with_backpacks).collect(), events, self.is_by_trial)
    }

    fn winner(&self, ranked: &[Trial]) -> Result<Guess, TraceError> {
        match &choice::contenders(ranked)[..] {
            [] => Err(self.not_found()),
            [only] => Ok(Guess { notice: self.notice_on(only, ranked), ..only.guess.clone() }),
            several => Err(TraceError {
                candidates: several.iter().take(6).map(|trial| trial.guess.hookup()).collect(),
                ..self.error("more than one set of signals could be the display; choose one:".into())
            }),
        }
    }

    fn notice_on(&self, chosen: &Trial, ranked: &[Trial]) -> Option<String> {
        if self.is_by_trial {
            let notice = "The signals' names say nothing, so the pins were told from their behaviour alone.";
            return Some(notice.into());
        }
        let best_named = ranked.iter().max_by_key(|trial| trial.guess.name_score)?;
        let is_passed_over = best_named.guess.name_score > chosen.guess.name_score
            && best_named.guess.strobe_score >= names::NAMES_THE_DISPLAY
            && !best_named.guess.is_i2c()
            && !best_named.evidence.agrees_with(&chosen.evidence);
        let passed_over = is_passed_over.then(|| {
            let flags = best_named.guess.hookup().flags();
            format!("Other signals are better named, but make less sense. To check those, add {flags}")
        });
        chosen.guess.notice.clone().or(passed_over)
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

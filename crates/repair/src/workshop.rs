//! Builds a design again and again with edits, within a budget.

use std::sync::Arc;

use lcdlab_bench::Run;
use lcdlab_circuit::{Board, Circuit};
use lcdlab_compiler::Refusal;
use lcdlab_controllers::{Settings, own};
use lcdlab_signal::{Frequency, Time};

use crate::edit::{self, Edit};
use crate::trial::Trial;

/// `lcdlab_compiler::compile`, or its smaller sister.
pub type Compile = fn(&Settings) -> Result<Circuit, Refusal>;

/// Counted in source bytes and in events, and not in seconds, so that the answer is the same everywhere.
const SOURCE_BUDGET: usize = 4 << 20;
const BUILD_BUDGET: std::ops::RangeInclusive<usize> = 24..=400;
const EVENT_BUDGET: usize = 400_000;

pub struct Workshop<'a> {
    pub settings: &'a Settings,
    pub circuit: Option<Arc<Circuit>>,
    /// With the top, the clock and the pins as they were found, so that no build looks for them again.
    pinned: Settings,
    compile: Compile,
    builds_left: usize,
    events_left: usize,
}

impl<'a> Workshop<'a> {
    pub fn open(settings: &'a Settings, compile: Compile) -> Option<Self> {
        let circuit =
            if settings.design() == &own::DESIGN { Some(Arc::new(compile(settings).ok()?)) } else { None };
        let bytes: usize = settings.files(&own::FILES).iter().map(|file| file.text.len()).sum();
        Some(Self {
            settings,
            pinned: circuit.as_ref().and_then(|it| pinned(settings, it)).unwrap_or_else(|| settings.clone()),
            circuit,
            compile,
            builds_left: (SOURCE_BUDGET / bytes.max(1)).clamp(*BUILD_BUDGET.start(), *BUILD_BUDGET.end()),
            events_left: EVENT_BUDGET,
        })
    }

    pub fn clock(&self) -> Option<Frequency> {
        self.circuit.as_ref().map(|circuit| circuit.rate()).or(self.settings.clock())
    }

    /// Whether to stop looking, and keep what is left for confirming.
    pub const fn is_tired(&self) -> bool {
        self.builds_left <= 12 || self.events_left <= EVENT_BUDGET / 4
    }

    /// Runs the design with `edits` until it has made so many strobes, or else until `end`.
    pub fn trial(&mut self, edits: &[Edit], strobes: usize, end: Time) -> Option<Trial> {
        self.run(&edit::applied(edits, &self.pinned).ok()?, strobes, end)
    }

    /// The same, exactly as the user would after making the edits.
    pub fn confirmation(&mut self, edits: &[Edit], strobes: usize, end: Time) -> Option<Trial> {
        self.run(&edit::applied(edits, self.settings).ok()?, strobes, end)
    }

    fn run(&mut self, settings: &Settings, strobes: usize, end: Time) -> Option<Trial> {
        self.builds_left = self.builds_left.checked_sub(1)?;
        let run = if self.circuit.is_some() {
            let circuit = Arc::new((self.compile)(settings).ok()?);
            Run::of_source(Box::new(Board::new(circuit.clone(), settings).ok()?), circuit.chip(), settings)
        } else {
            Run::new(settings)
        };
        let trial = Trial::of(run, strobes, end, self.events_left.min(EVENT_BUDGET / 8));
        self.events_left -= trial.events;
        Some(trial)
    }
}

fn pinned(settings: &Settings, circuit: &Circuit) -> Option<Settings> {
    let mut pinned = settings.clone();
    pinned.set_entry(&own::CHOICES, "top", Some(&circuit.top)).ok()?;
    pinned.set_entry(&own::CHOICES, "rate", Some(&format!("{}Hz", circuit.clock.hz))).ok()?;
    if let Some(reset) = &circuit.reset {
        pinned.set_entry(&own::CHOICES, "reset_level", Some(if reset.level { "1" } else { "0" })).ok()?;
    }
    for (role, port) in &circuit.pins {
        pinned.set_entry(&own::PINS, role, Some(port)).ok()?;
    }
    Some(pinned)
}

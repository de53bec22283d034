//! Builds a design again and again with edits, within a budget.

use std::ops::RangeInclusive;
use std::rc::Rc;

use lcdlab_circuit::Circuit;
use lcdlab_compiler::Choices;
use lcdlab_controllers::own;
use lcdlab_signal::Time;

use super::edit::{self, Edit};
use super::trial::Trial;
use crate::analysis::{Analysis, Compile};

/// Counted in source bytes and in events, and not in seconds, so that the answer is the same everywhere.
const SOURCE_BUDGET: usize = 4 << 20;
const BUILD_BUDGET: RangeInclusive<usize> = 24..=400;
const EVENT_BUDGET: usize = 400_000;
const BUILDS_FOR_CONFIRMING: usize = 12;

pub struct Trials<'a> {
    pub original: &'a Analysis,
    /// For the user's own design: the top, the clock and the pins as they were found, so that no trial looks for them again.
    found: Option<Choices>,
    compile: Compile<'a>,
    builds_left: usize,
    events_left: usize,
}

impl<'a> Trials<'a> {
    pub fn new(original: &'a Analysis, compile: Compile<'a>) -> Self {
        let bytes: usize = original.settings().files(&own::FILES).iter().map(|file| file.text.len()).sum();
        let stored = Choices::stored_in(original.settings()).unwrap_or_default();
        Self {
            original,
            found: original.circuit().map(|circuit| as_found_in(circuit, stored)),
            compile,
            builds_left: (SOURCE_BUDGET / bytes.max(1)).clamp(*BUILD_BUDGET.start(), *BUILD_BUDGET.end()),
            events_left: EVENT_BUDGET,
        }
    }

    /// Whether to stop looking, and keep what is left for confirming.
    pub const fn is_budget_low(&self) -> bool {
        self.builds_left <= BUILDS_FOR_CONFIRMING || self.events_left <= EVENT_BUDGET / 4
    }

    /// Runs the design with `edits` until it has made so many strobes, or else until `end`.
    pub fn run(&mut self, edits: &[Edit], strobes: usize, end: Time) -> Option<Trial> {
        let edited = self.build(edits, self.found.clone())?;
        self.measure(&edited, strobes, end)
    }

    /// The same, exactly as the user would after making the edits.
    pub fn confirm(&mut self, edits: &[Edit], strobes: usize, end: Time) -> Option<Trial> {
        let edited = self.build(edits, None)?;
        self.measure(&edited, strobes, end)
    }

    fn build(&mut self, edits: &[Edit], choices: Option<Choices>) -> Option<Analysis> {
        let settings = Rc::new(edit::applied(edits, self.original.settings()).ok()?);
        self.builds_left = self.builds_left.checked_sub(1)?;
        match choices {
            Some(choices) => Analysis::compile_with(settings, &choices, self.compile).ok(),
            None => Analysis::compile(settings, self.compile).ok(),
        }
    }

    fn measure(&mut self, edited: &Analysis, strobes: usize, end: Time) -> Option<Trial> {
        let trial = Trial::of(edited.start().ok()?, strobes, end, self.events_left.min(EVENT_BUDGET / 8));
        self.events_left -= trial.events;
        Some(trial)
    }
}

fn as_found_in(circuit: &Circuit, mut choices: Choices) -> Choices {
    choices.top = Some(circuit.top.clone());
    choices.clock_rate = Some(circuit.rate());
    if let Some(reset) = &circuit.reset {
        choices.reset_level = Some(reset.level);
    }
    let pins = &mut choices.display.pins;
    pins.retain(|(role, _)| circuit.pins.iter().all(|(found, _)| found != role));
    pins.extend(circuit.pins.iter().cloned());
    choices
}

//! The interface of earlier releases, as thin wrappers. Nothing else in the workspace uses it.

use alloc::string::{String, ToString};
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::any::Any;

use lcdlab_controllers::{Machine, Settings, SourceLine};
use lcdlab_engine::{Bits, Failure};
use lcdlab_hd44780::BackpackReport;
use lcdlab_messages::{Located, Message};
use lcdlab_signal::{Pins, Time};
use lcdlab_source::{Place, SourceFile, SourceRange};
use serde::{Deserialize, Serialize};

use crate::{Board, Circuit, Input, NamedValue};

/// A [`Message`] about source code, in English.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Where, unless it concerns the design as a whole.
    pub place: Option<Place>,
    /// What is the matter.
    pub message: String,
    /// What to do about it.
    pub help: Option<String>,
    #[serde(default)]
    end: Option<Place>,
}

impl From<&Message> for Diagnostic {
    fn from(message: &Message) -> Self {
        Self {
            place: message.range.map(SourceRange::start),
            message: message.to_string(),
            help: message.help.as_ref().map(ToString::to_string),
            end: message.range.map(SourceRange::end),
        }
    }
}

impl Diagnostic {
    /// About a place.
    pub fn at(place: Place, message: impl Into<String>) -> Self {
        Self { place: Some(place), ..Self::general(message) }
    }

    /// About the whole design.
    pub fn general(message: impl Into<String>) -> Self {
        Self { place: None, message: message.into(), help: None, end: None }
    }

    /// The same, with advice.
    #[must_use]
    pub fn with_help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    /// As [`Located::headline`].
    pub fn headline(&self, files: &[SourceFile]) -> String {
        self.located().headline(files)
    }

    /// As [`Located::in_a_line`].
    pub fn in_a_line(&self, files: &[SourceFile]) -> String {
        self.located().in_a_line(files)
    }

    /// As [`Located::in_full`].
    pub fn in_full(&self, files: &[SourceFile]) -> String {
        self.located().in_full(files)
    }

    fn located(&self) -> Located {
        let range = self.place.map(|start| SourceRange::new(start, self.end.unwrap_or(start)));
        Located::new(range, self.message.clone(), self.help.clone())
    }
}

impl Circuit {
    /// As [`Self::values_of_inputs`], with the inputs of `settings`.
    pub fn input_values(&self, settings: &Settings) -> Vec<Bits> {
        self.values_of_inputs(&NamedValue::inputs_in(settings))
    }

    /// Puts a failure of the simulator into English.
    pub fn explain(&self, failure: Failure) -> Diagnostic {
        Diagnostic::from(&self.message_for(failure))
    }
}

impl Input {
    /// As [`Self::read_value`], with the error in English.
    pub fn parse(text: &str, width: u32) -> Result<Bits, String> {
        Self::read_value(text, width).map_err(|error| error.to_string())
    }
}

impl Board {
    /// As [`Self::power_on`], with the inputs of `settings` and the error in English.
    pub fn new(circuit: Arc<Circuit>, settings: &Settings) -> Result<Self, Diagnostic> {
        Self::power_on(circuit, &NamedValue::inputs_in(settings)).map_err(|error| Diagnostic::from(&error))
    }

    /// The board that `machine` is, if it is one.
    pub fn of(machine: &dyn Machine) -> Option<&Self> {
        (machine as &dyn Any).downcast_ref()
    }

    /// The same, to attach a probe to.
    pub fn of_mut(machine: &mut dyn Machine) -> Option<&mut Self> {
        (machine as &mut dyn Any).downcast_mut()
    }

    /// As [`Self::error`], in English.
    pub fn failure(&self) -> Option<Diagnostic> {
        self.error().as_ref().map(Diagnostic::from)
    }

    /// The line of [`Self::data_statement`].
    pub fn data_line(&self) -> Option<SourceLine> {
        self.data_statement().map(SourceLine::from)
    }
}

impl Machine for Board {
    fn period(&self) -> Time {
        self.circuit().tick()
    }

    fn tick(&mut self) {
        self.run(1);
    }

    fn advance(&mut self, limit: u64) -> Option<u64> {
        Some(self.run(limit))
    }

    fn listens(&self) -> bool {
        self.reads_the_bus()
    }

    fn sense(&mut self, answer: Option<u8>) {
        self.set_bus(answer);
    }

    fn pins(&self) -> Pins {
        self.levels()
    }

    fn strobe_line(&self) -> Option<SourceLine> {
        self.strobe_statement().map(SourceLine::from)
    }

    fn backpack(&self) -> Option<BackpackReport> {
        self.backpack_report()
    }

    fn footprint(&self) -> usize {
        self.simulator().footprint()
    }

    fn load(&mut self, settings: &Settings) {
        self.set_inputs(&NamedValue::inputs_in(settings));
    }
}

//! What the user does during a run, at set times.

use std::rc::Rc;

use lcdlab_bench::{InputLog, Run};
use lcdlab_circuit::{NamedValue, Priority};
use lcdlab_controllers::{Field, Role, Value, own};
use lcdlab_messages::Message;
use lcdlab_signal::{Pins, Time};

use crate::analysis::Analysis;

/// Something that happens during a run.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stimulus {
    /// When.
    pub at: Time,
    /// What.
    pub action: Action,
}

/// What a stimulus does.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Action {
    /// Sets a field of a built-in design or of the module, or does one of the design's actions.
    Field(&'static Field, Value),
    /// Sets an input of the user's own design.
    Input(NamedValue),
}

impl Stimulus {
    /// The field or input that it sets.
    pub fn name(&self) -> &str {
        match &self.action {
            Action::Field(field, _) => field.name,
            Action::Input(input) => &input.name,
        }
    }
}

impl Analysis {
    /// Runs to `end`, through `stimuli`, which are in order of time, and tells `watch` of each change on the pins.
    /// The settings are left as the stimuli have made them. It fails if the user's own logic stops settling.
    pub fn play(
        &mut self,
        run: &mut Run,
        stimuli: &[Stimulus],
        end: Time,
        mut watch: impl FnMut(Time, Pins),
    ) -> Result<(), Message> {
        for stimulus in stimuli.iter().take_while(|stimulus| stimulus.at <= end) {
            run.run_watching(stimulus.at, &mut watch);
            self.apply(&stimulus.action, run);
        }
        run.run_watching(end, watch);
        run.board().and_then(|board| board.error()).map_or(Ok(()), Err)
    }

    /// A run of the user's own design that does again what `inputs` hold, up to `end`, with its LEDs and digits.
    pub fn replay(
        &self,
        inputs: &InputLog,
        end: Time,
        watch: &mut dyn FnMut(Time, Pins),
    ) -> Result<Run, Message> {
        let first = inputs.changes().next().map_or(Vec::new(), |(_, inputs)| inputs.to_vec());
        let mut run = self.start_observed(first, Some(Priority::Digits))?;
        for (at, inputs) in inputs.changes().skip(1).take_while(|(at, _)| *at <= end) {
            run.run_watching(at, &mut *watch);
            run.set_inputs(inputs.to_vec());
        }
        run.run_watching(end, watch);
        Ok(run)
    }

    fn apply(&mut self, action: &Action, run: &mut Run) {
        let settings = Rc::make_mut(&mut self.settings);
        let changed = match action {
            Action::Field(field, Value::Number(argument)) if field.role == Role::Action => {
                return run.act(field, *argument);
            }
            Action::Field(field, value) => settings.set(field, value),
            Action::Input(input) => settings.set_entry(&own::INPUTS, &input.name, Some(&input.value)),
        };
        if changed.is_ok() {
            run.load(settings);
        }
    }
}

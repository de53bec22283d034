//! Does the steps of a test to a run.

use std::sync::Arc;

use lcdlab_bench::Run;
use lcdlab_circuit::{Board, Circuit, Input, NamedValue, PartKind, Priority};
use lcdlab_messages::{Argument, Message, message};
use lcdlab_parts::{Keypad, Presses, Sonar, contact_edges};
use lcdlab_signal::Time;

use super::test::{Action, Test};
use crate::analysis::Analysis;
use crate::repair::WORK_PER_EVENT;

/// Each method that fails gives the reason why its check does.
#[derive(Clone)]
pub struct Player<'a> {
    pub analysis: &'a Analysis,
    pub circuit: &'a Arc<Circuit>,
    pub test: &'a Test,
    pub run: Run,
    inputs: Vec<NamedValue>,
    priority: Option<Priority>,
    /// The work that the board does not count itself.
    pub other_work: u64,
    pub most_work: u64,
}

impl<'a> Player<'a> {
    /// With a `priority`, the logic behind the LEDs and the digits is run.
    pub fn new(
        analysis: &'a Analysis,
        test: &'a Test,
        inputs: Vec<NamedValue>,
        priority: Option<Priority>,
    ) -> Result<Self, Message> {
        let circuit = analysis.circuit().ok_or_else(|| message!(TestNeedsOwnDesign))?;
        let mut run = analysis.start_observed(inputs.clone(), priority)?;
        run.run_until(Time::ZERO);
        Ok(Self { analysis, circuit, test, run, inputs, priority, other_work: 0, most_work: u64::MAX })
    }

    pub fn work(&self) -> u64 {
        self.other_work + self.run.board().map_or(0, Board::work)
    }

    pub fn act(&mut self, action: &Action) -> Result<(), Message> {
        match action {
            Action::Wait(time) => self.run_until(self.run.now() + *time),
            Action::Set(input) => self.set(input),
            Action::Distance(centimetres) => {
                self.set(&NamedValue::new(Sonar::DISTANCE, &centimetres.to_string()))
            }
            Action::Press { name, times, length, bounces } => {
                let button = self.button(name)?;
                (0..*times).try_for_each(|_| self.press(&button, *length, *bounces))
            }
            Action::Hold(name) => self.move_contact(&self.button(name)?, true, false),
            Action::Release(name) => self.move_contact(&self.button(name)?, false, false),
            Action::Keys(legends) => legends
                .chars()
                .try_for_each(|legend| self.press(&self.key(legend)?, Presses::SHORTEST, false)),
            Action::Expect { what, within } => self.expect(what, *within),
            Action::ExpectNoErrors => self.expect_no_errors(),
        }
    }

    pub fn run_until(&mut self, end: Time) -> Result<(), Message> {
        while self.run.now() < end.min(Run::END_OF_TIME) {
            self.step(end)?;
        }
        self.run.board().and_then(Board::error).map_or(Ok(()), Err)
    }

    /// Runs to the next event, and says whether that was a transfer.
    pub fn step(&mut self, end: Time) -> Result<bool, Message> {
        self.other_work += WORK_PER_EVENT;
        if self.work() > self.most_work {
            return Err(message!(CheckTooSlow, time = format!("{:.3}", self.run.now())));
        }
        Ok(self.run.next_event(end).is_some())
    }

    fn set(&mut self, NamedValue { name, value }: &NamedValue) -> Result<(), Message> {
        if [Sonar::DISTANCE, Sonar::ANY_TRIGGER].contains(&name.as_str()) {
            if !self.circuit.panel.has(PartKind::Sonar) {
                return Err(message!(CheckNoSonar).with_help(message!(ChooseThePart)));
            }
            NamedValue::set_in(&mut self.inputs, name, Some(value));
        } else {
            let (port, width) = self.input(name)?;
            Input::read_value(value, width)?;
            self.circuit.set_input_in(&mut self.inputs, &port, value);
        }
        // What is set before anything else is so from power-on.
        if self.run.now() == Time::ZERO && !self.inputs.iter().any(NamedValue::is_a_press) {
            self.run = Self::new(self.analysis, self.test, self.inputs.clone(), self.priority)?.run;
        }
        self.run.set_inputs(self.inputs.clone());
        Ok(())
    }

    fn press(&mut self, button: &str, length: Time, bounces: bool) -> Result<(), Message> {
        for (closes, length) in [(true, length), (false, Presses::SHORTEST)] {
            let end = self.run.now() + length;
            self.move_contact(button, closes, bounces)?;
            self.run_until(end)?;
        }
        Ok(())
    }

    fn move_contact(&mut self, button: &str, closes: bool, bounces: bool) -> Result<(), Message> {
        let start = self.run.now();
        for (delay, is_closed) in contact_edges(closes, bounces) {
            self.run_until(start + delay)?;
            NamedValue::set_in(&mut self.inputs, button, is_closed.then_some("1"));
            self.run.set_inputs(self.inputs.clone());
        }
        Ok(())
    }

    /// The first meaning of `name` that is an input, with its width.
    fn input(&self, name: &String) -> Result<(String, u32), Message> {
        let ports = self.test.meanings_of(name);
        let found = ports.iter().find_map(|port| Some((port.clone(), self.circuit.input_named(port)?.1)));
        found.ok_or_else(|| {
            let known: Vec<&str> =
                self.circuit.inputs.iter().take(12).map(|input| input.name.as_str()).collect();
            let quoted = ports.iter().take(12).map(|port| format!("`{port}`"));
            message!(CheckNoInput, names = Argument::either(quoted), count = known.len(), known)
        })
    }

    /// The setting that presses an input, or else the key with this legend.
    fn button(&self, name: &String) -> Result<String, Message> {
        match (self.input(name), name.to_uppercase().parse::<char>()) {
            (Ok((port, 1)), _) => Ok(NamedValue::press(&self.one_name_for(&port))),
            (Ok((port, width)), _) => Err(message!(CheckPressesABus, name = port, width)),
            (Err(_), Ok(legend)) if self.circuit.panel.has(PartKind::Keypad) => self.key(legend),
            (Err(error), _) => Err(error),
        }
    }

    /// So that `hold key[1]` is ended by `release KEY(1)`.
    fn one_name_for(&self, port: &str) -> String {
        let Some((bit, _)) = self.circuit.input_named(port) else { return port.into() };
        let input = &self.circuit.inputs[bit.input];
        if input.at_rest.width() == 1 { input.name.clone() } else { input.name_at(bit.offset) }
    }

    fn key(&self, legend: char) -> Result<String, Message> {
        if !self.circuit.panel.has(PartKind::Keypad) {
            return Err(message!(CheckNoKeypad).with_help(message!(ChooseThePart)));
        }
        let keypad = self.run.board().and_then(Board::keypad);
        match keypad.is_none_or(|keypad| keypad.legends().any(|own| own == legend)) {
            true => Ok(Keypad::key(legend)),
            false => Err(message!(CheckNoSuchKey, key = legend)),
        }
    }
}

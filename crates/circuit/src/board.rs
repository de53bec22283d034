use alloc::sync::Arc;
use alloc::vec::Vec;
use core::any::Any;

use lcdlab_controllers::{Diagram, Machine, Module, Settings, SourceLine, State};
use lcdlab_engine::{Bits, NodeId, Simulator};
use lcdlab_hd44780::BackpackReport;
use lcdlab_signal::{Pin, Pins, Time};

use crate::connector::Responder;
use crate::{Circuit, Diagnostic, InputBit};

/// How often the backpack and the design may answer each other within one instant.
const MAX_EXCHANGES: usize = 4;

/// A circuit with its clock, its reset pulse, its switches and its connector.
#[derive(Clone, Debug)]
pub struct Board {
    circuit: Arc<Circuit>,
    simulator: Simulator,
    switches: Arc<Vec<Bits>>,
    /// How many ticks of the power-on reset are left.
    resetting: u64,
    is_powered: bool,
    /// Whether something other than a tick may have moved the pins.
    has_news: bool,
    answer: Option<u8>,
    responder: Option<Responder>,
    pins: Pins,
}

impl Board {
    /// At power-on, with the inputs of `settings`.
    pub fn new(circuit: Arc<Circuit>, settings: &Settings) -> Result<Self, Diagnostic> {
        let simulator = Simulator::new(circuit.netlist.clone(), circuit.interest.clone());
        let mut board = Self {
            simulator: simulator.map_err(|failure| circuit.explain(failure))?,
            switches: Arc::new(circuit.input_values(settings)),
            resetting: circuit.reset.as_ref().map_or(0, |reset| reset.ticks),
            is_powered: false,
            has_news: false,
            answer: None,
            responder: circuit.connector.i2c.as_ref().map(Responder::new),
            pins: Pins::UNKNOWN,
            circuit,
        };
        board.drive_inputs();
        board.failure().map_or(Ok(board), Err)
    }

    /// The board that `machine` is, if it is one.
    pub fn of(machine: &dyn Machine) -> Option<&Self> {
        (machine as &dyn Any).downcast_ref()
    }

    /// The same, to attach a probe to.
    pub fn of_mut(machine: &mut dyn Machine) -> Option<&mut Self> {
        (machine as &mut dyn Any).downcast_mut()
    }

    /// What it runs.
    pub const fn circuit(&self) -> &Arc<Circuit> {
        &self.circuit
    }

    /// The design as it stands.
    pub const fn simulator(&self) -> &Simulator {
        &self.simulator
    }

    /// The same, to attach a probe to.
    pub const fn simulator_mut(&mut self) -> &mut Simulator {
        &mut self.simulator
    }

    /// Why the design has stopped, if it has.
    pub fn failure(&self) -> Option<Diagnostic> {
        self.simulator.failure().map(|failure| self.circuit.explain(failure))
    }

    /// The statement that last drove the data.
    pub fn data_line(&self) -> Option<SourceLine> {
        self.line_of(self.circuit.data_origin?)
    }

    /// Whether the backpack is pulling SDA down, to acknowledge or to be read.
    pub fn holds_sda_low(&self) -> bool {
        self.responder.as_ref().is_some_and(|responder| responder.holds_sda_low)
    }

    fn line_of(&self, origin: NodeId) -> Option<SourceLine> {
        let packed = self.simulator.values(&[origin])[0].low();
        (packed != 0).then_some(SourceLine { file: (packed >> 32) as u32, line: packed as u32 })
    }

    /// The level that the outside holds a pin at while the design lets it go. All have pull-ups.
    fn outside_level(&self, pin: Pin) -> bool {
        match Pin::DATA.iter().position(|&line| line == pin) {
            Some(bit) => self.answer.is_none_or(|byte| byte >> bit & 1 != 0),
            None => pin != Pin::Sda || !self.holds_sda_low(),
        }
    }

    fn drive_inputs(&mut self) {
        let pulse = self.circuit.reset.as_ref().filter(|_| self.resetting > 0);
        let sensed = self.circuit.connector.sensed.iter().map(|&(pin, bit)| (bit, self.outside_level(pin)));
        let forced: Vec<(InputBit, bool)> =
            sensed.chain(pulse.map(|reset| (reset.bit, reset.level))).collect();
        for (index, (input, switches)) in self.circuit.inputs.iter().zip(&*self.switches).enumerate() {
            let mut value = switches.clone();
            for (bit, level) in forced.iter().filter(|(bit, _)| bit.input == index) {
                value.set_field(bit.offset.into(), &Bits::new(1, (*level).into()));
            }
            self.simulator.set(input.register, &value);
        }
        self.has_news = true;
    }

    #[inline]
    fn read_pins(&mut self) {
        self.has_news = false;
        for _ in 0..MAX_EXCHANGES {
            self.pins = self.circuit.connector.levels(&self.simulator);
            let Some(responder) = &mut self.responder else { return };
            let held = responder.holds_sda_low;
            responder.hear(self.pins, self.answer);
            self.pins = responder.backpack.pins();
            if responder.holds_sda_low == held {
                return;
            }
            self.drive_inputs();
            self.has_news = false;
        }
    }
}

impl Machine for Board {
    fn period(&self) -> Time {
        self.circuit.tick()
    }

    fn tick(&mut self) {
        self.advance(1);
    }

    /// Waits are found as it runs, by [`Machine::advance`].
    fn idle_clocks(&self) -> u64 {
        0
    }

    fn skip(&mut self, _clocks: u64) {}

    /// The edge at time 0 only brings power, so that the pins have a level before the first clock.
    #[inline]
    fn advance(&mut self, mut limit: u64) -> Option<u64> {
        if !core::mem::replace(&mut self.is_powered, true) {
            self.read_pins();
            return Some(1);
        }
        if self.has_news {
            limit = 1;
        } else if self.resetting > 0 {
            limit = limit.min(self.resetting);
        }
        let progress = self.simulator.advance(limit);
        if progress.has_output || self.has_news {
            self.read_pins();
        }
        if self.resetting > 0 {
            self.resetting -= progress.ticks;
            if self.resetting == 0 {
                self.drive_inputs();
            }
        }
        Some(progress.ticks)
    }

    fn listens(&self) -> bool {
        !self.circuit.connector.sensed.is_empty()
    }

    fn sense(&mut self, answer: Option<u8>) {
        if core::mem::replace(&mut self.answer, answer) != answer {
            self.drive_inputs();
        }
    }

    #[inline]
    fn pins(&self) -> Pins {
        self.pins
    }

    /// Its states have no fixed names. They are among [`Circuit::signals`].
    fn state(&self) -> State {
        State { name: "", step: None }
    }

    fn strobe_line(&self) -> Option<SourceLine> {
        self.line_of(self.circuit.strobe_origin?)
    }

    fn backpack(&self) -> Option<BackpackReport> {
        self.responder.as_ref().map(Responder::report)
    }

    fn footprint(&self) -> usize {
        self.simulator.footprint()
    }

    fn load(&mut self, settings: &Settings) {
        self.switches = Arc::new(self.circuit.input_values(settings));
        self.drive_inputs();
    }

    fn modules(&self) -> Vec<Module> {
        Vec::new()
    }

    fn diagram(&self) -> Diagram {
        Diagram::default()
    }
}

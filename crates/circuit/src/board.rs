use alloc::sync::Arc;
use alloc::vec::Vec;

use lcdlab_engine::{Bits, NodeId, Simulator};
use lcdlab_hd44780::BackpackReport;
use lcdlab_messages::Message;
use lcdlab_signal::{Pin, Pins};
use lcdlab_source::SourceRange;

use crate::connector::Responder;
use crate::{Circuit, InputBit, NamedValue};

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
    /// Before the first tick, with these values on its inputs.
    pub fn power_on(circuit: Arc<Circuit>, inputs: &[NamedValue]) -> Result<Self, Message> {
        let simulator = Simulator::new(circuit.netlist.clone(), circuit.interest.clone());
        let mut board = Self {
            simulator: simulator.map_err(|failure| circuit.message_for(failure))?,
            switches: Arc::new(circuit.values_of_inputs(inputs)),
            resetting: circuit.reset.as_ref().map_or(0, |reset| reset.ticks),
            is_powered: false,
            has_news: false,
            answer: None,
            responder: circuit.connector.i2c.as_ref().map(Responder::new),
            pins: Pins::UNKNOWN,
            circuit,
        };
        board.drive_inputs();
        board.error().map_or(Ok(board), Err)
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
    pub fn error(&self) -> Option<Message> {
        self.simulator.failure().map(|failure| self.circuit.message_for(failure))
    }

    /// Runs up to `limit` ticks, and stops after one that may have moved the pins. Says how many it ran.
    /// The tick at time 0 only brings power, so that the pins have a level before the first clock.
    #[inline]
    pub fn run(&mut self, mut limit: u64) -> u64 {
        if !core::mem::replace(&mut self.is_powered, true) {
            self.read_pins();
            return 1;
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
        progress.ticks
    }

    /// The levels on the display's pins.
    #[inline]
    pub const fn levels(&self) -> Pins {
        self.pins
    }

    /// Gives the inputs these values, and any others their defaults, from the next tick on.
    pub fn set_inputs(&mut self, inputs: &[NamedValue]) {
        self.switches = Arc::new(self.circuit.values_of_inputs(inputs));
        self.drive_inputs();
    }

    /// Whether the design reads the data bus, and so needs [`Self::set_bus`].
    pub fn reads_the_bus(&self) -> bool {
        !self.circuit.connector.sensed.is_empty()
    }

    /// Takes what the chip now drives on the data bus.
    pub fn set_bus(&mut self, answer: Option<u8>) {
        if core::mem::replace(&mut self.answer, answer) != answer {
            self.drive_inputs();
        }
    }

    /// The I2C backpack that its pins come through, if there is one.
    pub fn backpack_report(&self) -> Option<BackpackReport> {
        self.responder.as_ref().map(Responder::report)
    }

    /// The statement that last drove the strobe.
    pub fn strobe_statement(&self) -> Option<SourceRange> {
        self.statement_given_by(self.circuit.source_map.strobe?)
    }

    /// The statement that last drove the data.
    pub fn data_statement(&self) -> Option<SourceRange> {
        self.statement_given_by(self.circuit.source_map.data?)
    }

    /// Whether the backpack is pulling SDA down, to acknowledge or to be read.
    pub fn holds_sda_low(&self) -> bool {
        self.responder.as_ref().is_some_and(|responder| responder.holds_sda_low)
    }

    fn statement_given_by(&self, origin: NodeId) -> Option<SourceRange> {
        let position = self.simulator.values(&[origin])[0].low().checked_sub(1)?;
        self.circuit.source_map.statements.get(position as usize).copied()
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

use alloc::sync::Arc;
use alloc::vec::Vec;

use lcdlab_engine::{Bits, NodeId, RegisterId, Simulator};
use lcdlab_hd44780::BackpackReport;
use lcdlab_messages::Message;
use lcdlab_parts::{Keypad, Part, Sonar};
use lcdlab_signal::{Pin, Pins, Time};
use lcdlab_source::SourceRange;

use crate::connector::Responder;
use crate::observer::Observer;
use crate::sockets::Sockets;
use crate::{Circuit, InputBit, NamedValue};

/// How often the backpack and the design may answer each other within one instant.
const MAX_EXCHANGES: usize = 4;

/// A circuit with its clock, its switches, its parts and its connector.
#[derive(Clone, Debug)]
pub struct Board {
    circuit: Arc<Circuit>,
    simulator: Simulator,
    switches: Arc<Vec<Bits>>,
    sockets: Sockets,
    pub(crate) observers: Vec<Observer>,
    pub(crate) ticks: u64,
    /// The tick after which a part next changes by itself.
    wake_tick: u64,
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
        let switches = circuit.values_of_inputs(inputs);
        let simulator = Simulator::with_inputs(
            circuit.netlist.clone(),
            circuit.interest.clone(),
            &by_register(&circuit, &switches),
        );
        let mut board = Self {
            simulator: simulator.map_err(|failure| circuit.message_for(failure))?,
            switches: Arc::new(switches),
            sockets: Sockets::new(&circuit),
            observers: Vec::new(),
            ticks: 0,
            wake_tick: u64::MAX,
            is_powered: false,
            has_news: false,
            answer: None,
            responder: circuit.connector.i2c.as_ref().map(Responder::new),
            pins: Pins::UNKNOWN,
            circuit,
        };
        board.set_inputs(inputs);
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
        limit = if self.has_news { 1 } else { limit.min(self.wake_tick - self.ticks) };
        for observer in &mut self.observers {
            limit = limit.min(observer.keep_up(self.ticks, self.circuit.tick(), self.simulator.work()));
        }
        let progress = self.simulator.advance(limit);
        self.ticks += progress.ticks;
        let may_have_moved = progress.has_output || self.has_news;
        if may_have_moved {
            self.read_pins();
        }
        let are_parts_due = self.ticks == self.wake_tick || may_have_moved && self.sockets.is_listening;
        if are_parts_due && self.run_parts() {
            self.drive_inputs();
        }
        progress.ticks
    }

    /// The levels on the display's pins.
    #[inline]
    pub const fn levels(&self) -> Pins {
        self.pins
    }

    /// Its keypad, if that is wired.
    pub fn keypad(&self) -> Option<&Keypad> {
        self.sockets
            .parts
            .iter()
            .find_map(|part| if let Part::Keypad(keypad) = part { Some(keypad) } else { None })
    }

    /// Its sonar as it stands, if that is wired.
    pub fn sonar(&self) -> Option<&Sonar> {
        self.sockets
            .parts
            .iter()
            .find_map(|part| if let Part::Sonar(sonar) = part { Some(sonar) } else { None })
    }

    /// As [`Simulator::work`], with the logic behind the LEDs and the digits.
    pub fn work(&self) -> u64 {
        self.simulator.work() + self.observers.iter().map(|observer| observer.simulator.work()).sum::<u64>()
    }

    /// About how many bytes a copy takes.
    pub fn state_bytes(&self) -> usize {
        self.simulator.footprint() * (1 + self.observers.len())
    }

    /// Gives the inputs and the parts these values, and any others their defaults, from the next tick on.
    pub fn set_inputs(&mut self, inputs: &[NamedValue]) {
        self.switches = Arc::new(self.circuit.values_of_inputs(inputs));
        self.sockets.adjust(&self.circuit, inputs);
        self.run_parts();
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

    pub(crate) fn now(&self) -> Time {
        self.circuit.tick() * self.ticks
    }

    pub(crate) fn switch_values(&self) -> Vec<(RegisterId, Bits)> {
        by_register(&self.circuit, &self.switches)
    }

    /// Says whether any now drives something else.
    fn run_parts(&mut self) -> bool {
        let has_changed = self.sockets.run(self.now(), &mut self.simulator);
        self.wake_tick =
            self.sockets.next_wake().as_ps().div_ceil(self.circuit.tick().as_ps()).max(self.ticks + 1);
        has_changed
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
        let sensed = self.circuit.connector.sensed.iter().map(|&(pin, bit)| (bit, self.outside_level(pin)));
        let forced: Vec<(InputBit, bool)> = sensed.chain(self.sockets.driven()).collect();
        for (index, (input, switches)) in self.circuit.inputs.iter().zip(&*self.switches).enumerate() {
            let mut value = switches.clone();
            for (bit, level) in forced.iter().filter(|(bit, _)| bit.input == index) {
                value.set_field(bit.offset.into(), &Bits::new(1, (*level).into()));
            }
            if !self.observers.is_empty() && self.simulator.register(input.register) != value {
                for observer in &mut self.observers {
                    observer.set(self.ticks, input.register, &value);
                }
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

fn by_register(circuit: &Circuit, values: &[Bits]) -> Vec<(RegisterId, Bits)> {
    circuit.inputs.iter().map(|input| input.register).zip(values.iter().cloned()).collect()
}

//! What lies between a design's ports and the display.

use alloc::string::String;
use alloc::vec::Vec;

use lcdlab_engine::Simulator;
use lcdlab_hd44780::{Backpack, BackpackReport, I2cListener, Wiring};
use lcdlab_signal::{Level, Pin, Pins};
use serde::{Deserialize, Serialize};

use crate::InputBit;

/// One control pin, or the data bus.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Line {
    /// The pin. A bus has its lowest here: DB0, or DB4.
    pub pin: Pin,
    /// The simulator's output that has the value.
    pub value: usize,
    /// The output that has a 1 for each bit that is let go, if any ever is.
    pub floating: Option<usize>,
}

/// The backpack on an I2C bus.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct I2c {
    /// With none, it answers to any address that a backpack can have.
    pub address: Option<u8>,
    /// The name of its wiring.
    pub wiring: String,
}

/// How the ports are wired to the display.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Connector {
    /// What the design drives.
    pub lines: Vec<Line>,
    /// Where the design reads pins back.
    pub sensed: Vec<(Pin, InputBit)>,
    /// The backpack, if the lines are SDA and SCL.
    pub i2c: Option<I2c>,
}

impl Connector {
    /// The levels that the design drives. R/W and SCE are tied low unless it drives them.
    #[inline]
    pub(crate) fn levels(&self, simulator: &Simulator) -> Pins {
        let mut pins = Pins::UNKNOWN;
        for line in &self.lines {
            let value = simulator.output(line.value);
            let floating = line.floating.map_or(0, |output| simulator.output(output));
            pins = match line.pin {
                Pin::D0 => released(pins.with_data(value as u8), floating),
                Pin::D4 => released(pins.with_nibble(value as u8), floating << 4),
                pin if floating != 0 => pins.with(pin, Level::Unknown),
                pin => pins.with(pin, value != 0),
            };
            // A strobe is the first line, so a line that does drive these comes later.
            match line.pin {
                Pin::E => pins = pins.with(Pin::Rw, false),
                Pin::Sclk => pins = pins.with(Pin::Sce, false),
                _ => {}
            }
        }
        pins
    }
}

#[inline]
fn released(mut pins: Pins, mut data_bits: u64) -> Pins {
    while data_bits != 0 {
        pins = pins.with(Pin::DATA[data_bits.trailing_zeros() as usize], Level::Unknown);
        data_bits &= data_bits - 1;
    }
    pins
}

/// A backpack that takes part in the bus: it acknowledges, and it can be read.
#[derive(Clone, Debug)]
pub(crate) struct Responder {
    address: Option<u8>,
    wiring: Wiring,
    listener: I2cListener,
    pub backpack: Backpack,
    pub holds_sda_low: bool,
    was_clock_low: bool,
}

impl Responder {
    pub fn new(i2c: &I2c) -> Self {
        let wiring = Wiring::named(&i2c.wiring).unwrap_or(Wiring::USUAL);
        Self {
            address: i2c.address,
            wiring,
            listener: I2cListener::default(),
            backpack: Backpack::new(wiring),
            holds_sda_low: false,
            was_clock_low: false,
        }
    }

    pub fn report(&self) -> BackpackReport {
        let called = || self.listener.calls().map(|(address, _)| address);
        let was_called = called().any(|address| is_called(self.address, address));
        BackpackReport { wiring: self.wiring, unanswered: called().next().filter(|_| !was_called) }
    }

    /// Takes what the design drives on the bus, and what the chip drives on its data lines.
    pub fn hear(&mut self, lines: Pins, answer: Option<u8>) {
        let own = self.address;
        let is_own = |address| is_called(own, address);
        if let Some(byte) = self.listener.hear(lines).filter(|byte| is_own(byte.address) && !byte.is_read) {
            self.backpack.receive(byte.value, byte.is_first);
        }
        // It changes SDA only as SCL falls.
        let is_clock_low = lines.is_low(Pin::Scl);
        if is_clock_low && !self.was_clock_low || self.listener.is_idle() {
            self.holds_sda_low = self.listener.is_answered_low(is_own, self.backpack.read(answer));
        }
        self.was_clock_low = is_clock_low;
    }
}

fn is_called(own: Option<u8>, address: u8) -> bool {
    own.map_or(Backpack::is_address(address), |own| own == address)
}

//! The PCF8574 port expander that puts a module on an I2C bus.
//!
//! ```text
//!          +---------+
//!  SDA <-->| PCF8574 |<--> P0..P7: RS, R/W, E, backlight and DB4..DB7, in the board's order
//!  SCL --->|         |
//!          +---------+
//! ```
//!
//! Adafruit's has an MCP23008, whose port is a register. Of that, only writes to the port are modelled.
//!
//! Not modelled: the interrupt line, the 100 kHz limit and the 4 µs output delay.

use lcdlab_signal::{Pin, Pins};

/// Which port bit a board connects to which pin of the display.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Wiring {
    name: &'static str,
    port: [Pin; 8],
    light_is_active_low: bool,
    has_registers: bool,
}

impl Wiring {
    /// YwRobot, DFRobot, SainSmart and most unnamed boards.
    pub const USUAL: Self = Self {
        name: "usual",
        port: [Pin::Rs, Pin::Rw, Pin::E, Pin::Light, Pin::D4, Pin::D5, Pin::D6, Pin::D7],
        light_is_active_low: false,
        has_registers: false,
    };

    /// Every known wiring, commonest first.
    pub const ALL: &[Self] = &[
        Self::USUAL,
        Self { name: "lcm1602", light_is_active_low: true, ..Self::USUAL },
        Self {
            name: "mjkdz",
            port: [Pin::D4, Pin::D5, Pin::D6, Pin::D7, Pin::E, Pin::Rw, Pin::Rs, Pin::Light],
            light_is_active_low: true,
            has_registers: false,
        },
        Self {
            name: "lcdxio",
            port: [Pin::D4, Pin::D5, Pin::D6, Pin::D7, Pin::Rs, Pin::Rw, Pin::E, Pin::Light],
            light_is_active_low: true,
            has_registers: false,
        },
        // Its R/W is tied low, and bit 0 goes nowhere.
        Self {
            name: "adafruit",
            port: [Pin::Rw, Pin::Rs, Pin::E, Pin::D4, Pin::D5, Pin::D6, Pin::D7, Pin::Light],
            light_is_active_low: false,
            has_registers: true,
        },
    ];

    /// The wiring called `name`, in any letter case.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|wiring| wiring.name.eq_ignore_ascii_case(name))
    }

    /// Its name.
    pub const fn name(self) -> &'static str {
        self.name
    }

    /// Whether the expander is an MCP23008, and not a PCF8574.
    pub const fn has_registers(self) -> bool {
        self.has_registers
    }

    /// The levels on the display's pins while the port holds `byte`.
    pub fn pins_for(self, byte: u8) -> Pins {
        let byte = byte & !u8::from(self.has_registers);
        let bits = self.port.into_iter().enumerate();
        bits.fold(Pins::UNKNOWN, |pins, (bit, pin)| {
            pins.with(pin, (byte >> bit & 1 != 0) != self.inverts(pin))
        })
    }

    /// The byte that gives `pins`.
    pub fn byte_for(self, pins: Pins) -> u8 {
        let bits = self.port.into_iter().enumerate();
        bits.map(|(bit, pin)| u8::from(pins.is_high(pin) != self.inverts(pin)) << bit).sum()
    }

    fn inverts(self, pin: Pin) -> bool {
        pin == Pin::Light && self.light_is_active_low
    }

    fn data_shift(self) -> usize {
        self.port.iter().position(|&pin| pin == Pin::D4).unwrap_or(0)
    }
}

/// What is known of the backpack that a display is behind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BackpackReport {
    /// Its wiring.
    pub wiring: Wiring,
    /// An address that was called and never acknowledged.
    pub unanswered: Option<u8>,
}

/// A backpack's port, and the display pins that follow from it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Backpack {
    wiring: Wiring,
    port: u8,
    /// The register that an MCP23008 writes next.
    register: u8,
}

impl Backpack {
    /// A backpack at power-on. A PCF8574 has every port bit high.
    pub const fn new(wiring: Wiring) -> Self {
        Self { wiring, port: if wiring.has_registers { 0 } else { 0xFF }, register: 0 }
    }

    /// Whether a PCF8574 or PCF8574A can have this 7-bit address.
    pub const fn is_address(address: u8) -> bool {
        matches!(address, 0x20..=0x27 | 0x38..=0x3F)
    }

    /// Takes a byte that the host writes. On an MCP23008, the first of a transaction chooses a register.
    pub const fn receive(&mut self, byte: u8, is_first: bool) {
        const GPIO: u8 = 0x09;
        const OLAT: u8 = 0x0A;
        if !self.wiring.has_registers || !is_first && matches!(self.register, GPIO | OLAT) {
            self.write(byte);
        }
        self.register = if is_first { byte } else { self.register.saturating_add(1) };
    }

    /// Sets the port.
    pub const fn write(&mut self, byte: u8) {
        self.port = byte;
    }

    /// Takes the data lines from a byte that the host was seen to read: the display was driving them.
    pub fn overhear(&mut self, byte: u8) {
        let data = 0x0F << self.wiring.data_shift();
        self.port = self.port & !data | byte & data;
    }

    /// What the host reads while the display drives `output`. A high port bit is only a weak pull-up.
    pub fn read(&self, output: Option<u8>) -> u8 {
        let pulled_low = output.map_or(0, |byte| !byte >> 4);
        self.port & !(pulled_low << self.wiring.data_shift())
    }

    /// The levels on the display's pins.
    pub fn pins(&self) -> Pins {
        self.wiring.pins_for(self.port)
    }
}

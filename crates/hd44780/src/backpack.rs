//! The PCF8574 port expander that puts a module on an I2C bus.
//!
//! ```text
//!          +---------+
//!  SDA <-->| PCF8574 |<--> P0..P7: RS, R/W, E, backlight and DB4..DB7, in the board's order
//!  SCL --->|         |
//!          +---------+
//! ```
//!
//! Not modelled: the interrupt line, the 100 kHz limit and the 4 µs output delay.

use lcdlab_signal::{Pin, Pins};

/// Which port bit a board connects to which pin of the display.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Wiring {
    name: &'static str,
    port: [Pin; 8],
    light_is_active_low: bool,
}

impl Wiring {
    /// YwRobot, DFRobot, SainSmart and most unnamed boards.
    pub const USUAL: Self = Self {
        name: "usual",
        port: [Pin::Rs, Pin::Rw, Pin::E, Pin::Light, Pin::D4, Pin::D5, Pin::D6, Pin::D7],
        light_is_active_low: false,
    };

    /// Every known wiring, commonest first.
    pub const ALL: &[Self] = &[
        Self::USUAL,
        Self { name: "lcm1602", light_is_active_low: true, ..Self::USUAL },
        Self {
            name: "mjkdz",
            port: [Pin::D4, Pin::D5, Pin::D6, Pin::D7, Pin::E, Pin::Rw, Pin::Rs, Pin::Light],
            light_is_active_low: true,
        },
        Self {
            name: "lcdxio",
            port: [Pin::D4, Pin::D5, Pin::D6, Pin::D7, Pin::Rs, Pin::Rw, Pin::E, Pin::Light],
            light_is_active_low: true,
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

    fn data_shift(self) -> u8 {
        if self.port[0] == Pin::D4 { 0 } else { 4 }
    }
}

/// A backpack's port, and the display pins that follow from it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Backpack {
    wiring: Wiring,
    port: u8,
}

impl Backpack {
    /// A backpack at power-on, with every port bit high.
    pub const fn new(wiring: Wiring) -> Self {
        Self { wiring, port: 0xFF }
    }

    /// Whether a PCF8574 or PCF8574A can have this 7-bit address.
    pub const fn is_address(address: u8) -> bool {
        matches!(address, 0x20..=0x27 | 0x38..=0x3F)
    }

    /// Takes a byte from the bus.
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
        self.wiring.port.iter().enumerate().fold(Pins::UNKNOWN, |pins, (bit, &pin)| {
            let inverted = pin == Pin::Light && self.wiring.light_is_active_low;
            pins.with(pin, (self.port >> bit & 1 != 0) != inverted)
        })
    }
}

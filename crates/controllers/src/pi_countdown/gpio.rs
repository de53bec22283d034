//! The BCM2835's GPIO block, and how the board wires it to the display.

use lcdlab_signal::{Level, Pin, Pins};

use crate::Module;

pub(super) const E: u32 = 1;
pub(super) const RS: u32 = 25;
/// DB4 to DB7.
pub(super) const DATA: [u32; 4] = [12, 16, 20, 21];
/// Pause, then reset.
const BUTTONS: [u32; 2] = [5, 19];

const OUTPUT: u32 = 0b001;

/// A store to the block, which is all that the library can do to the pins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Store {
    /// Read, modify and write the function select register of this GPIO.
    MakeOutput(u32),
    Set(u32),
    Clear(u32),
}

#[derive(Clone, Debug, Default)]
pub(super) struct Gpio {
    function_select: [u32; 3],
    last_set: u32,
    last_clear: u32,
    latch: u32,
    pub pressed: [bool; 2],
}

impl Gpio {
    pub fn store(&mut self, store: Store) {
        match store {
            Store::MakeOutput(gpio) => self.function_select[gpio as usize / 10] |= OUTPUT << (gpio % 10 * 3),
            Store::Set(mask) => (self.last_set, self.latch) = (mask, self.latch | mask),
            Store::Clear(mask) => (self.last_clear, self.latch) = (mask, self.latch & !mask),
        }
    }

    /// The buttons, as read from the level register.
    pub fn buttons(&self) -> [bool; 2] {
        BUTTONS.map(|gpio| self.level_register() >> gpio & 1 != 0)
    }

    pub fn pins(&self) -> Pins {
        let wires = [(E, Pin::E), (RS, Pin::Rs)]
            .into_iter()
            .chain(DATA.into_iter().zip(Pin::DATA[4..].iter().copied()));
        wires.fold(Pins::UNKNOWN.with(Pin::Rw, false), |pins, (gpio, pin)| pins.with(pin, self.output(gpio)))
    }

    pub fn module(&self) -> Module {
        let registers = [
            ("+00 GPFSEL0", self.function_select[0]),
            ("+04 GPFSEL1", self.function_select[1]),
            ("+08 GPFSEL2", self.function_select[2]),
            ("+1C GPSET0", self.last_set),
            ("+28 GPCLR0", self.last_clear),
            ("+34 GPLEV0", self.level_register()),
        ];
        let module = Module::new("GPIO at 0x20200000").on_board();
        registers
            .into_iter()
            .fold(module, |module, (name, value)| module.with(name, format_args!("{value:#010X}")))
    }

    fn output(&self, gpio: u32) -> Level {
        let is_output = self.function_select[gpio as usize / 10] >> (gpio % 10 * 3) & 0b111 == OUTPUT;
        if is_output { (self.latch >> gpio & 1 != 0).into() } else { Level::Unknown }
    }

    fn level_register(&self) -> u32 {
        let outputs = [E, RS].into_iter().chain(DATA).map(|gpio| (gpio, self.output(gpio) == Level::High));
        outputs.chain(BUTTONS.into_iter().zip(self.pressed)).map(|(gpio, high)| u32::from(high) << gpio).sum()
    }
}

//! The LCD library: each call becomes stores to the GPIO block and sleeps.

use alloc::collections::VecDeque;

use super::gpio::{self, Gpio, Store};
use super::parameters::{CLEAR_WAIT, PULSE};
use crate::{Module, Settings};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Call {
    Init,
    ClearDisplay,
    ReturnHome,
    WriteChar(u8),
    /// Adds 0x30 and asks no questions, as the original does.
    WriteNumber(u8),
    MoveCursor {
        row: u8,
        column: u8,
    },
    WriteData4Bits(u8),
    Shift {
        display: bool,
        right: bool,
    },
}

impl Call {
    const fn name(self) -> &'static str {
        match self {
            Self::Init => "init",
            Self::ClearDisplay => "clear_display",
            Self::ReturnHome => "return_home",
            Self::WriteChar(_) => "write_char",
            Self::WriteNumber(_) => "write_number",
            Self::MoveCursor { .. } => "move_cursor",
            Self::WriteData4Bits(_) => "write_data_4bits",
            Self::Shift { display: false, .. } => "shift_cursor",
            Self::Shift { display: true, .. } => "shift_display",
        }
    }
}

#[derive(Clone, Copy, Debug)]
enum Operation {
    Enter(&'static str),
    Store(Store),
    Sleep(u64),
}

#[derive(Clone, Debug)]
pub(super) struct Library {
    pulse: u64,
    clear_wait: u64,
    pending: VecDeque<Operation>,
    routine: &'static str,
    pub sleep_left: u64,
}

impl Library {
    pub fn new(settings: &Settings) -> Self {
        let (pulse, clear_wait) = (settings.number(&PULSE), settings.number(&CLEAR_WAIT));
        Self { pulse, clear_wait, pending: VecDeque::new(), routine: "", sleep_left: 0 }
    }

    pub fn is_busy(&self) -> bool {
        self.sleep_left > 0 || !self.pending.is_empty()
    }

    /// One clock: one store, or one clock of sleep.
    pub fn tick(&mut self, gpio: &mut Gpio) {
        if self.sleep_left > 0 {
            self.sleep_left -= 1;
            return;
        }
        match self.pending.pop_front() {
            Some(Operation::Enter(routine)) => self.routine = routine,
            Some(Operation::Store(store)) => gpio.store(store),
            Some(Operation::Sleep(clocks)) => self.sleep_left = clocks - 1,
            None => {}
        }
    }

    pub fn call(&mut self, call: Call) {
        self.pending.push_back(Operation::Enter(call.name()));
        match call {
            Call::Init => self.init(),
            Call::ClearDisplay => self.slow_command(0x01),
            Call::ReturnHome => self.slow_command(0x02),
            Call::WriteChar(code) => self.byte(true, code),
            Call::WriteNumber(digit) => self.byte(true, b'0'.wrapping_add(digit)),
            Call::MoveCursor { row, column } => self.byte(false, 0x80 | row << 6 | column),
            Call::WriteData4Bits(mask) => self.nibble(mask),
            Call::Shift { display, right } => {
                self.byte(false, 0x10 | u8::from(display) << 3 | u8::from(right) << 2)
            }
        }
    }

    pub fn module(&self) -> Module {
        let routine = if self.is_busy() { self.routine } else { "idle" };
        Module::new("library").in_state(routine).with("sleep_left", self.sleep_left)
    }

    fn init(&mut self) {
        for pin in [gpio::E, gpio::RS].into_iter().chain(gpio::DATA) {
            self.store(Store::MakeOutput(pin));
        }
        self.store(Store::Clear(1 << gpio::RS));
        for nibble in [3, 3, 3, 2, 2, 8] {
            self.nibble(nibble);
        }
        for command in [0x08, 0x01, 0x06] {
            self.slow_command(command);
        }
        self.byte(false, 0x0F);
    }

    fn slow_command(&mut self, command: u8) {
        self.byte(false, command);
        self.pending.push_back(Operation::Sleep(self.clear_wait));
    }

    fn byte(&mut self, rs: bool, byte: u8) {
        self.store(if rs { Store::Set(1 << gpio::RS) } else { Store::Clear(1 << gpio::RS) });
        self.nibble(byte >> 4);
        self.nibble(byte & 0x0F);
    }

    fn nibble(&mut self, mask: u8) {
        let spread =
            |mask: u8| gpio::DATA.iter().zip(0..).map(|(pin, bit)| u32::from(mask >> bit & 1) << pin).sum();
        self.store(Store::Clear(spread(!mask)));
        self.store(Store::Set(spread(mask)));
        for edge in [Store::Set(1 << gpio::E), Store::Clear(1 << gpio::E)] {
            self.store(edge);
            self.pending.push_back(Operation::Sleep(self.pulse));
        }
    }

    fn store(&mut self, store: Store) {
        self.pending.push_back(Operation::Store(store));
    }
}

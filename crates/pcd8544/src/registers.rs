//! What instructions and data do to the RAM and flags, and how those look on the glass.

use lcdlab_signal::power_on_noise;

use crate::{BANKS, DisplayMode, Instruction, RAM_SIZE, WIDTH};

/// Everything that a reset sets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Modes {
    /// PD.
    pub power_down: bool,
    /// V: Y steps first.
    pub vertical: bool,
    /// H: the extended instruction set.
    pub extended: bool,
    /// D and E.
    pub display: DisplayMode,
    /// The column of the next byte.
    pub x: u8,
    /// The bank of the next byte.
    pub y: u8,
    /// TC.
    pub temperature: u8,
    /// BS.
    pub bias: u8,
    /// The operating voltage.
    pub vop: u8,
}

impl Modes {
    pub(crate) const AFTER_RESET: Self = Self {
        power_down: true,
        vertical: false,
        extended: false,
        display: DisplayMode::Blank,
        x: 0,
        y: 0,
        temperature: 0,
        bias: 0,
        vop: 0,
    };

    pub(crate) const fn shows_ram(self) -> bool {
        !self.power_down && matches!(self.display, DisplayMode::Normal | DisplayMode::Inverse)
    }
}

/// The chip's RAM and flags.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Registers {
    pub(crate) modes: Modes,
    ram: [u8; RAM_SIZE],
    /// For each bank, a bit for each column that has been written.
    written: [u128; BANKS],
}

impl Registers {
    pub(crate) const fn at_power_on() -> Self {
        Self { modes: Modes::AFTER_RESET, ram: power_on_noise(), written: [0; BANKS] }
    }

    pub(crate) const fn initialised() -> Self {
        let modes =
            Modes { power_down: false, display: DisplayMode::Normal, bias: 3, vop: 64, ..Modes::AFTER_RESET };
        Self { modes, ram: [0; RAM_SIZE], written: [(1 << WIDTH) - 1; BANKS] }
    }

    /// The flags and counters.
    pub const fn modes(&self) -> Modes {
        self.modes
    }

    /// The RAM, bank by bank.
    pub const fn ram(&self) -> &[u8; RAM_SIZE] {
        &self.ram
    }

    /// Whether the RAM byte at `index` has been written since power-on.
    pub fn is_written(&self, index: usize) -> bool {
        self.written.get(index / WIDTH).is_some_and(|bank| bank >> (index % WIDTH) & 1 != 0)
    }

    /// Whether the dot in column `x` and row `y` is on.
    pub fn dot(&self, x: usize, y: usize) -> bool {
        let Some(byte) = self.ram.chunks(WIDTH).nth(y / 8).and_then(|bank| bank.get(x)) else { return false };
        let bit = byte >> (y % 8) & 1 != 0;
        !self.modes.power_down
            && match self.modes.display {
                DisplayMode::Blank => false,
                DisplayMode::AllOn => true,
                DisplayMode::Normal => bit,
                DisplayMode::Inverse => !bit,
            }
    }

    /// How dark a dot that is `on`, or off, looks: from 0 (clear) to 255.
    ///
    /// The curve is an impression, not a measurement. Real glasses differ so much that a low Vop is
    /// drawn pale but readable; only 0, which stops the charge pump, is blank.
    pub fn shade(&self, on: bool) -> u8 {
        if self.modes.power_down || self.modes.vop == 0 {
            return 0;
        }
        const BEST_BIAS: u32 = 3;
        let drive =
            (u32::from(self.modes.vop) + 4 * u32::from(self.modes.bias)).saturating_sub(4 * BEST_BIAS);
        let ramp = |from: u32, to: u32, height: u32| (drive.clamp(from, to) - from) * height / (to - from);
        (if on { 140 + ramp(0, 60, 115) } else { 5 + ramp(0, 60, 7) + ramp(80, 127, 205) }) as u8
    }

    pub(crate) fn unwritten_bytes(&self) -> usize {
        RAM_SIZE - self.written.iter().map(|bank| bank.count_ones() as usize).sum::<usize>()
    }

    pub(crate) fn execute(&mut self, instruction: Instruction) {
        let modes = &mut self.modes;
        match instruction {
            Instruction::Nop | Instruction::Reserved(_) => {}
            Instruction::FunctionSet { power_down, vertical, extended } => {
                *modes = Modes { power_down, vertical, extended, ..*modes };
            }
            Instruction::DisplayControl(mode) => modes.display = mode,
            Instruction::SetY(y) => modes.y = y % BANKS as u8,
            Instruction::SetX(x) => modes.x = x % WIDTH as u8,
            Instruction::SetTemperature(coefficient) => modes.temperature = coefficient,
            Instruction::SetBias(bias) => modes.bias = bias,
            Instruction::SetVop(vop) => modes.vop = vop,
        }
    }

    /// Stores `byte`, and returns where.
    pub(crate) fn write_data(&mut self, byte: u8) -> u16 {
        let (x, y) = (usize::from(self.modes.x), usize::from(self.modes.y));
        let index = y * WIDTH + x;
        self.ram[index] = byte;
        self.written[y] |= 1 << x;
        let (next_x, next_y) =
            if self.modes.vertical { (x + (y + 1) / BANKS, y + 1) } else { (x + 1, y + (x + 1) / WIDTH) };
        (self.modes.x, self.modes.y) = ((next_x % WIDTH) as u8, (next_y % BANKS) as u8);
        index as u16
    }
}

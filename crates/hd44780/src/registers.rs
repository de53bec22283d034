//! What instructions and data do to the chip's memories and flags. Nothing here knows about time.

use lcdlab_signal::{Target, power_on_noise};

use crate::Instruction;

const DDRAM_SIZE: u8 = 80;
const LINE_SIZE: u8 = 40;
pub(crate) const SECOND_LINE: u8 = 0x40;

/// The memory that the address counter points into.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ram {
    /// Characters.
    Ddram,
    /// Glyphs.
    Cgram,
}

/// The flags that instructions set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Modes {
    /// DL.
    pub eight_bit: bool,
    /// N.
    pub two_lines: bool,
    /// F, which has no effect while N is set.
    pub tall_font: bool,
    /// D.
    pub display: bool,
    /// C.
    pub cursor: bool,
    /// B.
    pub blink: bool,
    /// I/D.
    pub increment: bool,
    /// S.
    pub entry_shift: bool,
}

/// The chip's memories, counters and flags.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Registers {
    pub(crate) modes: Modes,
    ddram: [u8; DDRAM_SIZE as usize],
    cgram: [u8; 64],
    pub(crate) cgram_written: u64,
    address_counter: u8,
    selected: Ram,
    /// Steps to the left, modulo 80.
    shift: u8,
    /// One register serves both directions, so a read straight after a write returns what was written.
    data_register: u8,
}

impl Registers {
    pub(crate) const fn after_reset() -> Self {
        Self {
            modes: Modes {
                eight_bit: true,
                two_lines: false,
                tall_font: false,
                display: false,
                cursor: false,
                blink: false,
                increment: true,
                entry_shift: false,
            },
            ddram: [b' '; DDRAM_SIZE as usize],
            cgram: power_on_noise(),
            cgram_written: 0,
            address_counter: 0,
            selected: Ram::Ddram,
            shift: 0,
            data_register: b' ',
        }
    }

    /// The flags.
    pub const fn modes(&self) -> Modes {
        self.modes
    }

    /// The memory selected, and the address in it.
    pub const fn address_counter(&self) -> (Ram, u8) {
        (self.selected, self.address_counter)
    }

    /// How many steps the display is shifted to the left.
    pub const fn shift(&self) -> u8 {
        self.shift % self.line_size()
    }

    /// Every valid display address, in order.
    pub fn ddram_addresses(&self) -> impl Iterator<Item = u8> {
        (0..DDRAM_SIZE).map(|index| self.address_at(index))
    }

    /// The character code at a display address.
    pub const fn ddram(&self, address: u8) -> u8 {
        self.ddram[self.index_of(address) as usize]
    }

    /// The glyph memory.
    pub const fn cgram(&self) -> &[u8; 64] {
        &self.cgram
    }

    /// Whether a CGRAM byte has been written since power-on.
    pub const fn is_cgram_written(&self, address: u8) -> bool {
        self.cgram_written >> (address & 0x3F) & 1 != 0
    }

    /// Dot rows in a character: 11 with the 5x10 font, else 8.
    pub const fn font_rows(&self) -> usize {
        if self.modes.tall_font && !self.modes.two_lines { 11 } else { 8 }
    }

    /// Where in CGRAM the glyph of a code below 0x10 starts.
    pub const fn glyph_address(&self, code: u8) -> u8 {
        if self.font_rows() == 11 { (code >> 1 & 3) * 16 } else { (code & 7) * 8 }
    }

    pub(crate) const fn data_register(&self) -> u8 {
        self.data_register
    }

    pub(crate) const fn line_size(&self) -> u8 {
        if self.modes.two_lines { LINE_SIZE } else { DDRAM_SIZE }
    }

    /// The valid display address that `address` acts as.
    pub(crate) const fn normalised(&self, address: u8) -> u8 {
        self.address_at(self.index_of(address))
    }

    pub(crate) fn execute(&mut self, instruction: Instruction) {
        match instruction {
            Instruction::Undefined => {}
            Instruction::Clear => {
                self.ddram.fill(b' ');
                self.modes.increment = true;
                self.go_home();
            }
            Instruction::Home => self.go_home(),
            Instruction::EntryMode { increment, shift } => {
                self.modes = Modes { increment, entry_shift: shift, ..self.modes };
            }
            Instruction::DisplayControl { display, cursor, blink } => {
                self.modes = Modes { display, cursor, blink, ..self.modes };
            }
            Instruction::Shift { display: true, right } => self.shift_display(!right),
            Instruction::Shift { display: false, right } => {
                self.step_address(right);
                if self.selected == Ram::Ddram {
                    self.prefetch();
                }
            }
            Instruction::FunctionSet { eight_bit, two_lines, tall_font } => {
                self.modes = Modes { eight_bit, two_lines, tall_font, ..self.modes };
                if self.selected == Ram::Ddram {
                    self.address_counter = self.normalised(self.address_counter);
                }
            }
            Instruction::SetCgramAddress(address) => self.select(Ram::Cgram, address),
            Instruction::SetDdramAddress(address) => self.select(Ram::Ddram, self.normalised(address)),
        }
    }

    pub(crate) fn write_data(&mut self, byte: u8) -> Target {
        let target = self.target();
        self.data_register = byte;
        match self.selected {
            Ram::Ddram => {
                self.ddram[usize::from(self.index_of(self.address_counter))] = byte;
                if self.modes.entry_shift {
                    self.shift_display(self.modes.increment);
                }
            }
            Ram::Cgram => {
                self.cgram[usize::from(self.address_counter)] = byte;
                self.cgram_written |= 1 << self.address_counter;
            }
        }
        self.step_address(self.modes.increment);
        target
    }

    /// Moves on from a data read, fetching the next byte ahead of time.
    pub(crate) fn finish_read(&mut self) -> Target {
        let target = self.target();
        self.step_address(self.modes.increment);
        self.prefetch();
        target
    }

    const fn target(&self) -> Target {
        match self.selected {
            Ram::Ddram => Target::Ddram(self.address_counter),
            Ram::Cgram => Target::Cgram(self.address_counter),
        }
    }

    fn go_home(&mut self) {
        self.selected = Ram::Ddram;
        self.address_counter = 0;
        self.shift = 0;
    }

    fn select(&mut self, ram: Ram, address: u8) {
        (self.selected, self.address_counter) = (ram, address);
        self.prefetch();
    }

    fn prefetch(&mut self) {
        self.data_register = match self.selected {
            Ram::Ddram => self.ddram(self.address_counter),
            Ram::Cgram => self.cgram[usize::from(self.address_counter)],
        };
    }

    fn shift_display(&mut self, left: bool) {
        self.shift = step_round(self.shift, left, DDRAM_SIZE);
    }

    fn step_address(&mut self, up: bool) {
        self.address_counter = match self.selected {
            Ram::Ddram => self.address_at(step_round(self.index_of(self.address_counter), up, DDRAM_SIZE)),
            Ram::Cgram => step_round(self.address_counter, up, 64),
        };
    }

    /// The 80 cells are one ring; addresses in a gap spill on to the cells that follow it.
    const fn index_of(&self, address: u8) -> u8 {
        let address = address & 0x7F;
        let on_second_line = self.modes.two_lines && address >= SECOND_LINE;
        (if on_second_line { address - SECOND_LINE + LINE_SIZE } else { address }) % DDRAM_SIZE
    }

    const fn address_at(&self, index: u8) -> u8 {
        if self.modes.two_lines && index >= LINE_SIZE { index - LINE_SIZE + SECOND_LINE } else { index }
    }
}

const fn step_round(value: u8, up: bool, size: u8) -> u8 {
    (value + if up { 1 } else { size - 1 }) % size
}

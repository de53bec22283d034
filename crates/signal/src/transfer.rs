use core::fmt;

use crate::{Findings, Time};

/// A byte and the register it is for: RS on the HD44780, D/C on the PCD8544.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Word {
    is_data: bool,
    byte: u8,
}

impl Word {
    /// A data byte if `is_data`, else an instruction.
    pub const fn new(is_data: bool, byte: u8) -> Self {
        Self { is_data, byte }
    }

    /// An instruction.
    pub const fn command(byte: u8) -> Self {
        Self::new(false, byte)
    }

    /// A data byte.
    pub const fn data(byte: u8) -> Self {
        Self::new(true, byte)
    }

    /// From nine bits, with RS in bit 8. Higher bits are ignored.
    pub const fn from_bits(bits: u16) -> Self {
        Self::new(bits & 0x100 != 0, bits as u8)
    }

    /// As nine bits, with RS in bit 8.
    pub const fn bits(self) -> u16 {
        (self.is_data as u16) << 8 | self.byte as u16
    }

    /// Whether RS, or D/C, is 1.
    pub const fn is_data(self) -> bool {
        self.is_data
    }

    /// The byte.
    pub const fn byte(self) -> u8 {
        self.byte
    }
}

impl fmt::Debug for Word {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}({:#04X})", if self.is_data { "data" } else { "command" }, self.byte)
    }
}

/// What became of a transfer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fate {
    /// The chip took the word.
    Written,
    /// The chip gave the word.
    Read,
    /// The first half of a byte on a 4-bit bus, held in the word's high nibble.
    FirstHalf,
    /// Dropped, because the chip was busy.
    LostBusy,
    /// Dropped, because the strobe was too short to register.
    LostShortPulse,
    /// Dropped, because a pin had no known level.
    LostUnknown,
    /// Dropped, because the chip was deselected inside the byte.
    LostPartial,
}

impl Fate {
    /// Whether the transfer was dropped.
    pub const fn is_lost(self) -> bool {
        !matches!(self, Self::Written | Self::Read | Self::FirstHalf)
    }
}

/// Where a transfer went.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Target {
    /// Nowhere.
    None,
    /// The ordinary instruction set, or the status register.
    Instruction,
    /// The PCD8544's extended instruction set.
    ExtendedInstruction,
    /// This HD44780 display address.
    Ddram(u8),
    /// This HD44780 glyph address.
    Cgram(u8),
    /// This PCD8544 byte, counting bank by bank.
    Ram(u16),
}

/// One strobe of a parallel bus, or one byte of a serial one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Transfer {
    /// The first edge.
    pub start: Time,
    /// The edge at which it was latched.
    pub at: Time,
    /// How long the chip is busy afterwards.
    pub busy: Time,
    /// What was on the bus.
    pub word: Word,
    /// What became of it.
    pub fate: Fate,
    /// Where it went.
    pub target: Target,
}

impl Transfer {
    /// A transfer that went nowhere and left the chip free.
    pub const fn new(start: Time, at: Time, word: Word, fate: Fate) -> Self {
        Self { start, at, busy: Time::ZERO, word, fate, target: Target::None }
    }
}

/// What a chip made of one change on its pins.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Events {
    /// The transfer that ended, if one did.
    pub transfer: Option<Transfer>,
    /// The rules broken.
    pub findings: Findings,
}

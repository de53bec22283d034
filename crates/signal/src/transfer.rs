use crate::word::Word;
use crate::{Findings, Time};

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

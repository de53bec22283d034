use core::fmt;

/// A byte and the register it is for: RS on the HD44780, D/C on the PCD8544.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Word {
    pub(crate) is_data: bool,
    pub(crate) byte: u8,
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

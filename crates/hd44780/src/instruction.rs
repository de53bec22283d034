use core::fmt;

/// A decoded instruction. `Display` names it briefly.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the fields are the datasheet's flags, spelled out")]
pub enum Instruction {
    /// 00, which the datasheet does not list. It does nothing and takes no time.
    Undefined,
    /// Fills DDRAM with spaces, goes home and sets I/D.
    Clear,
    /// Goes to address 0 and undoes any shift.
    Home,
    /// I/D and S.
    EntryMode { increment: bool, shift: bool },
    /// D, C and B.
    DisplayControl { display: bool, cursor: bool, blink: bool },
    /// S/C and R/L.
    Shift { display: bool, right: bool },
    /// DL, N and F.
    FunctionSet { eight_bit: bool, two_lines: bool, tall_font: bool },
    /// Selects CGRAM.
    SetCgramAddress(u8),
    /// Selects DDRAM.
    SetDdramAddress(u8),
}

impl Instruction {
    /// The highest bit that is set picks the instruction; the bits below it are its flags.
    pub const fn decode(byte: u8) -> Self {
        let [b0, b1, b2, b3, b4] =
            [byte & 1 != 0, byte & 2 != 0, byte & 4 != 0, byte & 8 != 0, byte & 16 != 0];
        match byte {
            0x00 => Self::Undefined,
            0x01 => Self::Clear,
            0x02..=0x03 => Self::Home,
            0x04..=0x07 => Self::EntryMode { increment: b1, shift: b0 },
            0x08..=0x0F => Self::DisplayControl { display: b2, cursor: b1, blink: b0 },
            0x10..=0x1F => Self::Shift { display: b3, right: b2 },
            0x20..=0x3F => Self::FunctionSet { eight_bit: b4, two_lines: b3, tall_font: b2 },
            0x40..=0x7F => Self::SetCgramAddress(byte & 0x3F),
            0x80..=0xFF => Self::SetDdramAddress(byte & 0x7F),
        }
    }

    /// Whether it takes 410 oscillator cycles rather than 10.
    pub const fn is_slow(self) -> bool {
        matches!(self, Self::Clear | Self::Home)
    }
}

impl fmt::Display for Instruction {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let either = |flag: bool, set: &'static str, clear: &'static str| if flag { set } else { clear };
        match *self {
            Self::Undefined => out.write_str("No instruction"),
            Self::Clear => out.write_str("Clear"),
            Self::Home => out.write_str("Home"),
            Self::EntryMode { increment, shift } => {
                write!(
                    out,
                    "Entry mode: {}{}",
                    either(increment, "right", "left"),
                    either(shift, ", shifting", "")
                )
            }
            Self::DisplayControl { display, cursor, blink } => write!(
                out,
                "Display {}{}{}",
                either(display, "on", "off"),
                either(cursor, ", cursor", ""),
                either(blink, ", blink", "")
            ),
            Self::Shift { display, right } => {
                write!(
                    out,
                    "{} {}",
                    either(display, "Shift display", "Move cursor"),
                    either(right, "right", "left")
                )
            }
            Self::FunctionSet { eight_bit, two_lines, tall_font } => write!(
                out,
                "Function set: {}, {}{}",
                either(eight_bit, "8-bit", "4-bit"),
                either(two_lines, "2 lines", "1 line"),
                either(tall_font && !two_lines, ", 5x10", "")
            ),
            Self::SetCgramAddress(address) => write!(out, "Set CGRAM {address:#04X}"),
            Self::SetDdramAddress(address) => write!(out, "Set DDRAM {address:#04X}"),
        }
    }
}

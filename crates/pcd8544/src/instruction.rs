use core::fmt;

/// What the glass makes of the RAM: the D and E flags.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DisplayMode {
    /// Every dot off.
    Blank,
    /// Every dot on.
    AllOn,
    /// A 1 is a dark dot.
    Normal,
    /// A 0 is a dark dot.
    Inverse,
}

impl fmt::Display for DisplayMode {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::Blank => "blank",
            Self::AllOn => "all on",
            Self::Normal => "normal",
            Self::Inverse => "inverse",
        })
    }
}

/// A decoded instruction. `Display` names it briefly.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the fields are the datasheet's flags, spelled out")]
pub enum Instruction {
    /// Does nothing.
    Nop,
    /// PD, V and H.
    FunctionSet { power_down: bool, vertical: bool, extended: bool },
    /// Basic set: D and E.
    DisplayControl(DisplayMode),
    /// Basic set: the bank, which may be out of range.
    SetY(u8),
    /// Basic set: the column, which may be out of range.
    SetX(u8),
    /// Extended set: the temperature coefficient.
    SetTemperature(u8),
    /// Extended set: the bias system.
    SetBias(u8),
    /// Extended set: the operating voltage, which is the contrast.
    SetVop(u8),
    /// A byte that means nothing in the current set.
    Reserved(u8),
}

impl Instruction {
    /// What `byte` means while H is `extended`.
    pub const fn decode(byte: u8, extended: bool) -> Self {
        match (byte, extended) {
            (0x00, _) => Self::Nop,
            (0x20..=0x27, _) => Self::FunctionSet {
                power_down: byte & 4 != 0,
                vertical: byte & 2 != 0,
                extended: byte & 1 != 0,
            },
            (0x08, false) => Self::DisplayControl(DisplayMode::Blank),
            (0x09, false) => Self::DisplayControl(DisplayMode::AllOn),
            (0x0C, false) => Self::DisplayControl(DisplayMode::Normal),
            (0x0D, false) => Self::DisplayControl(DisplayMode::Inverse),
            // Up to 47, because a dot row given in place of a bank is the usual way to overshoot.
            (0x40..=0x6F, false) => Self::SetY(byte & 0x3F),
            (0x80..=0xFF, false) => Self::SetX(byte & 0x7F),
            (0x04..=0x07, true) => Self::SetTemperature(byte & 3),
            (0x10..=0x17, true) => Self::SetBias(byte & 7),
            (0x80..=0xFF, true) => Self::SetVop(byte & 0x7F),
            _ => Self::Reserved(byte),
        }
    }
}

impl fmt::Display for Instruction {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Nop => out.write_str("No operation"),
            Self::FunctionSet { power_down, vertical, extended } => write!(
                out,
                "Function set: {}{}{}",
                if extended { "extended" } else { "basic" },
                if vertical { ", vertical" } else { "" },
                if power_down { ", power-down" } else { "" }
            ),
            Self::DisplayControl(mode) => write!(out, "Display {mode}"),
            Self::SetY(y) => write!(out, "Set Y {y}"),
            Self::SetX(x) => write!(out, "Set X {x}"),
            Self::SetTemperature(coefficient) => write!(out, "Set TC {coefficient}"),
            Self::SetBias(bias) => write!(out, "Set bias {bias}"),
            Self::SetVop(vop) => write!(out, "Set Vop {vop}"),
            Self::Reserved(byte) => write!(out, "Reserved {byte:#04X}"),
        }
    }
}

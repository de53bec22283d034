use core::fmt;

use crate::Time;

/// The level on one wire.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Level {
    /// Logic 0.
    Low,
    /// Logic 1.
    High,
    /// X, U or Z in a simulation, or a wire that nothing drives.
    Unknown,
}

impl From<bool> for Level {
    #[inline]
    fn from(high: bool) -> Self {
        if high { Self::High } else { Self::Low }
    }
}

/// A pin of either display, or of an I2C backpack.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the datasheets' own names")]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Pin {
    D0,
    D1,
    D2,
    D3,
    D4,
    D5,
    D6,
    D7,
    E,
    Rs,
    Rw,
    Sclk,
    Din,
    Dc,
    Sce,
    Rst,
    Sda,
    Scl,
    /// The backlight, which is lit unless this is low.
    Light,
}

impl Pin {
    /// The data bus, by bit number.
    pub const DATA: [Self; 8] =
        [Self::D0, Self::D1, Self::D2, Self::D3, Self::D4, Self::D5, Self::D6, Self::D7];

    const NAMES: [(Self, &str, &str); 19] = [
        (Self::D0, "d0", "DB0"),
        (Self::D1, "d1", "DB1"),
        (Self::D2, "d2", "DB2"),
        (Self::D3, "d3", "DB3"),
        (Self::D4, "d4", "DB4"),
        (Self::D5, "d5", "DB5"),
        (Self::D6, "d6", "DB6"),
        (Self::D7, "d7", "DB7"),
        (Self::E, "e", "E"),
        (Self::Rs, "rs", "RS"),
        (Self::Rw, "rw", "R/W"),
        (Self::Sclk, "sclk", "SCLK"),
        (Self::Din, "din", "DIN"),
        (Self::Dc, "dc", "D/C"),
        (Self::Sce, "sce", "SCE"),
        (Self::Rst, "rst", "RES"),
        (Self::Sda, "sda", "SDA"),
        (Self::Scl, "scl", "SCL"),
        (Self::Light, "light", "LIGHT"),
    ];

    /// Every pin.
    pub fn all() -> impl Iterator<Item = Self> {
        Self::NAMES.iter().map(|names| names.0)
    }

    /// The name used in flags and files, such as `rw`. `Display` gives the datasheet's, `R/W`.
    pub const fn role(self) -> &'static str {
        Self::NAMES[self as usize].1
    }

    const fn mask(self) -> u32 {
        1 << self as u32
    }
}

impl fmt::Display for Pin {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(Self::NAMES[*self as usize].2)
    }
}

/// A set of pins.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct PinSet(u32);

impl PinSet {
    /// The set of `pins`.
    pub const fn of(pins: &[Pin]) -> Self {
        match pins {
            [] => Self(0),
            [first, rest @ ..] => Self(first.mask() | Self::of(rest).0),
        }
    }

    /// Whether `pin` is a member.
    #[inline]
    pub const fn contains(self, pin: Pin) -> bool {
        self.0 & pin.mask() != 0
    }

    /// Whether the two sets share a pin.
    #[inline]
    pub const fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}

impl core::ops::BitOr for PinSet {
    type Output = Self;
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

/// The level of every pin at one instant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Pins {
    high: u32,
    unknown: u32,
}

impl Pins {
    /// Nothing driven.
    pub const UNKNOWN: Self = Self { high: 0, unknown: (1 << Pin::NAMES.len()) - 1 };

    /// The level of `pin`.
    #[inline]
    pub const fn level(self, pin: Pin) -> Level {
        match (self.is_high(pin), self.is_low(pin)) {
            (true, _) => Level::High,
            (_, true) => Level::Low,
            _ => Level::Unknown,
        }
    }

    /// Whether `pin` is known to be 1.
    #[inline]
    pub const fn is_high(self, pin: Pin) -> bool {
        self.high & pin.mask() != 0
    }

    /// Whether `pin` is known to be 0.
    #[inline]
    pub const fn is_low(self, pin: Pin) -> bool {
        (self.high | self.unknown) & pin.mask() == 0
    }

    /// These pins, with `pin` at `level`.
    #[inline]
    #[must_use]
    pub fn with(self, pin: Pin, level: impl Into<Level>) -> Self {
        match level.into() {
            Level::Low => self.driving(pin.mask(), 0),
            Level::High => self.driving(pin.mask(), pin.mask()),
            Level::Unknown => self.releasing(pin.mask()),
        }
    }

    /// These pins, with `byte` on DB7 to DB0.
    #[inline]
    #[must_use]
    pub const fn with_data(self, byte: u8) -> Self {
        self.driving(0xFF, byte as u32)
    }

    /// These pins, with the low four bits of `nibble` on DB7 to DB4.
    #[inline]
    #[must_use]
    pub const fn with_nibble(self, nibble: u8) -> Self {
        self.driving(0xF0, (nibble << 4) as u32)
    }

    /// These pins, with the data bus let go.
    #[must_use]
    pub const fn without_data(self) -> Self {
        self.releasing(0xFF)
    }

    /// The data lines that are high.
    #[inline]
    pub const fn data(self) -> u8 {
        self.high as u8
    }

    /// The data lines that are unknown.
    #[inline]
    pub const fn unknown_data(self) -> u8 {
        self.unknown as u8
    }

    /// The pins that are high.
    #[inline]
    pub const fn highs(self) -> PinSet {
        PinSet(self.high)
    }

    /// The pins that are low.
    #[inline]
    pub const fn lows(self) -> PinSet {
        PinSet(Self::UNKNOWN.unknown & !(self.high | self.unknown))
    }

    /// The pins that are unknown.
    #[inline]
    pub const fn unknown(self) -> PinSet {
        PinSet(self.unknown)
    }

    /// The pins whose level differs in `other`.
    #[inline]
    pub const fn changes(self, other: Self) -> PinSet {
        PinSet((self.high ^ other.high) | (self.unknown ^ other.unknown))
    }

    const fn driving(self, mask: u32, high: u32) -> Self {
        Self { high: self.high & !mask | high, unknown: self.unknown & !mask }
    }

    const fn releasing(self, mask: u32) -> Self {
        Self { high: self.high & !mask, unknown: self.unknown | mask }
    }
}

impl Default for Pins {
    fn default() -> Self {
        Self::UNKNOWN
    }
}

/// The pins from one instant on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Change {
    /// The instant.
    pub at: Time,
    /// The levels.
    pub pins: Pins,
}

use core::fmt;
use core::ops::{Add, AddAssign, Div, Mul, Sub};
use core::str::FromStr;

use crate::quantity::{QuantityError, Units};

const PS_PER_SECOND: u64 = 1_000_000_000_000;

/// An instant or a duration, in whole picoseconds. It reaches 213 days, and its arithmetic saturates.
///
/// `{}` writes it exactly; `{:.3}` rounds to three significant digits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Time(u64);

impl Time {
    /// The start of a run, or no time at all.
    pub const ZERO: Self = Self(0);
    /// Later than anything that happens.
    pub const NEVER: Self = Self(u64::MAX);

    const UNITS: Units = Units {
        largest_first: &[
            ("s", PS_PER_SECOND),
            ("min", 60 * PS_PER_SECOND),
            ("h", 3600 * PS_PER_SECOND),
            ("ms", 1_000_000_000),
            ("µs", 1_000_000),
            ("μs", 1_000_000),
            ("us", 1_000_000),
            ("ns", 1_000),
            ("ps", 1),
        ],
        examples: "40us, 15ms or 2.5s",
        range: "1 ps and 213 days",
    };

    /// From picoseconds.
    pub const fn ps(count: u64) -> Self {
        Self(count)
    }

    /// From nanoseconds.
    pub const fn ns(count: u64) -> Self {
        Self(count.saturating_mul(1_000))
    }

    /// From microseconds.
    pub const fn us(count: u64) -> Self {
        Self(count.saturating_mul(1_000_000))
    }

    /// From milliseconds.
    pub const fn ms(count: u64) -> Self {
        Self(count.saturating_mul(1_000_000_000))
    }

    /// From seconds.
    pub const fn secs(count: u64) -> Self {
        Self(count.saturating_mul(PS_PER_SECOND))
    }

    /// In picoseconds.
    pub const fn as_ps(self) -> u64 {
        self.0
    }

    /// In nanoseconds, to the nearest.
    pub const fn as_ns(self) -> u64 {
        self.0.saturating_add(500) / 1_000
    }
}

impl Add for Time {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }
}

impl AddAssign for Time {
    #[inline]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl Sub for Time {
    type Output = Self;
    #[inline]
    fn sub(self, other: Self) -> Self {
        Self(self.0.saturating_sub(other.0))
    }
}

impl Mul<u64> for Time {
    type Output = Self;
    #[inline]
    fn mul(self, factor: u64) -> Self {
        Self(self.0.saturating_mul(factor))
    }
}

impl Div<u64> for Time {
    type Output = Self;
    #[inline]
    fn div(self, divisor: u64) -> Self {
        self.0.checked_div(divisor).map_or(Self::NEVER, Self)
    }
}

impl FromStr for Time {
    type Err = QuantityError;
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        if text.trim() == "0" { Ok(Self::ZERO) } else { Self::UNITS.parse(text).map(Self) }
    }
}

impl fmt::Display for Time {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        Self::UNITS.write(out, self.0, out.precision().map(|digits| digits as u32))
    }
}

/// A clock rate in whole hertz, from 1 Hz to 10 GHz.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Frequency(u64);

impl Frequency {
    const MAX_HZ: u64 = 10_000_000_000;
    const UNITS: Units = Units {
        largest_first: &[("GHz", 1_000_000_000), ("MHz", 1_000_000), ("kHz", 1_000), ("Hz", 1)],
        examples: "270kHz or 50MHz",
        range: "1 Hz and 10 GHz",
    };

    /// From hertz, held to the range.
    pub const fn hz(count: u64) -> Self {
        Self(match count {
            0 => 1,
            1..=Self::MAX_HZ => count,
            _ => Self::MAX_HZ,
        })
    }

    /// From kilohertz.
    pub const fn khz(count: u64) -> Self {
        Self::hz(count.saturating_mul(1_000))
    }

    /// From megahertz.
    pub const fn mhz(count: u64) -> Self {
        Self::hz(count.saturating_mul(1_000_000))
    }

    /// In hertz.
    pub const fn as_hz(self) -> u64 {
        self.0
    }

    /// One cycle, to the nearest picosecond.
    pub const fn period(self) -> Time {
        Time((PS_PER_SECOND + self.0 / 2) / self.0)
    }

    /// How long `count` cycles take.
    pub fn cycles(self, count: u64) -> Time {
        let ps = u128::from(count) * u128::from(PS_PER_SECOND) / u128::from(self.0);
        Time(u64::try_from(ps).unwrap_or(u64::MAX))
    }

    /// The fewest periods that last at least `duration`.
    pub const fn cycles_covering(self, duration: Time) -> u64 {
        duration.0.div_ceil(self.period().0)
    }
}

impl FromStr for Frequency {
    type Err = QuantityError;
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match Self::UNITS.parse(text)? {
            hz @ 1..=Self::MAX_HZ => Ok(Self(hz)),
            _ => Err(QuantityError::OutOfRange(Self::UNITS.range)),
        }
    }
}

impl fmt::Display for Frequency {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        Self::UNITS.write(out, self.0, out.precision().map(|digits| digits as u32))
    }
}

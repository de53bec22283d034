//! Decimal numbers with a unit, read and written without floating point.

use core::fmt;

/// Why a time or a frequency could not be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum QuantityError {
    /// The text is not a number followed by a known unit.
    #[error("expected a number and a unit, such as {0}")]
    Malformed(&'static str),
    /// The value is too large, or too small to tell from nothing.
    #[error("out of range: the limits are {0}")]
    OutOfRange(&'static str),
}

/// A kind of quantity. Where units share a size, the first is the one written.
pub(crate) struct Units {
    pub largest_first: &'static [(&'static str, u64)],
    pub examples: &'static str,
    pub range: &'static str,
}

impl Units {
    pub fn parse(&self, text: &str) -> Result<u64, QuantityError> {
        let malformed = QuantityError::Malformed(self.examples);
        let text = text.trim();
        let unit_start = text.find(|c: char| !matches!(c, '0'..='9' | '.' | '_')).ok_or(malformed)?;
        let (number, unit) = text.split_at(unit_start);
        let known = self.largest_first.iter().find(|(name, _)| name.eq_ignore_ascii_case(unit.trim()));
        let size = u128::from(known.ok_or(malformed)?.1);
        let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
        if fraction.contains('.') || !number.contains(|c: char| c.is_ascii_digit()) {
            return Err(malformed);
        }

        let out_of_range = QuantityError::OutOfRange(self.range);
        let whole = digits(whole).fold(0u128, |sum, digit| sum.saturating_mul(10).saturating_add(digit));
        let (parts, scale) =
            digits(fraction).take(18).fold((0, 1), |(sum, scale), d| (sum * 10 + d, scale * 10));
        let value = whole.saturating_mul(size).saturating_add(parts * size / scale);
        if value == 0 && parts != 0 {
            return Err(out_of_range);
        }
        u64::try_from(value).map_err(|_| out_of_range)
    }

    /// Writes `value` in the largest unit it fills, to `significant` digits or else exactly.
    pub fn write(&self, out: &mut fmt::Formatter<'_>, value: u64, significant: Option<u32>) -> fmt::Result {
        let value = significant.map_or(value, |digits| round(value, digits));
        let Some(&(unit, size)) = self.largest_first.iter().find(|&&(_, size)| size <= value) else {
            return write!(out, "0 {}", self.zero_unit());
        };
        write!(out, "{}", value / size)?;
        let (mut rest, mut place) = (value % size, size);
        if rest != 0 {
            out.write_str(".")?;
        }
        while rest != 0 {
            place /= 10;
            write!(out, "{}", rest / place)?;
            rest %= place;
        }
        write!(out, " {unit}")
    }

    fn zero_unit(&self) -> &'static str {
        let smallest = self.largest_first.last().map_or("", |unit| unit.0);
        if smallest == "ps" { "ns" } else { smallest }
    }
}

fn digits(text: &str) -> impl Iterator<Item = u128> {
    text.chars().filter_map(|c| c.to_digit(10)).map(u128::from)
}

fn round(value: u64, significant: u32) -> u64 {
    let length = value.checked_ilog10().map_or(1, |log| log + 1);
    let step = 10u64.pow(length.saturating_sub(significant.max(1)));
    value.saturating_add(step / 2) / step * step
}

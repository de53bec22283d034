//! Whole numbers in either language, read and then written again in their author's style.

use lcdlab_engine::Bits;

/// Longer than a screen of text, in hex.
const MAX_DIGITS: usize = 1024;
/// Far more clocks than any wait needs.
pub const LARGEST: u64 = 1 << 40;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Literal {
    /// Its lowest 64 bits.
    pub value: u64,
    /// As many as its size, or else as its digits can hold.
    pub bits: Bits,
    /// Verilog's, in bits.
    size: Option<u32>,
    prefix: String,
    radix: u32,
    digits: String,
    suffix: &'static str,
}

impl Literal {
    /// Takes `50_000`, `20'd5`, `'hC350`, `16#C350#`, `x"C350"` or `"0101"`, if it could be a count.
    pub fn read(text: &str) -> Option<Self> {
        Self::read_any(text).filter(|it| it.is_a_count() && it.suffix != "'")
    }

    /// Takes a number of any width, and a VHDL bit.
    pub fn read_any(text: &str) -> Option<Self> {
        if let "'0'" | "'1'" = text {
            return Self::of_parts(Some(1), "'", 2, &text[1..2], "'");
        }
        let (size, rest) = match text.find('\'') {
            Some(at @ 1..) => (Some(text[..at].trim().parse().ok()?), &text[at..]),
            _ => (None, text),
        };
        let radix_of = |letter: char| match letter.to_ascii_lowercase() {
            'b' => Some(2),
            'o' => Some(8),
            'd' => Some(10),
            'h' | 'x' => Some(16),
            _ => None,
        };
        let (start, radix, suffix) = if rest.starts_with('\'') {
            let letter = rest.find(|it: char| !"'sS".contains(it))?;
            let digits = rest.get(letter + 1..)?.trim_start();
            (rest.len() - digits.len(), radix_of(rest[letter..].chars().next()?)?, "")
        } else if let Some((radix, _)) = rest.split_once('#') {
            (radix.len() + 1, radix.parse().ok().filter(|it| [2, 8, 10, 16].contains(it))?, "#")
        } else if let Some((letter, _)) = rest.split_once('"') {
            (letter.len() + 1, letter.chars().next().map_or(Some(2), radix_of)?, "\"")
        } else {
            (0, 10, "")
        };
        let digits = rest[start..].strip_suffix(suffix)?;
        Self::of_parts(size, &rest[..start], radix, digits, suffix)
    }

    /// A word of a data file.
    pub fn of_digits(radix: u32, digits: &str) -> Option<Self> {
        Self::of_parts(None, "", radix, digits, "")
    }

    fn of_parts(
        size: Option<u32>,
        prefix: &str,
        radix: u32,
        digits: &str,
        suffix: &'static str,
    ) -> Option<Self> {
        let values: Vec<u32> =
            digits.chars().filter(|&it| it != '_').map(|it| it.to_digit(radix)).collect::<Option<_>>()?;
        if !(1..=MAX_DIGITS).contains(&values.len())
            || size.is_some_and(|size| !(1..=4 * MAX_DIGITS as u32).contains(&size))
        {
            return None;
        }
        let digit_width = width_of(u64::from(radix) - 1);
        let width = (values.len() as u32 * digit_width).max(size.unwrap_or(0));
        let bits = Bits::from_digits(width, radix, values);
        Some(Self {
            value: bits.low(),
            bits,
            size,
            prefix: prefix.into(),
            radix,
            digits: digits.into(),
            suffix,
        })
    }

    pub fn is_a_count(&self) -> bool {
        self.bits.significant_width() <= 64 && self.value <= LARGEST
    }

    pub const fn radix(&self) -> u32 {
        self.radix
    }

    /// How many bits it has, if it says.
    pub fn width(&self) -> Option<u32> {
        self.size.or((self.suffix == "\"").then(|| self.bits.width()))
    }

    /// Whether it is written as `other` is, apart from its digits.
    pub fn is_written_like(&self, other: &Self) -> bool {
        self.width() == other.width() && self.prefix.eq_ignore_ascii_case(&other.prefix)
    }

    /// With `field` from bit `offset` up. It keeps its size, and where it can its zeros and underscores.
    pub fn with_field(&self, offset: u32, field: &Bits) -> Option<String> {
        let mut bits = self.bits.field(0, self.bits.width().max(offset + field.width()));
        bits.set_field(offset.into(), field);
        let needed = bits.significant_width();
        if self.width().is_some_and(|width| needed > width) {
            return None;
        }
        let digit_width = width_of(u64::from(self.radix) - 1);
        if self.radix == 10 || needed > digit_width * self.digits.replace('_', "").len() as u32 {
            return self.with_value(bits.low()).filter(|_| needed <= 64);
        }
        let is_lowercase = self.digits.contains(char::is_lowercase);
        let mut digits: Vec<char> = self.digits.chars().collect();
        for (position, digit) in (0..).zip(digits.iter_mut().rev().filter(|it| **it != '_')) {
            let value = bits.field(position * i64::from(digit_width), digit_width).low();
            let letter = char::from_digit(value as u32, self.radix)?;
            *digit = if is_lowercase { letter } else { letter.to_ascii_uppercase() };
        }
        Some(self.written(self.size, &digits.into_iter().collect::<String>()))
    }

    /// With any value that is not negative, growing if it must.
    pub fn changed_to(&self, value: u64) -> Option<String> {
        let whole = Bits::new(self.bits.width().max(width_of(value)), value);
        self.with_field(0, &whole).or_else(|| self.with_value(value).filter(|_| self.suffix != "'"))
    }

    fn written(&self, size: Option<u32>, digits: &str) -> String {
        let size = size.filter(|_| self.suffix != "'").map_or(String::new(), |size| size.to_string());
        format!("{size}{}{digits}{}", self.prefix, self.suffix)
    }

    /// Whether it looks like a level or a byte for the display, and not like a count.
    pub fn is_a_pattern(&self) -> bool {
        self.radix != 10 && self.value < 0x200 || self.size == Some(1)
    }

    /// A Verilog size grows to fit. A VHDL bit string has its type's length, so it cannot.
    pub fn with_value(&self, value: u64) -> Option<String> {
        let length = if self.suffix == "\"" { self.digits.replace('_', "").len() } else { 0 };
        let digits = match self.radix {
            2 => format!("{value:0length$b}"),
            8 => format!("{value:0length$o}"),
            16 if self.digits.contains(char::is_lowercase) => format!("{value:0length$x}"),
            16 => format!("{value:0length$X}"),
            _ => value.to_string(),
        };
        if length > 0 && digits.len() > length {
            return None;
        }
        let group = self.digits.rsplit_once('_').map_or(0, |(_, last)| last.len());
        Some(self.written(self.size.map(|size| size.max(width_of(value))), &grouped(&digits, group)))
    }
}

pub const fn width_of(value: u64) -> u32 {
    u64::BITS - value.leading_zeros()
}

fn grouped(digits: &str, group: usize) -> String {
    match digits.len().checked_sub(group) {
        Some(split @ 1..) if group > 0 => {
            format!("{}_{}", grouped(&digits[..split], group), &digits[split..])
        }
        _ => digits.into(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_new_value_keeps_the_style_of_the_old() {
        for (old, new) in [
            ("50000", "114000"),
            ("50_000", "114_000"),
            ("16'd50000", "17'd114000"),
            ("20'hc350", "20'h1bd50"),
            ("'sd 50000", "'sd 114000"),
            ("16#C350#", "16#1BD50#"),
            ("x\"00C350\"", "x\"01BD50\""),
        ] {
            let literal = Literal::read(old).unwrap();
            assert_eq!((literal.value, literal.with_value(114_000).unwrap().as_str()), (50_000, new));
        }
        assert_eq!(Literal::read("\"1100\"").unwrap().with_value(16), None);
    }

    #[test]
    fn a_field_is_changed_in_place_however_wide_the_number_is() {
        let changed = |text, offset| Literal::read_any(text).unwrap().with_field(offset, &Bits::new(8, 0xC0));
        assert_eq!(changed("9'b1_0100_0000", 0).unwrap(), "9'b1_1100_0000");
        assert_eq!(changed("72'h30_0c_00_00_00_00_00_00_01", 64).unwrap(), "72'hc0_0c_00_00_00_00_00_00_01");
        assert_eq!([changed("8'h1", 0).unwrap(), changed("64", 0).unwrap()], ["8'hC0", "192"]);
        assert_eq!([changed("4'h1", 0), changed("'1'", 0)], [None, None]);
    }

    #[test]
    fn what_is_not_a_whole_number_is_ignored() {
        for text in
            ["1.5", "4'b1x", "'", "'é", "\"Hello\"", "\"", "16#", "3#1#", "99999999999999999999", "'1"]
        {
            assert_eq!(Literal::read(text), None, "{text}");
        }
    }
}

//! Whole numbers in either language, read and then written again in their author's style.

/// Far more clocks than any wait needs.
pub const LARGEST: u64 = 1 << 40;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Literal {
    pub value: u64,
    /// Verilog's, in bits.
    size: Option<u32>,
    prefix: String,
    radix: u32,
    digits: String,
    suffix: &'static str,
}

impl Literal {
    /// Takes `50_000`, `20'd5`, `'hC350`, `16#C350#`, `x"C350"` or `"0101"`.
    pub fn read(text: &str) -> Option<Self> {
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
        let value = u64::from_str_radix(&digits.replace('_', ""), radix).ok().filter(|&it| it <= LARGEST)?;
        Some(Self { value, size, prefix: rest[..start].into(), radix, digits: digits.into(), suffix })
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
        let size = self.size.map_or(String::new(), |size| size.max(width_of(value)).to_string());
        Some(format!("{size}{}{}{}", self.prefix, grouped(&digits, group), self.suffix))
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
    fn what_is_not_a_whole_number_is_ignored() {
        for text in
            ["1.5", "4'b1x", "'", "'é", "\"Hello\"", "\"", "16#", "3#1#", "99999999999999999999", "'1"]
        {
            assert_eq!(Literal::read(text), None, "{text}");
        }
    }
}

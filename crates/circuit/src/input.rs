use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use lcdlab_engine::{Bits, RegisterId};
use lcdlab_messages::{Message, message};
use serde::{Deserialize, Serialize};

/// An `input` or `inout` port of the top.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Input {
    /// Its name.
    pub name: String,
    /// What holds its value.
    pub register: RegisterId,
    /// Its value once any part of it is set: 0, but for a reset that is active low or a level that the user chose.
    pub at_rest: Bits,
    /// The indices of its leftmost and rightmost bit, or of an array's element.
    pub range: Option<(i32, i32)>,
    /// The offsets of the bits that can affect what is run and are the user's to set, lowest first.
    pub free_bits: Vec<u32>,
}

/// One bit of one of a circuit's inputs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct InputBit {
    /// The input's position.
    pub input: usize,
    /// Counting from the right.
    pub offset: u32,
}

impl Input {
    /// The width of what one index selects.
    pub fn element_width(&self) -> u32 {
        let count = self.range.map_or(1, |(left, right)| left.abs_diff(right) + 1);
        self.at_rest.width() / count
    }

    /// What to call the element that holds a bit, such as `KEY[1]`.
    pub fn name_at(&self, offset: u32) -> String {
        let Some((left, right)) = self.range else { return self.name.clone() };
        let position = i64::from(offset / self.element_width());
        format!("{}[{}]", self.name, i64::from(right) + if left < right { -position } else { position })
    }

    /// The offset and width of what `name` selects, if that is this input or one element of it.
    pub fn part_named(&self, name: &str) -> Option<(u32, u32)> {
        let (start, rest) = name.split_at_checked(self.name.len())?;
        if !start.eq_ignore_ascii_case(&self.name) {
            return None;
        } else if rest.is_empty() {
            return Some((0, self.at_rest.width()));
        }
        let index: i32 = rest.strip_prefix(['[', '('])?.strip_suffix([']', ')'])?.trim().parse().ok()?;
        let (left, right) = self.range?;
        let is_inside = (left.min(right)..=left.max(right)).contains(&index);
        is_inside.then(|| (index.abs_diff(right) * self.element_width(), self.element_width()))
    }

    /// Reads a value of `width` bits: a number as C or Verilog writes it, or a text in double quotes.
    pub fn read_value(text: &str, width: u32) -> Result<Bits, Message> {
        let text = text.trim();
        let value = match text.strip_prefix('"').and_then(|text| text.strip_suffix('"')) {
            Some(text) => Some(characters(text, width)),
            None => number(&text.to_ascii_lowercase().replace('_', ""), width),
        };
        match value {
            None => Err(message!(ExpectedInputValue)),
            Some(value) if value.significant_width() > width => Err(message!(InputValueTooWide, text, width)),
            Some(value) => Ok(value.field(0, width)),
        }
    }
}

/// A text starts at the left and is filled up with spaces, as a display's row would be.
fn characters(text: &str, width: u32) -> Bits {
    let count = text.chars().count().max(width as usize / 8);
    let mut value = Bits::zeros(8 * count.max(1) as u32);
    for (position, character) in (0..count as i64).rev().zip(text.chars().chain(core::iter::repeat(' '))) {
        value.set_field(8 * position, &Bits::new(8, u8::try_from(character).unwrap_or(b'?').into()));
    }
    value
}

fn number(text: &str, width: u32) -> Option<Bits> {
    const MAX_DIGITS: usize = 4096;
    let (radix, digits) = match (text, text.split_once('\'')) {
        ("on" | "true" | "yes", _) => (2, "1"),
        ("off" | "false" | "no", _) => (2, "0"),
        (_, Some((_, based))) => {
            let (base, digits) = based.split_at_checked(1)?;
            ([2, 8, 10, 16]["bodh".find(base)?], digits)
        }
        _ => match text.split_at_checked(2) {
            Some(("0x", digits)) => (16, digits),
            Some(("0b", digits)) => (2, digits),
            _ => (10, text),
        },
    };
    let (is_negative, digits) = digits.strip_prefix('-').map_or((false, digits), |digits| (true, digits));
    let digits: Vec<u32> = digits.chars().map(|digit| digit.to_digit(radix)).collect::<Option<_>>()?;
    if !(1..=MAX_DIGITS).contains(&digits.len()) {
        return None;
    }
    let value = Bits::from_digits(4 * digits.len() as u32, radix, digits);
    let fits_negated = width <= 64 && value.significant_width() <= width;
    if is_negative { fits_negated.then(|| Bits::new(width, value.low().wrapping_neg())) } else { Some(value) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_are_read_as_people_write_them() {
        let read = |text, width| Input::read_value(text, width).map(|value| value.low());
        for text in ["42", "0x2a", "0b10_1010", "8'h2A", "'d42", "6'o52", "\"*\"", "-214"] {
            assert_eq!(read(text, 8), Ok(42), "{text}");
        }
        assert_eq!(read("\"Hi\"", 24), Ok(0x48_69_20));
        assert_eq!(read("2", 1), Err(message!(InputValueTooWide, text = "2", width = 1)));
        assert!(["", "0x", "8'", "8'é1", "high"].iter().all(|text| read(text, 8).is_err()));
    }

    #[test]
    fn elements_are_named_by_their_declared_indices() {
        let input = |range, width| Input {
            name: "KEY".into(),
            register: RegisterId(0),
            at_rest: Bits::zeros(width),
            range: Some(range),
            free_bits: Vec::new(),
        };
        assert_eq!(input((4, 1), 4).part_named("key[2]"), Some((1, 1)));
        assert_eq!(input((0, 3), 32).part_named("KEY[0]"), Some((24, 8)));
        assert_eq!(input((0, 3), 32).name_at(24), "KEY[0]");
        assert_eq!([input((4, 1), 4).part_named("KEY[0]"), input((4, 1), 4).part_named("KEYS")], [None; 2]);
    }
}

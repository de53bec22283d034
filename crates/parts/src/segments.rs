//! One seven-segment digit, and the ways that it can be wired.
//!
//! ```text
//!  -a-
//! f   b
//!  -g-
//! e   c
//!  -d-  .
//! ```

use alloc::vec::Vec;

use serde::{Deserialize, Serialize};

const POINT: u8 = 0x80;

/// The digits come first, with the other ways of drawing 7 and 9.
const CHARACTERS: &[u8] = b"012345678979 AbCdEF-_HLPUcJhnortuyG";
const PATTERNS: [u8; CHARACTERS.len()] = [
    0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F, 0x27, 0x67, 0x00, 0x77, 0x7C, 0x39, 0x5E,
    0x79, 0x71, 0x40, 0x08, 0x76, 0x38, 0x73, 0x3E, 0x58, 0x1E, 0x74, 0x54, 0x5C, 0x50, 0x78, 0x1C, 0x6E,
    0x3D,
];

/// What is lit: `a` to `g` from the lowest bit, and then the point.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Segments(pub u8);

/// How the bits of a port light the segments.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Encoding {
    is_active_low: bool,
    /// Whether `g` is the lowest of the seven bits, and not `a`.
    is_reversed: bool,
    /// The point's bit: 0 or 7.
    point: Option<u8>,
}

impl Segments {
    /// The character that it looks like, without its point, or else `?`.
    pub fn character(self) -> char {
        let position = PATTERNS.iter().position(|&pattern| pattern == self.0 & !POINT);
        position.map_or('?', |position| CHARACTERS[position].into())
    }

    /// Whether its point is lit.
    pub const fn has_point(self) -> bool {
        self.0 & POINT != 0
    }
}

impl Encoding {
    /// The one under which most of `values` are legible. `width` is 7 or 8.
    pub fn likeliest(width: u32, values: &[u64]) -> Self {
        let mut all = Vec::new();
        for &point in if width == 8 { &[Some(7), Some(0)][..] } else { &[None] } {
            for is_active_low in [true, false] {
                all.extend([false, true].map(|is_reversed| Self { is_active_low, is_reversed, point }));
            }
        }
        let mut best = all[0];
        for encoding in all {
            if encoding.legibility(values) > best.legibility(values) {
                best = encoding;
            }
        }
        best
    }

    /// Whether so many of `values` are digits that it can be no accident.
    pub fn is_shown_by(self, values: &[u64]) -> bool {
        let (digits, legible) = self.legibility(values);
        digits >= 4 && 3 * legible >= 2 * values.len()
    }

    /// How many bits it reads.
    pub const fn width(self) -> u32 {
        if self.point.is_some() { 8 } else { 7 }
    }

    /// What these levels light.
    pub fn segments(self, levels: u64) -> Segments {
        let lit = if self.is_active_low { !levels as u8 } else { levels as u8 };
        let seven = if self.point == Some(0) { lit >> 1 } else { lit & !POINT };
        let seven = if self.is_reversed { seven.reverse_bits() >> 1 } else { seven };
        let has_point = self.point.is_some_and(|point| lit >> point & 1 != 0);
        Segments(seven | if has_point { POINT } else { 0 })
    }

    /// How many different digits `values` show, and how many of them are legible at all. An 8 counts only for
    /// the second, since it is a blank at the other polarity.
    fn legibility(self, values: &[u64]) -> (u32, usize) {
        let mut digits = 0_u16;
        let mut legible = 0;
        for character in values.iter().map(|&value| self.segments(value).character()) {
            legible += usize::from(character != '?');
            if let Some(digit) = character.to_digit(10).filter(|&digit| digit != 8) {
                digits |= 1 << digit;
            }
        }
        (digits.count_ones(), legible)
    }
}

#[cfg(test)]
mod tests {
    use alloc::string::String;

    use super::*;

    #[test]
    fn each_polarity_order_and_point_is_found_from_the_digits() {
        let usual = [0x3F_u8, 0x06, 0x5B, 0x4F];
        type Wiring = fn(u8) -> u8;
        let wirings: [(u32, Wiring); 5] = [
            (7, |lit| lit),
            (7, |lit| !lit & 0x7F),
            (7, |lit| lit.reverse_bits() >> 1),
            (8, |lit| !lit.reverse_bits()),
            (8, |lit| !lit),
        ];
        for (width, wiring) in wirings {
            let values = usual.map(|lit| u64::from(wiring(lit)));
            let encoding = Encoding::likeliest(width, &values);
            let shown: String = values.iter().map(|&value| encoding.segments(value).character()).collect();
            assert_eq!((shown.as_str(), encoding.is_shown_by(&values)), ("0123", true));
        }
    }
}

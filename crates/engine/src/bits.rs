//! Unsigned values of any width.

use core::cmp::Ordering;
use core::fmt;

use serde::{Deserialize, Serialize};
use smallvec::{SmallVec, smallvec};

use crate::words::{self, chunks, mask, overlap, words_for};

/// A value of a fixed width. Arithmetic wraps at that width.
#[derive(Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Bits {
    width: u32,
    words: SmallVec<[u64; 2]>,
}

impl Bits {
    /// The low `width` bits of `value`.
    pub fn new(width: u32, value: u64) -> Self {
        Self::from_words(width, &[value])
    }

    /// All zeros.
    pub fn zeros(width: u32) -> Self {
        Self { width, words: smallvec![0; words_for(width)] }
    }

    /// All ones.
    pub fn ones(width: u32) -> Self {
        Self::zeros(width).inverted()
    }

    /// The value of `digits` in `radix`, most significant first, wrapped to `width`.
    pub fn from_digits(width: u32, radix: u32, digits: impl IntoIterator<Item = u32>) -> Self {
        let mut bits = Self::zeros(width);
        for digit in digits {
            let mut carry = u128::from(digit);
            for word in &mut bits.words {
                carry += u128::from(*word) * u128::from(radix);
                *word = carry as u64;
                carry >>= 64;
            }
        }
        bits.trimmed()
    }

    pub(crate) fn from_words(width: u32, words: &[u64]) -> Self {
        let mut bits = Self::zeros(width);
        let shared = words.len().min(bits.words.len());
        bits.words[..shared].copy_from_slice(&words[..shared]);
        bits.trimmed()
    }

    /// How many bits there are.
    pub const fn width(&self) -> u32 {
        self.width
    }

    /// The lowest 64 bits.
    pub fn low(&self) -> u64 {
        self.words.first().copied().unwrap_or(0)
    }

    /// One bit, counting from the least significant.
    pub fn bit(&self, index: u32) -> bool {
        words::read(&self.words, index, 1) != 0
    }

    /// Whether every bit is 0.
    pub fn is_zero(&self) -> bool {
        self.words.iter().all(|&word| word == 0)
    }

    /// How many bits are 1.
    pub fn count_ones(&self) -> u32 {
        self.words.iter().map(|word| word.count_ones()).sum()
    }

    /// The least width that holds the value.
    pub fn significant_width(&self) -> u32 {
        let top = self.words.iter().rposition(|&word| word != 0);
        top.map_or(0, |index| 64 * (index as u32 + 1) - self.words[index].leading_zeros())
    }

    /// The `width` bits from `offset`. Those that lie outside are 0.
    #[must_use]
    pub fn field(&self, offset: i64, width: u32) -> Self {
        let mut field = Self::zeros(width);
        if let Some(part) = overlap(self.width, offset, width) {
            field.copy(part.in_field, self, part.in_vector, part.width);
        }
        field
    }

    /// Puts `value` at `offset`, leaving out whatever lies outside.
    pub fn set_field(&mut self, offset: i64, value: &Self) {
        if let Some(part) = overlap(self.width, offset, value.width) {
            self.copy(part.in_vector, value, part.in_field, part.width);
        }
    }

    /// Every bit flipped.
    #[must_use]
    pub fn inverted(&self) -> Self {
        self.zip(self, |word, _| !word)
    }

    pub(crate) fn words(&self) -> &[u64] {
        &self.words
    }

    /// Combines the words, lowest first.
    pub(crate) fn zip(&self, other: &Self, mut combine: impl FnMut(u64, u64) -> u64) -> Self {
        let words = self.words.iter().zip(&other.words).map(|(&own, &other)| combine(own, other));
        Self { width: self.width, words: words.collect() }.trimmed()
    }

    pub(crate) fn plus(&self, other: &Self, mut carry: bool) -> Self {
        self.zip(other, |own, other| {
            let sum;
            (sum, carry) = own.carrying_add(other, carry);
            sum
        })
    }

    pub(crate) fn minus(&self, other: &Self) -> Self {
        self.plus(&other.inverted(), true)
    }

    pub(crate) fn times(&self, other: &Self) -> Self {
        let mut product = Self::zeros(self.width);
        for (index, &factor) in self.words.iter().enumerate().filter(|(_, word)| **word != 0) {
            let mut carry = 0;
            for (sum, &word) in product.words[index..].iter_mut().zip(&other.words) {
                (*sum, carry) = factor.carrying_mul_add(word, *sum, carry);
            }
        }
        product.trimmed()
    }

    /// The quotient and remainder. Dividing by 0 gives all ones and the dividend, as a divider circuit does.
    pub(crate) fn divided_by(&self, divisor: &Self) -> (Self, Self) {
        let mut quotient = Self::zeros(self.width);
        let mut remainder = self.clone();
        if divisor.is_zero() {
            return (quotient.inverted(), remainder);
        }
        let places = (self.significant_width() + 1).saturating_sub(divisor.significant_width());
        for place in (0..i64::from(places)).rev() {
            let multiple = divisor.field(-place, self.width);
            if remainder.compare(&multiple).is_ge() {
                remainder = remainder.minus(&multiple);
                quotient.set_field(place, &Self::new(1, 1));
            }
        }
        (quotient, remainder)
    }

    pub(crate) fn compare(&self, other: &Self) -> Ordering {
        self.words.iter().rev().cmp(other.words.iter().rev())
    }

    fn copy(&mut self, to: u32, source: &Self, from: u32, width: u32) {
        for chunk in chunks(to, width) {
            let value = words::read(&source.words, from + chunk.skipped, chunk.width);
            let word = &mut self.words[chunk.word];
            *word = *word & !(mask(chunk.width) << chunk.shift) | value << chunk.shift;
        }
    }

    fn trimmed(mut self) -> Self {
        if let Some(top) = self.words.last_mut() {
            *top &= mask((self.width - 1) % 64 + 1);
        }
        self
    }
}

/// Every digit of the width, with no prefix.
impl fmt::UpperHex for Bits {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for digit in (0..self.width.div_ceil(4)).rev() {
            write!(out, "{:X}", words::read(&self.words, 4 * digit, 4))?;
        }
        Ok(())
    }
}

impl fmt::Debug for Bits {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}'h{self:X}", self.width)
    }
}

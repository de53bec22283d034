use alloc::vec;
use alloc::vec::Vec;
use core::fmt::{self, Write};

use lcdlab_hd44780::Dots;

/// Why a picture's text could not be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the messages say it")]
pub enum PictureError {
    #[error("row {row}, column {column}: expected # or . but found {found:?}")]
    NotADot { row: usize, column: usize, found: char },
    #[error("row {row}, column {column} is outside the {width}x{height} picture")]
    TooLarge { row: usize, column: usize, width: usize, height: usize },
}

/// A grid of dots that are on or off. As text it is rows of `#` and `.`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Picture {
    width: usize,
    height: usize,
    dots: Vec<bool>,
}

impl Picture {
    /// A picture with every dot off.
    pub fn blank(width: usize, height: usize) -> Self {
        Self { width, height, dots: vec![false; width * height] }
    }

    /// A picture whose dot at `(x, y)` is `dot(x, y)`.
    pub fn from_fn(width: usize, height: usize, mut dot: impl FnMut(usize, usize) -> bool) -> Self {
        Self {
            width,
            height,
            dots: (0..width * height).map(|index| dot(index % width, index / width)).collect(),
        }
    }

    /// Reads rows of `#` and `.`, parted by line ends or `/`. Spaces are skipped, and what is missing is off.
    pub fn parse(width: usize, height: usize, art: &str) -> Result<Self, PictureError> {
        let mut picture = Self::blank(width, height);
        for (y, line) in art.trim().split(['\n', '/']).enumerate() {
            for (x, found) in line.chars().filter(|c| !c.is_whitespace()).enumerate() {
                let (row, column) = (y + 1, x + 1);
                if x >= width || y >= height {
                    return Err(PictureError::TooLarge { row, column, width, height });
                }
                match found {
                    '#' | '1' => picture.set(x, y, true),
                    '.' | '0' => {}
                    _ => return Err(PictureError::NotADot { row, column, found }),
                }
            }
        }
        Ok(picture)
    }

    /// A character five dots wide, from its rows.
    pub fn from_glyph(rows: &[u8]) -> Self {
        Self::from_fn(5, rows.len(), |x, y| rows[y] >> (4 - x) & 1 != 0)
    }

    /// From bytes in the PCD8544's order: bank by bank, with bit 0 on top.
    pub fn from_banks(width: usize, height: usize, bytes: &[u8]) -> Self {
        Self::from_fn(width, height, |x, y| {
            bytes.get(y / 8 * width + x).is_some_and(|byte| byte >> (y % 8) & 1 != 0)
        })
    }

    /// Dots across.
    pub const fn width(&self) -> usize {
        self.width
    }

    /// Dots down.
    pub const fn height(&self) -> usize {
        self.height
    }

    /// Whether a dot is on. Dots outside the picture are off.
    pub fn get(&self, x: usize, y: usize) -> bool {
        x < self.width && y < self.height && self.dots[y * self.width + x]
    }

    /// Sets a dot, if it is inside the picture.
    pub fn set(&mut self, x: usize, y: usize, on: bool) {
        if x < self.width && y < self.height {
            self.dots[y * self.width + x] = on;
        }
    }

    /// Whether every dot is off.
    pub fn is_blank(&self) -> bool {
        !self.dots.contains(&true)
    }

    /// The part of this size that has its top left at `(left, top)`.
    #[must_use]
    pub fn part(&self, left: usize, top: usize, width: usize, height: usize) -> Self {
        Self::from_fn(width, height, |x, y| self.get(left + x, top + y))
    }

    /// The rows of the character whose top left is at `(left, top)`.
    pub fn glyph_at(&self, left: usize, top: usize) -> Dots {
        core::array::from_fn(|y| (0..5).fold(0, |row, x| row << 1 | u8::from(self.get(left + x, top + y))))
    }

    /// The 5x8 characters that tile the picture, row by row.
    pub fn tiles(&self) -> impl Iterator<Item = [u8; 8]> {
        let across = self.width.div_ceil(5);
        (0..across * self.height.div_ceil(8)).map(move |tile| {
            let dots = self.glyph_at(tile % across * 5, tile / across * 8);
            core::array::from_fn(|y| dots[y])
        })
    }

    /// The bytes in the PCD8544's order.
    pub fn banks(&self) -> Vec<u8> {
        let byte =
            |x, bank: usize| (0..8).fold(0, |byte, bit| byte | u8::from(self.get(x, bank * 8 + bit)) << bit);
        (0..self.height.div_ceil(8)).flat_map(|bank| (0..self.width).map(move |x| byte(x, bank))).collect()
    }
}

impl fmt::Display for Picture {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, &on) in self.dots.iter().enumerate() {
            if index > 0 && index % self.width == 0 {
                out.write_char('\n')?;
            }
            out.write_char(if on { '#' } else { '.' })?;
        }
        Ok(())
    }
}

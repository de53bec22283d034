//! The editors' tools.

use alloc::vec;

use crate::{Picture, Typeface};

/// A dot's column and row.
pub type Point = (usize, usize);

impl Picture {
    /// Every dot swapped.
    #[must_use]
    pub fn inverted(&self) -> Self {
        Self::from_fn(self.width(), self.height(), |x, y| !self.get(x, y))
    }

    /// Left and right swapped.
    #[must_use]
    pub fn mirrored(&self) -> Self {
        Self::from_fn(self.width(), self.height(), |x, y| self.get(self.width() - 1 - x, y))
    }

    /// Top and bottom swapped.
    #[must_use]
    pub fn flipped(&self) -> Self {
        Self::from_fn(self.width(), self.height(), |x, y| self.get(x, self.height() - 1 - y))
    }

    /// Moved right and down. What leaves one edge comes back at the other, so nothing is lost.
    #[must_use]
    pub fn shifted(&self, right: isize, down: isize) -> Self {
        let from = |to: usize, by: isize, size: usize| (to as isize - by).rem_euclid(size as isize) as usize;
        let (width, height) = (self.width(), self.height());
        Self::from_fn(width, height, |x, y| self.get(from(x, right, width), from(y, down, height)))
    }

    /// Copies `other` over this picture, with its top left at `at`.
    pub fn paste(&mut self, other: &Self, (left, top): Point) {
        for y in 0..other.height() {
            (0..other.width()).for_each(|x| self.set(left + x, top + y, other.get(x, y)));
        }
    }

    /// Draws a straight line, both ends included.
    pub fn line(&mut self, from: Point, to: Point, on: bool) {
        let steps = from.0.abs_diff(to.0).max(from.1.abs_diff(to.1)).max(1);
        for step in 0..=steps {
            let between = |a: usize, b: usize| (a * (steps - step) + b * step + steps / 2) / steps;
            self.set(between(from.0, to.0), between(from.1, to.1), on);
        }
    }

    /// Draws the outline of the rectangle that has these opposite corners.
    pub fn rectangle(&mut self, from: Point, to: Point, on: bool) {
        for corner in [(from.0, to.1), (to.0, from.1)] {
            self.line(from, corner, on);
            self.line(corner, to, on);
        }
    }

    /// Swaps the dot at `start`, and every like dot joined to it side by side.
    pub fn fill(&mut self, start: Point) {
        let old = self.get(start.0, start.1);
        let mut pending = vec![start];
        while let Some((x, y)) = pending.pop() {
            if x < self.width() && y < self.height() && self.get(x, y) == old {
                self.set(x, y, !old);
                pending.extend([(x.wrapping_sub(1), y), (x + 1, y), (x, y.wrapping_sub(1)), (x, y + 1)]);
            }
        }
    }

    /// Adds `text` in the 5x8 font, with its top left at `at`.
    pub fn text(&mut self, text: &str, (left, top): Point) {
        let line = Typeface::render(text);
        for y in 0..line.height() {
            (0..line.width()).filter(|&x| line.get(x, y)).for_each(|x| self.set(left + x, top + y, true));
        }
    }
}

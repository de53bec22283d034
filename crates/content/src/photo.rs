//! From a colour image to dots.

use alloc::vec::Vec;

use crate::Picture;

/// How an image meets a picture of another shape.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fit {
    /// All of it shows, with margins.
    Contain,
    /// It fills the picture, and its edges are cut off.
    Cover,
    /// It fills the picture, out of proportion.
    Stretch,
    /// Each pixel is one dot, around the middle.
    ActualSize,
}

/// How greys become dots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Halftone {
    /// Greys darker than this become dots.
    pub threshold: u8,
    /// Whether to spread each dot's error over its neighbours (Floyd and Steinberg).
    pub dither: bool,
}

/// An image in greys, 0 for black.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Photo {
    width: usize,
    height: usize,
    greys: Vec<u8>,
}

impl Photo {
    /// From rows of red, green, blue and alpha bytes, laid on white. None if there is not one whole row.
    pub fn from_rgba(width: usize, rgba: &[u8]) -> Option<Self> {
        let grey = |pixel: &[u8]| {
            let [red, green, blue, alpha] = [0, 1, 2, 3].map(|channel| u32::from(pixel[channel]));
            let luma = (299 * red + 587 * green + 114 * blue) / 1000;
            ((luma * alpha + 255 * (255 - alpha)) / 255) as u8
        };
        let greys: Vec<u8> = rgba.chunks_exact(4).map(grey).collect();
        let height = greys.len().checked_div(width).filter(|&height| height > 0)?;
        Some(Self { width, height, greys })
    }

    /// Whether it is no larger than this.
    pub const fn fits_in(&self, width: usize, height: usize) -> bool {
        self.width <= width && self.height <= height
    }

    /// The image as a picture of this size.
    pub fn to_picture(&self, width: usize, height: usize, fit: Fit, halftone: Halftone) -> Picture {
        let mut greys: Vec<i32> = self.scaled(width, height, fit).collect();
        Picture::from_fn(width, height, |x, y| {
            // Moving the threshold alone would do little once errors are spread, so it moves the greys.
            let grey = greys[y * width + x] + 128 - i32::from(halftone.threshold);
            let error = if grey < 128 { grey } else { grey - 255 };
            for (right, down, share) in [(1, 0, 7), (-1, 1, 3), (0, 1, 5), (1, 1, 1)] {
                let neighbour = x.checked_add_signed(right).filter(|&x| halftone.dither && x < width);
                if let Some(grey) = neighbour.and_then(|x| greys.get_mut((y + down) * width + x)) {
                    *grey += error * share / 16;
                }
            }
            grey < 128
        })
    }

    fn scaled(&self, width: usize, height: usize, fit: Fit) -> impl Iterator<Item = i32> {
        let is_wider = self.width * height > width * self.height;
        let (shown_width, shown_height) = match (fit, is_wider) {
            (Fit::Stretch, _) => (width, height),
            (Fit::ActualSize, _) => (self.width, self.height),
            (Fit::Contain, true) | (Fit::Cover, false) => (width, (self.height * width / self.width).max(1)),
            (Fit::Contain, false) | (Fit::Cover, true) => {
                ((self.width * height / self.height).max(1), height)
            }
        };
        let source = |at: usize, size: usize, shown: usize, full: usize| {
            let inside = (at + shown / 2).checked_sub(size / 2).filter(|&inside| inside < shown)?;
            let start = inside * full / shown;
            Some(start..((inside + 1) * full / shown).max(start + 1))
        };
        (0..width * height).map(move |index| {
            let columns = source(index % width, width, shown_width, self.width);
            let rows = source(index / width, height, shown_height, self.height);
            columns.zip(rows).map_or(255, |(columns, rows)| {
                let count = columns.len() * rows.len();
                let covered = rows.flat_map(|y| &self.greys[y * self.width..][columns.clone()]);
                (covered.map(|&grey| u64::from(grey)).sum::<u64>() / count as u64) as i32
            })
        })
    }
}

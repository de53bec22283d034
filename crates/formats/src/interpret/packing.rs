use lcdlab_content::Picture;

pub(super) type Size = (usize, usize);

pub(super) const SCREEN: Size = (84, 48);
pub(super) const LONGEST_SIDE: usize = 1024;

/// How dots are packed into bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Packing {
    /// Columns of eight, with bit 0 on top: the PCD8544's own order.
    Vertical,
    /// Rows, with bit 7 on the left, as Adafruit's `drawBitmap` takes them.
    Horizontal,
    /// Rows, with bit 0 on the left, as in an XBM file.
    Xbm,
}

impl Packing {
    /// Every packing, with the name used in flags.
    pub const ALL: &[(&str, Self)] =
        &[("vertical", Self::Vertical), ("horizontal", Self::Horizontal), ("xbm", Self::Xbm)];

    pub(super) fn name(self) -> &'static str {
        Self::ALL.iter().find(|named| named.1 == self).map_or("", |named| named.0)
    }

    pub(super) fn unpack(self, (width, height): Size, bytes: &[u8]) -> Picture {
        let in_rows = |bit: fn(usize) -> usize| {
            Picture::from_fn(width, height, |x, y| bytes[y * width.div_ceil(8) + x / 8] >> bit(x) & 1 != 0)
        };
        match self {
            Self::Vertical => Picture::from_banks(width, height, bytes),
            Self::Horizontal => in_rows(|x| 7 - x % 8),
            Self::Xbm => in_rows(|x| x % 8),
        }
    }

    pub(super) const fn bytes_for(self, (width, height): Size) -> usize {
        match self {
            Self::Vertical => width * height.div_ceil(8),
            Self::Horizontal | Self::Xbm => width.div_ceil(8) * height,
        }
    }
}

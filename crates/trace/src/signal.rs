//! What every file format is reduced to: named signals, and their values over time.

use lcdlab_signal::{Level, Time};

/// One name of a signal. Aliases share an `id`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Signal {
    /// Dotted, and without a range.
    path: Box<str>,
    pub id: u32,
    pub width: u32,
    /// The indices of the leftmost and the rightmost bit, where they are declared.
    pub range: Option<(i32, i32)>,
}

impl Signal {
    pub const MAX_WIDTH: u32 = 64;

    /// `declared` may end in `[3]` or `[7:0]`.
    pub fn new(declared: &str, id: u32, width: u32) -> Self {
        let spans =
            |&(_, (left, right)): &(&str, (i32, i32))| left.abs_diff(right).checked_add(1) == Some(width);
        let (path, range) =
            split_range(declared).filter(spans).map_or((declared, None), |(path, range)| (path, Some(range)));
        Self { path: path.into(), id, width, range }
    }

    pub fn path(&self) -> &str {
        &self.path
    }

    pub fn scope_and_name(&self) -> (&str, &str) {
        self.path.rsplit_once('.').unwrap_or(("", &self.path))
    }

    /// The name that `--pin` takes. One bit of a split vector keeps its index.
    pub fn label(&self) -> String {
        match self.range {
            Some((index, _)) if self.width == 1 => format!("{}[{index}]", self.path),
            _ => self.path.to_string(),
        }
    }

    /// The name that `--pin` takes for one bit, counting from the right.
    pub fn label_of(&self, bit: u8) -> String {
        let (left, right) = self.range.unwrap_or((1, 0));
        let index = i64::from(right) + i64::from(bit) * if left < right { -1 } else { 1 };
        if self.width == 1 { self.label() } else { format!("{}[{index}]", self.path) }
    }

    /// Where the bit with a declared index is, counting from the right.
    pub fn position_of(&self, index: i32) -> Option<u8> {
        let (left, right) = self.range.unwrap_or((self.width as i32 - 1, 0));
        let inside = (left.min(right)..=left.max(right)).contains(&index);
        Some(index.abs_diff(right)).filter(|&bit| inside && bit < Self::MAX_WIDTH).map(|bit| bit as u8)
    }
}

pub(crate) fn split_range(text: &str) -> Option<(&str, (i32, i32))> {
    let (path, range) = text.strip_suffix(']')?.rsplit_once('[')?;
    let (left, right) = range.split_once(':').unwrap_or((range, range));
    Some((path.trim_end(), (left.trim().parse().ok()?, right.trim().parse().ok()?)))
}

/// The rightmost 64 bits of a value.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Bits {
    high: u64,
    unknown: u64,
}

impl Bits {
    pub const fn known(high: u64) -> Self {
        Self { high, unknown: 0 }
    }

    pub const fn new(high: u64, unknown: u64) -> Self {
        Self { high, unknown }
    }

    /// Nine-state digits, leftmost first. A short value extends with 0, or with its X or Z.
    pub fn parse(digits: &[u8]) -> Option<Self> {
        let pair = |digit: u8| match digit.to_ascii_lowercase() {
            b'0' | b'l' => Some((0, 0)),
            b'1' | b'h' => Some((1, 0)),
            b'x' | b'z' | b'u' | b'w' | b'-' => Some((0, 1)),
            _ => None,
        };
        let padding = Self { high: 0, unknown: if pair(*digits.first()?)?.1 == 1 { u64::MAX } else { 0 } };
        digits.iter().try_fold(padding, |bits, &digit| {
            pair(digit).map(|(high, unknown)| Self {
                high: bits.high << 1 | high,
                unknown: bits.unknown << 1 | unknown,
            })
        })
    }

    pub fn level(self, bit: u8) -> Level {
        if self.unknown >> bit & 1 != 0 { Level::Unknown } else { (self.high >> bit & 1 != 0).into() }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Event {
    pub at: Time,
    pub id: u32,
    pub bits: Bits,
}

use lcdlab_content::Picture;

use super::Reading;
use crate::ImportError;
use crate::read::Table;

type Size = (usize, usize);

const SCREEN: Size = (84, 48);
const LONGEST_SIDE: usize = 1024;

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

    fn name(self) -> &'static str {
        Self::ALL.iter().find(|named| named.1 == self).map_or("", |named| named.0)
    }

    fn unpack(self, (width, height): Size, bytes: &[u8]) -> Picture {
        let in_rows = |bit: fn(usize) -> usize| {
            Picture::from_fn(width, height, |x, y| bytes[y * width.div_ceil(8) + x / 8] >> bit(x) & 1 != 0)
        };
        match self {
            Self::Vertical => Picture::from_banks(width, height, bytes),
            Self::Horizontal => in_rows(|x| 7 - x % 8),
            Self::Xbm => in_rows(|x| x % 8),
        }
    }

    const fn bytes_for(self, (width, height): Size) -> usize {
        match self {
            Self::Vertical => width * height.div_ceil(8),
            Self::Horizontal | Self::Xbm => width.div_ceil(8) * height,
        }
    }
}

/// Words that give the packing away, in a comment beside the table.
const STATED_PACKINGS: &[(&str, Packing)] =
    &[("vertical", Packing::Vertical), ("horizontal", Packing::Horizontal), ("_bits", Packing::Xbm)];
/// Names that suggest a packing, anywhere in the file. `epd_bitmap_` is image2cpp's.
const USED_PACKINGS: &[(&str, Packing)] = &[
    ("mono_vlsb", Packing::Vertical),
    ("mono_hlsb", Packing::Horizontal),
    ("mono_hmsb", Packing::Xbm),
    ("drawxbm", Packing::Xbm),
    ("drawxbitmap", Packing::Xbm),
    ("drawbitmap", Packing::Horizontal),
    ("epd_bitmap_", Packing::Horizontal),
];

fn fits(size: Size, length: usize) -> bool {
    Packing::ALL.iter().any(|(_, packing)| packing.bytes_for(size) == length)
}

/// Whether a comment gives it a size that is neither a glyph's nor a module's, such as 5x8 or 16x2.
pub(super) fn has_stated_size(table: &Table, nearby: &[String]) -> bool {
    let is_picture = |&(width, height): &Size| width > 8 && height > 4;
    mentioned_sizes(nearby).filter(is_picture).any(|size| fits(size, table.values.len()))
        && holds_bytes(table)
}

pub(super) fn is_likely(table: &Table, nearby: &[String]) -> bool {
    let length = table.values.len();
    let is_icon = mentioned_sizes(nearby).any(|size| size.0 > 5 && size.1 > 4 && fits(size, length));
    let is_screen = fits(SCREEN, length) || table.declared_length.is_some_and(|length| fits(SCREEN, length));
    holds_bytes(table) && (is_icon || is_screen || leading_size(table).is_some())
}

/// Python writes bitmaps as strings too, but then they are far from all letters.
fn holds_bytes(table: &Table) -> bool {
    table.bytes().all(|byte| byte <= 0xFF)
        && (!table.is_text || table.bytes().any(|byte| byte == 0 || byte == 0xFF))
}

/// LCD Assistant can put the width and height before the dots.
fn leading_size(table: &Table) -> Option<Size> {
    let [width @ 8..=0xFF, height @ 8..=0xFF, ref dots @ ..] = table.values[..] else { return None };
    let size = (width as usize, height as usize);
    (fits(size, dots.len()) && !fits(SCREEN, table.values.len())).then_some(size)
}

pub(super) fn read(reading: &mut Reading) -> Result<Picture, ImportError> {
    let mut bytes = reading.bytes("eight dots")?;
    if let Some(declared) =
        reading.table.declared_length.filter(|&length| length > bytes.len() && fits(SCREEN, length))
    {
        bytes.resize(declared, 0);
    }
    let mut given = reading.choices.size.map_or_else(|| stated_sizes(reading), |size| vec![size]);
    if let Some(size) =
        leading_size(reading.table).filter(|_| !given.iter().any(|&size| fits(size, bytes.len())))
    {
        reading.guess("The first two bytes are taken as the width and the height.");
        bytes.drain(..2);
        given.extend(reading.choices.size.is_none().then_some(size));
    }
    let mentioned = STATED_PACKINGS.iter().find(|(word, _)| reading.mentions(word)).map(|named| named.1);
    let stated = reading.choices.packing.or(mentioned);

    let (size, packing) = first_fit(reading, &given, stated, bytes.len()).ok_or_else(|| {
        reading.error(format!("{} bytes do not make a picture of that size and packing", bytes.len()))
    })?;
    if !given.contains(&size) {
        reading.guess(format!("The size was guessed to be {}x{}.", size.0, size.1));
    }
    if stated != Some(packing) {
        reading.guess(format!("The packing was guessed to be {}.", packing.name()));
    }
    Ok(packing.unpack(size, &bytes))
}

/// Tries what was stated before what is merely usual. What the user chose is never overruled.
fn first_fit(
    reading: &Reading,
    given: &[Size],
    stated: Option<Packing>,
    length: usize,
) -> Option<(Size, Packing)> {
    let (mut sizes, mut packings) = (given.to_vec(), Vec::from_iter(stated));
    if reading.choices.size.is_none() {
        let side = (length * 8).isqrt();
        sizes.extend([SCREEN, (side, side), (SCREEN.0, length / SCREEN.0 * 8), (length, 8)]);
    }
    if reading.choices.packing.is_none() {
        let is_used = |(word, _): &&(&str, Packing)| reading.file.iter().any(|line| line.contains(word));
        packings.extend(USED_PACKINGS.iter().find(is_used).map(|used| used.1));
        packings.extend([Packing::Vertical, Packing::Horizontal]);
    }
    sizes.retain(|size| size.0.max(size.1) <= LONGEST_SIDE);
    let mut readings = sizes.iter().flat_map(|&size| packings.iter().map(move |&packing| (size, packing)));
    readings.find(|&(size, packing)| packing.bytes_for(size) == length)
}

/// The size in a call such as `drawBitmap(0, 0, logo, 32, 24, BLACK)`, then those in the comments.
fn stated_sizes(reading: &Reading) -> Vec<Size> {
    let argument = format!("{},", reading.table.name.to_ascii_lowercase());
    let in_call = |line: &String| {
        let (before, after) = line.split_once(&argument)?;
        let mut sides = after.split([',', ')']).map(|text| side(text.trim()));
        before.ends_with([' ', '(', ',']).then_some((sides.next()??, sides.next()??))
    };
    reading.file.iter().find_map(in_call).into_iter().chain(mentioned_sizes(reading.nearby)).collect()
}

fn side(text: &str) -> Option<usize> {
    text.parse().ok().filter(|side| (1..=LONGEST_SIDE).contains(side))
}

/// Sizes written as `84x48`, nearest first, and then one given as a width and a height.
fn mentioned_sizes(lines: &[String]) -> impl Iterator<Item = Size> {
    let crossed = lines.iter().rev().flat_map(move |line| {
        let words = line.split(|c: char| !c.is_ascii_digit() && c != 'x');
        words.filter_map(move |word| {
            word.split_once('x').and_then(|(width, height)| side(width).zip(side(height)))
        })
    });
    let defined = move |name: &str| {
        let after = lines.iter().rev().find_map(|line| line.split_once(name))?.1;
        side(after.split(|c: char| !c.is_ascii_digit()).find(|digits| !digits.is_empty())?)
    };
    crossed.chain(defined("width").zip(defined("height")))
}

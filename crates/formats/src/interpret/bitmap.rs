use lcdlab_content::Picture;

use super::Reading;
use crate::ImportError;
use crate::read::Table;

const SCREEN: (usize, usize) = (84, 48);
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

    const fn bytes_for(self, (width, height): (usize, usize)) -> usize {
        match self {
            Self::Vertical => width * height.div_ceil(8),
            Self::Horizontal | Self::Xbm => width.div_ceil(8) * height,
        }
    }
}

pub(super) fn is_likely(table: &Table, nearby: &[String]) -> bool {
    let fits = |size: (usize, usize)| {
        size.0 > 5 && Packing::ALL.iter().any(|(_, packing)| packing.bytes_for(size) == table.values.len())
    };
    !table.is_text
        && table.values.iter().all(|&value| value <= 0xFF)
        && mentioned_sizes(nearby).chain([SCREEN]).any(fits)
}

pub(super) fn read(reading: &mut Reading) -> Result<Picture, ImportError> {
    reading.check_fits(0xFF, "eight dots")?;
    let bytes: Vec<u8> = reading.table.values.iter().map(|&value| value as u8).collect();
    let named =
        [("vertical", Packing::Vertical), ("horizontal", Packing::Horizontal), ("_bits", Packing::Xbm)];
    let stated = reading
        .choices
        .packing
        .or(named.into_iter().find(|(word, _)| reading.mentions(word)).map(|named| named.1));
    let packings: Vec<Packing> = stated
        .into_iter()
        .chain(
            [Packing::Vertical, Packing::Horizontal]
                .into_iter()
                .filter(|_| reading.choices.packing.is_none()),
        )
        .collect();

    let given: Vec<_> =
        reading.choices.size.map_or_else(|| mentioned_sizes(reading.nearby).collect(), |size| vec![size]);
    let side = (bytes.len() * 8).isqrt();
    let guessed = [SCREEN, (side, side), (SCREEN.0, bytes.len() / SCREEN.0 * 8), (bytes.len(), 8)];
    let sizes = given.iter().chain(guessed.iter().filter(|_| reading.choices.size.is_none()));
    let mut readings = sizes.flat_map(|&size| packings.iter().map(move |&packing| (size, packing)));
    let fits = |&(size, packing): &((usize, usize), Packing)| {
        size.0.max(size.1) <= LONGEST_SIDE && packing.bytes_for(size) == bytes.len()
    };
    let ((width, height), packing) = readings.find(fits).ok_or_else(|| {
        reading.error(format!("{} bytes do not make a picture of that size and packing", bytes.len()))
    })?;

    if !given.contains(&(width, height)) {
        reading.guesses.push(format!("The size was guessed to be {width}x{height}."));
    }
    if stated != Some(packing) {
        let name = Packing::ALL.iter().find(|named| named.1 == packing).map_or("", |named| named.0);
        reading.guesses.push(format!("The packing was guessed to be {name}."));
    }
    let in_rows = |bit: fn(usize) -> usize| {
        Picture::from_fn(width, height, |x, y| bytes[y * width.div_ceil(8) + x / 8] >> bit(x) & 1 != 0)
    };
    Ok(match packing {
        Packing::Vertical => Picture::from_banks(width, height, &bytes),
        Packing::Horizontal => in_rows(|x| 7 - x % 8),
        Packing::Xbm => in_rows(|x| x % 8),
    })
}

/// Sizes written as `84x48`, nearest first, and then one given as a width and a height.
fn mentioned_sizes(lines: &[String]) -> impl Iterator<Item = (usize, usize)> {
    let side = |text: &str| text.parse().ok().filter(|side| (1..=LONGEST_SIDE).contains(side));
    let crossed = lines.iter().rev().flat_map(move |line| {
        let words = line.split(|c: char| !c.is_ascii_digit() && c != 'x').take(200);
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

use lcdlab_content::Picture;
use lcdlab_messages::{Message, message};

use super::packing::{LONGEST_SIDE, Packing, SCREEN, Size};
use super::reading::Reading;
use super::{dots, font};
use crate::ImportError;
use crate::Kind;
use crate::read::Table;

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
    holds_bytes(table) && (is_icon || is_screen || is_a_padded_screen(table) || leading_size(table).is_some())
}

/// A memory block's depth is a power of two, so a screen leaves eight words over. A message would leave far more.
fn is_a_padded_screen(table: &Table) -> bool {
    const LONGEST_MESSAGE: usize = 160;
    let screen = Packing::Vertical.bytes_for(SCREEN);
    let is_a_memory = table.is_memory || table.width.is_some() || table.declared_length.is_some();
    let is_even = |values: &[u64]| values.iter().all(|&value| value == values[0]);
    is_a_memory
        && table.values.len() == screen.next_power_of_two()
        && is_even(&table.values[screen..])
        && !is_even(&table.values[LONGEST_MESSAGE..])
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
    if let Some(picture) = dots::read(reading)? {
        return Ok(picture);
    }
    let mut bytes = if font::is_one(reading.table) {
        font::columns(reading.table)
    } else {
        reading.bytes(Kind::Bitmap)?
    };
    if let Some(declared) =
        reading.table.declared_length.filter(|&length| length > bytes.len() && fits(SCREEN, length))
    {
        bytes.resize(declared, 0);
    }
    let unlisted = reading.table.first_address as usize;
    if reading.table.is_memory
        && (1..Packing::Vertical.bytes_for(SCREEN)).contains(&unlisted)
        && !fits(SCREEN, bytes.len())
    {
        bytes.splice(..0, vec![0; unlisted]);
    }
    let mut given = reading.choices.size.map_or_else(|| stated_sizes(reading), |size| vec![size]);
    if is_a_padded_screen(reading.table) && !given.iter().any(|&size| fits(size, bytes.len())) {
        reading.guess(message!(SpareWords));
        bytes.truncate(Packing::Vertical.bytes_for(SCREEN));
    }
    if let Some(size) =
        leading_size(reading.table).filter(|_| !given.iter().any(|&size| fits(size, bytes.len())))
    {
        reading.guess(message!(SizeFromFirstBytes));
        bytes.drain(..2);
        given.extend(reading.choices.size.is_none().then_some(size));
    }
    let mentioned = STATED_PACKINGS.iter().find(|(word, _)| reading.mentions(word)).map(|named| named.1);
    let stated = reading.choices.packing.or(mentioned);

    if let Some(length) = given
        .first()
        .and_then(|&size| without_spare_row(size, bytes.len()))
        .filter(|_| !given.iter().any(|&size| fits(size, bytes.len())))
    {
        reading.guess(message!(SpareRow));
        bytes.truncate(length);
    }
    let misfit = given.first().map(|&size| misfit(size, reading.choices.packing, bytes.len()));
    let (size, packing) = first_fit(reading, &given, stated, bytes.len()).ok_or_else(|| {
        reading.error(misfit.clone().unwrap_or_else(|| message!(NoUsualSize, count = bytes.len())))
    })?;
    if let Some(misfit) = misfit.filter(|_| size_in_a_call(reading).is_some() && !given.contains(&size)) {
        reading.guess(message!(SizeInCallDoesNotFit, problem = misfit));
    }
    if !given.contains(&size) {
        reading.guess(message!(SizeGuessed, width = size.0, height = size.1));
    }
    if stated != Some(packing) {
        reading.guess(message!(PackingGuessed, packing = packing.name()));
    }
    Ok(packing.unpack(size, &bytes))
}

fn without_spare_row((width, height): Size, length: usize) -> Option<usize> {
    let needed = Packing::Horizontal.bytes_for((width, height));
    (length > needed && length <= needed + width.div_ceil(8)).then_some(needed)
}

fn misfit(size @ (width, height): Size, packing: Option<Packing>, length: usize) -> Message {
    let packing = match packing {
        Some(Packing::Vertical) => "banks",
        Some(_) => "rows",
        None => "either",
    };
    message!(
        SizeMisfit,
        packing,
        length,
        width,
        height,
        in_rows = Packing::Horizontal.bytes_for(size),
        row_length = width.div_ceil(8),
        in_banks = Packing::Vertical.bytes_for(size),
        banks = height.div_ceil(8)
    )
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
        sizes.extend(font::size(length).filter(|_| font::is_one(reading.table) && !fits(SCREEN, length)));
        sizes.extend([SCREEN, (side, side), (SCREEN.0, length / SCREEN.0 * 8), (length, 8)]);
    }
    if reading.choices.packing.is_none() {
        let is_used = |(word, _): &&(&str, Packing)| reading.file.iter().any(|line| line.contains(word));
        packings
            .extend(font::is_one(reading.table).then_some(Packing::Vertical).filter(|_| given.is_empty()));
        packings.extend(USED_PACKINGS.iter().find(is_used).map(|used| used.1));
        packings.extend([Packing::Vertical, Packing::Horizontal]);
    }
    sizes.retain(|size| size.0.max(size.1) <= LONGEST_SIDE);
    let mut readings = sizes.iter().flat_map(|&size| packings.iter().map(move |&packing| (size, packing)));
    readings.find(|&(size, packing)| packing.bytes_for(size) == length)
}

fn stated_sizes(reading: &Reading) -> Vec<Size> {
    size_in_a_call(reading).into_iter().chain(mentioned_sizes(reading.nearby)).collect()
}

/// As in `drawBitmap(0, 0, logo, 32, LOGO_H, BLACK)`, or `drawXBM(0, 0, 32, 24, logo)`.
fn size_in_a_call(reading: &Reading) -> Option<Size> {
    const MOST_CALLS: usize = 16;
    let name = reading.table.name.to_ascii_lowercase();
    let defined = |word: &str| {
        reading.file.iter().find_map(|line| {
            let words: Vec<&str> =
                line.split([' ', '\t', '=', ';']).filter(|it| !it.is_empty()).take(6).collect();
            words.windows(2).find(|two| two[0] == word).and_then(|two| side(two[1]))
        })
    };
    let size = |two: &[&str]| {
        let [width, height] = [two[0], two[1]].map(|word| side(word).or_else(|| defined(word)));
        width.zip(height)
    };
    let calls = reading.file.iter().filter(|line| line.contains(&name) && line.contains('('));
    calls.take(MOST_CALLS).find_map(|line| {
        let arguments: Vec<&str> = line.split(['(', ',', ')']).map(str::trim).collect();
        let at = arguments.iter().position(|argument| *argument == name)?;
        match at.checked_sub(5).map(|start| arguments[start]) {
            Some(call) if call.contains("drawxbm") => size(&arguments[at - 2..]),
            // U8glib counts the width in bytes.
            Some(call) if call.contains("drawbitmap") => {
                size(&arguments[at - 2..]).map(|it| (8 * it.0, it.1))
            }
            _ => size(arguments.get(at + 1..at + 3)?),
        }
    })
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

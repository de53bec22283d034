use super::Reading;
use crate::ImportError;
use crate::read::Table;

/// In CGRAM a glyph of the tall font takes sixteen bytes.
const TALL_STRIDE: usize = 16;

pub(super) fn is_likely(table: &Table) -> bool {
    let is_whole = |length: usize| matches!(length, 7 | 10 | 11) || length.is_multiple_of(8);
    // Some tables set the three bits that never show, and then every row of a glyph has the same ones.
    let is_dots =
        |rows: &[u64]| rows.iter().all(|row| row >> 5 == rows[0] >> 5 && matches!(row >> 5, 0 | 4 | 7));
    let is_shaped = is_whole(table.values.len())
        || !table.groups.is_empty() && table.groups.iter().all(|&length| length <= 8);
    is_shaped && table.width < Some(9) && table.values.len() < 504 && table.values.chunks(8).all(is_dots)
}

pub(super) fn read(reading: &mut Reading) -> Result<Vec<Vec<u8>>, ImportError> {
    reading.check_fits(0xFF, "a row of a glyph")?;
    let table = reading.table;
    let is_grouped = table.groups.iter().sum::<usize>() == table.values.len();
    let lengths = if is_grouped { table.groups.clone() } else { vec![table.values.len()] };
    let looks_tall = lengths.iter().all(|length| matches!(length, 10 | 11))
        || reading.mentions("5x10")
            && !reading.mentions("5x8")
            && lengths.iter().all(|length| length.is_multiple_of(TALL_STRIDE));
    let tall = reading.choices.size.map_or(looks_tall, |(_, height)| height > 8);
    let (stride, height) = if tall { (TALL_STRIDE, 11) } else { (8, 8) };

    let (mut glyphs, mut rest) = (Vec::new(), &table.values[..]);
    for length in lengths {
        let group;
        (group, rest) = rest.split_at(length);
        let row = |rows: &[u64], y| rows.get(y).map_or(0, |&row| row as u8 & 0x1F);
        glyphs.extend(group.chunks(stride).map(|rows| (0..height).map(|y| row(rows, y)).collect()));
        if length % stride != 0 && length % stride < height {
            reading.guesses.push("Rows missing at the bottom of a glyph are taken as blank.".into());
        }
    }
    Ok(glyphs)
}

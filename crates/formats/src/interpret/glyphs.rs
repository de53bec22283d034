use lcdlab_messages::message;

use super::reading::Reading;
use crate::ImportError;
use crate::Kind;
use crate::read::Table;

/// In CGRAM a glyph of the tall font takes sixteen bytes.
const TALL_STRIDE: usize = 16;
const DOTS_PER_ROW: usize = 5;
/// A table this long is more likely a Nokia's screen.
const SCREEN_BYTES: usize = 504;

pub(super) fn is_likely(table: &Table) -> bool {
    let is_whole = |length: usize| matches!(length, 7 | 10 | 11) || length.is_multiple_of(8);
    let length = table.values.len();
    let is_sparse = table.first_address > 0 || table.filler.is_some();
    let is_shaped = is_whole(length)
        || table.declared_length == Some(8)
        || is_sparse && length >= 5
        || !table.groups.is_empty() && table.groups.iter().all(|&length| length <= 8);
    let is_as_wide = table.width.is_none_or(|width| (5..=8).contains(&width)) || is_dot_by_dot(table);
    is_shaped && is_as_wide && length < SCREEN_BYTES && holds_dots(table)
}

/// Some tables set the three bits that never show, and then every row of a glyph has the same ones.
pub(super) fn holds_dots(table: &Table) -> bool {
    let hidden_bits: Vec<u64> = table.bytes().map(|row| row >> DOTS_PER_ROW).collect();
    hidden_bits.chunks(8).all(|glyph| glyph.iter().all(|&bits| bits == glyph[0] && matches!(bits, 0 | 4 | 7)))
}

/// Whether each row is a list of five bits.
fn is_dot_by_dot(table: &Table) -> bool {
    table.groups.len() * DOTS_PER_ROW == table.values.len()
        && table.groups.iter().all(|&length| length == DOTS_PER_ROW)
        && table.values.iter().all(|&dot| dot <= 1)
}

pub(super) fn read(reading: &mut Reading) -> Result<Vec<Vec<u8>>, ImportError> {
    let bytes = reading.bytes(Kind::Glyphs)?;
    if !holds_dots(reading.table) {
        if reading.table.is_text {
            return Err(reading.error(message!(TextInGlyphs)));
        }
        reading.guess(message!(WideGlyphRows));
    }
    let groups = groups_of_rows(reading.table, &bytes);
    let tall = reading.choices.size.map_or_else(|| looks_tall(reading, &groups), |(_, height)| height > 8);
    let (stride, height) = if tall { (TALL_STRIDE, 11) } else { (8, 8) };
    if groups.iter().any(|rows| (1..height).contains(&(rows.len() % stride))) {
        reading.guess(message!(ShortGlyph));
    }
    let glyph = |rows: &[u8]| (0..height).map(|y| rows.get(y).map_or(0, |row| row & 0x1F)).collect();
    let blank_if_empty = groups.iter().map(|rows| if rows.is_empty() { &[0][..] } else { rows });
    Ok(blank_if_empty.flat_map(|rows| rows.chunks(stride)).map(glyph).collect())
}

/// Each group starts a glyph, and may hold several.
fn groups_of_rows(table: &Table, mut bytes: &[u8]) -> Vec<Vec<u8>> {
    if is_dot_by_dot(table) {
        let row = |dots: &[u8]| dots.iter().fold(0, |row, dot| row << 1 | dot);
        vec![bytes.chunks(DOTS_PER_ROW).map(row).collect()]
    } else if table.groups.iter().sum::<usize>() == bytes.len() {
        table.groups.iter().filter_map(|&length| Some(bytes.split_off(..length)?.to_vec())).collect()
    } else {
        vec![with_unlisted_rows(table, bytes)]
    }
}

/// A ROM need not list the rows that its default covers, and they may be a glyph's first or last.
fn with_unlisted_rows(table: &Table, bytes: &[u8]) -> Vec<u8> {
    const CGRAM_BYTES: u64 = 64;
    if bytes.len().is_multiple_of(8) && !table.is_memory {
        return bytes.into();
    }
    let filler = table.filler.unwrap_or(0) as u8;
    let mut rows =
        vec![filler; (table.first_address % if table.is_memory { CGRAM_BYTES } else { 8 }) as usize];
    rows.extend(bytes);
    if table.filler.is_some() && !matches!(rows.len(), 10 | 11) {
        rows.resize(rows.len().next_multiple_of(8), filler);
    }
    rows
}

fn looks_tall(reading: &Reading, groups: &[Vec<u8>]) -> bool {
    let is_said = reading.mentions("5x10") && !reading.mentions("5x8");
    groups.iter().all(|rows| matches!(rows.len(), 10 | 11))
        || is_said && groups.iter().all(|rows| rows.len().is_multiple_of(TALL_STRIDE))
}

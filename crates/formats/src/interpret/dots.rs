//! A picture whose dots are not packed into bytes: an entry is one dot, or a whole row.

use lcdlab_content::Picture;
use lcdlab_messages::message;

use super::packing::{LONGEST_SIDE, SCREEN, Size};
use super::reading::Reading;
use crate::ImportError;
use crate::read::Table;

const SCREEN_DOTS: usize = SCREEN.0 * SCREEN.1;

/// The size of a table that has an entry for each dot, if its shape says so.
pub(super) fn size_of(table: &Table) -> Option<Size> {
    let length = table.values.len();
    if let Some(width) = table.dots_per_row {
        return Some((width, length.checked_div(width)?));
    } else if table.values.iter().any(|&dot| dot > 1) {
        return None;
    }
    match table.groups[..] {
        [width, _, ..] if width > 8 && table.groups.iter().all(|&it| it == width) => {
            Some((width, length / width))
        }
        _ => (length == SCREEN_DOTS || length == SCREEN_DOTS.next_power_of_two()).then_some(SCREEN),
    }
}

pub(super) fn read(reading: &mut Reading) -> Result<Option<Picture>, ImportError> {
    let table = reading.table;
    let values = &table.values;
    let chosen = reading
        .choices
        .size
        .filter(|size| size.0.saturating_mul(size.1) == values.len() && values.iter().all(|&dot| dot <= 1));
    let Some((width, height)) = chosen.or_else(|| size_of(table)) else { return Ok(read_rows(table)) };
    if width.max(height) > LONGEST_SIDE {
        return Err(reading.error(message!(PictureTooLarge, limit = LONGEST_SIDE)));
    } else if chosen.is_none() && table.dots_per_row.is_none() {
        if (height, width) == SCREEN {
            reading.guess(message!(ListsAsColumns));
            return Ok(Some(Picture::from_fn(height, width, |x, y| values[x * width + y] != 0)));
        }
        reading.guess(message!(EntriesAsDots, width, height));
    }
    Ok(Some(Picture::from_fn(width, height, |x, y| values[y * width + x] != 0)))
}

/// Entries that are wider than a byte are rows, with their top bit on the left.
fn read_rows(table: &Table) -> Option<Picture> {
    let width = table.width.filter(|width| (9..=64).contains(width) && !table.has_text)? as usize;
    let are_rows = table.values.len() <= LONGEST_SIDE && table.values.iter().any(|&row| row > 0xFF);
    are_rows.then(|| {
        Picture::from_fn(width, table.values.len(), |x, y| table.values[y] >> (width - 1 - x) & 1 != 0)
    })
}

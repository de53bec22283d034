//! A Nokia's font: up to six columns of dots for each character.

use lcdlab_messages::Code;

use super::packing::{LONGEST_SIDE, Size};
use crate::read::Table;

const WIDEST: usize = 6;

pub(super) fn is_one(table: &Table) -> bool {
    let (values, groups) = (&table.values, &table.groups);
    let is_of_structs = table.notes.iter().any(|note| note.code == Code::EntriesBesideLists);
    let is_named = table.name.to_ascii_lowercase().contains("font");
    let is_shaped = match groups[..] {
        [] => is_named && values.len().is_multiple_of(5),
        [_] => false,
        _ if is_of_structs || is_named => {
            widest(table) >= 3 && widest(table) <= WIDEST + usize::from(has_codes(table))
        }
        [width, ..] => matches!(width, 5 | 6) && groups.iter().all(|&length| length == width),
    };
    let is_of_text = |value: &&u64| {
        u8::try_from(**value).is_ok_and(|byte| byte.is_ascii_alphanumeric() || b" \0.,:".contains(&byte))
    };
    let is_text =
        20 * values.iter().filter(is_of_text).count() > 17 * values.len() && !values.contains(&0x7F);
    is_shaped && !is_text && !table.has_text && values.iter().all(|&value| value <= 0xFF)
}

fn widest(table: &Table) -> usize {
    table.groups.iter().copied().max().unwrap_or(0)
}

fn characters(table: &Table) -> impl Iterator<Item = &[u64]> {
    let mut rest = &table.values[..];
    table.groups.iter().filter_map(move |&length| rest.split_off(..length))
}

/// Whether each list starts with its character's code, as `{'A', 0x7E, ...}` does.
fn has_codes(table: &Table) -> bool {
    let firsts: Vec<u64> = characters(table).filter_map(|columns| columns.first().copied()).collect();
    widest(table) > 5
        && firsts.len() > 3
        && firsts.iter().all(|code| (0x20..0x7F).contains(code))
        && firsts.is_sorted_by(|a, b| a < b)
}

/// Its characters side by side, each as wide as the widest.
pub(super) fn columns(table: &Table) -> Vec<u8> {
    if table.groups.iter().sum::<usize>() != table.values.len() {
        return table.values.iter().map(|&column| column as u8).collect();
    }
    let (first, end) = (usize::from(has_codes(table)), widest(table));
    characters(table)
        .flat_map(|own| (first..end).map(|at| own.get(at).map_or(0, |&column| column as u8)))
        .collect()
}

/// In as many rows as that takes.
pub(super) fn size(length: usize) -> Option<Size> {
    (1..=8)
        .find(|&rows| length.is_multiple_of(rows) && length / rows <= LONGEST_SIDE)
        .map(|rows| (length / rows, 8 * rows))
}

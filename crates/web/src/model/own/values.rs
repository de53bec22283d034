//! The value of the name under the pointer.

use lcdlab_circuit::{Board, Radix};

use super::listing::TAB_SIZE;

/// The name that covers a column of a line, counted from 0 as it is shown.
pub fn name_at(line: &str, column: usize) -> Option<&str> {
    let is_outside = |character: char| !character.is_alphanumeric() && character != '_';
    let mut end_column = 0;
    let (position, _) = line.char_indices().find(|&(_, character)| {
        end_column += if character == '\t' { TAB_SIZE - end_column % TAB_SIZE } else { 1 };
        end_column > column
    })?;
    let (before, after) = line.split_at(position);
    let start = before.len() - before.rsplit(is_outside).next()?.len();
    let length = after.split(is_outside).next()?.len();
    (length > 0).then(|| &line[start..position + length])
}

/// A line for each instance of the signal that `name` means on `line`: the one that was last declared above it.
pub fn describe(board: &Board, radix: Radix, name: &str, file: u32, line: u32) -> String {
    const MAX_INSTANCES: usize = 8;
    let signals = &board.circuit().signals;
    let named =
        || signals.iter().filter(|it| it.place.file == file && it.short_name().eq_ignore_ascii_case(name));
    let declared = named().map(|signal| signal.place.line).filter(|&declared| declared <= line).max();
    let mut text = String::new();
    for signal in
        named().filter(|signal| Some(signal.place.line) == declared && signal.is_run).take(MAX_INSTANCES)
    {
        let value = signal.write_in(radix, &board.simulator().values(&[signal.node])[0]);
        text += &format!("{} = {value}\n", signal.name);
    }
    text.trim_end().into()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::example_engine;

    #[test]
    fn a_name_is_found_after_tabs_and_accents() {
        let line = "\té <= lcd_e;";
        assert_eq!(
            [3, 4, 6, 9, 13, 14, 99].map(|column| name_at(line, column)),
            [None, Some("é"), None, Some("lcd_e"), Some("lcd_e"), None, None]
        );
    }

    #[test]
    fn a_name_has_a_value_only_below_its_declaration() {
        let engine = example_engine();
        let board = engine.run().board().unwrap();
        assert_eq!(
            [0, 999].map(|line| describe(board, Radix::Hex, "goodbye", 0, line)),
            ["", "goodbye = 0x0"]
        );
    }
}

//! Text for a display's rows that comes without the commands that lead from one to the next.

use lcdlab_signal::Word;

use crate::read::Table;

const ROW_WORDS: [&str; 7] = ["line", "row", "linha", "fila", "renglon", "zeile", "ligne"];
const ROW_STARTS: [u8; 4] = [0x80, 0xC0, 0x94, 0xD4];

/// The command that goes to a row, unless it is the first, where the display starts.
pub(super) fn start_of(row: usize) -> Option<Word> {
    (row > 0).then(|| Word::command(ROW_STARTS[row % ROW_STARTS.len()]))
}

/// The first of the `candidates` that are named like `LINE1` and `LINE2`, in the order of their rows.
pub(super) fn among(tables: &[Table], candidates: &[usize]) -> Option<Vec<usize>> {
    const MOST_CANDIDATES: usize = 64;
    let named = candidates.iter().filter_map(|&index| Some((index, name_and_number(&tables[index].name)?)));
    let named: Vec<(usize, (String, u32))> = named.take(MOST_CANDIDATES).collect();
    named.iter().find_map(|(_, (name, _))| {
        let with_number =
            |number| named.iter().find(|(_, own)| own.0 == *name && own.1 == number).map(|row| row.0);
        let first = u32::from(with_number(0).is_none());
        let rows: Vec<usize> = (first..).map_while(with_number).take(ROW_STARTS.len()).collect();
        (rows.len() > 1).then_some(rows)
    })
}

/// The name without its row's number, and that number.
fn name_and_number(name: &str) -> Option<(String, u32)> {
    let name = name.to_ascii_lowercase();
    let (before, after) = name.split_at(ROW_WORDS.iter().find_map(|word| name.find(word))?);
    let at = after.find(|it: char| it.is_ascii_digit())?;
    Some(([before, &after[..at], &after[at + 1..]].concat(), after[at..].chars().next()?.to_digit(10)?))
}

/// As many characters as a usual display has, cut into its rows.
pub(super) fn wrapped(words: &[Word]) -> Option<Vec<Word>> {
    let columns = match words.len() {
        _ if !words.iter().all(|word| word.is_data()) => return None,
        32 => 16,
        80 => 20,
        _ => return None,
    };
    let rows = words.chunks(columns).enumerate();
    Some(rows.flat_map(|(row, text)| start_of(row).into_iter().chain(text.iter().copied())).collect())
}

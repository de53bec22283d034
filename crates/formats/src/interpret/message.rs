use lcdlab_content::Typeface;
use lcdlab_messages::message;
use lcdlab_signal::Word;

use super::choices::RsRule;
use super::reading::Reading;
use super::rows;
use crate::ImportError;
use crate::Kind;
use crate::read::{TYPED, Table};

const LONGEST_MESSAGE: usize = 1 << 16;
const LINE_END: u64 = TYPED as u64 | b'\n' as u64;
const CARRIAGE_RETURN: u64 = TYPED as u64 | b'\r' as u64;

pub(super) fn is_likely(table: &Table) -> bool {
    let is_letter = |value: &&u64| (0x20..0x7F).contains(&(**value & 0xFF));
    let is_word = |value: &u64| *value < 0x400 || *value & u64::from(TYPED) != 0;
    let unpadded = table.values.iter().filter(|&&value| value != 0).count().max(1);
    let is_mostly_letters = 2 * table.values.iter().filter(is_letter).count() >= unpadded;
    let starts_with_function_set = matches!(table.values[..], [0x28 | 0x30 | 0x33 | 0x38, _, _, ..]);
    is_mostly_letters && table.values.iter().all(is_word)
        || matches!(table.width, Some(9 | 10))
        || starts_with_function_set
        || is_paired(table)
}

/// Whether it is a list of `{rs, byte}`.
fn is_paired(table: &Table) -> bool {
    let is_pair = |pair: &[u64]| matches!(pair, [0..=1, 0..=0xFF]);
    table.groups.len() * 2 == table.values.len()
        && table.groups.iter().all(|&length| length == 2)
        && table.values.chunks(2).all(is_pair)
}

pub(super) fn read(reading: &mut Reading) -> Result<Vec<Word>, ImportError> {
    let table = reading.table;
    if table.values.len() > LONGEST_MESSAGE {
        return Err(reading.error(message!(MessageTooLong, limit = LONGEST_MESSAGE)));
    } else if table.is_text && reading.choices.rs.is_none_or(|rule| rule == RsRule::AllText) {
        return text(reading);
    }
    let mut values = entries(reading)?;
    if reading.choices.rs.is_none() && !reading.mentions("lcdlab message") && remove_padding(&mut values) {
        reading.guess(message!(ZerosAsPadding));
    }
    reading.check_fits(&values, 0x3FF, Kind::Message)?;
    let widest = values.iter().max().copied().unwrap_or(0);
    let has_rs_bit = widest > 0xFF
        || matches!(table.width, Some(9 | 10))
        || is_paired(table)
        || reading.mentions("rs in bit 8");
    let bytes: Vec<u8> = values.iter().map(|&value| value as u8).collect();
    Ok(match reading.choices.rs.unwrap_or(if has_rs_bit { RsRule::TopBit } else { RsRule::Guess }) {
        RsRule::TopBit => {
            let rs = if widest > 0x1FF { 0x200 } else { 0x100 };
            values.iter().map(|&value| Word::new(value & rs != 0, value as u8)).collect()
        }
        RsRule::AllText => bytes.into_iter().map(Word::data).collect(),
        RsRule::Guess => {
            let words = guess(&bytes);
            let commands = words.iter().filter(|word| !word.is_data()).count();
            reading.guess(message!(CommandsGuessed, count = commands));
            words
        }
    })
}

fn entries(reading: &mut Reading) -> Result<Vec<u64>, ImportError> {
    let table = reading.table;
    if is_paired(table) {
        reading.guess(message!(PairsOfRsAndByte));
        return Ok(table.values.chunks(2).map(|pair| pair[0] << 8 | pair[1]).collect());
    }
    let mut values = &table.values[..];
    if let Some(unterminated) = values.strip_suffix(&[0]).filter(|_| table.has_text) {
        reading.guess(message!(TextTerminator));
        values = unterminated;
    }
    values.iter().filter(|&&value| value != CARRIAGE_RETURN).map(|&value| code(reading, value)).collect()
}

/// Zeros fill up a memory, or each row of a text. Says whether there were any.
fn remove_padding(values: &mut Vec<u64>) -> bool {
    let before = values.clone();
    let loads_glyphs = |at: usize| {
        values[at] & !0x38 == 0x40
            && values.get(at + 1..at + 9).is_some_and(|rows| {
                rows.iter().all(|row| row & 0xFF < 0x20) && rows.iter().any(|row| row & 0xFF != 0)
            })
    };
    if (0..values.len()).any(loads_glyphs) {
        // Then a zero may be a blank row or glyph 0, and only what comes after a character is padding.
        let end = values.iter().rposition(|&value| value != 0).map_or(0, |last| last + 1);
        if values.len() > end + 1 && values[end - 1] >= 0x20 {
            values.truncate(end);
        }
    } else if matches!(values.len(), 32 | 80)
        && values.iter().all(|&value| value == 0 || (0x20..0x7F).contains(&value))
    {
        values.iter_mut().filter(|value| **value == 0).for_each(|value| *value = b' '.into());
    } else {
        let end = values.iter().rposition(|&value| value != 0).map_or(values.len(), |last| last + 1);
        values.truncate(end);
    }
    *values != before
}

/// Looks a typed character up in the ROM.
fn code(reading: &Reading, value: u64) -> Result<u64, ImportError> {
    let typed = u32::try_from(value).ok().filter(|value| value & TYPED != 0);
    match typed.and_then(|value| char::from_u32(value & !TYPED)) {
        None => Ok(value),
        Some('\n') => Ok(0xC0),
        Some('\t') => Ok(b' '.into()),
        Some(character) => {
            let code = Typeface::plain(reading.choices.rom).code_for(&character.to_string());
            code.map(u64::from)
                .ok_or_else(|| reading.error(message!(NotInRom, character = format!("{character:?}"))))
        }
    }
}

/// Each string of a list, and each line of a string, takes the next row.
fn text(reading: &Reading) -> Result<Vec<Word>, ImportError> {
    let mut rest = &reading.table.values[..];
    let strings = reading.table.groups.iter().filter_map(|&length| rest.split_off(..length));
    let rows = strings.flat_map(|string| string.split(|&value| value == LINE_END));
    let mut words = Vec::new();
    for (position, row) in rows.enumerate() {
        words.extend(rows::start_of(position));
        for &value in row.iter().filter(|&&value| value != CARRIAGE_RETURN) {
            words.push(Word::data(code(reading, value)? as u8));
        }
    }
    Ok(words)
}

fn guess(bytes: &[u8]) -> Vec<Word> {
    // A function set looks like a digit or a bracket, so it counts only ahead of a plain command.
    let function_sets = bytes
        .iter()
        .take_while(|byte| matches!(byte, 0x20 | 0x28 | 0x2C | 0x30 | 0x32..=0x34 | 0x38 | 0x3C))
        .count();
    let starts_with_set_up = bytes.get(function_sets).is_some_and(|byte| matches!(byte, 0x01..0x20 | 0x80));
    let (mut in_set_up, mut in_cgram, mut has_glyphs) = (starts_with_set_up, false, false);
    let later_set_ups = set_ups_in(bytes);
    let word = |(index, &byte): (usize, &u8)| {
        let starts_glyph = byte & 0xC7 == 0x40
            && bytes.get(index + 1..index + 9).is_some_and(|rows| rows.iter().all(|&row| row < 0x20));
        let is_command = match byte {
            _ if starts_glyph => true,
            ..0x20 if in_cgram => false,
            _ if later_set_ups[index] => true,
            ..0x20 if in_set_up => true,
            0x28 | 0x38 if in_set_up && bytes.get(index + 1).is_some_and(|&next| next < 0x20) => true,
            0x20..0x40 => in_set_up && index < function_sets,
            0x01 | 0x02 => !has_glyphs,
            0x08..0x20 | 0x80..0xA0 | 0xC0..=0xD4 => true,
            _ => false,
        };
        in_cgram = starts_glyph || in_cgram && byte < 0x20;
        (in_set_up, has_glyphs) = (in_set_up && is_command && byte < 0x40, has_glyphs || starts_glyph);
        Word::new(!is_command, byte)
    };
    bytes.iter().enumerate().map(word).collect()
}

/// Marks each run of plain commands that switches the display on, with the function sets that lead up to it.
fn set_ups_in(bytes: &[u8]) -> Vec<bool> {
    const WAKE_UPS: [&[u8]; 3] = [&[0x33, 0x32], &[0x30, 0x30, 0x30, 0x20], &[0x30, 0x30, 0x30]];
    let is_plain = |byte: &u8| (0x01..0x10).contains(byte);
    let (mut marks, mut end) = (vec![false; bytes.len()], 0);
    for run in bytes.chunk_by(|a, b| is_plain(a) && is_plain(b)) {
        let mut start = end;
        end += run.len();
        let is_glyph_rows =
            start > 0 && (bytes[start - 1] < 0x20 || bytes[start - 1] & 0xC7 == 0x40 && run.len() >= 8);
        if (2..8).contains(&run.len()) && run.iter().any(|byte| *byte >= 0x0C) && !is_glyph_rows {
            let function_set = bytes[..start].last().filter(|byte| matches!(byte, 0x28 | 0x38 | 0x3C));
            start -= bytes[..start].iter().rev().take_while(|&byte| Some(byte) == function_set).count();
            let wake_up =
                WAKE_UPS.iter().find(|wake_up| function_set.is_some() && bytes[..start].ends_with(wake_up));
            marks[start - wake_up.map_or(0, |wake_up| wake_up.len())..end].fill(true);
        }
    }
    marks
}

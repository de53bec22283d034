use lcdlab_content::Typeface;
use lcdlab_signal::Word;

use super::Reading;
use crate::ImportError;
use crate::read::{TYPED, Table};

/// How commands are told from characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RsRule {
    /// RS is the top bit: bit 8, or bit 9 where R/W lies between.
    TopBit,
    /// Set-up bytes at the start, and row addresses, are commands.
    Guess,
    /// Every entry is a character.
    AllText,
}

impl RsRule {
    /// Every rule, with the name used in flags.
    pub const ALL: &[(&str, Self)] =
        &[("top-bit", Self::TopBit), ("guess", Self::Guess), ("text", Self::AllText)];
}

pub(super) fn is_likely(table: &Table) -> bool {
    let is_letter = |value: &&u64| (0x20..0x7F).contains(&(**value & 0xFF));
    let is_word = |value: &u64| *value < 0x400 || *value & u64::from(TYPED) != 0;
    table.values.iter().all(is_word)
        && 2 * table.values.iter().filter(is_letter).count() >= table.values.len()
        || matches!(table.width, Some(9 | 10))
        || matches!(table.values[..], [0x28 | 0x30 | 0x33 | 0x38, _, _, ..])
}

pub(super) fn read(reading: &mut Reading) -> Result<Vec<Word>, ImportError> {
    let table = reading.table;
    if table.is_text && reading.choices.rs.is_none_or(|rule| rule == RsRule::AllText) {
        return text(reading);
    }
    let values: Vec<u64> =
        table.values.iter().map(|&value| code(reading, value)).collect::<Result<_, _>>()?;
    if values.iter().any(|&value| value > 0x3FF) {
        reading.check_fits(0x3FF, "a command or a character")?;
    }
    let widest = values.iter().max().copied().unwrap_or(0);
    let has_rs_bit = widest > 0xFF || matches!(table.width, Some(9 | 10)) || reading.mentions("rs in bit 8");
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
            reading.guesses.push(format!(
                "The table has no RS bit, so {commands} of its entries were guessed to be commands."
            ));
            words
        }
    })
}

fn code(reading: &Reading, value: u64) -> Result<u64, ImportError> {
    let typed = u32::try_from(value)
        .ok()
        .filter(|value| value & TYPED != 0)
        .and_then(|value| char::from_u32(value & !TYPED));
    let Some(character) = typed else { return Ok(value) };
    let code = Typeface::plain(reading.choices.rom)
        .code_for(&character.to_string())
        .or((character == '\n').then_some(0xC0));
    code.map(u64::from).ok_or_else(|| reading.error(format!("the ROM has no {character:?}")))
}

/// Each string of a list, and each line of a string, takes the next row.
fn text(reading: &Reading) -> Result<Vec<Word>, ImportError> {
    let mut row_starts = [0xC0, 0x94, 0xD4, 0x80].into_iter().cycle().map(Word::command);
    let (mut words, mut rest) = (Vec::new(), &reading.table.values[..]);
    for (index, &length) in reading.table.groups.iter().enumerate() {
        words.extend(if index > 0 { row_starts.next() } else { None });
        for &value in &rest[..length] {
            let is_line_end = value == u64::from(TYPED | u32::from('\n'));
            words.extend(if is_line_end {
                row_starts.next()
            } else {
                Some(Word::data(code(reading, value)? as u8))
            });
        }
        rest = &rest[length..];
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
    let word = |(index, &byte): (usize, &u8)| {
        let starts_glyph = byte & 0xC7 == 0x40
            && bytes.get(index + 1..index + 9).is_some_and(|rows| rows.iter().all(|&row| row < 0x20));
        let is_command = match byte {
            _ if starts_glyph => true,
            ..0x20 if in_cgram => false,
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

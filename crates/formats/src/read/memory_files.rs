//! `$readmemh` and `$readmemb` files, Intel's .mif and Xilinx's .coe.

use std::collections::BTreeMap;

use lcdlab_messages::message;

use super::literals::digits;
use super::memory_image::MemoryWord;
use super::table::Table;
use super::token::Number;
use crate::ImportError;
use crate::error::quoted;

/// A word, or one of `; : = [ ]`, with its line.
type Word<'a> = (usize, &'a str);

const WIDEST_WORD: u32 = 4096;

/// `comments` are pairs of an opening and a closing mark.
fn words<'a>(text: &'a str, comments: &[(&str, &str)]) -> Vec<Word<'a>> {
    let mut words = words_and_commas(text, comments);
    words.retain(|word| word.1 != ",");
    words
}

fn words_and_commas<'a>(mut text: &'a str, comments: &[(&str, &str)]) -> Vec<Word<'a>> {
    let (mut words, mut line) = (Vec::new(), 1);
    let comment = |text: &str| comments.iter().find(|(open, _)| text.starts_with(open));
    let is_mark = |c: char| c.is_whitespace() || ";:=[],".contains(c);
    while let Some(first) = text.chars().next() {
        let length = match comment(text) {
            Some((open, close)) => {
                text[open.len()..].find(close).map_or(text.len(), |at| open.len() + at + close.len())
            }
            None if is_mark(first) => first.len_utf8(),
            None => text
                .char_indices()
                .find(|&(at, c)| is_mark(c) || comment(&text[at..]).is_some())
                .map_or(text.len(), |c| c.0),
        };
        if comment(text).is_none() && !first.is_whitespace() {
            words.push((line, &text[..length]));
        }
        line += text[..length].matches('\n').count();
        text = &text[length..];
    }
    words
}

fn number((line, word): Word, radix: u32) -> Result<u64, ImportError> {
    digits(word, radix)
        .ok_or_else(|| ImportError::at(line, message!(NotANumberInBase, text = quoted(word), radix)))
}

/// The words of a memory, by address.
struct Memory<'a> {
    radix: u32,
    /// Where the file states it.
    width: Option<u32>,
    words: BTreeMap<u64, Word<'a>>,
}

impl Memory<'_> {
    /// Words of more than 16 bits are cut into bytes, with the leftmost first.
    fn into_table(self, mut table: Table) -> Result<Table, ImportError> {
        let as_written = |word: &Word| {
            matches!(self.radix, 2 | 16).then(|| word.1.replace('_', "").len() as u32 * self.radix.ilog2())
        };
        let width = self.width.or_else(|| self.words.values().filter_map(as_written).max());
        let is_large =
            |word: &Word| self.value(*word).map_or(as_written(word) > Some(64), |value| value > 0x3FF);
        let wide =
            width.filter(|&width| (16..=WIDEST_WORD).contains(&width) && self.words.values().any(is_large));
        let mut entries = BTreeMap::new();
        for (&address, &word) in &self.words {
            let Some(width) = wide else {
                entries.insert(address, self.value(word).map(|value| Number { value, width }));
                continue;
            };
            let bytes = self.bytes(word, width as usize)?;
            let addresses =
                (0..).map(|offset| address.saturating_mul(bytes.len() as u64).saturating_add(offset));
            entries.extend(addresses.zip(bytes.iter().map(|&value| Ok(Number { value, width: Some(8) }))));
            table.check_room(entries.len() as u64)?;
            table.note(message!(WideWords));
        }
        table.is_memory = true;
        table.push_addressed(&entries, None).map(|()| table)
    }

    /// A negative decimal is in two's complement.
    fn value(&self, word: Word) -> Result<u64, ImportError> {
        let range = 1u64 << self.width.unwrap_or(8).clamp(1, 63);
        let negative = word
            .1
            .strip_prefix('-')
            .and_then(|size| digits(size, 10))
            .filter(|&size| self.radix == 10 && size <= range / 2);
        negative.map_or_else(|| number(word, self.radix), |size| Ok((range - size) % range))
    }

    fn in_binary(&self, word: Word) -> Result<String, ImportError> {
        let digit =
            |digit: char| Some(format!("{:01$b}", digit.to_digit(self.radix)?, self.radix.ilog2() as usize));
        let spelled: Option<String> = word.1.chars().filter(|&it| it != '_').map(digit).collect();
        match spelled.filter(|_| self.radix != 10) {
            Some(bits) => Ok(bits),
            None => Ok(format!("{:b}", self.value(word)?)),
        }
    }

    fn bytes(&self, word: Word, width: usize) -> Result<Vec<u64>, ImportError> {
        let bits = self.in_binary(word)?;
        let bits = format!("{:0>width$}", &bits[bits.len().saturating_sub(width)..]);
        let byte =
            |bits: &[u8]| (0..8).fold(0, |byte, at| byte << 1 | u64::from(bits.get(at) == Some(&b'1')));
        Ok(bits.as_bytes().chunks(8).map(byte).collect())
    }
}

/// The value of `key = value`.
fn setting<'a>(words: &[Word<'a>], key: &str) -> Option<Word<'a>> {
    words
        .windows(3)
        .find(|three| three[0].1.eq_ignore_ascii_case(key) && three[1].1 == "=")
        .map(|three| three[2])
}

const MEM_COMMENTS: &[(&str, &str)] = &[("//", "\n"), ("/*", "*/"), ("#", "\n"), ("--", "\n")];
const MIF_COMMENTS: &[(&str, &str)] = &[("--", "\n"), ("%", "%")];

pub(super) fn is_mem(text: &str) -> bool {
    let is_digits = |word: &str| {
        word.trim_start_matches('@').chars().all(|c| c.is_ascii_hexdigit() || "_xXzZ".contains(c))
    };
    let is_c_literal = |word: &str| match word.as_bytes() {
        [b'0', b'x' | b'X', _, ..] => true,
        [b'0', b'b' | b'B', bits @ ..] | [b'B', bits @ ..] => bits.len() >= 5,
        _ => false,
    };
    let words = words_and_commas(text, MEM_COMMENTS);
    !words.is_empty() && words.iter().all(|&(_, word)| is_digits(word) && !is_c_literal(word))
}

pub(super) fn read_mem(text: &str) -> Result<Table, ImportError> {
    let words = words(text, MEM_COMMENTS);
    let is_binary =
        |word: &str| word.starts_with('@') || word.len() > 3 && !word.contains(|c| !"01_xXzZ".contains(c));
    let names_hexadecimal = text.contains("$readmemh") && !text.contains("$readmemb");
    let radix = if words.iter().all(|word| is_binary(word.1)) && !names_hexadecimal { 2 } else { 16 };
    let mut table = Table::new("memory", words[0].0);
    let (mut entries, mut address) = (BTreeMap::new(), 0u64);
    for &(line, word) in &words {
        if let Some(jump) = word.strip_prefix('@') {
            address = number((line, jump), 16)?;
        } else {
            entries.insert(address, (line, word));
            address =
                address.checked_add(1).ok_or_else(|| ImportError::at(line, message!(AddressTooHigh)))?;
            table.check_room(entries.len() as u64)?;
        }
    }
    let decimal = |word: &Word| word.1.bytes().all(|digit| digit.is_ascii_digit());
    if radix == 16 && !names_hexadecimal && words.iter().all(decimal) {
        table.note(message!(TakenAsHex));
    }
    Memory { radix, width: None, words: entries }.into_table(table)
}

pub(super) fn read_coe(text: &str) -> Result<Table, ImportError> {
    // A semicolon both ends a setting and starts a comment.
    let code: String = text
        .lines()
        .flat_map(|line| {
            [line.split_inclusive(';').next().unwrap_or_default().trim_start().trim_start_matches(';'), "\n"]
        })
        .collect();
    let words = words(&code, &[]);
    let radix = match setting(&words, "memory_initialization_radix") {
        None | Some((_, "10")) => 10,
        Some((_, "2")) => 2,
        Some((_, "8")) => 8,
        Some((_, "16")) => 16,
        Some((line, other)) => {
            return Err(ImportError::at(line, message!(CoeRadix, radix = quoted(other))));
        }
    };
    let mut vector =
        words.iter().skip_while(|word| !word.1.eq_ignore_ascii_case("memory_initialization_vector"));
    let table = Table::new("memory", vector.next().map_or(1, |word| word.0));
    let values: Vec<Word> = vector.skip(1).take_while(|word| word.1 != ";").copied().collect();
    table.check_room(values.len() as u64)?;
    Memory { radix, width: None, words: (0..).zip(values).collect() }.into_table(table)
}

pub(super) fn is_mif(text: &str) -> bool {
    let is_opening =
        |pair: &[Word]| pair[0].1.eq_ignore_ascii_case("content") && pair[1].1.eq_ignore_ascii_case("begin");
    text.to_ascii_lowercase().contains("content") && words(text, MIF_COMMENTS).windows(2).any(is_opening)
}

fn mif_radix(words: &[Word], key: &str) -> Result<u32, ImportError> {
    let Some((line, name)) = setting(words, key) else { return Ok(16) };
    match name.to_ascii_lowercase().as_str() {
        "bin" => Ok(2),
        "oct" => Ok(8),
        "dec" | "uns" => Ok(10),
        "hex" => Ok(16),
        _ => Err(ImportError::at(line, message!(MifRadix, radix = quoted(name)))),
    }
}

pub(super) fn read_mif(text: &str) -> Result<Table, ImportError> {
    let (memory, table) = parse_mif(text)?;
    memory.into_table(table)
}

pub(super) fn words_of_mif(text: &str, width: u32) -> Result<Vec<MemoryWord>, ImportError> {
    let (memory, table) = parse_mif(text)?;
    let mut words = Vec::new();
    let mut digits = 0;
    for (&address, &word) in &memory.words {
        // A range repeats its words, so a short file can ask for any amount.
        digits += word.1.len() as u64;
        table.check_room(digits / u64::from(width.max(1)))?;
        let bits = memory.in_binary(word)?.bytes().map(|bit| bit == b'1').collect();
        words.push(MemoryWord { address, bits, line: word.0 });
    }
    Ok(words)
}

fn parse_mif(text: &str) -> Result<(Memory<'_>, Table), ImportError> {
    let words = words(text, MIF_COMMENTS);
    let (address_radix, data_radix) = (mif_radix(&words, "address_radix")?, mif_radix(&words, "data_radix")?);
    let width = setting(&words, "width").and_then(|width| width.1.parse().ok());
    let begin = words.iter().position(|word| word.1.eq_ignore_ascii_case("begin")).unwrap_or(0);
    let table = Table::new("memory", words.get(begin).map_or(1, |word| word.0));
    let (mut entries, mut filled) = (BTreeMap::new(), 0u64);

    for statement in words.get(begin + 1..).unwrap_or_default().split(|word| word.1 == ";") {
        let (first, last, values) = match statement {
            [] => continue,
            [(_, end), ..] if end.eq_ignore_ascii_case("end") => {
                return Ok((Memory { radix: data_radix, width, words: entries }, table));
            }
            [address, (_, ":"), values @ ..] => {
                let first = number(*address, address_radix)?;
                (first, first.saturating_add(values.len().saturating_sub(1) as u64), values)
            }
            [(line, "["), rest @ ..] if rest.iter().any(|word| word.1 == ":") => {
                let (range, values) = rest.split_at(rest.iter().position(|word| word.1 == ":").unwrap_or(0));
                let range: String = range.iter().map(|word| word.1.trim_matches(']')).collect();
                let (first, last) = range.split_once("..").unwrap_or((&range, &range));
                (number((*line, first), address_radix)?, number((*line, last), address_radix)?, &values[1..])
            }
            [(line, _), ..] => return Err(ImportError::at(*line, message!(MifEntry))),
        };
        filled = filled.saturating_add(last.saturating_sub(first)).saturating_add(1);
        table.check_room(filled)?;
        for (address, &word) in (first..=last).zip(values.iter().cycle()) {
            entries.insert(address, word);
        }
    }
    Err(ImportError::at(words.last().map_or(1, |word| word.0), message!(MifCutShort)))
}

//! `$readmemh` and `$readmemb` files, Intel's .mif and Xilinx's .coe.

use std::collections::BTreeMap;

use super::expression::Number;
use super::literals::digits;
use super::table::{Entry, Table};
use crate::ImportError;
use crate::error::quoted;

/// A word, or one of `; : = [ ]`, with its line.
type Word<'a> = (usize, &'a str);

/// `comments` are pairs of an opening and a closing mark.
fn words<'a>(mut text: &'a str, comments: &[(&str, &str)]) -> Vec<Word<'a>> {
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
        if comment(text).is_none() && !first.is_whitespace() && first != ',' {
            words.push((line, &text[..length]));
        }
        line += text[..length].matches('\n').count();
        text = &text[length..];
    }
    words
}

fn number((line, word): Word, radix: u32) -> Result<u64, ImportError> {
    digits(word, radix)
        .ok_or_else(|| ImportError::at(line, format!("{} is not a number in base {radix}", quoted(word))))
}

/// An entry as wide as its digits.
fn entry(word: Word, radix: u32) -> Entry {
    let width = matches!(radix, 2 | 16).then(|| word.1.replace('_', "").len() as u32 * radix.ilog2());
    Ok(Number { value: number(word, radix)?, width })
}

/// The value of `key = value`.
fn setting<'a>(words: &[Word<'a>], key: &str) -> Option<Word<'a>> {
    words
        .windows(3)
        .find(|three| three[0].1.eq_ignore_ascii_case(key) && three[1].1 == "=")
        .map(|three| three[2])
}

const MEM_COMMENTS: &[(&str, &str)] = &[("//", "\n"), ("/*", "*/"), ("#", "\n")];

pub(super) fn is_mem(text: &str) -> bool {
    let is_digits = |word: &str| {
        word.trim_start_matches('@').chars().all(|c| c.is_ascii_hexdigit() || "_xXzZ".contains(c))
    };
    let is_c_literal = |word: &str| match word.as_bytes() {
        [b'0', b'x' | b'X', _, ..] => true,
        [b'0', b'b' | b'B', bits @ ..] | [b'B', bits @ ..] => bits.len() >= 5,
        _ => false,
    };
    let words = words(text, MEM_COMMENTS);
    let has_commas =
        text.lines().any(|line| line.split(['/', '#']).next().is_some_and(|code| code.contains(',')));
    !words.is_empty() && !has_commas && words.iter().all(|&(_, word)| is_digits(word) && !is_c_literal(word))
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
            entries.insert(address, entry((line, word), radix));
            address = address.saturating_add(1);
            table.check_room(entries.len() as u64)?;
        }
    }
    let decimal = |word: &Word| word.1.bytes().all(|digit| digit.is_ascii_digit());
    if radix == 16 && !names_hexadecimal && words.iter().all(decimal) {
        table
            .note("The numbers are taken as hexadecimal, as $readmemh does; commas would make them decimal.");
    }
    table.push_addressed(&entries, None).map(|()| table)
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
            return Err(ImportError::at(line, format!("the radix {} is not 2, 8, 10 or 16", quoted(other))));
        }
    };
    let mut vector =
        words.iter().skip_while(|word| !word.1.eq_ignore_ascii_case("memory_initialization_vector"));
    let mut table = Table::new("memory", vector.next().map_or(1, |word| word.0));
    vector.skip(1).take_while(|word| word.1 != ";").for_each(|&word| table.push(entry(word, radix)));
    table.check_room(0).map(|()| table)
}

fn mif_radix(words: &[Word], key: &str) -> Result<u32, ImportError> {
    let Some((line, name)) = setting(words, key) else { return Ok(16) };
    match name.to_ascii_lowercase().as_str() {
        "bin" => Ok(2),
        "oct" => Ok(8),
        "dec" | "uns" => Ok(10),
        "hex" => Ok(16),
        _ => {
            Err(ImportError::at(line, format!("the radix {} is not BIN, OCT, DEC, UNS or HEX", quoted(name))))
        }
    }
}

pub(super) fn read_mif(text: &str) -> Result<Table, ImportError> {
    let words = words(text, &[("--", "\n"), ("%", "%")]);
    let (address_radix, data_radix) = (mif_radix(&words, "address_radix")?, mif_radix(&words, "data_radix")?);
    let width = setting(&words, "width").and_then(|width| width.1.parse().ok());
    let begin = words.iter().position(|word| word.1.eq_ignore_ascii_case("begin")).unwrap_or(0);
    let mut table = Table::new("memory", words.get(begin).map_or(1, |word| word.0));
    let (mut entries, mut filled) = (BTreeMap::new(), 0u64);

    for statement in words.get(begin + 1..).unwrap_or_default().split(|word| word.1 == ";") {
        let (first, last, values) = match statement {
            [] => continue,
            [(_, end), ..] if end.eq_ignore_ascii_case("end") => {
                return table.push_addressed(&entries, None).map(|()| table);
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
            [(line, _), ..] => return Err(ImportError::at(*line, "expected `address : value;`")),
        };
        filled = filled.saturating_add(last.saturating_sub(first)).saturating_add(1);
        table.check_room(filled)?;
        for (address, &word) in (first..=last).zip(values.iter().cycle()) {
            entries.insert(address, number(word, data_radix).map(|value| Number { value, width }));
        }
    }
    Err(ImportError::at(words.last().map_or(1, |word| word.0), "the file stops before END"))
}

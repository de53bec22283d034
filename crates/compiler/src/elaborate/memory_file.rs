//! Reads what `$readmemh` and `$readmemb` read, and the files that fill Quartus's memories.

use lcdlab_engine::Bits;
use lcdlab_messages::{Message, message};
use lcdlab_source::{Place, SourceRange};

const MAX_DIGITS: usize = 1 << 16;

pub enum Entry {
    Address(i64),
    Word(Word),
}

pub struct Word {
    pub value: Bits,
    pub line: u32,
    /// Whether it had bits above those that fit.
    pub is_cut: bool,
}

/// The entries of a .mif or an Intel HEX file.
pub fn read_image(text: &str, file: u32, width: u32) -> Result<Vec<Entry>, Message> {
    let words = lcdlab_formats::read_memory_image(text, width).map_err(|error| {
        let line = error.line.unwrap_or(1) as u32;
        error.message.at(SourceRange::point(Place { file, line, column: 1 }))
    })?;
    let mut entries = Vec::new();
    for word in words {
        let bits: Vec<u32> = word.bits.iter().map(|&bit| bit.into()).collect();
        entries.push(Entry::Address(i64::try_from(word.address).unwrap_or(i64::MAX)));
        entries.push(Entry::Word(word_of(&bits, 2, width, word.line as u32)));
    }
    Ok(entries)
}

/// The entries of the file at position `file`, with words of `width` bits in `radix`.
pub fn read(text: &str, file: u32, radix: u32, width: u32) -> impl Iterator<Item = Result<Entry, Message>> {
    let mut rest = text;
    let mut line = 1;
    std::iter::from_fn(move || {
        let start = past_comments(rest);
        line += rest[..rest.len() - start.len()].matches('\n').count() as u32;
        rest = start;
        let length =
            rest.char_indices().skip(1).find(|&(_, it)| it.is_whitespace() || it == '/' || it == ',');
        let (word, after) = rest.split_at(length.map_or(rest.len(), |(length, _)| length));
        let before = &text[..text.len() - rest.len()];
        rest = after;
        (!word.is_empty()).then(|| {
            entry(word, radix, width, line).ok_or_else(|| {
                let column = before.rsplit('\n').next().unwrap_or_default().chars().count() as u32 + 1;
                let start = Place { file, line, column };
                message!(ExpectedMemoryWord, radix, word).at(SourceRange::of_text(start, word))
            })
        })
    })
}

fn past_comments(mut text: &str) -> &str {
    loop {
        text = text.trim_start_matches(|it: char| it.is_whitespace() || it == ',');
        let end = match text.get(..2) {
            Some("//") => "\n",
            Some("/*") => "*/",
            _ => return text,
        };
        text = text[2..].split_once(end).map_or("", |(_, after)| after);
    }
}

fn entry(word: &str, radix: u32, width: u32, line: u32) -> Option<Entry> {
    if let Some(address) = word.strip_prefix('@') {
        return i64::from_str_radix(&address.replace('_', ""), 16).ok().map(Entry::Address);
    }
    let word = word.strip_prefix("0x").filter(|digits| radix == 16 && !digits.is_empty()).unwrap_or(word);
    let digit = |it: char| if "xXzZ?".contains(it) { Some(0) } else { it.to_digit(radix) };
    let digits: Vec<u32> = word.chars().filter(|&it| it != '_').map(digit).collect::<Option<_>>()?;
    (digits.len() <= MAX_DIGITS).then(|| Entry::Word(word_of(&digits, radix, width, line)))
}

fn word_of(digits: &[u32], radix: u32, width: u32, line: u32) -> Word {
    let significant = &digits[digits.iter().take_while(|&&digit| digit == 0).count()..];
    let is_cut = significant
        .split_first()
        .is_some_and(|(first, rest)| first.ilog2() + rest.len() as u32 * radix.ilog2() >= width);
    Word { value: Bits::from_digits(width, radix, digits.iter().copied()), line, is_cut }
}

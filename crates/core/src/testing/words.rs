//! The words and quoted texts of one line of a test.

use lcdlab_messages::{Message, message};
use lcdlab_signal::Time;
use lcdlab_source::{Place, SourceRange};

const LONGEST_TIME: Time = Time::secs(3600);

/// What is left of a line. Each method takes nothing unless it succeeds.
pub struct Words<'a> {
    line: &'a str,
    number: u32,
    rest: &'a str,
}

impl<'a> Words<'a> {
    pub fn new(line: &'a str, number: u32) -> Self {
        Self { line, number, rest: line.trim() }
    }

    pub const fn is_empty(&self) -> bool {
        self.rest.is_empty()
    }

    pub fn peek(&self) -> &'a str {
        self.rest.split(char::is_whitespace).next().unwrap_or_default()
    }

    /// Where the next word is.
    pub fn range(&self) -> SourceRange {
        let before = &self.line[..self.line.trim_end().len() - self.rest.len()];
        SourceRange::of_text(
            Place { file: 0, line: self.number, column: before.chars().count() as u32 + 1 },
            self.peek(),
        )
    }

    pub fn word(&mut self) -> Option<&'a str> {
        let word = Some(self.peek()).filter(|word| !word.is_empty())?;
        self.skip(word.len());
        Some(word)
    }

    /// Takes the next word if it is this one, in any letter case.
    pub fn keyword(&mut self, keyword: &str) -> bool {
        self.peek().eq_ignore_ascii_case(keyword) && self.word().is_some()
    }

    pub fn number(&mut self) -> Option<u32> {
        let number = self.peek().parse().ok()?;
        self.word();
        Some(number)
    }

    /// A number and its unit, with or without a space between.
    pub fn quantity(&mut self) -> String {
        let number = self.word().unwrap_or_default();
        let has_unit_apart = !number.ends_with(char::is_alphabetic)
            && self.peek().len() <= 3
            && self.peek().starts_with(char::is_alphabetic);
        [number, if has_unit_apart { self.word().unwrap_or_default() } else { "" }].concat().to_lowercase()
    }

    pub fn time(&mut self) -> Result<Time, Message> {
        let range = self.range();
        self.quantity()
            .parse()
            .ok()
            .filter(|&time| time <= LONGEST_TIME)
            .ok_or_else(|| message!(TestBadTime).at(range))
    }

    /// A text between quotes, which a word processor may have curled. A backslash keeps a quote or a backslash.
    pub fn text(&mut self) -> Option<String> {
        let inside = self.rest.strip_prefix(['"', '“'])?;
        let closing = if self.rest.starts_with('"') { '"' } else { '”' };
        let mut characters = inside.chars();
        let mut text = String::new();
        loop {
            match characters.next()? {
                character if character == closing => break,
                '\\' if characters.as_str().starts_with(['"', '\\']) => text.extend(characters.next()),
                character => text.push(character),
            }
        }
        self.skip(self.rest.len() - characters.as_str().len());
        Some(text)
    }

    /// `NAME=VALUE`, where the value is a word or a text. A text keeps its quotes.
    pub fn assignment(&mut self) -> Option<(&'a str, String)> {
        let (name, value) = self.rest.split_once('=').filter(|(name, _)| !name.is_empty())?;
        let mut after = Self { rest: value.trim_start_matches('=').trim_start(), ..*self };
        let value =
            after.text().map(|text| format!("\"{text}\"")).or_else(|| after.word().map(String::from))?;
        *self = after;
        Some((name.trim(), value))
    }

    pub fn rest(&mut self) -> &'a str {
        std::mem::take(&mut self.rest)
    }

    fn skip(&mut self, bytes: usize) {
        self.rest = self.rest[bytes..].trim_start();
    }
}

/// As [`Words::text`] reads it.
pub fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
}

//! Makes tokens of a source, without its comments. Verilog and VHDL are cut by their own lexers.

use lcdlab_messages::message;

use super::token::{Dialect, Number, PAIRS, Token, TokenKind};
use super::{hdl_words, literals};
use crate::ImportError;

/// Tokens take far more memory than their text. This many is two for each entry allowed, and as many again.
const MAX_TOKENS: usize = 1 << 20;

pub(super) fn lex(source: &str, dialect: Dialect) -> Result<Vec<Token<'_>>, ImportError> {
    let mut tokens = Tokens { all: Vec::new(), open: Vec::new(), dialect };
    match dialect {
        Dialect::Verilog => hdl_words::of_verilog(source, &mut |text, line| tokens.push(text, line))?,
        Dialect::Vhdl => hdl_words::of_vhdl(source, &mut |text, line| tokens.push(text, line))?,
        _ => tokens.cut_software(source)?,
    }
    Ok(tokens.all)
}

struct Tokens<'a> {
    all: Vec<Token<'a>>,
    /// The brackets that are not yet closed.
    open: Vec<usize>,
    dialect: Dialect,
}

impl<'a> Tokens<'a> {
    fn push(&mut self, text: &'a str, line: usize) -> Result<(), ImportError> {
        let index = self.all.len();
        if index == MAX_TOKENS {
            return Err(ImportError::at(line, message!(TooManyWords, limit = MAX_TOKENS)));
        }
        match text {
            "(" | "[" | "{" => self.open.push(index),
            ")" | "]" | "}" if let Some(at) = self.open.pop() => self.all[at].closes_after = Some(index - at),
            _ => {}
        }
        self.all.push(Token { kind: classify(text, self.dialect), text, line, closes_after: None });
        Ok(())
    }

    fn cut_software(&mut self, source: &'a str) -> Result<(), ImportError> {
        let (mut rest, mut line) = (source, 1);
        while let Some(first) = rest.chars().next() {
            let in_initialiser = self
                .open
                .last()
                .is_some_and(|&at| at > 0 && self.all[at - 1].is("=") && self.all[at].is("{"));
            let comment = comment(rest, self.dialect).filter(|_| !(in_initialiser && is_conditional(rest)));
            let blank = if first.is_whitespace() { Some(first.len_utf8()) } else { comment };
            let length = blank.unwrap_or_else(|| token_length(rest, self.dialect, self.all.last()));
            let (text, after) = rest.split_at(length);
            if blank.is_none() {
                self.push(text, line)?;
            }
            line += text.matches('\n').count();
            rest = after;
        }
        Ok(())
    }
}

/// The length of the comment that `text` starts with.
fn comment(text: &str, dialect: Dialect) -> Option<usize> {
    let until =
        |skip: usize, end: &str| text[skip..].find(end).map_or(text.len(), |at| skip + at + end.len());
    let line_marks: &[&str] = match dialect {
        Dialect::Unknown => &["//", "--", "#"],
        Dialect::Assembler(_) => &["//", ";", "@", "# "],
        _ => &["//", "#"],
    };
    match text.as_bytes() {
        [b'/', b'*', ..] => Some(until(2, "*/")),
        [b'"', b'"', b'"', ..] | [b'\'', b'\'', b'\'', ..] => Some(until(3, &text[..3])),
        [b'#', b'[', b'a'..=b'z' | b'A'..=b'Z', ..] => {
            Some(text.find([']', '\n']).map_or(text.len(), |at| at + 1))
        }
        [b'\\', b'\n', ..] => Some(2),
        _ if is_disabled(text) => Some(disabled_length(text)),
        _ if text.get(..7).is_some_and(|start| start.eq_ignore_ascii_case("#define")) => None,
        _ => line_marks.iter().any(|mark| text.starts_with(mark)).then(|| until(0, "\n")),
    }
}

/// An `#if` inside a table that could not be worked out is kept, to be reported as an entry.
fn is_conditional(text: &str) -> bool {
    ["#if ", "#ifdef ", "#ifndef "].iter().any(|start| text.starts_with(start)) && !is_disabled(text)
}

fn is_disabled(text: &str) -> bool {
    let rest = text.strip_prefix("#if 0").map(|rest| rest.trim_start_matches([' ', '\t']));
    rest.is_some_and(|rest| rest.starts_with(['\n', '/']))
}

/// From `#if 0` to the end of its `#else` or `#endif` line.
fn disabled_length(text: &str) -> usize {
    let (mut depth, mut length) = (0, 0);
    for line in text.split_inclusive('\n') {
        let starts = |directive| line.trim_start().starts_with(directive);
        depth += i32::from(starts("#if")) - i32::from(starts("#endif"));
        length += line.len();
        if depth == 0 || depth == 1 && starts("#el") {
            break;
        }
    }
    length
}

fn token_length(text: &str, dialect: Dialect, previous: Option<&Token>) -> usize {
    let word = |from: usize| {
        text[from..].find(|c: char| !c.is_alphanumeric() && c != '_').map_or(text.len(), |at| from + at)
    };
    let bytes = text.as_bytes();
    let is_a_lifetime =
        previous.is_some_and(|token| token.is_any(&["&", "<"]) && bytes.get(2) != Some(&b'\''));
    let end = word(0);
    match (bytes[0], bytes.get(end)) {
        // Without this, each escaped quote after an unclosed one would search for its end again.
        (b'\\', _) if matches!(bytes.get(1), Some(b'"' | b'\'' | b'\\')) => 2,
        (b'#', _) if dialect == Dialect::Software && is_conditional(text) => word(1),
        (b'"', _) => quoted(text, 0).unwrap_or(1),
        (b'\'', _) if is_a_lifetime => 1,
        (b'\'', _) => quoted(text, 0).unwrap_or(1),
        (b'$' | b'%' | b'.', _) if matches!(dialect, Dialect::Assembler(_)) => word(1),
        (b'0'..=b'9', Some(b'\'')) => word(end + 1),
        (_, Some(b'"')) if (1..=3).contains(&end) => quoted(text, end).unwrap_or(end),
        (_, Some(b'\'')) if end == 1 => quoted(text, end).unwrap_or(end),
        _ if end > 0 => end,
        _ if PAIRS.iter().any(|pair| text.starts_with(pair)) => 2,
        _ => text.chars().next().map_or(1, char::len_utf8),
    }
}

/// The end of the string whose opening quote is at `start`, if it closes on its line.
fn quoted(text: &str, start: usize) -> Option<usize> {
    const LONGEST_STRING: usize = 16_384;
    let bytes = text.as_bytes();
    let mut at = start + 1;
    while at < LONGEST_STRING {
        match *bytes.get(at)? {
            b'\n' => break,
            b'\\' => at += 2,
            byte if byte == bytes[start] => return Some(at + 1),
            _ => at += 1,
        }
    }
    None
}

fn classify(text: &str, dialect: Dialect) -> TokenKind {
    let is_quoted = text.len() > 1 && text.ends_with(['"', '\'']);
    let number = match (dialect, text) {
        (Dialect::Vhdl, "'0'" | "'1'") => Some(Number { value: u64::from(text == "'1'"), width: Some(1) }),
        _ if text.len() > 200 => None,
        _ => literals::number(text, dialect),
    };
    match number {
        Some(number) => TokenKind::Number(number),
        None if is_quoted && !only_looks_like_text(text, dialect) => TokenKind::Text,
        None if text.contains(|c: char| c.is_alphanumeric() || c == '_') => TokenKind::Word,
        None => TokenKind::Punctuation,
    }
}

/// A bit string with a digit that is no number, or a Python string with a value to fill in.
fn only_looks_like_text(text: &str, dialect: Dialect) -> bool {
    let is_bits = || text.contains(['0', '1']) && text.bytes().all(|byte| b"\"01XZUxz-".contains(&byte));
    match dialect {
        Dialect::Vhdl => !text.starts_with(['"', '\'']) || is_bits(),
        _ => text.starts_with('f') && text.contains('{'),
    }
}

//! One tokeniser for every source language. It drops comments, and takes any spelling.

use super::expression::Number;
use super::literals;
use crate::ImportError;

/// Tokens take far more memory than their text. This many is two for each entry allowed, and as many again.
const MAX_TOKENS: usize = 1 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Dialect {
    /// Drops every language's comments, to look for signs of one.
    Unknown,
    Software,
    Verilog,
    Vhdl,
    Assembler(BareNumbers),
}

/// How an assembler reads a number that names no base.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum BareNumbers {
    Decimal,
    OctalAfterZero,
    Hexadecimal,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum TokenKind {
    Number(Number),
    /// A name, or something that starts like a number and is not one.
    Word,
    Text,
    Punctuation,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token<'a> {
    pub kind: TokenKind,
    pub text: &'a str,
    pub line: usize,
    /// For an opening bracket, how many tokens further on it closes.
    pub closes_after: Option<usize>,
}

impl Token<'_> {
    pub fn is(&self, text: &str) -> bool {
        self.text.eq_ignore_ascii_case(text)
    }

    pub fn is_any(&self, texts: &[&str]) -> bool {
        texts.iter().any(|text| self.is(text))
    }
}

const PAIRS: [&str; 9] = ["<=", "=>", ":=", "<<", ">>", "==", "!=", ">=", "::"];

pub(super) fn lex(source: &str, dialect: Dialect) -> Result<Vec<Token<'_>>, ImportError> {
    let (mut tokens, mut open) = (Vec::<Token>::new(), Vec::<usize>::new());
    let (mut rest, mut line) = (source, 1);
    while let Some(first) = rest.chars().next() {
        let in_initialiser =
            open.last().is_some_and(|&at| at > 0 && tokens[at - 1].is("=") && tokens[at].is("{"));
        let comment = comment(rest, dialect).filter(|_| !(in_initialiser && is_conditional(rest)));
        let blank = if first.is_whitespace() { Some(first.len_utf8()) } else { comment };
        let length = blank.unwrap_or_else(|| token_length(rest, dialect, tokens.last()));
        let text;
        (text, rest) = rest.split_at(length);
        if blank.is_none() {
            let index = tokens.len();
            if index == MAX_TOKENS {
                return Err(ImportError::at(
                    line,
                    format!("more than the limit of {MAX_TOKENS} words and signs"),
                ));
            }
            match text {
                "(" | "[" | "{" => open.push(index),
                ")" | "]" | "}" => {
                    open.pop().into_iter().for_each(|at| tokens[at].closes_after = Some(index - at))
                }
                _ => {}
            }
            tokens.push(Token { kind: classify(text, dialect), text, line, closes_after: None });
        }
        line += text.matches('\n').count();
    }
    Ok(tokens)
}

/// The length of the comment that `text` starts with.
fn comment(text: &str, dialect: Dialect) -> Option<usize> {
    let until =
        |skip: usize, end: &str| text[skip..].find(end).map_or(text.len(), |at| skip + at + end.len());
    let line_marks: &[&str] = match dialect {
        Dialect::Unknown => &["//", "--", "#"],
        Dialect::Software => &["//", "#"],
        Dialect::Verilog => &["//", "`timescale", "`include", "`define", "`default_nettype"],
        Dialect::Vhdl => &["--"],
        Dialect::Assembler(_) => &["//", ";", "@", "# "],
    };
    match text.as_bytes() {
        [b'/', b'*', ..] => Some(until(2, "*/")),
        [b'"', b'"', b'"', ..] | [b'\'', b'\'', b'\'', ..] if dialect != Dialect::Vhdl => {
            Some(until(3, &text[..3]))
        }
        [b'#', b'[', b'a'..=b'z' | b'A'..=b'Z', ..] => {
            Some(text.find([']', '\n']).map_or(text.len(), |at| at + 1))
        }
        [b'\\', b'\n', ..] => Some(2),
        _ if is_disabled(text) => Some(disabled_length(text)),
        _ if text.get(..7).is_some_and(|start| start.eq_ignore_ascii_case("#define")) => None,
        _ => line_marks.iter().any(|mark| text.starts_with(mark)).then(|| until(0, "\n")),
    }
}

/// Which branch of an `#if` counts cannot be told. Inside a table it is kept, to be reported as an entry.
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
    let is_attribute_or_lifetime = previous.is_some_and(|token| match dialect {
        Dialect::Vhdl => {
            token.kind == TokenKind::Word && !token.is_any(&["when", "else", "return"]) || token.is(")")
        }
        _ => token.is_any(&["&", "<"]) && bytes.get(2) != Some(&b'\''),
    });
    let end = word(0);
    match (bytes[0], bytes.get(end)) {
        // Without this, each escaped quote after an unclosed one would search for its end again.
        (b'\\', _) if matches!(bytes.get(1), Some(b'"' | b'\'' | b'\\')) => 2,
        (b'#', _) if dialect == Dialect::Software && is_conditional(text) => word(1),
        (b'"', _) => quoted(text, 0, dialect).unwrap_or(1),
        (b'\'', _) if dialect == Dialect::Verilog => word(1),
        (b'\'', _) if is_attribute_or_lifetime => 1,
        (b'\'', _) if dialect == Dialect::Vhdl => {
            text.char_indices().nth(2).filter(|c| c.1 == '\'').map_or(1, |c| c.0 + 1)
        }
        (b'\'', _) => quoted(text, 0, dialect).unwrap_or(1),
        (b'$' | b'%' | b'.', _) if matches!(dialect, Dialect::Assembler(_)) => word(1),
        (b'0'..=b'9', Some(b'\'')) => {
            let base = word(end + 1);
            // Verilog allows a space between the base and the digits.
            if base == end + 2 && bytes.get(base) == Some(&b' ') { word(base + 1) } else { base }
        }
        (b'0'..=b'9', Some(b'#')) if dialect == Dialect::Vhdl => {
            word(end + 1) + usize::from(bytes.get(word(end + 1)) == Some(&b'#'))
        }
        (_, Some(b'"')) if (1..=3).contains(&end) => quoted(text, end, dialect).unwrap_or(end),
        (_, Some(b'\'')) if end == 1 && dialect != Dialect::Vhdl => quoted(text, end, dialect).unwrap_or(end),
        _ if end > 0 => end,
        _ if PAIRS.iter().any(|pair| text.starts_with(pair)) => 2,
        _ => text.chars().next().map_or(1, char::len_utf8),
    }
}

/// The end of the string whose opening quote is at `start`, if it closes on its line.
fn quoted(text: &str, start: usize, dialect: Dialect) -> Option<usize> {
    const LONGEST_STRING: usize = 16_384;
    let bytes = text.as_bytes();
    let mut at = start + 1;
    while at < LONGEST_STRING {
        match *bytes.get(at)? {
            b'\n' => break,
            b'\\' if dialect != Dialect::Vhdl => at += 2,
            b'"' if dialect == Dialect::Vhdl && bytes.get(at + 1) == Some(&b'"') => at += 2,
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

/// The indices of the tokens that are not inside brackets.
pub(super) fn top_level(tokens: &[Token]) -> impl Iterator<Item = usize> {
    let next = |&at: &usize| Some(at + 1 + tokens.get(at)?.closes_after.unwrap_or(0));
    std::iter::successors(Some(0), next).take_while(|&at| at < tokens.len())
}

/// Splits at each `separator` that is not inside brackets.
pub(super) fn split<'t, 'a>(tokens: &'t [Token<'a>], separator: &str) -> Vec<&'t [Token<'a>]> {
    let (mut parts, mut start) = (Vec::new(), 0);
    for at in top_level(tokens).filter(|&at| tokens[at].is(separator)) {
        parts.push(&tokens[start..at]);
        start = at + 1;
    }
    parts.extend(tokens.get(start..).filter(|rest| !rest.is_empty()));
    parts
}

/// What is inside the bracket that `tokens` start with, and what follows it.
pub(super) fn bracketed<'t, 'a>(tokens: &'t [Token<'a>]) -> Option<(&'t [Token<'a>], &'t [Token<'a>])> {
    let close = tokens.first()?.closes_after?;
    Some((tokens.get(1..close)?, tokens.get(close + 1..)?))
}

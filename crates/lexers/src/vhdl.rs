//! Cuts VHDL into words and marks. The editor needs this without the parser, and the parser is only
//! given what has been screened with it.

use lcdlab_source::Place;

const KEYWORDS: &[&str] = &[
    "abs",
    "after",
    "alias",
    "all",
    "and",
    "architecture",
    "array",
    "assert",
    "attribute",
    "begin",
    "block",
    "body",
    "buffer",
    "case",
    "component",
    "configuration",
    "constant",
    "downto",
    "else",
    "elsif",
    "end",
    "entity",
    "exit",
    "file",
    "for",
    "function",
    "generate",
    "generic",
    "if",
    "impure",
    "in",
    "inout",
    "is",
    "library",
    "loop",
    "map",
    "mod",
    "nand",
    "next",
    "nor",
    "not",
    "null",
    "of",
    "on",
    "open",
    "or",
    "others",
    "out",
    "package",
    "port",
    "procedure",
    "process",
    "pure",
    "range",
    "record",
    "rem",
    "report",
    "return",
    "rol",
    "ror",
    "select",
    "severity",
    "shared",
    "signal",
    "sla",
    "sll",
    "sra",
    "srl",
    "subtype",
    "then",
    "to",
    "type",
    "unaffected",
    "until",
    "use",
    "variable",
    "wait",
    "when",
    "while",
    "with",
    "xnor",
    "xor",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Word,
    Number,
    /// A string or a character.
    Text,
    Comment,
    Mark,
}

#[derive(Clone, Copy)]
pub struct Piece<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub start: usize,
    pub place: Place,
}

impl Piece<'_> {
    pub fn is(&self, word: &str) -> bool {
        self.text.eq_ignore_ascii_case(word)
    }

    pub fn is_any(&self, words: &[&str]) -> bool {
        words.iter().any(|word| self.is(word))
    }

    pub fn is_name(&self) -> bool {
        self.kind == Kind::Word && !self.is_any(KEYWORDS)
    }
}

pub fn keywords() -> impl Iterator<Item = &'static str> {
    KEYWORDS.iter().copied()
}

pub fn scan(text: &str, file: u32) -> impl Iterator<Item = Piece<'_>> {
    let (mut start, mut place, mut follows_name) = (0, Place { file, line: 1, column: 1 }, false);
    let mut pass = move |length: usize| {
        let before = (start, place);
        for character in text[start..start + length].chars() {
            place = if character == '\n' {
                Place { line: place.line + 1, column: 1, file }
            } else {
                Place { column: place.column + 1, ..place }
            };
        }
        start += length;
        (before, start)
    };
    std::iter::from_fn(move || {
        let rest = &text[pass(0).1..];
        let rest = &text[pass(rest.len() - rest.trim_start().len()).1..];
        let (kind, length) = measure(rest, follows_name)?;
        let ((start, place), end) = pass(length);
        let piece = Piece { kind, text: &text[start..end], start, place };
        follows_name = text[end..].starts_with('\'') && (piece.is_name() || piece.is(")"));
        Some(piece)
    })
}

/// After a name, a tick starts an attribute and not a character.
fn measure(text: &str, follows_name: bool) -> Option<(Kind, usize)> {
    let first = text.chars().next()?;
    let until = |ends: &dyn Fn(char) -> bool| {
        text.char_indices().skip(1).find(|it| ends(it.1)).map_or(text.len(), |it| it.0)
    };
    Some(match first {
        '-' if text.starts_with("--") => (Kind::Comment, until(&|it| it == '\n')),
        '/' if text.starts_with("/*") => {
            (Kind::Comment, text[2..].find("*/").map_or(text.len(), |at| at + 4))
        }
        '"' => {
            let end = until(&|it| it == '"' || it == '\n');
            (Kind::Text, end + usize::from(text[end..].starts_with('"')))
        }
        '\'' if let Some((at, '\'')) = text.char_indices().nth(2).filter(|_| !follows_name) => {
            (Kind::Text, at + 1)
        }
        '0'..='9' => (Kind::Number, until(&|it| !it.is_ascii_alphanumeric() && !"_.#".contains(it))),
        _ if first.is_alphabetic() => (Kind::Word, until(&|it| !it.is_alphanumeric() && it != '_')),
        _ => (Kind::Mark, first.len_utf8()),
    })
}

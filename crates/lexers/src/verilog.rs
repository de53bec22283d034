//! Cuts Verilog into tokens. It never fails: what makes no sense becomes a token that says so.

use lcdlab_source::Place;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A name or a keyword.
    Word,
    /// `\any-name`, which is never a keyword.
    Escaped,
    /// `$name`.
    System,
    /// `` `name ``.
    Directive,
    /// Decimal, whole or real.
    Number,
    /// `'hFF`, without the size before it; or `'0`, `'1`, `'x` or `'z`.
    Based,
    Text,
    Symbol,
    /// Attributes too.
    Comment,
    /// A comment or a text that does not end.
    Unfinished,
    /// The preprocessor's error at this position of its list.
    Error(u32),
    End,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub place: Place,
    /// Whether it is the first on its line, unless the last line ended in a backslash.
    pub starts_line: bool,
    pub follows_space: bool,
}

impl Token<'_> {
    /// Whether it is this keyword or symbol.
    pub fn is(&self, text: &str) -> bool {
        self.text == text && matches!(self.kind, Kind::Word | Kind::Symbol)
    }
}

/// Longest first.
const SYMBOLS: &[&str] = &[
    "<<<=", ">>>=", "===", "!==", "==?", "!=?", "<<<", ">>>", "<<=", ">>=", "==", "!=", "<=", ">=", "&&",
    "||", "**", "<<", ">>", "~&", "~|", "~^", "^~", "+:", "-:", "::", "++", "--", "+=", "-=", "*=", "/=",
    "%=", "&=", "|=", "^=", "->", "'{", ".*",
];

pub struct Lexer<'a> {
    rest: &'a str,
    place: Place,
    starts_line: bool,
}

impl<'a> Lexer<'a> {
    pub const fn new(text: &'a str, file: u32) -> Self {
        Self { rest: text, place: Place { file, line: 1, column: 1 }, starts_line: true }
    }

    fn take(&mut self, length: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        for character in taken.chars() {
            self.place.column += 1;
            if character == '\n' {
                (self.place.line, self.place.column) = (self.place.line + 1, 1);
            }
        }
        taken
    }

    /// Says whether there was any.
    fn skip_space(&mut self) -> bool {
        let before = self.rest.len();
        loop {
            let space =
                self.take(run(self.rest, 0, |it| it.is_whitespace() || it == '\u{FEFF}' || it == '\0'));
            self.starts_line |= space.contains('\n');
            let after_backslash =
                run(self.rest, usize::from(self.rest.starts_with('\\')), |it| it == ' ' || it == '\t');
            if !self.rest.starts_with('\\') || !self.rest[after_backslash..].starts_with('\n') {
                return self.rest.len() < before;
            }
            self.take(after_backslash + 1);
        }
    }
}

impl<'a> Iterator for Lexer<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        let follows_space = self.skip_space();
        let (kind, length) = measure(self.rest)?;
        let (place, starts_line) = (self.place, self.starts_line);
        // The token after a comment that starts a line starts that line too.
        self.starts_line &= kind == Kind::Comment;
        Some(Token { kind, text: self.take(length), place, starts_line, follows_space })
    }
}

/// Where the run of characters from `start` that pass `test` ends.
fn run(text: &str, start: usize, test: impl Fn(char) -> bool) -> usize {
    text[start..].find(|it| !test(it)).map_or(text.len(), |length| start + length)
}

fn is_in_name(character: char) -> bool {
    character.is_alphanumeric() || character == '_' || character == '$'
}

fn measure(text: &str) -> Option<(Kind, usize)> {
    let first = text.chars().next()?;
    let until =
        |end: &str| text[2..].find(end).map_or((Kind::Unfinished, text.len()), |at| (Kind::Comment, at + 4));
    Some(match first {
        '/' if text.starts_with("//") => (Kind::Comment, run(text, 0, |it| it != '\n')),
        '/' if text.starts_with("/*") => until("*/"),
        '(' if text.starts_with("(*") && !text[2..].trim_start().starts_with(')') => until("*)"),
        '"' => measure_text(text),
        '\\' => (Kind::Escaped, run(text, 1, |it| !it.is_whitespace())),
        '$' => (Kind::System, run(text, 1, is_in_name)),
        '`' => (Kind::Directive, run(text, 1, is_in_name)),
        '0'..='9' => (Kind::Number, measure_number(text)),
        '\'' if let Some(length) = measure_based(text) => (Kind::Based, length),
        _ if is_in_name(first) => (Kind::Word, run(text, 0, is_in_name)),
        '(' | ')' | ',' | ';' | '[' | ']' | '{' | '}' => (Kind::Symbol, 1),
        _ => (
            Kind::Symbol,
            SYMBOLS.iter().find(|it| text.starts_with(**it)).map_or(first.len_utf8(), |it| it.len()),
        ),
    })
}

fn measure_text(text: &str) -> (Kind, usize) {
    let mut characters = text.char_indices().skip(1);
    while let Some((at, character)) = characters.next() {
        match character {
            '"' => return (Kind::Text, at + 1),
            '\n' => return (Kind::Unfinished, at),
            '\\' => _ = characters.next(),
            _ => {}
        }
    }
    (Kind::Unfinished, text.len())
}

fn measure_number(text: &str) -> usize {
    let digits = |start: usize| run(text, start, |it| it.is_ascii_digit() || it == '_');
    let mut end = digits(0);
    for lead in [".", "e", "E", "e-", "E-", "e+", "E+"] {
        if text[end..].strip_prefix(lead).is_some_and(|rest| rest.starts_with(|it: char| it.is_ascii_digit()))
        {
            end = digits(end + lead.len());
        }
    }
    end
}

fn measure_based(text: &str) -> Option<usize> {
    let base = if text[1..].starts_with(['s', 'S']) { 2 } else { 1 };
    if !text[base..].starts_with(['b', 'B', 'o', 'O', 'd', 'D', 'h', 'H']) {
        let is_fill = text[1..].starts_with(['0', '1', 'x', 'X', 'z', 'Z']) && run(text, 1, is_in_name) == 2;
        return is_fill.then_some(2);
    }
    let digits = run(text, base + 1, |it| it == ' ' || it == '\t');
    // A decimal has no wildcards, so a `?` after one begins a choice.
    let is_decimal = text[base..].starts_with(['d', 'D']) && !text[digits..].starts_with('?');
    let end = run(text, digits, |it| it.is_ascii_alphanumeric() || it == '_' || it == '?' && !is_decimal);
    Some(if end == digits { base + 1 } else { end })
}

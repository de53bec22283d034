//! What the readers of source code share: tokens, numbers and the dialects that give them meaning.

pub(super) const PAIRS: [&str; 9] = ["<=", "=>", ":=", "<<", ">>", "==", "!=", ">=", "::"];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Number {
    pub value: u64,
    pub width: Option<u32>,
}

impl Number {
    pub fn followed_by(self, low: Self) -> Option<Self> {
        let value = self.value.checked_shl(low.width?)? | low.value;
        Some(Self { value, width: self.width?.checked_add(low.width?).filter(|&width| width <= 64) })
    }
}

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

/// The bit in VHDL's `(others => '1')`.
pub(super) fn every_bit(item: &[Token]) -> Option<u64> {
    match item {
        [_, others, _, bit, _] if others.is("others") && bit.is_any(&["'0'", "'1'"]) => {
            Some(bit.is("'1'").into())
        }
        _ => None,
    }
}

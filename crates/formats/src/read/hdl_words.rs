//! The words of Verilog and VHDL, with the parts of each literal joined up.

use std::ops::Range;

use lcdlab_lexers::{verilog, vhdl};

use super::token::PAIRS;
use crate::ImportError;

/// Takes a word and its line.
type Out<'o, 'a> = &'o mut dyn FnMut(&'a str, usize) -> Result<(), ImportError>;

/// No semicolon ends these, so the rest of their line goes with them.
const WHOLE_LINES: &[&str] = &[
    "`timescale",
    "`include",
    "`define",
    "`default_nettype",
    "`ifdef",
    "`ifndef",
    "`elsif",
    "`else",
    "`endif",
];

pub(super) fn of_verilog<'a>(source: &'a str, out: Out<'_, 'a>) -> Result<(), ImportError> {
    use verilog::Kind;
    let offset = |text: &str| text.as_ptr().addr() - source.as_ptr().addr();
    let mut tokens = verilog::Lexer::new(source, 0).filter(|token| token.kind != Kind::Comment).peekable();
    while let Some(token) = tokens.next() {
        let line = token.place.line as usize;
        match token.kind {
            Kind::Unfinished => {}
            Kind::Directive if WHOLE_LINES.contains(&token.text) => {
                while tokens.next_if(|next| !next.starts_line).is_some() {}
            }
            Kind::Number if let Some(digits) = tokens.next_if(|next| next.kind == Kind::Based) => {
                out(&source[offset(token.text)..offset(digits.text) + digits.text.len()], line)?;
            }
            _ if token.kind == Kind::Directive || token.is("'{") => {
                out(&token.text[..1], line)?;
                out(&token.text[1..], line)?;
            }
            _ => out(token.text, line)?,
        }
    }
    Ok(())
}

pub(super) fn of_vhdl<'a>(source: &'a str, out: Out<'_, 'a>) -> Result<(), ImportError> {
    let mut pieces = vhdl::scan(source, 0).filter(|piece| piece.kind != vhdl::Kind::Comment).peekable();
    while let Some(first) = pieces.next() {
        let mut word = first.start..first.start + first.text.len();
        while let Some(next) = pieces.next_if(|next| continues(source, &word, next)) {
            word.end = next.start + next.text.len();
        }
        out(&source[word], first.place.line as usize)?;
    }
    Ok(())
}

/// As in `x"1F"`, `"a ""quoted"" word"` and `<=`.
fn continues(source: &str, word: &Range<usize>, next: &vhdl::Piece) -> bool {
    let text = &source[word.clone()];
    let is_a_base = text.len() <= 4 && text.ends_with(['b', 'B', 'o', 'O', 'd', 'D', 'x', 'X']);
    let is_a_pair = PAIRS.contains(&&source[word.start..next.start + next.text.len()]);
    next.start == word.end && (is_a_pair || next.text.starts_with('"') && (is_a_base || text.ends_with('"')))
}

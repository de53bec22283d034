use std::ops::Range;

use lcdlab_lexers::verilog::{Kind, Lexer};

use super::keywords;
use crate::style::Style;

/// The bytes of Verilog `text` that are not plain, in order.
pub fn highlight(text: &str) -> impl Iterator<Item = (Range<usize>, Style)> {
    Lexer::new(text, 0).filter_map(move |token| {
        let style = match token.kind {
            Kind::Word if keywords::is_reserved(token.text) || keywords::is_system_verilog(token.text) => {
                Style::Keyword
            }
            Kind::Number | Kind::Based => Style::Number,
            Kind::Text => Style::Text,
            Kind::Unfinished if token.text.starts_with('"') => Style::Text,
            Kind::Comment | Kind::Unfinished => Style::Comment,
            Kind::Directive | Kind::System => Style::Directive,
            _ => return None,
        };
        let start = token.text.as_ptr().addr() - text.as_ptr().addr();
        Some((start..start + token.text.len(), style))
    })
}

/// Each line of each comment, with its number.
pub fn comments(text: &str) -> impl Iterator<Item = (u32, &str)> {
    let comments = Lexer::new(text, 0).filter(|token| token.kind == Kind::Comment);
    comments.flat_map(|token| (token.place.line..).zip(token.text.lines()))
}

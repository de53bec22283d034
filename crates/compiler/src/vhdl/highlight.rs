//! What can be told of VHDL without parsing it.

use std::ops::Range;

use lcdlab_lexers::vhdl::{Kind, Piece, scan};
use lcdlab_source::{SourceFile, SourceKind};

use crate::fences::without_fences;
use crate::style::Style;

/// Whether a file is VHDL. Its first words count before its name, since code is often pasted under another name.
pub fn is_vhdl(file: &SourceFile) -> bool {
    let code = without_fences(&file.text);
    let text = code.as_deref().unwrap_or(&file.text);
    let start: Vec<Piece> = scan(text, 0).filter(|piece| piece.kind != Kind::Comment).take(3).collect();
    match &start[..] {
        [first, ..] if first.is_any(&["library", "use", "entity", "architecture", "configuration"]) => true,
        [first, second, third] if first.is("package") => second.is("body") || third.is("is"),
        [first, ..] if first.is_any(&["module", "`", "/"]) && file.text.contains("endmodule") => false,
        _ => file.kind() == SourceKind::Vhdl,
    }
}

pub fn highlight(text: &str) -> impl Iterator<Item = (Range<usize>, Style)> {
    scan(text, 0).filter_map(|piece| {
        let style = match piece.kind {
            Kind::Word if !piece.is_name() => Style::Keyword,
            Kind::Number => Style::Number,
            Kind::Text => Style::Text,
            Kind::Comment => Style::Comment,
            _ => return None,
        };
        Some((piece.start..piece.start + piece.text.len(), style))
    })
}

/// Each line of each comment, with its number.
pub fn comments(text: &str) -> impl Iterator<Item = (u32, &str)> {
    let comments = scan(text, 0).filter(|piece| piece.kind == Kind::Comment);
    comments.flat_map(|piece| (piece.place.line..).zip(piece.text.lines()))
}

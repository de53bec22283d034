//! The lines of a source that are in sight, cut into pieces of one style each.

use std::ops::Range;

use lcdlab_compiler::{Style, highlight};
use lcdlab_controllers::SourceFile;

pub const TAB_SIZE: usize = 4;
/// Beyond this a line is shown plain, so that one endless line stays cheap.
const MAX_PIECES: usize = 400;

pub type Line<'a> = Vec<(&'a str, Option<Style>)>;

/// The lines at these positions, counting from 0.
pub fn lines(file: &SourceFile, wanted: Range<usize>) -> Vec<Line<'_>> {
    let text = &*file.text;
    let (mut spans, mut start, mut lines) = (highlight(file).peekable(), 0, Vec::new());
    for (index, line) in text.split('\n').take(wanted.end).enumerate() {
        let end = start + line.len();
        if index >= wanted.start {
            let (mut pieces, mut at) = (Line::new(), start);
            while let Some((span, style)) = spans.peek().filter(|(span, _)| span.start < end).cloned() {
                if span.end > at && pieces.len() < MAX_PIECES {
                    let styled = span.start.max(at)..span.end.min(end);
                    pieces.extend([(&text[at..styled.start], None), (&text[styled.clone()], Some(style))]);
                    at = styled.end;
                }
                if spans.next_if(|_| span.end <= end).is_none() {
                    break;
                }
            }
            pieces.push((&text[at..end], None));
            pieces.retain(|piece| !piece.0.is_empty());
            lines.push(pieces);
        }
        start = end + 1;
    }
    lines
}

/// How many lines there are, and at least how many columns the longest takes.
pub fn size(text: &str) -> (usize, usize) {
    let columns =
        |line: &str| line.chars().map(|it| if it == '\t' { TAB_SIZE } else { it.len_utf8().min(2) }).sum();
    text.split('\n').fold((0, 0), |(count, widest), line| (count + 1, widest.max(columns(line))))
}

/// The byte at a line and column, each counted from 1, or the nearest that there is.
pub fn offset_of(text: &str, line: u32, column: u32) -> usize {
    let start: usize = text.split_inclusive('\n').take(line.saturating_sub(1) as usize).map(str::len).sum();
    let before = text[start..].chars().take_while(|&it| it != '\n').take(column.saturating_sub(1) as usize);
    start + before.map(char::len_utf8).sum::<usize>()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_comment_that_began_out_of_sight_keeps_its_style() {
        let text = "wire a; /* one\ntwo\né */ reg b = 4'h1;\n";
        let comment = Some(Style::Comment);
        let third = vec![
            ("é */", comment),
            (" ", None),
            ("reg", Some(Style::Keyword)),
            (" b = ", None),
            ("4", Some(Style::Number)),
            ("'h1", Some(Style::Number)),
            (";", None),
        ];
        assert_eq!(lines(&SourceFile::new("a.v", text), 1..9), [vec![("two", comment)], third, vec![]]);
        assert_eq!(
            [offset_of(text, 3, 3), offset_of(text, 2, 99), offset_of(text, 99, 1)],
            [22, 18, text.len()]
        );
    }
}

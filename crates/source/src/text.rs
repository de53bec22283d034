use alloc::vec::Vec;
use core::ops::Range;

use crate::{Place, SourceFile, SourceRange};

/// Looks up what is written in a range. It knows where each line starts, so it suits any number of ranges.
pub struct SourceText<'a> {
    files: &'a [SourceFile],
    lines: Vec<Vec<Line<'a>>>,
}

struct Line<'a> {
    start: usize,
    text: &'a str,
    is_ascii: bool,
}

impl<'a> SourceText<'a> {
    /// Finds the lines of `files`.
    pub fn of(files: &'a [SourceFile]) -> Self {
        Self { files, lines: files.iter().map(|file| lines_of(&file.text)).collect() }
    }

    /// What is written in `range`, unless it is outside its file.
    pub fn get(&self, range: SourceRange) -> Option<&'a str> {
        self.files.get(range.file as usize)?.text.get(self.bytes(range)?)
    }

    /// The bytes of its file that `range` covers.
    pub fn bytes(&self, range: SourceRange) -> Option<Range<usize>> {
        Some(self.offset(range.start())?..self.offset(range.end())?)
    }

    fn offset(&self, place: Place) -> Option<usize> {
        let line = self.lines.get(place.file as usize)?.get(place.line.checked_sub(1)? as usize)?;
        let characters = place.column.checked_sub(1)? as usize;
        if line.is_ascii {
            return (characters <= line.text.len()).then_some(line.start + characters);
        }
        let mut offsets = line.text.char_indices().map(|(offset, _)| offset).chain([line.text.len()]);
        Some(line.start + offsets.nth(characters)?)
    }
}

fn lines_of(text: &str) -> Vec<Line<'_>> {
    let mut lines = Vec::new();
    let mut start = 0;
    for text in text.split('\n') {
        lines.push(Line { start, text, is_ascii: text.is_ascii() });
        start += text.len() + 1;
    }
    lines
}

#[cfg(test)]
mod tests {
    use super::*;

    const fn at(line: u32, column: u32) -> Place {
        Place { file: 0, line, column }
    }

    #[test]
    fn columns_count_characters_and_a_range_may_cross_lines() {
        let files = [SourceFile::new("a.v", "// año\r\nx <=\n  1;")];
        for (start, text) in [(at(1, 5), "ño"), (at(2, 1), "x <=\n  1;"), (at(3, 5), "")] {
            assert_eq!(SourceText::of(&files).get(SourceRange::of_text(start, text)), Some(text));
        }
    }

    #[test]
    fn a_range_outside_its_file_has_no_text() {
        let files = [SourceFile::new("a.v", "ab\ncñ")];
        for start in [at(0, 1), at(1, 0), at(1, 3), at(2, 3), at(3, 1), Place { file: 1, ..at(1, 1) }] {
            assert_eq!(SourceText::of(&files).get(SourceRange::of_text(start, "x")), None, "{start:?}");
        }
    }
}

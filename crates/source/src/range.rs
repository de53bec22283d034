use core::fmt;

use serde::{Deserialize, Serialize};

/// A point in the source. Lines and columns count from 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Place {
    /// The file's position among those that were compiled.
    pub file: u32,
    /// The line.
    pub line: u32,
    /// The column, in characters.
    pub column: u32,
}

/// Some text of one file, from its first character to just after its last. Ranges sort by their starts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct SourceRange {
    /// The file's position among those that were compiled.
    pub file: u32,
    /// The line that it starts on.
    pub line: u32,
    /// The column that it starts at.
    pub column: u32,
    end_line: u32,
    end_column: u32,
}

impl SourceRange {
    /// From `start` up to `end`. It is empty if `end` is earlier, or in another file.
    pub fn new(start: Place, end: Place) -> Self {
        let end = if end.file == start.file { end.max(start) } else { start };
        Self {
            file: start.file,
            line: start.line,
            column: start.column,
            end_line: end.line,
            end_column: end.column,
        }
    }

    /// An empty range.
    pub fn point(place: Place) -> Self {
        Self::new(place, place)
    }

    /// The range of `text`, which is written at `start`.
    pub fn of_text(start: Place, text: &str) -> Self {
        let mut end = start;
        for character in text.chars() {
            if character == '\n' {
                end.line += 1;
                end.column = 1;
            } else {
                end.column += 1;
            }
        }
        Self::new(start, end)
    }

    /// Its first character.
    pub const fn start(self) -> Place {
        Place { file: self.file, line: self.line, column: self.column }
    }

    /// Just after its last character.
    pub const fn end(self) -> Place {
        Place { file: self.file, line: self.end_line, column: self.end_column }
    }

    /// The same range, extended to the end of `last` if that is later in the same file.
    #[must_use]
    pub fn to(self, last: Self) -> Self {
        if last.file == self.file { Self::new(self.start(), self.end().max(last.end())) } else { self }
    }

    /// Whether any of it is on a line of a file.
    pub const fn touches_line(self, file: u32, line: u32) -> bool {
        self.file == file && self.line <= line && line <= self.end_line
    }

    /// Whether all of `other` is inside it.
    pub fn contains(self, other: Self) -> bool {
        self.start() <= other.start() && other.end() <= self.end()
    }
}

/// As `4:7-4:12`, without the file.
impl fmt::Display for SourceRange {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}:{}-{}:{}", self.line, self.column, self.end_line, self.end_column)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const fn at(line: u32, column: u32) -> Place {
        Place { file: 0, line, column }
    }

    #[test]
    fn a_range_never_runs_backwards_or_into_another_file() {
        let word = SourceRange::of_text(at(2, 3), "word");
        let included = SourceRange::of_text(Place { file: 1, ..at(9, 1) }, "other");
        assert_eq!([word.to(SourceRange::point(at(1, 1))), word.to(included)], [word; 2]);
        assert!(word.to(SourceRange::point(at(3, 1))).contains(word) && !word.contains(included));
    }
}

//! The two character ROMs, parsed at compile time from the tables in `rom/`.

use crate::Dots;

/// A character set.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rom {
    /// ASCII, katakana and a little Greek: the common one.
    #[default]
    A00,
    /// ASCII, Western European and some Cyrillic.
    A02,
}

static DOTS: [[Dots; 256]; 2] =
    [parse_dots(include_bytes!("../rom/a00.txt")), parse_dots(include_bytes!("../rom/a02.txt"))];
const UNICODE: &str = include_str!("../rom/unicode.tsv");
static UNICODE_CELLS: [[(u16, u16); 2]; 256] = find_cells(UNICODE.as_bytes());

impl Rom {
    /// The dots of `code`. Codes below 0x10 are CGRAM, and blank here.
    pub fn dots(self, code: u8) -> Dots {
        DOTS[self as usize][usize::from(code)]
    }

    /// The Unicode text that looks like `code`: a space for a blank one, `▯` for a CGRAM code.
    pub fn text(self, code: u8) -> &'static str {
        let (start, end) = UNICODE_CELLS[usize::from(code)][self as usize];
        if code < 0x10 { "▯" } else { &UNICODE[usize::from(start)..usize::from(end)] }
    }
}

/// Each line is a code and its rows, as two hex digits and a separator each.
const fn parse_dots(table: &[u8]) -> [Dots; 256] {
    const fn digit(ascii: u8) -> u8 {
        if ascii <= b'9' { ascii - b'0' } else { ascii - b'A' + 10 }
    }
    let mut glyphs = [[0; 11]; 256];
    let (mut at, mut code, mut field) = (0, 0, 0);
    while at < table.len() {
        if field > 0 {
            glyphs[code][field - 1] = digit(table[at]) << 4 | digit(table[at + 1]);
        }
        (code, field) = if table[at + 2] == b'\n' { (code + 1, 0) } else { (code, field + 1) };
        at += 3;
    }
    glyphs
}

/// Where the second and third column of each line after the header start and end.
const fn find_cells(table: &[u8]) -> [[(u16, u16); 2]; 256] {
    let mut cells = [[(0, 0); 2]; 256];
    let (mut at, mut start, mut line, mut column) = (0, 0, 0, 0);
    while at < table.len() {
        if matches!(table[at], b'\t' | b'\n') {
            if line > 0 && column > 0 {
                cells[line - 1][column - 1] = (start as u16, at as u16);
            }
            (line, column) = if table[at] == b'\n' { (line + 1, 0) } else { (line, column + 1) };
            start = at + 1;
        }
        at += 1;
    }
    cells
}

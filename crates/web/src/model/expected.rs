//! The expected screen, as the user edits it.

use lcdlab_bench::{Device, Glass};
use lcdlab_core::Expectation;

/// What `device` shows, to start from.
pub fn as_shown(device: &Device) -> String {
    match device {
        Device::Hd44780(_) => Grid::of(&device.rows().join("\n"), size_of(device)).text(),
        Device::Pcd8544(_) => Glass::of_device(device).dots().to_string(),
    }
}

/// The rows and columns of a character display.
pub fn size_of(device: &Device) -> (usize, usize) {
    let codes = device.codes();
    (codes.len(), codes.first().map_or(0, Vec::len))
}

/// A character for each cell, row after row.
#[derive(Clone)]
pub struct Grid {
    pub cells: Vec<char>,
    pub columns: usize,
}

impl Grid {
    pub fn of(text: &str, (rows, columns): (usize, usize)) -> Self {
        let mut lines = text.lines();
        let mut cells = Vec::new();
        for _ in 0..rows {
            cells
                .extend(lines.next().unwrap_or_default().chars().chain(std::iter::repeat(' ')).take(columns));
        }
        Self { cells, columns: columns.max(1) }
    }

    /// It is never empty, which would mean that nothing is expected.
    pub fn text(&self) -> String {
        let mut text = String::new();
        for row in self.cells.chunks(self.columns) {
            text.extend(row);
            text.push('\n');
        }
        text
    }

    /// Types over the cells from `cell` on, and gives the cell that comes next. Typing nothing leaves the cell open.
    pub fn type_over(&mut self, mut cell: usize, typed: &str) -> usize {
        let open = Expectation::OPEN.to_string();
        let mut row = cell / self.columns;
        for character in if typed.is_empty() { &open } else { typed }.chars() {
            if character == '\n' {
                row += 1;
                cell = row * self.columns;
            } else if !character.is_control() && cell < self.cells.len() {
                self.cells[cell] = character;
                cell += 1;
            }
        }
        cell.min(self.cells.len().saturating_sub(1))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn typing_goes_over_the_cells_and_stops_at_the_last() {
        let mut grid = Grid::of("abcdef", (2, 4));
        assert_eq!(
            [grid.type_over(1, "é"), grid.type_over(2, ""), grid.type_over(3, "x\r\n12345")],
            [2, 3, 7]
        );
        assert_eq!(grid.text(), "aé░x\n1234\n");
    }
}

//! The expected screen, as the user edits it.

use lcdlab_bench::{Device, Glass, Run};
use lcdlab_controllers::{Settings, own};
use lcdlab_core::Expectation;
use lcdlab_signal::{Chip, Time};

/// A design that clears its screen and draws it again may be halfway through, at any one moment.
pub const LEEWAY: Time = Time::ms(100);
/// Long enough for a clock to tick.
const LOOK_AHEAD: Time = Time::ms(2100);
/// Some tens of milliseconds.
const MAX_WORK_AHEAD: u64 = 10_000_000;

/// What `run` shows, to start from. A number that is about to change is left open.
pub fn as_shown(run: &Run) -> String {
    let device = run.rig().device();
    if device.chip() == Chip::Pcd8544 {
        return Glass::of_device(device).dots().to_string();
    }
    let grid_of = |device: &Device| Grid::of(&device.rows().join("\n"), size_of(device));
    let mut grid = grid_of(device);
    if grid.cells.iter().any(char::is_ascii_digit) {
        grid.open_the_numbers_that_differ(&grid_of(a_little_later(run).rig().device()));
    }
    grid.text()
}

fn a_little_later(run: &Run) -> Run {
    let (mut later, end) = (run.clone(), run.now() + LOOK_AHEAD);
    while later.now() < end && later.work() < run.work() + MAX_WORK_AHEAD {
        later.run_to_event(end);
    }
    later
}

/// Whether an expected screen is a Nokia's. No character display has so many rows.
pub fn is_a_picture(settings: &Settings) -> bool {
    settings.text(&own::EXPECTED).lines().count() > 4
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

    fn open_the_numbers_that_differ(&mut self, later: &Self) {
        let mut start = 0;
        for run in self.cells.chunk_by_mut(|a, b| a.is_ascii_digit() && b.is_ascii_digit()) {
            let then = &later.cells[start..start + run.len()];
            start += run.len();
            if run != then && run.iter().chain(then).all(char::is_ascii_digit) {
                run.fill(Expectation::OPEN);
            }
        }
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
    fn a_number_that_changes_is_left_open_whole() {
        let mut grid = Grid::of("v2 00:19 ab", (1, 11));
        grid.open_the_numbers_that_differ(&Grid::of("v2 00:17 cd", (1, 11)));
        assert_eq!(grid.text(), "v2 00:░░ ab\n");
    }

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

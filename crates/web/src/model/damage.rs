//! What comes of an error. At its own instant the glass is often still blank.

use lcdlab_bench::{Bench, Device, Run};
use lcdlab_signal::Time;

/// How many transfers after an error its damage is shown, and how far it is looked for if there is none just then.
const AFTERMATH: usize = 24;
const LONGEST_AFTERMATH: usize = 400;

type Cell = (usize, usize);
type Codes = Vec<Vec<u8>>;

pub struct Damage {
    /// When the error was.
    pub at: Time,
    pub later: Run,
    /// The row and column of each cell that would differ if the chip had lost nothing.
    pub cells: Vec<Cell>,
    /// For each of those, the transfer that should have filled it, or that filled it wrongly.
    writes: Vec<Time>,
}

/// The screen after one transfer, and what it would be if the chip had lost nothing.
struct Screens {
    at: Time,
    shown: Codes,
    meant: Codes,
}

impl Screens {
    fn wrong_cells(&self) -> Vec<Cell> {
        let mut cells = Vec::new();
        for (row, (shown, meant)) in self.shown.iter().zip(&self.meant).enumerate() {
            cells.extend(
                (0..shown.len()).filter(|&column| shown[column] != meant[column]).map(|column| (row, column)),
            );
        }
        cells
    }
}

impl Damage {
    pub fn after(bench: &Bench, at: Time) -> Self {
        let screens = screens_from(bench, at);
        let count_at = |position: usize| screens[position].wrong_cells().len();
        let usual = AFTERMATH.min(screens.len().saturating_sub(1));
        // A design that clears or redraws its screen has mended it by then.
        let worst = (0..screens.len()).rev().max_by_key(|&position| count_at(position));
        let Some(worst) = worst.filter(|&worst| count_at(worst) > 0) else {
            let transfers = bench.history().transfers();
            let end =
                transfers.get(transfers.count_until(at) + AFTERMATH).map_or(Time::NEVER, |entry| entry.0);
            return Self { at, later: bench.run_at(end), cells: Vec::new(), writes: Vec::new() };
        };
        let chosen = if count_at(usual) > 0 { usual } else { worst };
        let cells = screens[chosen].wrong_cells();
        let writes = cells.iter().map(|&cell| write_to(cell, &screens[..=chosen])).collect();
        Self { at, later: bench.run_at(screens[chosen].at), cells, writes }
    }

    pub fn write_to(&self, cell: Cell) -> Option<Time> {
        Some(self.writes[self.cells.iter().position(|&own| own == cell)?])
    }
}

fn write_to((row, column): Cell, screens: &[Screens]) -> Time {
    let is_meant_blank = screens.last().is_some_and(|last| last.meant[row][column] == b' ');
    let code = |screens: &Screens| {
        if is_meant_blank { screens.shown[row][column] } else { screens.meant[row][column] }
    };
    screens.windows(2).rfind(|pair| code(&pair[0]) != code(&pair[1])).map_or(screens[0].at, |pair| pair[1].at)
}

/// From the transfer at `from` on. Only an HD44780 loses any.
fn screens_from(bench: &Bench, from: Time) -> Vec<Screens> {
    let before = bench.run_at(from - Time::ps(1));
    let Device::Hd44780(lcd) = before.rig().device() else { return Vec::new() };
    let (mut real, mut twin) = (lcd.clone(), lcd.ignoring_timing());
    twin.set_pins(before.now(), before.rig().pins());
    let (pins, transfers) = (bench.history().pins(), bench.history().transfers());
    let first = transfers.count_until(before.now());
    let (mut screens, mut done) = (Vec::new(), pins.count_until(before.now()));
    for &(at, _) in transfers.range(first..first + LONGEST_AFTERMATH) {
        for &(at, pins) in pins.range(done..pins.count_until(at)) {
            real.set_pins(at, pins);
            twin.set_pins(at, pins);
        }
        done = pins.count_until(at);
        screens.push(Screens {
            at,
            shown: Device::Hd44780(real.clone()).codes(),
            meant: Device::Hd44780(twin.clone()).codes(),
        });
    }
    screens
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::settings;

    #[test]
    fn the_cells_of_a_lost_letter_and_of_those_that_moved_up_are_marked() {
        let script = "wait 50ms\ncmd 0x38 0x0C\ntext \"a\"\ngap 30us\ntext \"b\"\ngap 60us\ntext \"cd\"";
        let mut bench = Bench::new(&settings("free-hd44780", &[("script", script)]));
        bench.advance(Time::secs(1), usize::MAX);
        assert_eq!(Damage::after(&bench, bench.run().problems()[0].first_at).cells, [(0, 2), (0, 3)]);
    }

    #[test]
    fn damage_that_is_soon_cleared_is_shown_and_leads_to_its_own_write() {
        let script = "wait 50ms\ncmd 0x38 0x0C 0x01\nwait 1400us\ntext \"a\"\nwait 3ms\ncmd 0x01\nwait 3ms\nrepeat 40\ncmd 0x80\nend";
        let mut bench = Bench::new(&settings("free-hd44780", &[("script", script)]));
        bench.advance(Time::secs(1), usize::MAX);
        let lost = bench.run().problems()[0].first_at;
        let damage = Damage::after(&bench, lost);
        assert_eq!((&damage.cells[..], damage.write_to((0, 0))), (&[(0, 0)][..], Some(lost)));
    }
}

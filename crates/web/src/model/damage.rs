//! What comes of an error. At its own instant the glass is often still blank.

use lcdlab_bench::{Bench, Device, Run};
use lcdlab_signal::Time;

/// How many transfers after an error its damage is shown.
const AFTERMATH: usize = 24;

pub struct Damage {
    /// When the error was.
    pub at: Time,
    pub later: Run,
    /// The row and column of each cell that would differ if the chip had lost nothing.
    pub cells: Vec<(usize, usize)>,
}

impl Damage {
    pub fn after(bench: &Bench, at: Time) -> Self {
        let transfers = bench.history().transfers();
        let later = bench.run_at(
            transfers.get(transfers.count_until(at) + AFTERMATH).map_or(Time::NEVER, |entry| entry.0),
        );
        let meant = as_meant(bench, at, later.now()).unwrap_or_default();
        let mut cells = Vec::new();
        for (row, (shown, meant)) in later.rig().device().codes().iter().zip(meant).enumerate() {
            cells.extend(
                (0..shown.len()).filter(|&column| shown[column] != meant[column]).map(|column| (row, column)),
            );
        }
        Self { at, later, cells }
    }
}

fn as_meant(bench: &Bench, from: Time, until: Time) -> Option<Vec<Vec<u8>>> {
    let before = bench.run_at(from - Time::ps(1));
    let Device::Hd44780(lcd) = before.rig().device() else { return None };
    let (mut twin, pins) = (lcd.ignoring_timing(), bench.history().pins());
    twin.set_pins(before.now(), before.rig().pins());
    for &(at, pins) in pins.range(pins.count_until(before.now())..pins.count_until(until)) {
        twin.set_pins(at, pins);
    }
    Some(Device::Hd44780(twin).codes())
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
}

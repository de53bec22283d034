use lcdlab_controllers::Settings;
use lcdlab_hd44780::BusWidth;
use lcdlab_signal::Frequency;

use crate::kit::Kit;
use crate::plan;

/// The hardware that an export is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Board {
    /// The FPGA's clock; 50 MHz by default.
    pub clock: Frequency,
    /// The HD44780's bus; by default 8 bits for an FPGA and 4 for an Arduino.
    pub bus: Option<BusWidth>,
    /// The board whose pins are assigned.
    pub kit: Kit,
}

impl Board {
    /// With the clock and the bus of the design itself, and a board that has that clock.
    pub fn like(settings: &Settings) -> Self {
        let clock = settings.clock().unwrap_or(Self::default().clock);
        let kit = Kit::ALL.iter().copied().find(|kit| kit.clock() == clock).unwrap_or_default();
        Self { clock, bus: plan::bus_of(settings), kit }
    }
}

impl Default for Board {
    fn default() -> Self {
        Self { clock: Frequency::mhz(50), bus: None, kit: Kit::default() }
    }
}

//! From memory to dots: shift, glyph lookup, cursor, blink and contrast.

use lcdlab_signal::Time;

use crate::window::shown_address;
use crate::{Dots, Hd44780};

const FULL_ROW: u8 = 0x1F;

/// One character position on the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cell {
    /// The display address behind it, or none on a line that is not driven.
    pub address: Option<u8>,
    /// The code shown: a space if the display is off or the line is not driven.
    pub code: u8,
    /// The dots that are on, with cursor and blink.
    pub dots: Dots,
}

/// How dark the dots of a driven line are, from 0 (clear) to 255.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shades {
    /// A dot that is on.
    pub on: u8,
    /// A dot that is off.
    pub off: u8,
}

impl Hd44780 {
    /// What a cell shows at `now`.
    pub fn cell(&self, row: usize, column: usize, now: Time) -> Cell {
        let registers = self.registers();
        let address = shown_address(registers, self.config().layout.address(row, column));
        let Some(shown) = address.filter(|_| registers.modes.display) else {
            return Cell { address, code: b' ', dots: Dots::default() };
        };

        let (code, height) = (registers.ddram(shown), registers.font_rows());
        let mut dots = self.config().rom.dots(code);
        if code < 0x10 {
            let glyph = &registers.cgram()[usize::from(registers.glyph_address(code))..];
            dots.iter_mut().zip(glyph).for_each(|(row, byte)| *row = byte & FULL_ROW);
        }
        // The cursor follows the address counter even while that points into CGRAM.
        if shown == registers.address_counter().1 {
            if registers.modes.cursor {
                dots[height - 1] = FULL_ROW;
            }
            if registers.modes.blink && self.blink_is_dark(now) {
                dots.fill(FULL_ROW);
            }
        }
        dots[height..].fill(0);
        Cell { address, code, dots }
    }

    /// Dot rows in each cell. Only a one-line glass has room for the 5x10 font.
    pub fn cell_height(&self) -> usize {
        if self.config().layout.needs_two_lines() { 8 } else { self.registers().font_rows() }
    }

    /// The look of the dots with the contrast knob at `percent`: blank at 0, good at 50, blocks at 100.
    ///
    /// A two-line glass driven as one line gets twice its share of each frame, which is the row of
    /// blocks on a module that was never set up. The curve is an impression, not a measurement.
    pub fn shades(&self, percent: u8) -> Shades {
        let modes = self.registers().modes;
        let overdriven = self.config().layout.needs_two_lines() && !modes.two_lines;
        let gain = match (overdriven, modes.display) {
            (false, _) => 100,
            (true, true) => 140,
            (true, false) => 185,
        };
        let drive = u32::from(percent.min(100)) * gain / 100;
        let ramp = |from: u32, to: u32| (drive.clamp(from, to) - from) * 255 / (to - from);
        let ghost = ramp(20, 50) / 16;
        Shades { on: ramp(10, 52) as u8, off: ghost.max(ramp(56, 98)) as u8 }
    }
}

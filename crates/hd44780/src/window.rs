//! Which part of DDRAM the glass shows.

use crate::registers::SECOND_LINE;
use crate::{Layout, Registers};

/// The address that shift has brought to the cell wired to `wired`, if that cell is driven.
pub(crate) fn shown_address(registers: &Registers, wired: u8) -> Option<u8> {
    let (line, column) = (wired & SECOND_LINE, wired & !SECOND_LINE);
    let driven = line == 0 || registers.modes.two_lines;
    driven.then(|| line + (column + registers.shift()) % registers.line_size())
}

#[inline]
pub(crate) fn is_visible(registers: &Registers, layout: Layout, address: u8) -> bool {
    let second_line = registers.modes.two_lines && address >= SECOND_LINE;
    let position = if second_line { address - SECOND_LINE } else { address };
    let column = (position + registers.line_size() - registers.shift()) % registers.line_size();
    column < layout.cells_per_line() && (layout.needs_two_lines() || !second_line)
}

pub(crate) fn shown_codes(registers: &Registers, layout: Layout) -> impl Iterator<Item = u8> {
    let shown = move |&address: &u8| registers.modes.display && is_visible(registers, layout, address);
    registers.ddram_addresses().filter(shown).map(|address| registers.ddram(address))
}

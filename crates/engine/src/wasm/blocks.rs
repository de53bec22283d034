//! WebAssembly has no jumps, only ways out of blocks. This finds nested blocks that end at the jumps' targets.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use crate::program::code::{Address, Code};

/// For each of `addresses`, the ends of the blocks that open there, innermost first.
pub(super) fn openings(code: &Code, addresses: Range<Address>) -> Vec<Vec<Address>> {
    let index = |address: Address| (address - addresses.start) as usize;
    let mut first_jumps_to = vec![None; addresses.len()];
    for address in addresses.clone() {
        for target in code.targets(address) {
            first_jumps_to[index(target)].get_or_insert(address);
        }
    }
    let mut openings = vec![Vec::new(); addresses.len()];
    let mut outermost: Vec<Range<Address>> = Vec::new();
    for (end, first_jump) in addresses.clone().zip(first_jumps_to) {
        let Some(mut start) = first_jump else { continue };
        // It takes in the whole of each block that it would cross.
        while let Some(inner) = outermost.pop_if(|block| block.end > start) {
            start = start.min(inner.start);
        }
        outermost.push(start..end);
        openings[index(start)].push(end);
    }
    openings
}

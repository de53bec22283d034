//! The words of a file that fills a vendor's memory block, whatever they mean.

use super::{intel_hex, memory_files};
use crate::ImportError;

/// One word of a memory.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MemoryWord {
    /// Counting in words.
    pub address: u64,
    /// The leftmost first. There may be more or fewer than the memory has.
    pub bits: Vec<bool>,
    /// Where it is written, from 1.
    pub line: usize,
}

/// Reads a .mif, or Intel HEX as Quartus addresses it, for a memory whose words have `width` bits.
pub fn read_memory_image(text: &str, width: u32) -> Result<Vec<MemoryWord>, ImportError> {
    if !intel_hex::is_one(text) {
        return memory_files::words_of_mif(text, width);
    }
    let mut words = Vec::new();
    for record in intel_hex::data_records(text)? {
        for (address, bytes) in (record.address..).zip(record.bytes.chunks(width.div_ceil(8).max(1) as usize))
        {
            let bits = bytes.iter().flat_map(|byte| (0..8).rev().map(move |bit| byte >> bit & 1 == 1));
            words.push(MemoryWord { address, bits: bits.collect(), line: record.line });
        }
    }
    Ok(words)
}

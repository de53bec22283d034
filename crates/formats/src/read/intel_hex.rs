//! Intel HEX, addressed by byte or, as Quartus writes it, by word.

use std::collections::BTreeMap;

use lcdlab_messages::message;

use super::table::Table;
use super::token::Number;
use crate::ImportError;

pub(super) fn is_one(text: &str) -> bool {
    text.trim_start().strip_prefix(':').is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_hexdigit()))
}

pub(super) fn read(text: &str) -> Result<Table, ImportError> {
    let records: Vec<_> =
        data_records(text)?.into_iter().map(|record| (record.address, record.bytes)).collect();
    let is_word = |bytes: &[u8]| matches!(bytes, [0..=3, _]);
    let by_word = records.iter().all(|(_, bytes)| is_word(bytes))
        && records.windows(2).all(|pair| pair[1].0 == pair[0].0 + 1);
    let (mut table, mut entries) = (Table::new("memory", 1), BTreeMap::new());
    let high_byte = if by_word { Some(0) } else { high_byte_of_words(&records) };
    for (address, bytes) in records {
        let number = |value: u64, width| Ok(Number { value, width: Some(width) });
        if let Some(high) = high_byte {
            let word = |pair: &[u8]| {
                number(u16::from_be_bytes([pair[high], pair[1 - high]]).into(), if by_word { 9 } else { 8 })
            };
            entries.extend((if by_word { address } else { address / 2 }..).zip(bytes.chunks(2).map(word)));
        } else {
            entries.extend((address..).zip(bytes.iter().map(|&byte| number(byte.into(), 8))));
        }
        table.check_room(entries.len() as u64)?;
    }
    if high_byte.is_some() && !by_word {
        table.note(message!(BytePairs));
    }
    table.is_memory = true;
    table.push_addressed(&entries, None).map(|()| table)
}

/// If the bytes are pairs of RS and a character, or come one small word to a record: which of the two is the high one.
fn high_byte_of_words(records: &[(u64, Vec<u8>)]) -> Option<usize> {
    let pairs = || records.iter().flat_map(|(_, bytes)| bytes.chunks(2));
    let is_even = records.iter().all(|(address, bytes)| address % 2 == 0 && bytes.len() % 2 == 0);
    let is_one_by_one = records.len() > 2 && records.iter().all(|(_, bytes)| bytes.len() == 2);
    (0..2).filter(|_| is_even).find(|&high| {
        let letters = pairs().filter(|pair| pair[high] > 0 && pair[1 - high].is_ascii_alphanumeric()).count();
        pairs().all(|pair| pair[high] <= 3) && (is_one_by_one || 4 * letters > pairs().count())
    })
}

pub(super) struct Record {
    pub address: u64,
    pub bytes: Vec<u8>,
    pub line: usize,
}

pub(super) fn data_records(text: &str) -> Result<Vec<Record>, ImportError> {
    let (mut records, mut base) = (Vec::new(), 0);
    for (line, record) in (1..).zip(text.lines().map(str::trim)).filter(|(_, record)| !record.is_empty()) {
        let byte = |pair: &[u8]| {
            u8::from_str_radix(str::from_utf8(pair).ok().filter(|pair| pair.len() == 2)?, 16).ok()
        };
        let bytes: Option<Vec<u8>> =
            record.strip_prefix(':').and_then(|hex| hex.as_bytes().chunks(2).map(byte).collect());
        let Some(all @ [length, high, low, kind, data @ .., _]) = bytes.as_deref() else {
            return Err(ImportError::at(line, message!(NotIntelHex)));
        };
        if usize::from(*length) != data.len()
            || all.iter().fold(0u8, |sum, &byte| sum.wrapping_add(byte)) != 0
        {
            return Err(ImportError::at(line, message!(IntelHexChecksum)));
        }
        let word = |high: u8, low: u8| u64::from(u16::from_be_bytes([high, low]));
        match (kind, data) {
            (0, _) => records.push(Record { address: base + word(*high, *low), bytes: data.to_vec(), line }),
            (1, _) => return Ok(records),
            (2, &[high, low]) => base = word(high, low) << 4,
            (4, &[high, low]) => base = word(high, low) << 16,
            _ => {}
        }
    }
    Err(ImportError::at(text.lines().count(), message!(IntelHexCutShort)))
}

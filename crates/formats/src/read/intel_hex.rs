//! Intel HEX, addressed by byte or, as Quartus writes it, by word.

use std::collections::BTreeMap;

use super::expression::Number;
use super::table::Table;
use crate::ImportError;

pub(super) fn is_one(text: &str) -> bool {
    text.trim_start().strip_prefix(':').is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_hexdigit()))
}

pub(super) fn read(text: &str) -> Result<Table, ImportError> {
    let records = data_records(text)?;
    let is_word = |bytes: &[u8]| matches!(bytes, [0..=3, _]);
    let by_word = records.iter().all(|(_, bytes)| is_word(bytes))
        && records.windows(2).all(|pair| pair[1].0 == pair[0].0 + 1);
    let (mut table, mut entries) = (Table::new("memory", 1), BTreeMap::new());
    for (address, bytes) in records {
        let (size, width) = if by_word { (2, 9) } else { (1, 8) };
        let value = |bytes: &[u8]| bytes.iter().fold(0, |value, &byte| value << 8 | u64::from(byte));
        entries.extend(
            (address..)
                .zip(bytes.chunks(size).map(|bytes| Ok(Number { value: value(bytes), width: Some(width) }))),
        );
        table.check_room(entries.len() as u64)?;
    }
    table.push_addressed(&entries, None).map(|()| table)
}

fn data_records(text: &str) -> Result<Vec<(u64, Vec<u8>)>, ImportError> {
    let (mut records, mut base) = (Vec::new(), 0);
    for (line, record) in (1..).zip(text.lines().map(str::trim)).filter(|(_, record)| !record.is_empty()) {
        let byte = |pair: &[u8]| {
            u8::from_str_radix(str::from_utf8(pair).ok().filter(|pair| pair.len() == 2)?, 16).ok()
        };
        let bytes: Option<Vec<u8>> =
            record.strip_prefix(':').and_then(|hex| hex.as_bytes().chunks(2).map(byte).collect());
        let Some(all @ [length, high, low, kind, data @ .., _]) = bytes.as_deref() else {
            return Err(ImportError::at(line, "this is not an Intel HEX record"));
        };
        if usize::from(*length) != data.len()
            || all.iter().fold(0u8, |sum, &byte| sum.wrapping_add(byte)) != 0
        {
            return Err(ImportError::at(line, "this record's length or checksum is wrong"));
        }
        let word = |high: u8, low: u8| u64::from(u16::from_be_bytes([high, low]));
        match (kind, data) {
            (0, _) => records.push((base + word(*high, *low), data.to_vec())),
            (1, _) => return Ok(records),
            (2, &[high, low]) => base = word(high, low) << 4,
            (4, &[high, low]) => base = word(high, low) << 16,
            _ => {}
        }
    }
    Err(ImportError::at(text.lines().count(), "the file stops before its end record"))
}

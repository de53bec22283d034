use std::collections::BTreeMap;

use lcdlab_messages::{Message, message};

use super::literals::TYPED;
use super::token::Number;
use crate::ImportError;

/// The most entries that one file's tables may hold.
pub(super) const MAX_ENTRIES: usize = 1 << 18;
const MAX_TABLES: usize = 4096;

/// What the code around a table shows it to be for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Usage {
    #[default]
    Unknown,
    /// It is handed to `createChar` or the like.
    Glyph,
    /// It is handed to `drawBitmap` or the like.
    Bitmap,
    /// It is written in decimal, in a type wider than a glyph's rows need.
    WideNumbers,
}

/// A list of constants, before anything is known of what they mean.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Table {
    pub name: String,
    pub line: usize,
    pub values: Vec<u64>,
    /// The lengths of the inner lists, if there are any.
    pub groups: Vec<usize>,
    /// The widest entry, where the source states widths.
    pub width: Option<u32>,
    /// Whether it is made of strings alone.
    pub is_text: bool,
    /// The first entry that is not a constant. It still takes up a place.
    pub fault: Option<ImportError>,
    pub faults: usize,
    /// Whether a string is among its entries.
    pub has_text: bool,
    /// The length in a C declaration, up to which the compiler adds zeros.
    pub declared_length: Option<usize>,
    /// The index or address of the first value.
    pub first_address: u64,
    /// Whether it is all of a memory, in which an address is a place and not just an order.
    pub is_memory: bool,
    /// The value at the addresses that are not listed, where the source gives one.
    pub filler: Option<u64>,
    /// If each value is known to be one dot of a picture.
    pub dots_per_row: Option<usize>,
    pub usage: Usage,
    /// What had to be assumed in reading it.
    pub notes: Vec<Message>,
}

/// An entry, or why it is not a constant.
pub(super) type Entry = Result<Number, ImportError>;

impl Table {
    pub(super) fn new(name: &str, line: usize) -> Self {
        let name = if name.is_empty() { format!("line {line}") } else { name.chars().take(60).collect() };
        Self { name, line, ..Self::default() }
    }

    /// Whether it holds no constant at all, and so is code rather than data.
    pub fn is_empty(&self) -> bool {
        self.values.len() == self.faults
    }

    /// The values as bytes in memory, where an escape such as `\n` is just its code.
    pub fn bytes(&self) -> impl Iterator<Item = u64> {
        let control = |value: u64| value.checked_sub(TYPED.into()).filter(|&code| code < 0x20);
        self.values.iter().map(move |&value| control(value).unwrap_or(value))
    }

    /// Whether its name is that of something else that a display's program holds.
    pub fn is_named_for_other_data(&self) -> bool {
        const WORDS: &[&str] = &[
            "pin", "pins", "gpio", "gpios", "buf", "buffer", "days", "state", "count", "counter", "cnt",
            "delay", "delays", "index", "seg", "segments", "keys", "ssid", "password",
        ];
        name_has(&self.name, WORDS)
    }

    /// Takes strings such as `"01110"` or `".###."` for the rows of dots that they draw.
    pub(super) fn read_drawn_rows(&mut self) {
        let width = self.groups.first().copied().unwrap_or(0);
        let is_shaped = matches!(width, 5 | 8..)
            && self.groups.len() >= 7
            && self.groups.iter().all(|&length| length == width);
        let is_among = |value: &u64, marks: &[u8]| marks.iter().any(|&mark| u64::from(mark) == *value);
        let is_lit = |value: &u64| is_among(value, b"1#*Xx@");
        if self.is_text
            && is_shaped
            && self.values.iter().all(|value| is_lit(value) || is_among(value, b"0. _-"))
        {
            let row = |dots: &[u64]| dots.iter().fold(0, |row, dot| row << 1 | u64::from(is_lit(dot)));
            self.dots_per_row = (width > 8).then_some(width);
            self.values = self.values.chunks(if width > 8 { 1 } else { width }).map(row).collect();
            self.groups.clear();
            self.is_text = false;
            self.has_text = false;
            self.note(message!(StringsAsRows));
        }
    }

    pub(super) fn note(&mut self, note: Message) {
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    pub(super) fn push(&mut self, entry: Entry) {
        self.is_text = false;
        let number = entry.unwrap_or_else(|fault| {
            self.fault.get_or_insert(fault);
            self.faults += 1;
            Number::default()
        });
        self.values.push(number.value);
        self.width = self.width.max(number.width);
    }

    pub(super) fn push_text(&mut self, codes: &[u32]) {
        self.has_text = true;
        self.is_text |= self.values.is_empty();
        self.values.extend(codes.iter().map(|&code| u64::from(code)));
    }

    /// Appends entries in order of address, from the lowest. Gaps take `filler`, or else 0.
    pub(super) fn push_addressed(
        &mut self,
        entries: &BTreeMap<u64, Entry>,
        filler: Option<&Entry>,
    ) -> Result<(), ImportError> {
        let (Some(&first), Some(&last)) = (entries.keys().next(), entries.keys().last()) else {
            return Ok(());
        };
        self.check_room((last - first).saturating_add(1))?;
        self.first_address = first;
        self.filler = filler.and_then(|entry| Some(entry.as_ref().ok()?.value));
        if filler.is_none() && entries.len() as u64 <= last - first {
            self.note(message!(MissingAddresses));
        }
        for address in first..=last {
            self.push(entries.get(&address).or(filler).cloned().unwrap_or(Ok(Number::default())));
        }
        Ok(())
    }

    pub(super) fn check_room(&self, more: u64) -> Result<(), ImportError> {
        if more.saturating_add(self.values.len() as u64) > MAX_ENTRIES as u64 {
            return Err(too_many_entries(self.line));
        }
        Ok(())
    }
}

pub(super) fn too_many_entries(line: usize) -> ImportError {
    ImportError::at(line, message!(TooManyEntries, limit = MAX_ENTRIES))
}

/// Whether one of `words` is a part of `name`, in snake case or camel case.
pub(super) fn name_has(name: &str, words: &[&str]) -> bool {
    let same_part = |a: &u8, b: &u8| {
        a.is_ascii_alphabetic()
            && b.is_ascii_alphabetic()
            && !(a.is_ascii_lowercase() && b.is_ascii_uppercase())
    };
    let is_listed = |part: &[u8]| words.iter().any(|word| word.as_bytes().eq_ignore_ascii_case(part));
    name.as_bytes().chunk_by(same_part).any(is_listed)
}

/// The tables of one file, held to the limit together.
#[derive(Default)]
pub(super) struct Tables {
    pub found: Vec<Table>,
    entries: u64,
}

impl Tables {
    pub fn add(&mut self, table: Table) -> Result<(), ImportError> {
        table.check_room(self.entries)?;
        if table.values.is_empty() {
            return Ok(());
        } else if self.found.len() == MAX_TABLES {
            return Err(ImportError::at(table.line, message!(TooManyTables, limit = MAX_TABLES)));
        }
        self.entries += table.values.len() as u64;
        self.found.push(table);
        Ok(())
    }
}

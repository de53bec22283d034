use std::collections::BTreeMap;

use super::expression::Number;
use crate::ImportError;

/// The most entries that one file's tables may hold.
pub(super) const MAX_ENTRIES: usize = 1 << 20;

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
        self.check_room(last - first)?;
        for address in first..=last {
            self.push(entries.get(&address).or(filler).cloned().unwrap_or(Ok(Number::default())));
        }
        Ok(())
    }

    pub(super) fn check_room(&self, more: u64) -> Result<(), ImportError> {
        if more.saturating_add(self.values.len() as u64) >= MAX_ENTRIES as u64 {
            return Err(ImportError::at(self.line, format!("more than the limit of {MAX_ENTRIES} entries")));
        }
        Ok(())
    }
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
        self.entries += table.values.len() as u64;
        self.found.push(table);
        Ok(())
    }
}

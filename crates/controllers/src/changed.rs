//! The values that differ from their defaults. There are few, and a `BTreeMap` would add kilobytes to the page.

use alloc::vec::Vec;

use crate::Value;

/// In the order of their names, so that equal settings compare equal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Changed(Vec<(&'static str, Value)>);

impl Changed {
    pub const NONE: Self = Self(Vec::new());

    pub fn get(&self, name: &str) -> Option<&Value> {
        self.0.iter().find(|(known, _)| *known == name).map(|(_, value)| value)
    }

    pub fn insert(&mut self, name: &'static str, value: Value) {
        self.remove(name);
        self.0.insert(self.0.partition_point(|(known, _)| *known < name), (name, value));
    }

    pub fn remove(&mut self, name: &str) {
        self.0.retain(|(known, _)| *known != name);
    }
}

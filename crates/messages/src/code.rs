#![allow(missing_docs, reason = "the catalogue says what each code means")]

use serde::de::{Error, Unexpected};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

include!(concat!(env!("OUT_DIR"), "/codes.rs"));

impl Code {
    /// Its name in the catalogue.
    pub const fn name(self) -> &'static str {
        SIGNATURES[self as usize].0
    }

    /// The names of its arguments, in the order that a message holds them.
    pub const fn argument_names(self) -> &'static [&'static str] {
        SIGNATURES[self as usize].1
    }
}

/// By its position, which only holds within one release: this is for workers, and not for storage.
impl Serialize for Code {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_u32(*self as u32)
    }
}

impl<'de> Deserialize<'de> for Code {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let position = u32::deserialize(deserializer)?;
        let code = Self::ALL.get(position as usize).copied();
        code.ok_or_else(|| Error::invalid_value(Unexpected::Unsigned(position.into()), &"a message's code"))
    }
}

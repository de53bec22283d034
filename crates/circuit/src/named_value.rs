use alloc::string::String;
use alloc::vec::Vec;

use lcdlab_controllers::{Field, Settings, own};
use serde::{Deserialize, Serialize};

/// A value for an input or a parameter of the top. It stays as the user wrote it until it meets its
/// declaration, since only that gives its width and type.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct NamedValue {
    /// The input, one element of it, or the parameter.
    pub name: String,
    /// A number as C, Verilog or VHDL writes it, or a text.
    pub value: String,
}

impl NamedValue {
    /// The inputs that are stored in `settings`.
    pub fn inputs_in(settings: &Settings) -> Vec<Self> {
        Self::stored_in(settings, &own::INPUTS)
    }

    /// The parameters that are stored in `settings`.
    pub fn parameters_in(settings: &Settings) -> Vec<Self> {
        Self::stored_in(settings, &own::PARAMETERS)
    }

    fn stored_in(settings: &Settings, list: &Field) -> Vec<Self> {
        let entries = settings.entries(list).into_iter();
        entries.map(|(name, value)| Self { name: name.into(), value: value.into() }).collect()
    }
}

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
    /// Copies both texts.
    pub fn new(name: &str, value: &str) -> Self {
        Self { name: name.into(), value: value.into() }
    }

    /// The entry that is 1 while one bit of an input is pressed, and so at its other level. No port has a space in its name.
    pub fn press(input: &str) -> String {
        ["press ", input].concat()
    }

    /// The bit that it presses, if it does.
    pub fn pressed_input(&self) -> Option<&str> {
        self.name.strip_prefix("press ")
    }

    /// The legend of the key that it presses, if it does.
    pub fn pressed_key(&self) -> Option<&str> {
        self.name.strip_prefix("key ")
    }

    /// Whether it lasts only as long as a finger is down, and so is never stored.
    pub fn is_a_press(&self) -> bool {
        self.pressed_input().or(self.pressed_key()).is_some()
    }

    /// The last value that `list` gives to `name`.
    pub fn find<'a>(list: &'a [Self], name: &str) -> Option<&'a str> {
        list.iter().rfind(|entry| entry.name == name).map(|entry| entry.value.as_str())
    }

    /// Gives `name` a value in `list`, or with none takes it out.
    pub fn set_in(list: &mut Vec<Self>, name: &str, value: Option<&str>) {
        list.retain(|entry| entry.name != name);
        list.extend(value.map(|value| Self::new(name, value)));
    }

    /// The inputs that are stored in `settings`.
    pub fn inputs_in(settings: &Settings) -> Vec<Self> {
        Self::stored_in(settings, &own::INPUTS)
    }

    /// The parameters that are stored in `settings`.
    pub fn parameters_in(settings: &Settings) -> Vec<Self> {
        Self::stored_in(settings, &own::PARAMETERS)
    }

    /// The entries of a stored list.
    pub fn stored_in(settings: &Settings, list: &Field) -> Vec<Self> {
        let entries = settings.entries(list).into_iter();
        entries.map(|(name, value)| Self::new(name, value)).collect()
    }
}

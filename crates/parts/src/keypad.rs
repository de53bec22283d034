//! A matrix keypad. A key joins its row and its column.
//!
//! ```text
//!          pin 4  5  6  7
//! pin 0 ---    1  2  3  A
//! pin 1 ---    4  5  6  B
//! pin 2 ---    7  8  9  C
//! pin 3 ---    *  0  #  D
//! ```
//!
//! Not modelled: the ghost key that three keys at the corners of a rectangle give.

use alloc::format;
use alloc::string::String;

use lcdlab_signal::Time;
use serde::{Deserialize, Serialize};

use crate::Behaviour;

const LEGENDS: &str = "123A456B789C*0#D";

/// Either side may scan. A line that nothing drives is pulled to the idle level.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Keypad {
    columns: u32,
    idle_level: bool,
    /// A bit for each key that is down, in the order of the legends.
    down: u16,
    /// A bit for each line that the design holds away from the idle level.
    scanned: u8,
}

impl Keypad {
    /// Its columns' pins come after those of the rows.
    pub const ROWS: u32 = 4;

    /// The setting that is 1 while the key with this legend is down.
    pub fn key(legend: char) -> String {
        format!("key {legend}")
    }

    /// With three or four columns.
    pub const fn new(columns: u32, idle_level: bool) -> Self {
        Self { columns, idle_level, down: 0, scanned: 0 }
    }

    /// How many keys a row has.
    pub const fn columns(&self) -> u32 {
        self.columns
    }

    /// What is written on each key, row by row.
    pub fn legends(&self) -> impl Iterator<Item = char> {
        LEGENDS.chars().zip(0..).filter(|(_, key)| key % 4 < self.columns).map(|(legend, _)| legend)
    }
}

impl Behaviour for Keypad {
    fn hear(&mut self, _: Time, levels: u64) {
        self.scanned = if self.idle_level { !levels as u8 } else { levels as u8 };
    }

    fn drive(&self, pin: u32) -> Option<bool> {
        let mut is_reached = false;
        for key in (0..16).filter(|key| self.down >> key & 1 != 0) {
            let (row, column) = (key / 4, Self::ROWS + key % 4);
            is_reached |= pin == row && self.scanned >> column & 1 != 0;
            is_reached |= pin == column && self.scanned >> row & 1 != 0;
        }
        Some(self.idle_level != is_reached)
    }

    fn is_listening(&self) -> bool {
        self.down != 0
    }

    fn adjust<'a>(&mut self, value_of: &dyn Fn(&str) -> Option<&'a str>) {
        self.down = 0;
        for (key, legend) in LEGENDS.chars().enumerate() {
            self.down |= u16::from(value_of(&Self::key(legend)) == Some("1")) << key;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lines(keys: &str, idle_level: bool, levels: u64) -> u8 {
        let mut keypad = Keypad::new(4, idle_level);
        keypad.adjust(&|name| keys.chars().any(|it| Keypad::key(it) == name).then_some("1"));
        keypad.hear(Time::ZERO, levels);
        (0..8).map(|pin| u8::from(keypad.drive(pin).unwrap()) << pin).sum()
    }

    #[test]
    fn a_key_passes_the_scan_from_either_side_at_either_level() {
        assert_eq!(lines("6", true, 0b1111_1101), 0b1011_1111);
        assert_eq!(lines("6", true, 0b1111_1110), 0b1111_1111);
        assert_eq!(lines("6", true, 0b1011_1111), 0b1111_1101);
        assert_eq!(lines("*#", false, 0b0000_1000), 0b0101_0000);
    }

    #[test]
    fn three_columns_have_no_letters() {
        assert!(Keypad::new(3, true).legends().eq("123456789*0#".chars()));
    }
}

use alloc::format;
use alloc::string::String;

use lcdlab_engine::Bits;

use crate::Signal;

/// The most bits that are written as a number.
const MAX_BITS: u32 = 64;
const MAX_CHARACTERS: u32 = 128;

/// A way to write a value.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the usual ways")]
pub enum Radix {
    /// As [`Signal::write`] does.
    #[default]
    Automatic,
    Decimal,
    Hex,
    Binary,
    /// Eight bits to a character, with `·` for a code that is not printable ASCII.
    Text,
}

impl Signal {
    /// A value that is too wide for `radix` is written as usual.
    pub fn write_in(&self, radix: Radix, value: &Bits) -> String {
        let width = value.width();
        match radix {
            Radix::Decimal if width <= MAX_BITS => format!("{}", value.low()),
            Radix::Hex if width <= MAX_BITS => format!("0x{value:X}"),
            Radix::Binary if width <= MAX_BITS => {
                (0..width).rev().map(|bit| if value.bit(bit) { '1' } else { '0' }).collect()
            }
            Radix::Text if width <= 8 * MAX_CHARACTERS => {
                let codes =
                    (0..width.div_ceil(8)).rev().map(|byte| value.field(i64::from(8 * byte), 8).low() as u8);
                let text: String =
                    codes.map(|code| if matches!(code, b' '..=b'~') { code.into() } else { '·' }).collect();
                format!("\"{text}\"")
            }
            _ => self.write(value),
        }
    }
}

#[cfg(test)]
mod tests {
    use lcdlab_engine::{NodeId, Place};

    use super::*;

    #[test]
    fn a_value_is_written_in_each_radix() {
        let labels = [(0x48, "LETTER".into())].into();
        let signal = Signal {
            name: "a".into(),
            place: Place::default(),
            node: NodeId(0),
            register: None,
            labels,
            is_run: true,
        };
        let radices = [Radix::Automatic, Radix::Decimal, Radix::Hex, Radix::Binary, Radix::Text];
        let written = radices.map(|radix| signal.write_in(radix, &Bits::new(9, 0x48)));
        assert_eq!(written, ["LETTER", "72", "0x048", "001001000", "\"·H\""]);
    }
}

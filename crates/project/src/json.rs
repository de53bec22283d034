//! The JSON that is written. It has no floating-point numbers, whose printers would add 15 KB to the page.

use serde::{Serialize, Serializer};

pub(crate) enum Written {
    Number(u64),
    Text(String),
    List(Vec<Self>),
    Object(Vec<(&'static str, Self)>),
}

impl From<&str> for Written {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl Serialize for Written {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Number(number) => serializer.serialize_u64(*number),
            Self::Text(text) => serializer.serialize_str(text),
            Self::List(items) => serializer.collect_seq(items),
            Self::Object(members) => {
                serializer.collect_map(members.iter().map(|(name, value)| (name, value)))
            }
        }
    }
}

/// A number that someone has written by hand, such as a supply of 3.3, to nine places.
pub(crate) fn decimal(number: &serde_json::Number) -> String {
    const SCALE: u128 = 1_000_000_000;
    if let Some(whole) = number.as_i128() {
        return whole.to_string();
    }
    let number = number.as_f64().unwrap_or_default();
    let scaled = (number.abs() * SCALE as f64).round() as u128;
    let fraction = format!("{:09}", scaled % SCALE);
    let digits = fraction.trim_end_matches('0').len().max(1);
    format!("{}{}.{}", if number < 0.0 { "-" } else { "" }, scaled / SCALE, &fraction[..digits])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_reads_as_it_was_written() {
        for text in ["3.3", "5.0", "-0.125", "-7", "18446744073709551615", "3.14159"] {
            assert_eq!(decimal(&text.parse().unwrap()), text);
        }
    }
}

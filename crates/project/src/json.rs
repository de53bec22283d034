//! The JSON that is read and written. What is written has no floating-point numbers, whose printers would add 15 KB to the page.

use lcdlab_source::SourceFile;
use serde::{Serialize, Serializer};

use crate::ProjectError;

/// Refuses a text with more parts than any project has, before they are made, since each takes far more room than its text.
pub(crate) fn check_size(json: &[u8]) -> Result<(), ProjectError> {
    // Each file is an object with up to four members and a list of lines.
    const MAX_CONTAINERS_AND_KEYS: usize = 8 * SourceFile::MAX_COUNT;
    // Each line of a source takes one of its bytes, and another if it is not empty.
    const MAX_WEIGHT: usize = SourceFile::MAX_TOTAL_BYTES + (1 << 18);
    let (mut containers_and_keys, mut weight) = (0, 0);
    let mut bytes = json.iter();
    while let Some(byte) = bytes.next() {
        match byte {
            b'{' | b'[' | b':' => containers_and_keys += 1,
            b',' => weight += 1,
            b'"' => {
                weight += usize::from(!bytes.as_slice().starts_with(b"\""));
                while let Some(inside) = bytes.next().filter(|&&byte| byte != b'"') {
                    if *inside == b'\\' {
                        bytes.next();
                    }
                }
            }
            _ => {}
        }
    }
    if containers_and_keys > MAX_CONTAINERS_AND_KEYS || weight > MAX_WEIGHT {
        return Err(ProjectError::Malformed("it has more parts than any project has".into()));
    }
    Ok(())
}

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

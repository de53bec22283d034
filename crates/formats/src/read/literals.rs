//! Numbers and strings as each language spells them.

use super::expression::Number;
use super::lexer::Dialect;

pub(super) fn digits(text: &str, radix: u32) -> Option<u64> {
    let digits = text.replace(['_', ' '], "");
    u64::from_str_radix(&digits, radix).ok().filter(|_| !digits.starts_with('+'))
}

const fn radix_of(letter: u8) -> Option<u32> {
    match letter.to_ascii_lowercase() {
        b'b' => Some(2),
        b'o' | b'q' => Some(8),
        b'd' => Some(10),
        b'h' | b'x' => Some(16),
        _ => None,
    }
}

/// Whether `text` has the shape of `8'h1F`.
pub(super) fn is_verilog(text: &str) -> bool {
    text.split_once('\'').is_some_and(|(size, rest)| {
        !size.is_empty()
            && size.bytes().all(|byte| byte.is_ascii_digit())
            && rest.starts_with(char::is_alphabetic)
    })
}

pub(super) fn number(text: &str, dialect: Dialect) -> Option<Number> {
    let text = text.to_ascii_lowercase();
    let plain = |value| Number { value, width: None };
    match dialect {
        Dialect::Verilog => match text.split_once('\'') {
            None => digits(&text, 10).map(plain),
            Some((size, rest)) => {
                let (radix, rest) = rest.trim_start_matches('s').split_at_checked(1)?;
                Some(Number {
                    value: digits(rest, radix_of(radix.as_bytes()[0])?)?,
                    width: size.parse().ok(),
                })
            }
        },
        Dialect::Vhdl => match text.split(['#', '"']).collect::<Vec<_>>()[..] {
            [decimal] => digits(decimal, 10).map(plain),
            [radix, rest, ""] if text.ends_with('#') => {
                digits(rest, radix.parse().ok().filter(|radix| (2..=16).contains(radix))?).map(plain)
            }
            [prefix, rest, ""] => {
                let radix = prefix.bytes().last().map_or(Some(2), radix_of)?;
                let natural = rest.replace('_', "").len() as u32 * radix.ilog2();
                let size = prefix.trim_end_matches(char::is_alphabetic).parse().unwrap_or(natural);
                Some(Number { value: digits(rest, radix)?, width: Some(size) })
            }
            _ => None,
        },
        Dialect::Assembler => assembler_number(&text).map(plain),
        Dialect::Software | Dialect::Unknown => software_number(&text, true).map(plain),
    }
}

fn software_number(text: &str, zero_means_octal: bool) -> Option<u64> {
    let suffixes = ["u8", "u16", "u32", "i32", "usize"];
    let text = suffixes
        .iter()
        .find_map(|suffix| text.strip_suffix(suffix))
        .unwrap_or(text)
        .trim_end_matches(['u', 'l']);
    match text.as_bytes() {
        [b'0', letter @ (b'x' | b'b' | b'o'), ..] => digits(&text[2..], radix_of(*letter)?),
        [b'b', ..] => digits(&text[1..], 2),
        [b'0', _, ..] if zero_means_octal => digits(text, 8),
        _ => digits(text, 10),
    }
}

fn assembler_number(text: &str) -> Option<u64> {
    match text.as_bytes() {
        [b'$', ..] => digits(&text[1..], 16),
        [b'%', ..] => digits(&text[1..], 2),
        [letter, b'\'', .., b'\''] => digits(&text[2..text.len() - 1], radix_of(*letter)?),
        [b'0', b'x', ..] => software_number(text, false),
        [.., letter @ (b'h' | b'b' | b'd' | b'o' | b'q')] => {
            digits(&text[..text.len() - 1], radix_of(*letter)?)
        }
        _ => software_number(text, false),
    }
}

/// Stands for a character that was typed as itself, so that it is not mistaken for a code.
pub(crate) const TYPED: u32 = 1 << 24;

/// The codes of a quoted string. Characters beyond ASCII are marked [`TYPED`].
pub(super) fn string(text: &str, dialect: Dialect) -> Vec<u32> {
    let quoted = text.trim_start_matches(char::is_alphabetic);
    let mut characters = quoted.get(1..quoted.len().saturating_sub(1)).unwrap_or_default().chars().peekable();
    let mut codes = Vec::new();
    while let Some(character) = characters.next() {
        let escaped = if character == '\\' && dialect != Dialect::Vhdl { characters.next() } else { None };
        let mut read_digits = |first: u32, radix, most| {
            let more =
                (0..most).map_while(|_| characters.next_if(|next| next.is_digit(radix))?.to_digit(radix));
            more.fold(first, |code, digit| code * radix + digit)
        };
        codes.push(match escaped {
            None if character.is_ascii() => character.into(),
            None => TYPED | u32::from(character),
            Some('x' | 'X') => read_digits(0, 16, 2),
            Some(first @ '0'..='7') => read_digits(u32::from(first) - u32::from('0'), 8, 2),
            Some('n') => TYPED | u32::from('\n'),
            Some('r') => continue,
            Some('t') => b' '.into(),
            Some(other) => other.into(),
        });
    }
    codes
}

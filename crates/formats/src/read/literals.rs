//! Numbers and strings as each language spells them.

use std::iter::Peekable;
use std::str::Chars;

use super::token::{BareNumbers, Dialect, Number};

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
    if !text.starts_with(|first: char| first.is_ascii_digit() || "'\"$%.".contains(first))
        && !has_base_letter(text)
    {
        return None;
    }
    let text = text.to_ascii_lowercase();
    match dialect {
        Dialect::Verilog => verilog_number(&text),
        Dialect::Vhdl => vhdl_number(&text),
        Dialect::Assembler(bare_numbers) => assembler_number(&text, bare_numbers).map(plain),
        Dialect::Software | Dialect::Unknown => software_number(&text, true).map(plain),
    }
}

/// As in `B01010`, `x"1F"` or `d'14'`. Without this check, the name `_1` would be a number.
fn has_base_letter(text: &str) -> bool {
    text.starts_with(['b', 'B']) || text.ends_with(['"', '\''])
}

const fn plain(value: u64) -> Number {
    Number { value, width: None }
}

fn verilog_number(text: &str) -> Option<Number> {
    let Some((size, rest)) = text.split_once('\'') else { return digits(text, 10).map(plain) };
    let (radix, rest) = rest.trim_start_matches('s').split_at_checked(1)?;
    Some(Number { value: digits(rest, radix_of(radix.as_bytes()[0])?)?, width: size.trim().parse().ok() })
}

fn vhdl_number(text: &str) -> Option<Number> {
    match text.split(['#', '"']).collect::<Vec<_>>()[..] {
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
        [b'0', letter @ (b'x' | b'b' | b'o'), ..] => digits(&text[2..].replace('\'', ""), radix_of(*letter)?),
        [b'b', b'0' | b'1', ..] => digits(&text[1..], 2),
        [b'0', _, ..] if zero_means_octal => digits(text, 8),
        _ => digits(text, 10),
    }
}

fn assembler_number(text: &str, bare_numbers: BareNumbers) -> Option<u64> {
    match text.as_bytes() {
        [b'$', ..] => digits(&text[1..], 16),
        [b'%', ..] => digits(&text[1..], 2),
        [b'.', ..] => digits(&text[1..], 10),
        [letter, b'\'', .., b'\''] => digits(&text[2..text.len() - 1], radix_of(*letter)?),
        [b'0', b'x', ..] => software_number(text, false),
        // Here `0B` and `1D` are plain numbers.
        [b'0'..=b'9', ..]
            if bare_numbers == BareNumbers::Hexadecimal && text.len() <= 3 && !text.ends_with('h') =>
        {
            digits(text, 16)
        }
        [b'0'..=b'9', .., letter @ (b'h' | b'b' | b'd' | b'o' | b'q')] => {
            digits(&text[..text.len() - 1], radix_of(*letter)?)
        }
        _ => software_number(text, bare_numbers == BareNumbers::OctalAfterZero).or_else(|| digits(text, 10)),
    }
}

/// Stands for a character that was typed as itself, so that it is not mistaken for a code.
pub(crate) const TYPED: u32 = 1 << 24;

/// The codes of a quoted string. Characters beyond ASCII, `\n`, `\r` and `\t` are marked [`TYPED`].
pub(super) fn string(text: &str, dialect: Dialect) -> Vec<u32> {
    let quoted = text.trim_start_matches(char::is_alphanumeric);
    let body = quoted.get(1..quoted.len().saturating_sub(1)).unwrap_or_default();
    if dialect == Dialect::Vhdl {
        return body.replace("\"\"", "\"").chars().map(|character| typed(character.into())).collect();
    }
    let is_raw = text[..text.len() - quoted.len()].contains(['r', 'R']);
    let (mut characters, mut codes) = (body.chars().peekable(), Vec::new());
    while let Some(character) = characters.next() {
        codes.push(if character == '\\' && !is_raw {
            escape(&mut characters)
        } else {
            typed(character.into())
        });
    }
    codes
}

const fn typed(code: u32) -> u32 {
    if code < 0x80 { code } else { TYPED | code }
}

/// The code of the escape whose backslash has just been read.
fn escape(characters: &mut Peekable<Chars>) -> u32 {
    match characters.next().unwrap_or('\\') {
        'x' | 'X' => read_digits(characters, 0, 16, 2),
        'u' if characters.next_if_eq(&'{').is_some() => {
            let code = read_digits(characters, 0, 16, 6);
            characters.next_if_eq(&'}');
            typed(code)
        }
        'u' => typed(read_digits(characters, 0, 16, 4)),
        first @ '0'..='7' => read_digits(characters, u32::from(first) - u32::from('0'), 8, 2),
        'n' => TYPED | u32::from('\n'),
        'r' => TYPED | u32::from('\r'),
        't' => TYPED | u32::from('\t'),
        'a' => 0x07,
        'b' => 0x08,
        'v' => 0x0B,
        'f' => 0x0C,
        other => typed(other.into()),
    }
}

fn read_digits(characters: &mut Peekable<Chars>, first: u32, radix: u32, most: usize) -> u32 {
    let more = (0..most).map_while(|_| characters.next_if(|next| next.is_digit(radix))?.to_digit(radix));
    more.fold(first, |code, digit| code * radix + digit)
}

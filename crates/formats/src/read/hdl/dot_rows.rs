//! A picture that is written a row to a literal, as in `84'b1000...`. No number holds so many bits.

use std::collections::BTreeMap;

use crate::ImportError;
use crate::read::table::Table;
use crate::read::token::{Token, TokenKind};

const NARROWEST: usize = 65;
const FEWEST_ROWS: usize = 8;
const NOKIA: (usize, usize) = (84, 48);

/// The first such picture. A row's place is its label or index, or else follows that of the row before.
pub(super) fn find(tokens: &[Token]) -> Result<Option<Table>, ImportError> {
    let mut table = Table::new("picture", 1);
    let (mut rows, mut filler, mut next) = (BTreeMap::new(), None, 0u64);
    for (at, token) in tokens.iter().enumerate() {
        let Some(dots) = dots_of(token.text) else { continue };
        if table.dots_per_row.is_none() {
            table.line = token.line;
        }
        if *table.dots_per_row.get_or_insert(dots.len()) != dots.len() {
            continue;
        }
        let before =
            tokens[..at].iter().rev().take(16).take_while(|it| !it.is_any(&[";", ",", "begin", "is"]));
        let mut before: Vec<&Token> = before.collect();
        before.reverse();
        if before.iter().any(|it| it.is_any(&["default", "others"])) {
            filler = Some(dots);
            continue;
        }
        let index = index_in(&before).unwrap_or(next);
        if rows.contains_key(&index) {
            break;
        }
        table.check_room(index.saturating_add(1).saturating_mul(dots.len() as u64))?;
        rows.insert(index, dots);
        next = index + 1;
    }
    let (Some(width), Some(&last)) = (table.dots_per_row, rows.keys().last()) else { return Ok(None) };
    let filler = filler.unwrap_or_else(|| vec![0; width]);
    let height = if width == NOKIA.0 { (last + 1).max(NOKIA.1 as u64) } else { last + 1 };
    table.values = (0..height).flat_map(|index| rows.get(&index).unwrap_or(&filler).clone()).collect();
    Ok((rows.len() >= FEWEST_ROWS).then_some(table))
}

/// The 3 of `3: q =`, `rom[3] =`, `rom(3) <=` or `when 3 =>`, but not of a declaration's range.
fn index_in(before: &[&Token]) -> Option<u64> {
    let is_a_declaration = before
        .iter()
        .any(|it| it.is_any(&["constant", "signal", "reg", "wire", "logic", "localparam", "parameter"]));
    let marks: &[&str] = if is_a_declaration { &["=>"] } else { &["=>", ":", "]", ")"] };
    before.windows(2).find_map(|pair| match pair[0].kind {
        TokenKind::Number(number) if pair[1].is_any(marks) => Some(number.value),
        _ => None,
    })
}

/// The bits of a wide literal in binary or hex, leftmost first.
fn dots_of(literal: &str) -> Option<Vec<u64>> {
    let (size, base, digits) = match literal.split_once('\'') {
        Some((size, rest)) => (size, rest.get(..1)?, &rest[1..]),
        None => {
            let (prefix, digits) = literal.strip_suffix('"')?.split_once('"')?;
            let size = prefix.trim_end_matches(char::is_alphabetic);
            (size, &prefix[size.len()..], digits)
        }
    };
    let bits_per_digit = match base {
        "" | "b" | "B" => 1,
        "h" | "H" | "x" | "X" => 4,
        _ => return None,
    };
    let mut dots = Vec::new();
    for digit in digits.chars().filter(|it| !"_ ".contains(*it)) {
        let value = digit.to_digit(1 << bits_per_digit)?;
        dots.extend((0..bits_per_digit).rev().map(|bit| u64::from(value >> bit & 1)));
    }
    let width = if size.is_empty() { dots.len() } else { size.trim().parse().ok()? };
    if !(NARROWEST..=1024).contains(&width) {
        return None;
    }
    dots.reverse();
    dots.resize(width, 0);
    dots.reverse();
    Some(dots)
}

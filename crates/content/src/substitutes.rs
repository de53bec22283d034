//! What to show for a character that a ROM does not hold under that name.

use alloc::vec::Vec;

use lcdlab_hd44780::{Dots, Rom};

use crate::gallery;

/// Full-width forms of A00's codes A1 to DF, with the voicing marks as they decompose.
const KANA: &str = "。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン\u{3099}\u{309A}";

/// A ROM code that looks the same as `character`.
pub(crate) fn look_alike(rom: Rom, character: char) -> Option<u8> {
    match (rom, character) {
        (_, '\t' | '\u{A0}' | '\u{2009}' | '\u{202F}' | '\u{3000}') => Some(b' '),
        (_, '‘' | '’' | '´') => Some(b'\''),
        (_, '“' | '”') => Some(b'"'),
        (_, '–' | '—' | '−') => Some(b'-'),
        (Rom::A00, '°') => Some(0xDF),
        (Rom::A00, 'µ') => Some(0xE4),
        (Rom::A00, '·') => Some(0xA5),
        (Rom::A00, _) => KANA.chars().position(|kana| kana == character).map(|index| 0xA1 + index as u8),
        (Rom::A02, 'μ') => Some(0xB5),
        _ => "АВЕКМНОРСТХ".chars().zip(b"ABEKMHOPCTX").find(|pair| pair.0 == character).map(|pair| *pair.1),
    }
}

/// Dots for a decomposed character, on A00's baseline: a letter with an accent, or one from the gallery.
pub(crate) fn draw(decomposed: &str) -> Option<Dots> {
    let rows = match decomposed.chars().collect::<Vec<_>>()[..] {
        ['█'] => [0x1F; 8].into(),
        [single] => gallery::rows_for(single)?.into(),
        [letter, mark] if letter.is_ascii_alphabetic() => accented(letter as u8, mark)?,
        _ => return None,
    };
    Some(core::array::from_fn(|y| rows.get(y).copied().unwrap_or(0)))
}

/// A02 sits one row lower than A00. Moves a glyph to the baseline of `to`, if there is room.
pub(crate) fn rebased(mut dots: Dots, from: Rom, to: Rom) -> Dots {
    match (from, to) {
        (Rom::A02, Rom::A00) if dots[0] == 0 => dots.rotate_left(1),
        (Rom::A00, Rom::A02) if dots[7] == 0 => dots.rotate_right(1),
        _ => {}
    }
    dots
}

fn accented(letter: u8, mark: char) -> Option<Vec<u8>> {
    let mut body = Rom::A00.dots(letter)[..7].to_vec();
    let above: [u8; 2] = match mark {
        '\u{300}' => [0x08, 0x04],
        '\u{301}' => [0x02, 0x04],
        '\u{302}' => [0x04, 0x0A],
        '\u{303}' => [0x0D, 0x12],
        '\u{304}' => [0x0E, 0x00],
        '\u{306}' => [0x11, 0x0E],
        '\u{307}' => [0x04, 0x00],
        '\u{308}' => [0x0A, 0x00],
        '\u{30A}' => [0x0E, 0x0A],
        '\u{30B}' => [0x09, 0x12],
        '\u{30C}' => [0x0A, 0x04],
        '\u{327}' => return Some([&squeezed(body, 6)[..], &[0x04, 0x0C]].concat()),
        '\u{328}' => return Some([&body[..], &[0x03]].concat()),
        _ => return None,
    };
    if matches!(letter, b'i' | b'j') {
        body[0] = 0;
    }
    // These capitals differ from their small letters only in height, so they reach into the cursor row.
    let height = if b"COSVWZ".contains(&letter) { 6 } else { 5 };
    Some([&above[..], &squeezed(body, height)].concat())
}

/// Drops blank rows from the top, then the rows most like the one before them.
fn squeezed(mut rows: Vec<u8>, height: usize) -> Vec<u8> {
    while rows.len() > height {
        let repeats = |y: usize| rows.iter().filter(|&&row| row == rows[y]).count();
        let dullest =
            (1..rows.len() - 1).min_by_key(|&y| ((rows[y] ^ rows[y - 1]).count_ones(), 8 - repeats(y)));
        rows.remove(dullest.filter(|_| rows[0] != 0).unwrap_or(0));
    }
    rows
}

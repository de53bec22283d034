//! Puts the byte that was meant wherever the byte that was sent is written: whole, in two halves, or in a data file.

use lcdlab_engine::Bits;
use lcdlab_source::{Place, SourceRange, Syntax};

use super::Candidates;
use crate::fix::outline::{Outline, Role};
use crate::fix::wanted::Swap;
use crate::repair::Literal;

/// A word with RS and R/W beside its nibble has no more bits than this.
const WIDEST_NIBBLE: u32 = 6;
const FOR_A_HALF: u32 = 2;
const FOR_AN_OFFSET: u32 = 6;
const FOR_A_USUAL_OFFSET: u32 = 14;

struct Value {
    range: SourceRange,
    literal: Literal,
    /// The name of what it is given to.
    owner: String,
}

pub fn edits(candidates: &mut Candidates, swaps: &[Swap]) {
    let mut values = in_the_source(candidates.outline);
    values.extend(in_data_files(candidates.outline));
    for (position, value) in values.iter().enumerate() {
        let is_its_other_half =
            |next: &&Value| next.owner == value.owner && next.literal.is_written_like(&value.literal);
        let next = values[position + 1..].iter().take(8).find(is_its_other_half);
        for swap in swaps {
            whole(candidates, value, swap);
            if is_a_nibble(&value.literal) {
                halves(candidates, value, next, swap);
            }
        }
    }
}

fn is_a_nibble(literal: &Literal) -> bool {
    literal.width().map_or(literal.value < 16, |width| (4..=WIDEST_NIBBLE).contains(&width))
}

fn whole(candidates: &mut Candidates, value: &Value, swap: &Swap) {
    let literal = &value.literal;
    if literal.width().is_some_and(|width| width < 7) {
        return;
    }
    // What turns a digit or a hex digit into its character is right as it stands.
    let is_added =
        candidates.outline.write_around(value.range).is_some_and(|write| write.value.contains('+'));
    let of_an_offset =
        if is_added && matches!(literal.value, 0x30 | 0x37 | 0x41) { FOR_A_USUAL_OFFSET } else { 0 };
    let mut put = |offset: u32, byte: u8, cost: u32| {
        if let Some(text) = literal.with_field(offset, &Bits::new(8, byte.into())) {
            candidates.replace(value.range, &text, swap.cost + cost);
        }
    };
    // A bare 0 or 1 is seldom a byte for the display.
    let doubt = of_an_offset + if literal.width().is_none() && literal.value < 4 { 8 } else { 0 };
    let last = if literal.radix() == 10 { 0 } else { literal.bits.width().saturating_sub(8) };
    for offset in (0..=last).step_by(8) {
        if literal.bits.field(offset.into(), 8).low() == u64::from(swap.sent)
            && (literal.radix() != 10 || literal.value < 0x400)
        {
            put(offset, swap.meant, doubt);
        }
    }
    // As in `8'h30 + digit`, or an address that gets its top bit elsewhere.
    let Ok(byte) = u8::try_from(literal.value) else { return };
    let is_an_offset = if swap.is_data {
        (0x10..=swap.sent).contains(&byte) && swap.sent - byte < 16
    } else {
        byte > 0 && byte | 0x80 == swap.sent
    };
    if is_an_offset && byte != swap.sent {
        put(0, byte.wrapping_add(swap.meant.wrapping_sub(swap.sent)), FOR_AN_OFFSET + of_an_offset);
    }
}

fn halves(candidates: &mut Candidates, value: &Value, next: Option<&Value>, swap: &Swap) {
    let nibble = |value: &Value| (value.literal.value & 0x0F) as u8;
    let with = |value: &Value, nibble: u8| value.literal.with_field(0, &Bits::new(4, nibble.into()));
    let Some(next) = next.filter(|next| nibble(value) << 4 | nibble(next) == swap.sent) else {
        // The first nibbles of an initialization go alone, and a digit gets its high half from a literal.
        if swap.sent >> 4 == nibble(value)
            && (swap.sent ^ swap.meant) & 0x0F == 0
            && (swap.is_data || swap.sent & 0x0F == 0)
            && let Some(text) = with(value, swap.meant >> 4)
        {
            // One such literal serves every digit, however many are wrong.
            let of_swap = if swap.is_data && swap.meant.is_ascii_digit() { 0 } else { swap.cost };
            candidates.replace(value.range, &text, of_swap + 2 * FOR_A_HALF);
        }
        return;
    };
    if let Some((high, low)) = with(value, swap.meant >> 4).zip(with(next, swap.meant & 0x0F)) {
        let are_both_changed = (swap.sent ^ swap.meant) & 0x0F != 0 && (swap.sent ^ swap.meant) & 0xF0 != 0;
        let cost = swap.cost + if are_both_changed { FOR_A_HALF } else { 0 };
        candidates.replace_all(&[(value.range, &high), (next.range, &low)], cost);
    }
}

fn in_the_source(outline: &Outline) -> Vec<Value> {
    let mut values = Vec::new();
    for range in outline.sites(Syntax::Literal).filter(|&range| !outline.is_in_bounds(range)) {
        let owner = match outline.role(range) {
            Role::Value => outline
                .write_around(range)
                .filter(|write| write.value_range.contains(range))
                .map(|write| write.target.split(['[', '(']).next().unwrap_or_default()),
            Role::Constant(_) | Role::Other => Some(""),
            _ => None,
        };
        if let Some((owner, literal)) = owner.zip(Literal::read_any(outline.text(range))) {
            values.push(Value { range, literal, owner: owner.to_lowercase() });
        }
    }
    values
}

fn in_data_files(outline: &Outline) -> Vec<Value> {
    let mut values = Vec::new();
    for file in &outline.names.map.data_files {
        let lines: Vec<&str> = outline.names.files[file.file as usize].text.split('\n').collect();
        let mut numbers: Vec<u32> = file.words.iter().map(|&(_, line)| line).collect();
        numbers.dedup();
        for line in numbers {
            let text =
                lines.get(line as usize - 1).and_then(|text| text.split('/').next()).unwrap_or_default();
            let mut column = 1;
            for word in text.split([' ', '\t', ',']) {
                let is_binary = word.len() > file.word_width.div_ceil(4) as usize
                    && word.chars().all(|it| "01_".contains(it));
                if let Some(literal) = Literal::of_digits(if is_binary { 2 } else { 16 }, word) {
                    let range = SourceRange::of_text(Place { file: file.file, line, column }, word);
                    values.push(Value { range, literal, owner: file.file.to_string() });
                }
                column += word.chars().count() as u32 + 1;
            }
        }
    }
    values
}

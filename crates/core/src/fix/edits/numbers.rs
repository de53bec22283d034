//! Numbers that are off by one, by a bit, by a digit, or by the count of wrong cells.

use std::collections::BTreeMap;

use lcdlab_source::{SourceRange, Syntax};

use super::Candidates;
use super::symbols::Symbols;
use crate::fix::baseline::Baseline;
use crate::fix::outline::{Outline, Role};
use crate::repair::{Literal, width_of};

/// A larger number is a time, and one clock more changes no screen.
const LARGEST_INDEX: u64 = 512;
const WIDEST_PATTERN: u32 = 16;
const FOR_A_COUNT_FROM_ZERO: u32 = 3;

pub fn edits(candidates: &mut Candidates, symbols: &Symbols, baseline: &Baseline) {
    let outline = candidates.outline;
    let read = |range: SourceRange| {
        Some((range, Literal::read_any(outline.text(range)).filter(Literal::is_a_count)?))
    };
    let numbers: Vec<(SourceRange, Literal)> = outline.sites(Syntax::Literal).filter_map(read).collect();
    let mut labels: BTreeMap<SourceRange, Vec<u64>> = BTreeMap::new();
    for (range, literal) in &numbers {
        if let Role::Label(subject) = outline.role(*range) {
            labels.entry(subject).or_default().push(literal.value);
        }
    }

    for (range, literal) in &numbers {
        let role = outline.role(*range);
        let mut options = match role {
            Role::Label(subject) => in_a_series(literal.value, &labels[&subject]),
            Role::Constant(name) => in_a_series(literal.value, &codes_beside(outline, symbols, name)),
            _ => Vec::new(),
        };
        if matches!(role, Role::Condition | Role::Constant(_)) {
            options.extend(by_the_wrong_cells(literal.value, baseline));
        }
        // A digit counts from 0 to 9, and a minute from 0 to 59.
        if role == Role::Condition && matches!(literal.value, 10 | 24 | 60 | 100) {
            options.push((literal.value - 1, FOR_A_COUNT_FROM_ZERO));
        }
        options.extend(nearby(literal));
        options.extend(other_digits(literal));
        if let Some((text, value)) =
            in_the_other_radix(outline.text(*range)).filter(|_| !outline.is_vhdl(*range))
        {
            candidates.replace(*range, &text, if value == u64::from(b'0') { 1 } else { 12 });
        }
        if let Role::Constant(name) = role
            && symbols.at(outline, name).is_some_and(|own| own.state_of.is_some())
        {
            // Two states with one code are one state, which nobody means.
            let taken = codes_beside(outline, symbols, name);
            options.retain(|(value, _)| !taken.contains(value));
        }
        // The size of a signal has its own edits, and the lowest bit of one is seldom wrong.
        let doubt = if role == Role::Size { 6 } else { 0 };
        for (value, cost) in options.into_iter().filter(|&(value, _)| value != literal.value) {
            if let Some(text) = literal.changed_to(value) {
                candidates.replace(*range, &text, cost + doubt);
            }
        }
    }
}

/// As `8'd30` for `8'h30`, with the value that it then has.
fn in_the_other_radix(text: &str) -> Option<(String, u64)> {
    let other = match text.split_once('\'') {
        Some((size, digits)) if digits.starts_with(['d', 'D']) => format!("{size}'h{}", &digits[1..]),
        Some((size, digits)) if digits.starts_with(['h', 'H']) => format!("{size}'d{}", &digits[1..]),
        None if text.len() == 2 => format!("8'h{text}"),
        _ => return None,
    };
    let value = Literal::read(&other)?.value;
    (value > 9).then_some((other, value))
}

/// Labels and codes mostly count up, so a gap among them is a value that was meant, and all the more if this one is
/// there twice or lies outside.
fn in_a_series(value: u64, series: &[u64]) -> Vec<(u64, u32)> {
    let mut others = series.to_vec();
    let Some(own) = others.iter().position(|&other| other == value) else { return Vec::new() };
    others.swap_remove(own);
    let (Some(&low), Some(&high)) = (others.iter().min(), others.iter().max()) else { return Vec::new() };
    let is_odd = others.contains(&value) || value > high + 1;
    let is_one_hot = others.len() > 2 && others.iter().all(|other| other.is_power_of_two());
    let all: Vec<u64> = if is_one_hot {
        (0..=width_of(high)).map(|bit| 1 << bit).collect()
    } else if high - low <= 2 * series.len() as u64 {
        (low.saturating_sub(1)..=high + 1).collect()
    } else {
        Vec::new()
    };
    let cost = |gap: u64| u32::from(!is_odd) * 6 + if (low..high).contains(&gap) { 0 } else { 2 };
    all.into_iter().filter(|gap| !others.contains(gap)).map(|gap| (gap, cost(gap))).collect()
}

fn codes_beside(outline: &Outline, symbols: &Symbols, name: SourceRange) -> Vec<u64> {
    let Some(own) = symbols.at(outline, name) else { return Vec::new() };
    symbols
        .all
        .iter()
        .filter(|other| own.is_like(other))
        .filter_map(|other| other.value)
        .filter(|&code| code <= u32::MAX.into())
        .collect()
}

/// A limit that is too low leaves as many cells unwritten, or twice that many nibbles.
fn by_the_wrong_cells(value: u64, baseline: &Baseline) -> Vec<(u64, u32)> {
    let Some((first, last)) = baseline.wrong.first().zip(baseline.wrong.last()) else { return Vec::new() };
    let in_its_row = baseline.wrong.iter().rfind(|cell| cell.row == first.row).unwrap_or(last);
    let span = (in_its_row.column - first.column + 1) as u64;
    let columns = baseline.cells.columns as u64;
    if !(2..LARGEST_INDEX).contains(&value) {
        return Vec::new();
    }
    let mut options = vec![(value + span, 8), (value + 2 * span, 14), (columns - 1, 13), (columns, 14)];
    options.extend(value.checked_sub(span).map(|less| (less, 12)));
    options
}

fn nearby(literal: &Literal) -> Vec<(u64, u32)> {
    let value = literal.value;
    if literal.width() == Some(1) {
        return vec![(value ^ 1, 5)];
    }
    let mut options = Vec::new();
    for other in value.checked_sub(1).into_iter().chain([value + 1]) {
        let cost = match value {
            _ if is_round(other) && !is_round(value) => 5,
            ..=2 if other > 1 => 9,
            ..LARGEST_INDEX if literal.radix() == 10 => 7,
            ..LARGEST_INDEX => 10,
            _ => 22,
        };
        options.push((other, cost + if value > 40 && is_round(value) { 4 } else { 0 }));
    }
    if value >= LARGEST_INDEX {
        options.extend([(value * 10, 15), (value / 10, 15), (value * 2, 19), (value / 2, 19)]);
    } else if literal.radix() == 10 {
        options.extend([
            (value + 2, 16),
            (value.saturating_sub(2), 16),
            (0, 15),
            (value * 2, 18),
            (value / 2, 18),
        ]);
    }
    options
}

/// As people write sizes, limits and times.
fn is_round(value: u64) -> bool {
    matches!(value, 10 | 59 | 60 | 99 | 100)
        || value >= 7 && (value.is_multiple_of(8) || (value + 1).is_multiple_of(8)) && value < LARGEST_INDEX
        || value >= 1000 && (value.is_multiple_of(100) || (value + 1).is_multiple_of(1000))
}

fn other_digits(literal: &Literal) -> Vec<(u64, u32)> {
    let value = literal.value;
    let width = literal.width().unwrap_or(literal.bits.width());
    match literal.radix() {
        2 if width <= WIDEST_PATTERN => {
            let cost = if width <= 4 { 8 } else { 12 };
            (0..width).map(|bit| (value ^ 1 << bit, cost)).collect()
        }
        16 if width <= WIDEST_PATTERN => {
            let cost = if value < 16 && width < 8 { 15 } else { 22 };
            let digits = (0..width.div_ceil(4)).flat_map(|digit| (0..16).map(move |new| (4 * digit, new)));
            digits
                .map(|(offset, new)| (value & !(15 << offset) | new << offset, cost))
                .filter(|it| width_of(it.0) <= width)
                .collect()
        }
        10 if literal.width().is_some() && value < 100 => {
            let ones = (0..10).map(|digit| (value - value % 10 + digit, 15));
            let tens = (0..10).map(|digit| (10 * digit + value % 10, 17)).filter(|_| value >= 10);
            ones.chain(tens).filter(|it| width_of(it.0) <= width).collect()
        }
        _ => Vec::new(),
    }
}

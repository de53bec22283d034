//! The pins that the user has named.

use std::collections::BTreeMap;

use lcdlab_messages::{Message, message};
use lcdlab_signal::Pin;

use super::candidates::{Candidate, bus_among};
use super::combine::{DATA, Given};
use super::names::Likeness;
use super::options::{Options, ROLES};
use crate::error::{printable, quoted};
use crate::signal::{Signal, split_range};

pub(super) fn given(signals: &[Signal], options: &Options) -> Result<Given, Message> {
    let (mut given, mut lines) = (Given::new(), Given::new());
    for (role, signal) in &options.pins {
        let known = ROLES.iter().find(|known| known.eq_ignore_ascii_case(role));
        let role = known.ok_or_else(|| {
            message!(UnknownRole, role = printable(role.as_bytes()), roles = ROLES.to_vec())
        })?;
        let ways = resolve(signals, role, signal)?;
        match Pin::all().find(|pin| pin.role() == *role) {
            Some(pin) if Pin::DATA.contains(&pin) => lines.insert(pin, ways),
            pin => given.insert(pin.unwrap_or(DATA), ways),
        };
    }
    if !lines.is_empty() {
        let is_whole = [&Pin::DATA[..], &Pin::DATA[4..]].iter().any(|bus| lines.keys().eq(*bus));
        let bus = lines
            .into_values()
            .flatten()
            .reduce(Candidate::joined)
            .filter(|_| is_whole && !given.contains_key(&DATA));
        given.insert(DATA, vec![bus.ok_or(message!(IncompleteDataBus))?]);
    }
    Ok(given)
}

/// The ways to wire `role` to the signal called `wanted`. None at all for `none`, which leaves it open.
fn resolve(signals: &[Signal], role: &str, wanted: &str) -> Result<Vec<Candidate>, Message> {
    if wanted.eq_ignore_ascii_case("none") {
        return Ok(Vec::new());
    }
    let (path, range) = match split_range(wanted) {
        Some((path, range)) if ending_in(signals, wanted).is_empty() => (path, Some(range)),
        _ => (wanted, None),
    };
    let mut found = ending_in(signals, path);
    found.retain(|signal| {
        range.is_none_or(|(left, right)| {
            signal.position_of(left).or(signal.position_of(right)).is_some() || left != right
        })
    });
    let first = *found.first().ok_or_else(|| message!(NoSuchSignal, name = printable(wanted.as_bytes())))?;
    let is_split = found
        .iter()
        .all(|signal| signal.path() == first.path() && signal.width == 1 && signal.range.is_some());
    if !is_split && found.iter().any(|signal| signal.id != first.id) {
        let paths: Vec<String> = found.iter().take(8).map(|signal| signal.label()).collect();
        return Err(message!(AmbiguousSignal, name = quoted(wanted), paths));
    }

    let bits: Vec<u8> = match range {
        Some((left, right)) if left.abs_diff(right) < 8 => {
            let indices: Vec<i32> =
                if left < right { (left..=right).rev().collect() } else { (right..=left).collect() };
            indices.into_iter().filter_map(|index| first.position_of(index)).collect()
        }
        _ => (0..first.width.min(Signal::MAX_WIDTH) as u8).collect(),
    };
    let label = range.map_or(first.label(), |_| format!("{}{}", first.path(), &wanted[path.len()..]));
    let pin = Pin::all().find(|pin| pin.role() == role);
    match (pin, &bits[..]) {
        (None, _) if is_split => {
            let inside = |index: i32| {
                range.is_none_or(|(left, right)| (left.min(right)..=left.max(right)).contains(&index))
            };
            let members = found
                .iter()
                .filter_map(|&signal| Some((signal.range.filter(|range| inside(range.0))?.0 as u32, signal)));
            let lines = bus_among(&members.collect::<BTreeMap<_, _>>());
            lines
                .map(|lines| vec![Candidate::lines(&lines, Likeness::default())])
                .ok_or_else(|| not_a_bus(wanted, found.len()))
        }
        (None, [_, _, _, _] | [_, _, _, _, _, _, _, _]) if range.is_none() => {
            Ok(Candidate::whole_vector(first, Likeness::default()))
        }
        (None, [_, _, _, _] | [_, _, _, _, _, _, _, _]) => {
            Ok(vec![Candidate::vector(first, &bits, label, Likeness::default())])
        }
        (None, _) => Err(not_a_bus(wanted, bits.len())),
        (Some(pin), &[bit]) if found.iter().all(|signal| signal.id == first.id) => {
            let mut candidate = Candidate::scalar(pin, first, Likeness::default());
            (candidate.taps[0].bit, candidate.labels[0].1) = (bit, label);
            Ok(vec![candidate])
        }
        (Some(_), _) => Err(message!(SignalTooWide, name = quoted(wanted), role)),
    }
}

fn not_a_bus(wanted: &str, width: usize) -> Message {
    message!(SignalNotABus, name = quoted(wanted), width)
}

/// A whole path is preferred to an ending, and the same letter case to another.
fn ending_in<'a>(signals: &'a [Signal], wanted: &str) -> Vec<&'a Signal> {
    let fit = |signal: &Signal| {
        let (head, tail) = signal.path().split_at_checked(signal.path().len().checked_sub(wanted.len())?)?;
        (tail.eq_ignore_ascii_case(wanted) && (head.is_empty() || head.ends_with('.')))
            .then_some((tail == wanted, head.is_empty()))
    };
    let best = signals.iter().filter_map(fit).max();
    signals.iter().filter(|signal| best.is_some() && fit(signal) == best).collect()
}

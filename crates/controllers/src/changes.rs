//! The text form of a recording: `WAIT:HIGHS` for each change, in picoseconds and in hex, with `:UNKNOWNS`
//! where those change. Bit n of a mask is the nth of [`Pin::all`].

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::Write;

use lcdlab_signal::{Change, Level, Pin, PinSet, Pins, Time};

const MAX_CHANGES: usize = 1_000_000;

fn mask(pins: PinSet) -> u32 {
    Pin::all().zip(0..).fold(0, |mask, (pin, bit)| mask | u32::from(pins.contains(pin)) << bit)
}

pub(crate) fn write(changes: &[Change]) -> String {
    let (mut text, mut now, mut unknown) = (String::new(), Time::ZERO, PinSet::default());
    for change in changes {
        let space = if text.is_empty() { "" } else { " " };
        _ = write!(text, "{space}{}:{:x}", (change.at - now).as_ps(), mask(change.pins.highs()));
        if change.pins.unknown() != unknown {
            unknown = change.pins.unknown();
            _ = write!(text, ":{:x}", mask(unknown));
        }
        now = change.at;
    }
    text
}

pub(crate) fn parse(text: &str) -> Result<Vec<Change>, String> {
    let (mut changes, mut now, mut unknown) = (Vec::new(), 0u64, 0);
    let mut read = |word: &str| {
        let mut parts = word.splitn(3, ':');
        let wait = parts.next()?.parse().ok()?;
        let highs = u32::from_str_radix(parts.next()?, 16).ok()?;
        unknown = parts.next().map_or(Ok(unknown), |mask| u32::from_str_radix(mask, 16)).ok()?;
        now = now.checked_add(wait)?;
        let level = |bit: u32| {
            if unknown >> bit & 1 != 0 { Level::Unknown } else { Level::from(highs >> bit & 1 != 0) }
        };
        let pins = Pin::all().zip(0..).fold(Pins::UNKNOWN, |pins, (pin, bit)| pins.with(pin, level(bit)));
        Some(Change { at: Time::ps(now), pins })
    };
    for word in text.split_ascii_whitespace() {
        if changes.len() == MAX_CHANGES {
            return Err(format!("the limit is {MAX_CHANGES} changes"));
        }
        changes.push(read(word).ok_or_else(|| format!("change {}: expected WAIT:HIGHS", changes.len() + 1))?);
    }
    Ok(changes)
}

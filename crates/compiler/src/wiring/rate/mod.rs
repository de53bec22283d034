//! Finds how fast the clock is meant to be.

mod comments;
mod constraints;
mod names;
mod tcl;
mod words;

use std::collections::BTreeSet;

use lcdlab_messages::{Message, message};

use super::pads::Pad;
use super::request::Request;
use crate::elaborate::Flat;

pub struct Rate {
    pub hz: u64,
    pub origin: Message,
    pub is_a_guess: bool,
}

impl Rate {
    fn new(hertz: f64, origin: Message, is_plain: bool) -> Self {
        Self { hz: hertz.round() as u64, origin, is_a_guess: !is_plain }
    }
}

/// `notices` gains any constraint that could not be read.
pub fn find(flat: &Flat, pad: &Pad, request: Request, notices: &mut Vec<Message>) -> Option<Rate> {
    let of_the_chip = |hz: u64| Rate::new(hz as f64, message!(RateFromOscillator), true);
    let in_an_inner_name =
        || pad.names.iter().find_map(|name| in_name(name).filter(|rate| rate.hz >= 10_000_000));
    (pad.hz.map(of_the_chip))
        .or_else(|| constraints::find(&pad.names[0], request, notices))
        .or_else(|| flat.pll_input_hz.map(of_the_chip))
        .or_else(|| in_name(&pad.name))
        .or_else(|| in_parameters(flat))
        .or_else(|| comments::find(request.files, pad, request.top))
        .or_else(|| in_an_inner_name().map(|rate| Rate { is_a_guess: true, ..rate }))
}

fn in_name(name: &str) -> Option<Rate> {
    Some(Rate::new(names::in_port_name(name)?, message!(RateFromName, name), names::port_name_is_plain(name)))
}

fn in_parameters(flat: &Flat) -> Option<Rate> {
    let mut seen = BTreeSet::new();
    let mut rates = flat.constants.iter().filter_map(|(name, value)| {
        let hertz = names::in_parameter(name, *value).filter(|_| seen.insert(name))?;
        Some(Rate::new(hertz, message!(RateFromParameter, name), names::parameter_is_plain(name, *value)))
    });
    let first = rates.next()?;
    // Of several, the others are what the fastest is divided down to.
    match rates.next() {
        Some(second) if first.hz < 1_000_000 && second.hz > first.hz => Some(second),
        _ => Some(first),
    }
}

//! The single bits that come into a design, any of which may be its clock or its reset.

use lcdlab_engine::{NodeId, RegisterId};
use lcdlab_messages::Message;
use lcdlab_source::SourceRange;

use crate::elaborate::Flat;
use crate::suggest::suggest;

/// A wider input is data.
const MAX_WIDTH: u32 = 64;

#[derive(Clone)]
pub struct Pad {
    /// As `--pin` takes it.
    pub name: String,
    /// That and the names of what is wired to it within the design, in lower case.
    pub names: Vec<String>,
    pub place: SourceRange,
    pub register: RegisterId,
    pub offset: u32,
    pub node: NodeId,
    /// The rate, if it is an oscillator's output.
    pub hz: Option<u64>,
}

impl Pad {
    pub fn is_called(&self, parts: &[&str]) -> bool {
        self.names.iter().any(|name| parts.iter().any(|part| name.contains(part)))
    }
}

pub fn all(flat: &mut Flat) -> Vec<Pad> {
    let mut bits = Vec::new();
    for port in flat.ports.iter().filter(|port| port.width <= MAX_WIDTH) {
        for (offset, register) in (0..port.width).zip(port.register.into_iter().cycle()) {
            bits.push((port.bit_name(offset), port.place, register, offset, None));
        }
    }
    bits.extend(flat.oscillators.iter().map(|it| (it.name.clone(), it.place, it.register, 0, Some(it.hz))));

    let mut pads = Vec::new();
    for (name, place, register, offset, hz) in bits.into_iter().take(1024) {
        let whole = flat.read(register);
        let node = flat.logic.slice(whole, offset, 1);
        pads.push(Pad { names: vec![name.to_lowercase()], name, place, register, offset, node, hz });
    }
    for signal in flat.signals.iter().map(|named| &named.signal).filter(|it| flat.logic.width(it.node) == 1) {
        if let Some(pad) = pads.iter_mut().find(|pad| pad.node == signal.node && pad.names.len() < 32) {
            pad.names.push(signal.short_name().to_lowercase());
        }
    }
    pads
}

/// The pad that the user has chosen. `missing` is the error for when there is none of that name.
pub fn named<'p>(pads: &'p [Pad], name: &str, missing: Message) -> Result<&'p Pad, Message> {
    let exact = pads.iter().find(|pad| pad.name == name);
    exact
        .or_else(|| pads.iter().find(|pad| pad.name.eq_ignore_ascii_case(name)))
        .ok_or_else(|| suggest(missing, name, pads.iter().map(|pad| pad.name.as_str())))
}

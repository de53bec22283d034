//! Bits of the top's ports that belong together, under any name that they have.

use lcdlab_engine::NodeId;
use lcdlab_messages::{Message, message};
use rustc_hash::FxHashMap;

use super::names;
use crate::elaborate::Flat;
use crate::suggest::suggest;

pub const MAX_WIDTH: u32 = 64;
const MAX_PORTS: usize = 256;
/// No part has a wider group of pins.
const MAX_INNER_WIDTH: u32 = 8;
const MAX_BUNDLES: usize = 2000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct PortBit {
    pub port: usize,
    pub offset: u32,
}

pub struct Bundle {
    pub name: String,
    /// The lowest index first.
    pub bits: Vec<PortBit>,
    pub is_output: bool,
    /// Whether it is a signal within the design that is wired to ports.
    pub is_inner: bool,
}

/// Numbered single ports joined up, then each port, and then the inner signals.
pub fn all(flat: &Flat) -> Vec<Bundle> {
    let mut bundles = Vec::new();
    for (position, port) in
        flat.ports.iter().enumerate().take(MAX_PORTS).filter(|(_, port)| port.width <= MAX_WIDTH)
    {
        let bits = of_port(flat, position);
        let bundle =
            |is_output| Bundle { name: port.name.clone(), bits: bits.clone(), is_output, is_inner: false };
        if bits.iter().any(|&bit| is_driven(flat, bit)) {
            bundles.push(bundle(true));
        } else if port.register.is_some() {
            bundles.push(bundle(false));
        }
    }
    bundles.splice(..0, numbered_ports(&bundles));
    bundles.extend(inner_signals(flat).take(MAX_BUNDLES));
    bundles
}

/// An `inout` that is always let go is an input.
fn is_driven(flat: &Flat, bit: PortBit) -> bool {
    let port = &flat.ports[bit.port];
    let always_floats = port.floating.is_some_and(|floating| {
        let (node, offset) = flat.logic.source_of_bit(floating, bit.offset);
        flat.logic.value(node).is_some_and(|value| value.bit(offset))
    });
    port.value.is_some() && !always_floats
}

fn of_port(flat: &Flat, position: usize) -> Vec<PortBit> {
    let port = &flat.ports[position];
    let mut bits: Vec<PortBit> = (0..port.width).map(|offset| PortBit { port: position, offset }).collect();
    bits.sort_by_key(|bit| port.index_of(bit.offset));
    bits
}

/// Such as `row1` to `row4`.
fn numbered_ports(ports: &[Bundle]) -> Vec<Bundle> {
    let singles = ports.iter().filter(|port| port.bits.len() == 1);
    let mut singles: Vec<_> = singles
        .filter_map(|port| Some((port.is_output, names::numbered(&port.name)?, port.bits[0])))
        .collect();
    singles.sort_by_key(|&(is_output, name, _)| (is_output, name));
    let families = singles.chunk_by(|a, b| (a.0, a.1.0) == (b.0, b.1.0)).filter(|family| family.len() > 1);
    let bundle = |family: &[(bool, (&str, u32), PortBit)]| {
        let (is_output, (stem, _), _) = family[0];
        Bundle {
            name: stem.into(),
            bits: family.iter().map(|member| member.2).collect(),
            is_output,
            is_inner: false,
        }
    };
    families.map(bundle).collect()
}

fn inner_signals(flat: &Flat) -> impl Iterator<Item = Bundle> {
    let mut carriers = FxHashMap::<(NodeId, u32), (PortBit, bool)>::default();
    let mut inputs = FxHashMap::default();
    for (position, port) in
        flat.ports.iter().enumerate().take(MAX_PORTS).filter(|(_, port)| port.width <= MAX_WIDTH)
    {
        inputs.extend(port.register.map(|register| (register, position)));
        let own =
            flat.signals.iter().find(|named| named.signal.name == port.name).map(|named| named.signal.node);
        for bit in of_port(flat, position) {
            let is_output = is_driven(flat, bit);
            for node in own.into_iter().chain(port.value.filter(|_| is_output)) {
                carriers.entry(flat.logic.source_of_bit(node, bit.offset)).or_insert((bit, is_output));
            }
        }
    }
    let carrier = move |node: NodeId, offset: u32| {
        let (node, offset) = flat.logic.source_of_bit(node, offset);
        match flat.logic.as_register(node).and_then(|register| inputs.get(&register)) {
            Some(&port) => Some((PortBit { port, offset }, false)),
            None => carriers.get(&(node, offset)).copied().filter(|_| flat.logic.value(node).is_none()),
        }
    };
    flat.signals.iter().filter_map(move |named| {
        let node = named.signal.node;
        let width = Some(flat.logic.width(node)).filter(|&width| width <= MAX_INNER_WIDTH)?;
        let mut carried: Vec<(PortBit, bool)> =
            (0..width).map(|offset| carrier(node, offset)).collect::<Option<_>>()?;
        if named.range.is_some_and(|(left, right)| left < right) {
            carried.reverse();
        }
        let bits = carried.iter().map(|&(bit, _)| bit).collect();
        Some(Bundle { name: named.signal.short_name().into(), bits, is_output: carried[0].1, is_inner: true })
    })
}

/// Reads `NAME`, `NAME[i]` or `NAME[a:b]`, or several of those joined by `+`.
pub fn read(flat: &Flat, text: &str) -> Result<Vec<PortBit>, Message> {
    let mut bits = Vec::new();
    for piece in text.split('+').map(str::trim) {
        let (name, indices) = piece.split_once(['[', '(']).unwrap_or((piece, ""));
        let missing = || {
            suggest(
                message!(NoSuchPortForAPart, name = piece),
                name,
                flat.ports.iter().map(|port| port.name.as_str()),
            )
        };
        let exact = flat.ports.iter().position(|port| port.name == name);
        let position = exact
            .or_else(|| flat.ports.iter().position(|port| port.name.eq_ignore_ascii_case(name)))
            .ok_or_else(missing)?;
        let mut own = of_port(flat, position);
        if !indices.is_empty() {
            let indices = indices.trim_end_matches([']', ')']);
            let (a, b) = indices.split_once(':').unwrap_or((indices, indices));
            let (Ok(a), Ok(b)) = (a.trim().parse::<i64>(), b.trim().parse::<i64>()) else {
                return Err(missing());
            };
            own.retain(|bit| {
                (a.min(b)..=a.max(b)).contains(&flat.ports[position].index_of(bit.offset).unwrap_or(0))
            });
            if a.abs_diff(b).checked_add(1) != Some(own.len() as u64) {
                return Err(missing());
            }
        }
        bits.extend(own);
    }
    Ok(bits)
}

/// As [`read`] takes it.
pub fn label(flat: &Flat, bits: &[PortBit]) -> String {
    let index = |bit: &PortBit| flat.ports[bit.port].index_of(bit.offset).unwrap_or(0);
    let piece = |run: &[PortBit]| {
        let port = &flat.ports[run[0].port];
        match run {
            _ if run.len() == port.width as usize => port.name.clone(),
            [first, .., last] => format!("{}[{}:{}]", port.name, index(last), index(first)),
            _ => port.bit_name(run[0].offset),
        }
    };
    bits.chunk_by(|a, b| a.port == b.port && index(b) == index(a) + 1)
        .map(piece)
        .collect::<Vec<_>>()
        .join("+")
}

/// What the design drives on `bits`, and which of them it lets go.
pub fn nodes(flat: &mut Flat, bits: &[PortBit]) -> (NodeId, NodeId) {
    let (mut values, mut floating) = (Vec::new(), Vec::new());
    for bit in bits {
        let port = &flat.ports[bit.port];
        for (whole, parts) in [(port.value, &mut values), (port.floating, &mut floating)] {
            parts.push(match whole {
                Some(whole) => flat.logic.slice(whole, bit.offset, 1),
                None => flat.logic.bit(false),
            });
        }
    }
    (flat.logic.concat(&values), flat.logic.concat(&floating))
}

//! Wires what only watches the design: its digits, its LEDs, and the signals that a test names.

use lcdlab_circuit::{DigitGroup, LedGroup, Panel, PartKind};
use lcdlab_engine::{NodeId, RegisterId};
use lcdlab_parts::Encoding;

use super::constants;
use super::placing::Layout;
use super::scanning::{DigitScan, Scans};
use crate::elaborate::{Flat, Named};
use crate::wiring::bundle::{self, PortBit};
use crate::wiring::names;

const MAX_LEDS: usize = 64;
/// A wider output is a bus.
const MAX_LEDS_OF_A_PORT: usize = 32;
/// Each has a simulator of its own.
const MAX_PARTITIONS: usize = 6;

pub fn outputs(flat: &mut Flat, layout: &Layout) -> Vec<(String, NodeId)> {
    let mut outputs = Vec::new();
    for (position, port) in flat.ports.iter().enumerate().filter(|(_, port)| port.width <= bundle::MAX_WIDTH)
    {
        if layout.display.iter().all(|bit| bit.port != position) {
            outputs.extend(port.value.map(|value| (port.name.clone(), value)));
        }
    }
    outputs.retain(|&(_, node)| is_sound(flat, node));
    outputs
}

/// Each of `wanted` that is a signal or one bit of it: by its path, or else by the end of its path.
pub fn watched(flat: &mut Flat, wanted: &[String]) -> Vec<(String, NodeId)> {
    let mut watched = Vec::new();
    for text in wanted {
        let (name, index) = text.split_once(['[', '(']).unwrap_or((text, ""));
        let Some(named) = signal_named(flat, text).or_else(|| signal_named(flat, name)) else { continue };
        let (node, range) = (named.signal.node, named.range);
        if index.is_empty() || named.signal.name.eq_ignore_ascii_case(text) {
            watched.push((text.clone(), node));
        } else if let Ok(index) = index.trim_end_matches([']', ')']).parse::<i32>()
            && let Some((left, right)) = range
            && (left.min(right)..=left.max(right)).contains(&index)
        {
            let width = flat.logic.width(node) / (left.abs_diff(right) + 1);
            if width > 0 {
                watched.push((text.clone(), flat.logic.slice(node, index.abs_diff(right) * width, width)));
            }
        }
    }
    watched.retain(|&(_, node)| is_sound(flat, node));
    watched
}

fn signal_named<'f>(flat: &'f Flat, name: &str) -> Option<&'f Named> {
    let ending = format!(".{name}").to_lowercase();
    let matches = |named: &&Named| {
        named.signal.name.eq_ignore_ascii_case(name) || named.signal.name.to_lowercase().ends_with(&ending)
    };
    flat.signals
        .iter()
        .filter(matches)
        .min_by_key(|named| (named.signal.name.matches('.').count(), !named.signal.name.ends_with(name)))
}

pub fn add_digits(flat: &mut Flat, layout: &Layout, panel: &mut Panel, scans: &mut Scans) {
    for placed in layout.placed.iter().filter(|placed| placed.kind == PartKind::Digits) {
        let pins = bundle::nodes(flat, &placed.ports.concat()).0;
        if !is_sound(flat, pins) {
            continue;
        }
        let mut values_of = |bits: &[PortBit]| {
            let node = bundle::nodes(flat, bits).0;
            constants::of(flat, node)
        };
        let (segments, selects) = (&placed.ports[0], placed.ports.get(1));
        // A point on a port of its own has its own logic, and is no part of the decoder's table.
        let has_a_point_apart = segments.len() == 8 && segments[7].port != segments[6].port;
        let scan = DigitScan {
            segments: values_of(if has_a_point_apart { &segments[..7] } else { segments }),
            selects: selects.map_or(Vec::new(), |bits| values_of(bits)),
        };
        let encoding = Encoding::likeliest(segments.len() as u32, &scan.segments);
        panel.digits.push(DigitGroup { name: bundle::label(flat, segments), pins, encoding, selects: None });
        scans.digits.push(scan);
    }
}

pub fn add_leds(flat: &mut Flat, layout: &Layout, panel: &mut Panel) {
    let chosen = layout
        .placed
        .iter()
        .filter(|placed| placed.kind == PartKind::Leds)
        .map(|placed| (placed.ports[0].clone(), true));
    let mut groups: Vec<(Vec<PortBit>, bool)> = chosen.collect();
    for bundle in
        layout.bundles.iter().filter(|it| it.is_output && !it.is_inner && it.bits.len() <= MAX_LEDS_OF_A_PORT)
    {
        let is_left =
            |bit: &PortBit| layout.is_free(&[*bit]) && groups.iter().all(|(bits, _)| !bits.contains(bit));
        groups
            .push((bundle.bits.iter().copied().filter(is_left).collect(), names::LEDS.matches(&bundle.name)));
    }
    let mut count = 0;
    for (bits, is_named) in groups.into_iter().filter(|(bits, _)| !bits.is_empty()) {
        let value = bundle::nodes(flat, &bits).0;
        // An output that is tied off, such as the display's power, is no lamp.
        let is_tied_off = flat.logic.value(value).is_some() && !is_named;
        if is_tied_off || count + bits.len() > MAX_LEDS || !is_sound(flat, value) {
            continue;
        }
        count += bits.len();
        let lit = if names::sounds_active_low(&flat.ports[bits[0].port].name) {
            flat.logic.not(value)
        } else {
            value
        };
        let names = bits.iter().map(|bit| flat.ports[bit.port].bit_name(bit.offset)).collect();
        panel.leds.push(LedGroup { name: bundle::label(flat, &bits), names, lit });
    }
}

/// Nodes that depend on the same registers go together.
pub fn partitions(flat: &mut Flat, nodes: &[NodeId]) -> Vec<Vec<NodeId>> {
    let mut partitions: Vec<(Vec<RegisterId>, Vec<NodeId>)> = Vec::new();
    for &node in nodes {
        let cone = flat.cone(&[node]);
        let registers: Vec<RegisterId> =
            cone.registers().filter(|&it| !flat.register(it).updates.is_empty()).collect();
        let is_within = |small: &[RegisterId], large: &[RegisterId]| {
            small.iter().all(|it| large.binary_search(it).is_ok())
        };
        let fitting =
            partitions.iter().position(|(own, _)| is_within(&registers, own) || is_within(own, &registers));
        match fitting.or((partitions.len() == MAX_PARTITIONS).then_some(MAX_PARTITIONS - 1)) {
            Some(position) => {
                let (own, nodes) = &mut partitions[position];
                nodes.push(node);
                if registers.len() > own.len() {
                    *own = registers;
                }
            }
            None => partitions.push((registers, vec![node])),
        }
    }
    partitions.into_iter().map(|(_, nodes)| nodes).collect()
}

/// Whether it depends on nothing that is missing or driven twice.
fn is_sound(flat: &mut Flat, node: NodeId) -> bool {
    if flat.faults.is_empty() {
        return true;
    }
    let cone = flat.cone(&[node]);
    flat.faults.iter().all(|(register, _)| !cone.has(*register))
}

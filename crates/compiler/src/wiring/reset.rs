//! Finds the reset and its level, by how many registers each input can force to constants.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use lcdlab_engine::{Bits, Cone, NodeId, RegisterId, Trigger};
use rustc_hash::FxHashMap;

use super::pads::Pad;
use crate::elaborate::Flat;

const RESET_NAMES: &[&str] = &["rst", "reset", "reinici"];
/// How many registers deep a reset is followed, through synchronisers.
const ROUNDS: usize = 6;
const MAX_EFFORT: u64 = 1 << 22;

pub struct Found {
    pub pad: Pad,
    pub level: bool,
    /// Whether the logic leaves no doubt about the level.
    pub is_sure: bool,
    /// Whether at least it plainly resets something at one level, and nothing at the other.
    pub is_direct: bool,
    /// What the reset does.
    pub values: Vec<(RegisterId, Bits)>,
}

fn sounds_like_a_reset(name: &str) -> bool {
    let name = name.to_lowercase().replace("preset", "").replace("first", "").replace("burst", "");
    name == "res" || RESET_NAMES.iter().any(|part| name.contains(part))
}

/// What the registers do while an input is at one level.
struct Effect {
    forced: Vec<(RegisterId, Bits)>,
    /// How many are neither forced nor held.
    running: usize,
}

impl Effect {
    /// Whether the display's strobe cannot move.
    fn stops(&self, flat: &mut Flat, strobe: &[NodeId]) -> bool {
        let mut assumed = FxHashMap::default();
        for (register, value) in &self.forced {
            assumed.insert(flat.read(*register), flat.logic.constant(value.clone()));
        }
        strobe.iter().all(|&node| {
            let node = flat.logic.substitute(node, &mut assumed);
            flat.logic.value(node).is_some()
        })
    }
}

/// Every input that acts as a reset, the likeliest first.
pub fn find(flat: &mut Flat, cone: &Cone, strobe: &[NodeId], pads: &[Pad]) -> Vec<Found> {
    let registers = cone.registers().filter(|&register| is_clocked(flat, register)).count();
    let is_named = |pad: &Pad| pad.names.iter().any(|name| sounds_like_a_reset(name));
    let mut candidates: Vec<&Pad> =
        pads.iter().filter(|pad| cone.has_node(pad.node) && pad.hz.is_none()).collect();
    candidates.sort_by_key(|pad| !is_named(pad));

    let (deadline, mut ranked) = (flat.logic.effort + MAX_EFFORT, Vec::new());
    for pad in candidates {
        if flat.logic.effort > deadline {
            break;
        }
        let (found, margin) = examine(flat, cone, strobe, pad);
        let forced = || found.values.iter().map(|&(register, _)| flat.register(register));
        let overrides =
            forced().flat_map(|register| &register.updates).filter(|it| it.trigger == Trigger::Override);
        let is_asynchronous = flat.logic.fan_in(overrides.map(|update| update.value)).contains(&pad.node);
        let feeds_a_reset =
            margin > 0 && forced().any(|it| it.initial.width() <= 4 && sounds_like_a_reset(&it.name));
        let resets_most =
            margin >= 2 && 2 * margin >= registers || is_asynchronous && 4 * margin >= registers;
        if is_named(pad) || feeds_a_reset || resets_most {
            ranked.push((
                Reverse((is_named(pad) && resets_most, is_named(pad) || resets_most, is_named(pad), margin)),
                found,
            ));
        }
    }
    ranked.sort_by_key(|(rank, _)| *rank);
    // Beside the reset itself, only a name makes an input a second one.
    let all = ranked.into_iter().map(|(_, found)| found).enumerate();
    all.filter(|(position, found)| *position == 0 || is_named(&found.pad) && !found.values.is_empty())
        .map(|it| it.1)
        .collect()
}

/// The same among the inputs that are named like one.
pub fn find_by_name(flat: &mut Flat, cone: &Cone, pads: &[Pad]) -> Vec<Found> {
    let named: Vec<Pad> = pads.iter().filter(|pad| sounds_like_a_reset(&pad.name)).cloned().collect();
    find(flat, cone, &[], &named)
}

/// What a pad that the user has chosen does.
pub fn chosen(flat: &mut Flat, cone: &Cone, strobe: &[NodeId], pad: &Pad) -> Found {
    examine(flat, cone, strobe, pad).0
}

/// Also gives how many more registers the active level forces than the other.
fn examine(flat: &mut Flat, cone: &Cone, strobe: &[NodeId], pad: &Pad) -> (Found, usize) {
    let [low, high] = [false, true].map(|level| effect_of(flat, cone, pad, level));
    let name = &pad.names[0];
    let sounds_low = name.ends_with('n') && !name.ends_with("btn")
        || name.starts_with('n')
        || name.ends_with("_b")
        || name.ends_with("_l");
    let registers = cone.registers().filter(|&register| is_clocked(flat, register)).count();
    let mut margin = low.forced.len().abs_diff(high.forced.len());
    let mut level = if margin == 0 { !sounds_low } else { high.forced.len() > low.forced.len() };
    let mut is_direct = margin > 0 && low.forced.len().min(high.forced.len()) == 0 && 4 * margin >= registers;
    let (mut active, mut idle) = if level { (high, low) } else { (low, high) };
    // A design at work may tie more registers to constants than its reset does, but a reset stops the others.
    if idle.running < active.running && !idle.forced.is_empty() {
        level = !level;
        margin = idle.forced.len();
        is_direct = true;
        std::mem::swap(&mut active, &mut idle);
    }
    let is_sure = 2 * margin > registers || active.stops(flat, strobe) && !idle.stops(flat, strobe);
    (Found { pad: pad.clone(), level, is_sure, is_direct, values: active.forced }, margin)
}

fn effect_of(flat: &mut Flat, cone: &Cone, pad: &Pad, level: bool) -> Effect {
    let registers: Vec<RegisterId> =
        cone.registers().filter(|&register| is_clocked(flat, register)).collect();
    let updates = registers.iter().flat_map(|&register| &flat.register(register).updates);
    let last = updates.map(|update| update.value).max().unwrap_or(pad.node);
    let mut known = BTreeMap::<RegisterId, NodeId>::new();
    let mut running = 0;
    for _ in 0..ROUNDS {
        running = 0;
        let mut assumed = FxHashMap::from_iter([(pad.node, flat.logic.bit(level))]);
        assumed.extend(known.iter().map(|(&register, &value)| (flat.read(register), value)));
        let is_affected = flat.logic.fan_out(assumed.keys().copied(), last);
        let may_change = |node: NodeId| is_affected[node.0 as usize];
        let before = known.clone();
        for &register in &registers {
            let updates = flat.register(register).updates.clone();
            let next: Vec<NodeId> = updates
                .iter()
                .map(|update| flat.logic.substitute_among(update.value, &mut assumed, &may_change))
                .collect();
            let constant = next.iter().copied().find(|&next| flat.logic.value(next).is_some());
            running += usize::from(constant.is_none() && next[0] != flat.read(register));
            known.extend(
                constant.or_else(|| constant_bits(flat, register, next[0])).map(|value| (register, value)),
            );
        }
        if known == before {
            break;
        }
    }
    let constant = |(register, value)| Some((register, flat.logic.value(value)?.clone()));
    Effect { forced: known.into_iter().filter_map(constant).collect(), running }
}

/// A short shift register, such as a synchroniser, fills with a constant one bit at a time.
fn constant_bits(flat: &mut Flat, register: RegisterId, next: NodeId) -> Option<NodeId> {
    let (own, width) = (flat.read(register), flat.logic.width(next));
    let mut bits = Vec::new();
    for offset in (0..width).filter(|_| width as usize <= ROUNDS) {
        let bit = flat.logic.slice(next, offset, 1);
        bits.push(if flat.logic.value(bit).is_some() { bit } else { flat.logic.slice(own, offset, 1) });
    }
    bits.iter().any(|&bit| flat.logic.value(bit).is_some()).then(|| flat.logic.concat(&bits))
}

fn is_clocked(flat: &Flat, register: RegisterId) -> bool {
    let register = flat.register(register);
    !register.name.is_empty() && register.updates.iter().any(|update| update.trigger != Trigger::Latch)
}

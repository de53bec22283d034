//! Finds the reset and its level, by how many registers each input can force to constants.

use lcdlab_engine::{Bits, Cone, RegisterId, Trigger};
use rustc_hash::FxHashMap;

use super::pads::Pad;
use crate::elaborate::Flat;

const RESET_NAMES: &[&str] = &["rst", "reset", "reinici"];
/// How many registers deep a named reset is followed, through synchronisers.
const ROUNDS: usize = 4;
const MAX_EFFORT: u64 = 1 << 22;

pub struct Found {
    pub pad: Pad,
    pub level: bool,
    /// Whether the logic leaves no doubt about the level.
    pub is_sure: bool,
    /// What the reset does.
    pub values: Vec<(RegisterId, Bits)>,
}

pub fn find(flat: &mut Flat, cone: &Cone, pads: &[Pad]) -> Option<Found> {
    let registers = cone.registers().filter(|&register| is_clocked(flat, register)).count();
    let mut candidates: Vec<&Pad> =
        pads.iter().filter(|pad| cone.has_node(pad.node) && pad.hz.is_none()).collect();
    let is_named = |pad: &Pad| {
        pad.is_called(RESET_NAMES) && !pad.is_called(&["first", "burst"]) || pad.names[0] == "res"
    };
    candidates.sort_by_key(|pad| !is_named(pad));

    let (deadline, mut best) = (flat.logic.effort + MAX_EFFORT, None::<((bool, usize), Found)>);
    for pad in candidates {
        if flat.logic.effort > deadline {
            break;
        }
        let (found, margin) = examine(flat, cone, pad, if is_named(pad) { ROUNDS } else { 1 });
        let is_asynchronous = found.values.iter().any(|&(register, _)| {
            let overrides =
                flat.register(register).updates.iter().filter(|it| it.trigger == Trigger::Override);
            flat.logic.fan_in(overrides.map(|update| update.value)).contains(&pad.node)
        });
        let resets_most =
            margin >= 2 && 2 * margin >= registers || is_asynchronous && 4 * margin >= registers;
        let rank = (is_named(pad), margin);
        if (rank.0 || resets_most) && best.as_ref().is_none_or(|(best, _)| rank > *best) {
            best = Some((rank, found));
        }
    }
    best.map(|(_, found)| found)
}

/// What a pad that the user has chosen does.
pub fn chosen(flat: &mut Flat, cone: &Cone, pad: &Pad) -> Found {
    examine(flat, cone, pad, ROUNDS).0
}

/// Also gives how many more registers the active level forces than the other.
fn examine(flat: &mut Flat, cone: &Cone, pad: &Pad, rounds: usize) -> (Found, usize) {
    let [low, high] = [false, true].map(|level| forced_by(flat, cone, pad, level, rounds));
    let (margin, name) = (low.len().abs_diff(high.len()), &pad.names[0]);
    let sounds_low = name.ends_with('n') && !name.ends_with("btn")
        || name.starts_with('n')
        || name.ends_with("_b")
        || name.ends_with("_l");
    let registers = cone.registers().filter(|&register| is_clocked(flat, register)).count();
    let level = if margin == 0 { !sounds_low } else { high.len() > low.len() };
    (
        Found {
            pad: pad.clone(),
            level,
            is_sure: 2 * margin >= registers.max(1),
            values: if level { high } else { low },
        },
        margin,
    )
}

fn forced_by(flat: &mut Flat, cone: &Cone, pad: &Pad, level: bool, rounds: usize) -> Vec<(RegisterId, Bits)> {
    let (mut forced, mut open): (Vec<(RegisterId, Bits)>, Vec<RegisterId>) =
        (Vec::new(), cone.registers().filter(|&register| is_clocked(flat, register)).collect());
    for _ in 0..rounds {
        let mut assumed = FxHashMap::from_iter([(pad.node, flat.logic.bit(level))]);
        for (register, value) in &forced {
            assumed.insert(flat.read(*register), flat.logic.constant(value.clone()));
        }
        let before = forced.len();
        open.retain(|&register| {
            let updates = flat.register(register).updates.clone();
            let constant = updates.iter().find_map(|update| {
                let next = flat.logic.substitute(update.value, &mut assumed);
                flat.logic.value(next).cloned()
            });
            forced.extend(constant.clone().map(|value| (register, value)));
            constant.is_none()
        });
        if forced.len() == before {
            break;
        }
    }
    forced
}

fn is_clocked(flat: &Flat, register: RegisterId) -> bool {
    let register = flat.register(register);
    !register.name.is_empty() && register.updates.iter().any(|update| update.trigger != Trigger::Latch)
}

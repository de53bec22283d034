//! Finds the clock, and turns its edges into the simulator's ticks.

use std::collections::BTreeMap;

use lcdlab_engine::{Bits, Cone, NodeId, Register, RegisterId, Trigger, Update};
use lcdlab_messages::{Message, message};
use rustc_hash::{FxHashMap, FxHashSet};

use super::pads::Pad;
use super::{names, structure};
use crate::elaborate::Flat;

const CLOCK_NAMES: &[&str] = &["clk", "clock", "osc", "mhz", "reloj", "xtal"];
const SWITCH_NAMES: &[&str] = &["sw", "rst", "reset"];
const MAX_CLOCKS: usize = 256;

/// Unless one is `chosen`, the pad that is named like a clock and clocks the `strobe`, or else the most. Also says if
/// another is named like one.
pub fn find<'p>(
    flat: &Flat,
    cone: &Cone,
    strobe: &[NodeId],
    pads: &'p [Pad],
    chosen: Option<&'p Pad>,
) -> (Option<&'p Pad>, Option<Message>) {
    let mut clocked_by = BTreeMap::<NodeId, usize>::new();
    for update in cone.registers().flat_map(|register| &flat.register(register).updates) {
        if let Trigger::Rising(clock) = update.trigger {
            *clocked_by.entry(clock).or_default() += 1;
        }
    }
    let mut loads = vec![0; pads.len()];
    for (&clock, count) in clocked_by.iter().take(MAX_CLOCKS) {
        let fan_in = flat.logic.fan_in([clock]);
        for (load, _) in loads.iter_mut().zip(pads).filter(|(_, pad)| fan_in.contains(&pad.node)) {
            *load += count;
        }
    }

    let own_name_has = |pad: &Pad, parts: &[&str]| parts.iter().any(|part| pad.names[0].contains(part));
    let mut ranked: Vec<_> = pads.iter().zip(loads).filter(|(pad, _)| cone.has(pad.register)).collect();
    ranked.retain(|&(pad, load)| {
        own_name_has(pad, CLOCK_NAMES)
            || load > 0 && !own_name_has(pad, SWITCH_NAMES) && !names::BUTTONS.matches(&pad.name)
    });
    let of_strobe = structure::clock_tree(flat, strobe);
    ranked.sort_by_key(|&(pad, load)| {
        let names = (own_name_has(pad, CLOCK_NAMES), pad.is_called(CLOCK_NAMES));
        std::cmp::Reverse((load > 0, of_strobe.contains(&pad.node), names, load))
    });
    let Some(clock) = chosen.or(ranked.first().map(|(pad, _)| *pad)) else { return (None, None) };
    let in_use = clocks_in_use(flat, cone);
    let second = ranked.iter().find(|(pad, _)| {
        pad.node != clock.node && in_use.contains(&pad.node) && own_name_has(pad, CLOCK_NAMES)
    });
    let notice = second.map(|(pad, _)| {
        let message = message!(SecondClock, clock = &clock.name, other = &pad.name);
        message.at(pad.place).with_help(message!(DeriveTheSecondClock))
    });
    (Some(clock), notice)
}

/// What clocks the registers that the user wrote. Those within a PLL have no name, and do not count.
fn clocks_in_use(flat: &Flat, cone: &Cone) -> FxHashSet<NodeId> {
    let named = cone.registers().map(|id| flat.register(id)).filter(|register| !register.name.is_empty());
    let mut clocks = Vec::new();
    for update in named.flat_map(|register| &register.updates) {
        if let Trigger::Rising(clock) = update.trigger {
            clocks.push(clock);
        }
    }
    let mut in_use = structure::clock_tree(flat, &clocks);
    in_use.extend(flat.logic.fan_in(clocks));
    in_use
}

/// Gives the clock a register of its own in place of `pad`, throughout the design and in `roots`.
pub fn separate(flat: &mut Flat, pad: &Pad, roots: &mut [&mut NodeId]) -> RegisterId {
    let clock = Register {
        name: pad.name.clone(),
        place: pad.place.start(),
        initial: Bits::zeros(1),
        updates: Vec::new(),
    };
    let clock = flat.add_register(clock);
    let (port, bit) = (flat.read(pad.register), flat.read(clock));
    let bits: Vec<NodeId> = (0..flat.logic.width(port))
        .map(|offset| if offset == pad.offset { bit } else { flat.logic.slice(port, offset, 1) })
        .collect();
    let mut replaced = FxHashMap::from_iter([(port, flat.logic.concat(&bits))]);
    flat.map_nodes(|logic, node| logic.substitute(node, &mut replaced));
    for root in roots {
        **root = flat.logic.substitute(**root, &mut replaced);
    }
    clock
}

/// Makes each tick a rising edge. If `roots` need more of the clock than that, a tick is half a cycle,
/// and this says so.
pub fn start(flat: &mut Flat, clock: RegisterId, roots: &[NodeId]) -> bool {
    let (level, with_edges) = (flat.read(clock), flat.registers.clone());
    for update in flat.registers.iter_mut().flat_map(|register| &mut register.updates) {
        if update.trigger == Trigger::Rising(level) {
            update.trigger = Trigger::Tick;
        }
    }
    let has_two_phases = flat.cone(roots).has(clock);
    if has_two_phases {
        flat.registers = with_edges;
    }
    let value = flat.logic.not(level);
    flat.register_mut(clock).updates.push(Update { trigger: Trigger::Tick, value });
    has_two_phases
}

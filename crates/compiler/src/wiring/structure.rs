//! What the logic says about which ports can belong to one display, and which clock drives them.

use std::collections::BTreeSet;

use lcdlab_engine::{NodeId, Op, Operator, RegisterId, Trigger};
use rustc_hash::FxHashSet;

use super::bundle::PortBit;
use crate::elaborate::Flat;

/// The ports whose logic shares no register with that which makes the `strobe`.
pub fn strangers_to(flat: &mut Flat, strobe: PortBit, ports: &[usize]) -> Vec<usize> {
    let mut near = flat.logic.support(nodes_of(flat, strobe));
    let next_values =
        near.iter().flat_map(|&register| &flat.register(register).updates).map(|update| update.value);
    near.extend(flat.logic.support(next_values.collect::<Vec<_>>()));
    near.retain(|&register| holds_state(flat, register));
    let mut strangers = Vec::new();
    for &port in ports {
        let cone = flat.cone(flat.ports[port].value.clone().as_slice());
        let has_logic = cone.registers().any(|register| holds_state(flat, register));
        if has_logic && !near.is_empty() && near.iter().all(|&register| !cone.has(register)) {
            strangers.push(port);
        }
    }
    strangers
}

fn holds_state(flat: &Flat, register: RegisterId) -> bool {
    !flat.register(register).updates.is_empty()
}

/// What makes a bit's value, and what lets it go.
pub fn nodes_of(flat: &Flat, bit: PortBit) -> Vec<NodeId> {
    let port = &flat.ports[bit.port];
    port.value
        .iter()
        .chain(&port.floating)
        .map(|&whole| flat.logic.source_of_bit(whole, bit.offset).0)
        .collect()
}

/// The logic that clocks the registers which `roots` read, through any number of dividers.
pub fn clock_tree(flat: &Flat, roots: &[NodeId]) -> FxHashSet<NodeId> {
    let mut tree = FxHashSet::default();
    let mut seen = BTreeSet::new();
    let mut pending = flat.logic.support(roots.iter().copied());
    while !pending.is_empty() {
        let mut sources = Vec::new();
        for update in pending.iter().flat_map(|&register| &flat.register(register).updates) {
            match update.trigger {
                Trigger::Rising(clock) => {
                    tree.extend(flat.logic.fan_in((!tree.contains(&clock)).then_some(clock)));
                    sources.push(clock);
                }
                Trigger::Latch => sources.push(update.value),
                _ => {}
            }
        }
        seen.append(&mut pending);
        pending = &flat.logic.support(sources) - &seen;
    }
    tree
}

/// Whether a bit only shows counters or an LFSR, and so cannot carry commands and text.
pub fn only_counts(flat: &Flat, bit: PortBit) -> bool {
    let fan_in = flat.logic.fan_in(nodes_of(flat, bit));
    fan_in.into_iter().all(|node| match flat.logic[node].op {
        Op::Register(register) => is_a_counter(flat, register),
        _ => is_a_wire_or_an_xor(&flat.logic[node].op),
    })
}

fn is_a_wire_or_an_xor(op: &Op) -> bool {
    matches!(
        op,
        Op::Constant(_) | Op::Slice { .. } | Op::Concat(_) | Op::Not(_) | Op::Binary(Operator::Xor, ..)
    )
}

/// Whether it only steps on from its own value, or starts again at one or two constants.
fn is_a_counter(flat: &Flat, register: RegisterId) -> bool {
    let mut pending: Vec<NodeId> =
        flat.register(register).updates.iter().map(|update| update.value).collect();
    let (mut seen, mut constants, mut steps) = (FxHashSet::default(), 0, 0);
    while let Some(node) = pending.pop() {
        match flat.logic[node].op {
            _ if !seen.insert(node) => {}
            Op::Mux { then, otherwise, .. } => pending.extend([then, otherwise]),
            Op::Constant(_) => constants += 1,
            Op::Register(own) if own == register => {}
            _ if is_a_step(flat, node, register) => steps += 1,
            _ => return false,
        }
    }
    steps > 0 && constants <= 2
}

fn is_a_step(flat: &Flat, next: NodeId, register: RegisterId) -> bool {
    let fan_in = flat.logic.fan_in([next]);
    let ops = || fan_in.iter().map(|&node| &flat.logic[node].op);
    let computes = |op: &Op| matches!(op, Op::Binary(Operator::Add | Operator::Subtract | Operator::Xor, ..));
    ops().any(computes)
        && ops().all(|op| *op == Op::Register(register) || computes(op) || is_a_wire_or_an_xor(op))
}

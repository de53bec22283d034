//! What the page shows of a design: its signals, its state registers and its inputs.

use lcdlab_circuit::{Input, NarrowWait, Signal};
use lcdlab_engine::{Cone, NodeId, Op, Operator, RegisterId, Trigger};
use rustc_hash::FxHashMap;

use crate::elaborate::{Flat, Named};

const MAX_STATES: usize = 4;
const MAX_NARROW_WAITS: usize = 8;
const STATE_NAMES: &[&str] = &["state", "estado", "fsm", "stat", "step", "phase", "etat", "zustand"];

/// Each signal, with whether all that it depends on is in `cone`.
pub fn all(flat: &Flat, cone: &Cone) -> Vec<Signal> {
    let mut is_run: Vec<bool> = Vec::new();
    for node in &flat.logic.nodes {
        is_run.push(match node.op {
            Op::Register(register) => cone.has(register) || flat.register(register).updates.is_empty(),
            _ => node.op.operands().iter().all(|operand| is_run[operand.0 as usize]),
        });
    }
    let signal = |named: &Named| {
        // A counter that is once loaded from a parameter has no named values.
        let labels = if named.is_selector || named.signal.labels.len() > 2 {
            named.signal.labels.clone()
        } else {
            Vec::new()
        };
        Signal { is_run: is_run[named.signal.node.0 as usize], labels, ..named.signal.clone() }
    };
    flat.signals.iter().map(signal).collect()
}

/// Those whose counter counts. It need not reach the display, since a wait that never ends cuts it off.
pub fn narrow_waits(flat: &Flat) -> Vec<NarrowWait> {
    let counts = |register: RegisterId| {
        let next_values = flat.register(register).updates.iter().map(|update| update.value);
        let is_a_sum = |node: &NodeId| matches!(flat.logic[*node].op, Op::Binary(Operator::Add, ..));
        flat.logic.fan_in(next_values).iter().any(is_a_sum)
    };
    let is_of_a_counter = |wait: &&NarrowWait| {
        let named = flat.signals.iter().find(|named| named.signal.name == wait.counter);
        named.and_then(|named| named.signal.register).is_some_and(counts)
    };
    flat.narrow_waits.iter().filter(is_of_a_counter).take(MAX_NARROW_WAITS).cloned().collect()
}

/// The positions of the signals that are states, with their registers. The one nearest the pins is first.
pub fn states(flat: &Flat, cone: &Cone, outputs: &[NodeId]) -> Vec<(usize, RegisterId)> {
    let mut near = flat.logic.support(outputs.iter().copied());
    let next_values: Vec<NodeId> =
        near.iter().flat_map(|&it| &flat.register(it).updates).map(|update| update.value).collect();
    near.extend(flat.logic.support(next_values));

    let mut ranked = Vec::new();
    for (index, Named { signal, is_selector, .. }) in flat.signals.iter().enumerate() {
        let Some(register) =
            signal.register.filter(|&it| cone.has(it) && flat.logic.as_register(signal.node) == Some(it))
        else {
            continue;
        };
        let name = signal.short_name().to_lowercase();
        let (is_named, width) =
            (STATE_NAMES.iter().any(|part| name.contains(part)), flat.logic.width(signal.node));
        let is_clocked =
            flat.register(register).updates.iter().any(|update| update.trigger != Trigger::Latch);
        let has_labels = signal.labels.len() >= 2 && width <= 64;
        if is_clocked
            && (has_labels && (*is_selector || is_named)
                || *is_selector && (width <= 4 || is_named && width <= 32))
        {
            ranked.push((
                std::cmp::Reverse((has_labels, is_named, near.contains(&register), signal.labels.len())),
                index,
                register,
            ));
        }
    }
    ranked.sort();
    ranked.into_iter().take(MAX_STATES).map(|(_, index, register)| (index, register)).collect()
}

/// The inputs, with the bits of each that `cone` reads. `roots` are the nodes that it starts from.
pub fn inputs(flat: &Flat, cone: &Cone, roots: &[NodeId]) -> Vec<Input> {
    let mut read = FxHashMap::<RegisterId, Vec<(u32, u32)>>::default();
    let mut note = |whole: NodeId, part: Option<(u32, u32)>| {
        if let Some(register) =
            flat.logic.as_register(whole).filter(|&it| flat.register(it).updates.is_empty())
        {
            read.entry(register).or_default().push(part.unwrap_or((0, flat.logic.width(whole))));
        }
    };
    for (_, node) in (0..).map(NodeId).zip(&flat.logic.nodes).filter(|(id, _)| cone.has_node(*id)) {
        let part = if let Op::Slice { offset, .. } = node.op { Some((offset, node.width)) } else { None };
        for operand in node.op.operands() {
            note(operand, part);
        }
    }
    for update in cone.registers().flat_map(|register| &flat.register(register).updates) {
        note(update.value, None);
        if let Trigger::Rising(clock) = update.trigger {
            note(clock, None);
        }
    }
    roots.iter().for_each(|&root| note(root, None));

    let mut inputs = Vec::new();
    for (port, register) in flat.ports.iter().filter_map(|port| Some((port, port.register?))) {
        let mut parts = read.remove(&register).unwrap_or_default();
        parts.sort_unstable();
        let mut free_bits: Vec<u32> = Vec::new();
        for (start, width) in parts {
            free_bits.extend(free_bits.last().map_or(start, |last| start.max(last + 1))..start + width);
        }
        let at_rest = flat.register(register).initial.clone();
        inputs.push(Input { name: port.name.clone(), register, at_rest, range: port.range, free_bits });
    }
    inputs
}

//! The statements and conditions that make up a state machine.

use lcdlab_circuit::{Assignment, Effect};
use lcdlab_engine::{NodeId, Op};

use crate::names::Names;

/// A state register, and the signals that it takes its next value from.
pub fn with_next_states(names: &Names, state: usize) -> Vec<usize> {
    let signals = &names.circuit.signals;
    let mut group = vec![state];
    for (_, assignment) in names.assignments_to(state) {
        for next in names.signals_in(assignment.statement, &signals[state].name) {
            if signals[next].node == assignment.value && !group.contains(&next) {
                group.push(next);
            }
        }
    }
    group
}

/// The assignments that choose a next state, and do not just pass it on.
pub fn transitions<'a>(names: &Names<'a>, state: usize) -> Vec<&'a Assignment> {
    let group = with_next_states(names, state);
    let is_a_copy =
        |assignment: &Assignment| group.iter().any(|&it| names.circuit.signals[it].node == assignment.value);
    let all = group.iter().flat_map(|&signal| names.assignments_to(signal)).map(|(_, assignment)| assignment);
    all.filter(|it| it.effect != Effect::Initial && !is_a_copy(it)).collect()
}

/// Whether a condition reads `state` and nothing else.
pub fn is_a_test_of(names: &Names, condition: NodeId, state: NodeId) -> bool {
    const MAX_NODES: usize = 64;
    let mut pending = vec![condition];
    for _ in 0..MAX_NODES {
        let Some(node) = pending.pop() else { return !names.is_constant(condition) };
        let op = &names.circuit.netlist[node].op;
        if matches!(op, Op::Register(_)) && node != state {
            return false;
        }
        pending.extend(op.operands());
    }
    false
}

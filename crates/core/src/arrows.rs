//! The conditions of a state machine's transitions, as they are written.

use lcdlab_circuit::{Assignment, Guard};
use lcdlab_engine::{Bits, NodeId, Op};
use lcdlab_source::Syntax;
use serde::{Deserialize, Serialize};

use crate::names::Names;
use crate::states;

const MAX_STATES: u64 = 64;
const MAX_TRANSITIONS: usize = 512;

/// What it takes for a state register to get a value.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Arrow {
    /// The register's position among the circuit's states.
    pub state: usize,
    /// Its value before.
    pub from: u64,
    /// Its value after.
    pub to: u64,
    /// The innermost test that is not of the state itself. It is empty if there is none.
    pub condition: String,
}

/// Those that a state chooses come before those that any state can take, such as a reset.
pub fn all(names: &Names) -> Vec<Arrow> {
    let mut own = Vec::new();
    let mut common = Vec::new();
    for (state, &position) in names.circuit.states.iter().enumerate() {
        let signal = &names.circuit.signals[position];
        let width = names.circuit.netlist[signal.node].width;
        let mut values: Vec<u64> =
            signal.labels.iter().map(|label| label.0).take(MAX_STATES as usize).collect();
        if values.is_empty() {
            values.extend(0..MAX_STATES.min(1 << width.min(63)));
        }
        for assignment in states::transitions(names, position).into_iter().take(MAX_TRANSITIONS) {
            let mut of_state: Vec<Guard> = Vec::new();
            let mut others: Vec<Guard> = Vec::new();
            for guard in names.map.guards_of(assignment.guard) {
                if states::is_a_test_of(names, guard.condition, signal.node) {
                    of_state.push(guard);
                } else if guard.needs || !of_state.is_empty() {
                    // An `else` around the whole machine, as after its reset, says nothing of one arrow.
                    others.push(guard);
                }
            }
            for &from in &values {
                let value_of =
                    |node| names.circuit.netlist.evaluate(&[node], |_| Bits::new(width, from))[0].low();
                if !of_state.iter().rev().all(|guard| (value_of(guard.condition) != 0) == guard.needs) {
                    continue;
                }
                for (next, condition) in outcomes(names, assignment, &others) {
                    if names.is_constant(next) || states::is_a_test_of(names, next, signal.node) {
                        let list = if of_state.is_empty() { &mut common } else { &mut own };
                        list.push(Arrow { state, from, to: value_of(next), condition });
                    }
                }
            }
        }
    }
    own.append(&mut common);
    own
}

/// The value of an assignment with its condition, or both values of `a ? b : c`.
fn outcomes(names: &Names, assignment: &Assignment, guards: &[Guard]) -> Vec<(NodeId, String)> {
    let netlist = &names.circuit.netlist;
    let tests: Vec<_> = names.sites(assignment.statement, Syntax::Condition).collect();
    if let (&Op::Mux { then, otherwise, .. }, &[test]) = (&netlist[assignment.value].op, &tests[..]) {
        // The logic may have been turned round, so this says what is tested, and not which way.
        return [then, otherwise].map(|next| (next, format!("{}?", names.text(test)))).into();
    }
    let innermost =
        guards.iter().rfind(|it| !names.is_constant(it.condition) && (it.needs || names.is_an_if(it)));
    let condition = innermost.map_or(String::new(), |guard| {
        let text = names.text_of_guard(guard);
        if guard.needs { text } else { format!("not ({text})") }
    });
    vec![(assignment.value, condition)]
}

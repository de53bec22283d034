//! Stops a run of the user's own design when it enters a state or reaches a line.

use std::sync::Arc;

use lcdlab_bench::Run;
use lcdlab_circuit::Circuit;
use lcdlab_engine::{Netlist, NodeId, Op, Operator};
use lcdlab_signal::Time;

use crate::listener::Listener;

/// A condition to stop at, as it becomes true.
#[derive(Clone, Debug)]
pub struct Breakpoint {
    logic: Listener,
    made_for: Arc<Netlist>,
}

impl Breakpoint {
    /// For when the signal at a position takes `value`.
    pub fn on_value(circuit: &Circuit, signal: usize, value: u64) -> Option<Self> {
        let node = circuit.signals.get(signal)?.node;
        let mut logic = Listener::new(circuit);
        let wanted = logic.number(circuit.netlist[node].width, value);
        let is_it = logic.add(Op::Binary(Operator::Equal, node, wanted), 1);
        Some(Self::on(circuit, logic, is_it))
    }

    /// For when the conditions around an assignment on a line come to hold, which is just before a clocked one runs.
    /// There is none if the line has no assignment that is inside a condition.
    pub fn on_line(circuit: &Circuit, file: u32, line: u32) -> Option<Self> {
        let mut logic = Listener::new(circuit);
        let mut any = None;
        for assignment in &circuit.source_map.assignments {
            if assignment.guard.is_some() && assignment.statement.touches_line(file, line) {
                let runs = logic.holds(circuit, assignment.guard);
                any = Some(any.map_or(runs, |others| logic.add(Op::Binary(Operator::Or, others, runs), 1)));
            }
        }
        Some(Self::on(circuit, logic, any?))
    }

    /// Whether `run` is of the circuit that it was made for. It never stops any other.
    pub fn suits(&self, run: &Run) -> bool {
        run.board().is_some_and(|board| Arc::ptr_eq(&board.circuit().netlist, &self.made_for))
    }

    /// The first time up to `end` at which `run`, left to itself, would stop.
    pub fn first_hit(&mut self, mut run: Run, end: Time) -> Option<Time> {
        if !self.suits(&run) {
            return None;
        }
        let output = self.logic.interest.outputs.len() - 1;
        let holds = |run: &Run| run.board().is_some_and(|board| board.simulator().output(output) != 0);
        self.logic.take_over(&mut run)?;
        while run.now() < end {
            let held = holds(&run);
            run.run_to_event(end);
            if holds(&run) && !held {
                return Some(run.now());
            }
        }
        None
    }

    fn on(circuit: &Circuit, mut logic: Listener, condition: NodeId) -> Self {
        logic.interest.outputs.push(condition);
        Self { logic, made_for: circuit.netlist.clone() }
    }
}

//! What every check needs to know about a design.

use lcdlab_engine::{Cone, NodeId, Op};
use lcdlab_signal::Pin;

use super::reachable;
use super::values::{Evaluator, Values};
use crate::names::Names;
use crate::pieces::pieces_of;

pub struct Design<'a> {
    pub names: &'a Names<'a>,
    /// What each register can hold.
    pub reachable: Vec<Values>,
    display: Cone,
}

impl<'a> Design<'a> {
    pub fn new(names: &'a Names<'a>) -> Self {
        let circuit = names.circuit;
        let roots = if circuit.has_display() {
            circuit.interest.outputs.clone()
        } else {
            circuit.panel.partitions.concat()
        };
        let reachable = reachable::values_of_registers(&circuit.netlist, &roots);
        Self { names, reachable, display: circuit.netlist.cone(roots) }
    }

    /// Whether the display depends on a signal, or with none the LEDs and digits. It does not on a function's variable,
    /// or on a constant.
    pub fn matters(&self, signal: Option<usize>) -> bool {
        let circuit = self.names.circuit;
        signal.is_some_and(|signal| {
            let pieces = pieces_of(&circuit.netlist, circuit.signals[signal].node);
            pieces.iter().any(|piece| self.display.has_node(piece.of) && !self.names.is_constant(piece.of))
        })
    }

    /// The signal that is the register that `node` reads.
    pub fn register_signal(&self, node: NodeId) -> Option<usize> {
        let circuit = self.names.circuit;
        let Op::Register(register) = circuit.netlist[node].op else { return None };
        circuit.signals.iter().position(|signal| signal.node == node && signal.register == Some(register))
    }

    /// Whether the strobe, or the pin that marks data, is never high, though logic drives it.
    pub fn never_sends_text(&self) -> bool {
        let circuit = self.names.circuit;
        let mut evaluator = Evaluator::new(&circuit.netlist, &self.reachable);
        circuit.connector.lines.iter().any(|line| {
            let node = circuit.interest.outputs[line.value];
            let is_needed = matches!(line.pin, Pin::E | Pin::Sclk | Pin::Rs | Pin::Dc);
            is_needed && !self.names.is_constant(node) && !evaluator.values(node).may_be(1)
        })
    }

    pub fn constant(&self, node: NodeId) -> Option<u64> {
        match &self.names.circuit.netlist[node].op {
            Op::Constant(value) if value.significant_width() <= 64 => Some(value.low()),
            _ => None,
        }
    }
}

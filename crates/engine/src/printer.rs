//! A netlist as text, to read and to compare in snapshot tests.
//!
//! ```text
//! %1: 8 = add count, 8'h1
//! register count: 8 = 8'h0, on tick %1
//! ```

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use crate::{Bits, Map, Netlist, NodeId, Op, Operator, RegisterId, Trigger};

/// Writes each node once, just before the first line that needs it. Nodes are numbered in that order, so
/// logic that nothing needs does not change the text.
pub struct Printer<'a> {
    netlist: &'a Netlist,
    numbers: Map<NodeId, usize>,
    text: String,
}

impl<'a> Printer<'a> {
    /// With nothing written yet.
    pub fn new(netlist: &'a Netlist) -> Self {
        Self { netlist, numbers: Map::default(), text: String::new() }
    }

    /// What to call a node in the next line. Its logic is written first, if it has not been.
    pub fn node(&mut self, root: NodeId) -> String {
        // Logic can be of any depth, so this keeps its own stack.
        let mut pending = Vec::from([root]);
        while let Some(&node) = pending.last() {
            if self.is_named(node) {
                pending.pop();
            } else if let Some(&operand) =
                self.netlist[node].op.operands().iter().find(|&&it| !self.is_named(it))
            {
                pending.push(operand);
            } else {
                self.define(node);
            }
        }
        self.name_of(root).unwrap_or_default()
    }

    /// Writes a register, and the logic of its updates.
    pub fn register(&mut self, id: RegisterId) {
        let register = &self.netlist[id];
        let kind = if register.updates.is_empty() { "input" } else { "register" };
        let initial = &register.initial;
        let mut line =
            format!("{kind} {}: {} = {}", self.register_name(id), initial.width(), constant(initial));
        for update in &register.updates {
            let when = match update.trigger {
                Trigger::Tick => "on tick".into(),
                Trigger::Latch => "latch".into(),
                Trigger::Override => "override".into(),
                Trigger::Rising(clock) => format!("on rise of {}", self.node(clock)),
            };
            line += &format!(", {when} {}", self.node(update.value));
        }
        self.line(&line);
    }

    /// Writes any other line.
    pub fn line(&mut self, line: &str) {
        self.text += line;
        self.text.push('\n');
    }

    /// All that has been written.
    pub fn finish(self) -> String {
        self.text
    }

    fn is_named(&self, node: NodeId) -> bool {
        matches!(self.netlist[node].op, Op::Constant(_) | Op::Register(_)) || self.numbers.contains_key(&node)
    }

    fn name_of(&self, node: NodeId) -> Option<String> {
        match &self.netlist[node].op {
            Op::Constant(value) => Some(constant(value)),
            Op::Register(register) => Some(self.register_name(*register)),
            _ => self.numbers.get(&node).map(|number| format!("%{number}")),
        }
    }

    fn register_name(&self, id: RegisterId) -> String {
        let name = &self.netlist[id].name;
        // A signal may be held in several registers, and one that the compiler adds has no name.
        let earlier =
            self.netlist.registers[..id.0 as usize].iter().filter(|other| other.name == *name).count();
        if earlier == 0 && !name.is_empty() { name.clone() } else { format!("{name}${earlier}") }
    }

    fn define(&mut self, id: NodeId) {
        let node = &self.netlist[id];
        let mut operands: Vec<String> =
            node.op.operands().iter().filter_map(|&it| self.name_of(it)).collect();
        if let Op::Slice { offset, .. } = node.op {
            operands.push(format!("{offset}"));
        }
        let number = self.numbers.len() + 1;
        self.numbers.insert(id, number);
        self.line(&format!("%{number}: {} = {} {}", node.width, mnemonic(&node.op), operands.join(", ")));
    }
}

/// Every register, with the logic that updates it.
impl fmt::Display for Netlist {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut printer = Printer::new(self);
        for register in 0..self.registers.len() as u32 {
            printer.register(RegisterId(register));
        }
        out.write_str(&printer.finish())
    }
}

fn constant(value: &Bits) -> String {
    let digits = format!("{value:X}");
    let significant = digits.trim_start_matches('0');
    format!("{}'h{significant:0>1}", value.width())
}

const fn mnemonic(op: &Op) -> &'static str {
    match op {
        Op::Constant(_) => "constant",
        Op::Register(_) => "register",
        Op::Not(_) => "not",
        Op::Parity(_) => "parity",
        Op::Slice { .. } => "slice",
        Op::Concat(_) => "concat",
        Op::Mux { .. } => "mux",
        Op::Extract { .. } => "extract",
        Op::Insert { .. } => "insert",
        Op::Binary(operator, ..) => match operator {
            Operator::Add => "add",
            Operator::Subtract => "subtract",
            Operator::Multiply => "multiply",
            Operator::Divide => "divide",
            Operator::Remainder => "remainder",
            Operator::And => "and",
            Operator::Or => "or",
            Operator::Xor => "xor",
            Operator::ShiftLeft => "shift_left",
            Operator::ShiftRight => "shift_right",
            Operator::Equal => "equal",
            Operator::Less => "less",
        },
    }
}

#[cfg(test)]
mod tests {
    use alloc::string::ToString;
    use alloc::vec;

    use super::*;
    use crate::{Node, Place, Register, Update};

    fn register(name: &str, value: u32) -> Register {
        let updates = vec![Update { trigger: Trigger::Tick, value: NodeId(value) }];
        Register { name: name.into(), place: Place::default(), initial: Bits::zeros(8), updates }
    }

    #[test]
    fn shared_logic_is_written_once_and_unused_logic_not_at_all() {
        let ops = [
            Op::Register(RegisterId(0)),
            Op::Not(NodeId(0)),
            Op::Constant(Bits::new(8, 1)),
            Op::Binary(Operator::Add, NodeId(0), NodeId(2)),
        ];
        let nodes = ops.map(|op| Node { op, width: 8 }).into();
        let netlist = Netlist { nodes, registers: vec![register("count", 3), register("count", 3)] };
        let expected = "%1: 8 = add count, 8'h1\n\
                        register count: 8 = 8'h0, on tick %1\n\
                        register count$1: 8 = 8'h0, on tick %1\n";
        assert_eq!(netlist.to_string(), expected);
    }

    #[test]
    fn logic_of_any_depth_is_written() {
        let chain = (0..100_000).map(|node| Op::Not(NodeId(node)));
        let nodes =
            [Op::Register(RegisterId(0))].into_iter().chain(chain).map(|op| Node { op, width: 8 }).collect();
        let netlist = Netlist { nodes, registers: vec![register("r", 100_000)] };
        assert_eq!(netlist.to_string().lines().count(), 100_001);
    }
}

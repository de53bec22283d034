//! A design as words of logic between registers.

use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;
use core::ops::Index;

use lcdlab_source::Place;
use serde::{Deserialize, Serialize};

use crate::{Bits, Node, NodeId, Op, RegisterId};

/// When an update happens. Within one instant latches settle first, then overrides, then edges.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Trigger {
    /// At every tick of the simulator.
    Tick,
    /// Whenever its value differs: a latch, or a loop of logic.
    Latch,
    /// Whenever its value differs: an asynchronous set or reset.
    Override,
    /// When a one-bit node goes from 0 to 1.
    Rising(NodeId),
}

/// One way in which a register changes. Where the value is the register's own, nothing is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Update {
    /// When.
    pub trigger: Trigger,
    /// To what.
    pub value: NodeId,
}

/// Anything that holds a value: a flip-flop, a latch, a memory, or, with no updates, an input.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Register {
    /// Its dotted path below the top.
    pub name: String,
    /// Where it is declared.
    pub place: Place,
    /// Its value at power-on, which gives its width.
    pub initial: Bits,
    /// How it changes.
    pub updates: Vec<Update>,
}

/// Logic and registers. Every node comes after its operands.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Netlist {
    /// The logic.
    pub nodes: Vec<Node>,
    /// The registers.
    pub registers: Vec<Register>,
}

/// The part of a netlist that some nodes depend on, over any number of ticks.
#[derive(Clone, Debug)]
pub struct Cone {
    nodes: Vec<bool>,
    registers: Vec<bool>,
}

impl Cone {
    /// Whether it includes a node.
    pub fn has_node(&self, node: NodeId) -> bool {
        self.nodes[node.0 as usize]
    }

    /// Whether it includes a register.
    pub fn has(&self, register: RegisterId) -> bool {
        self.registers[register.0 as usize]
    }

    /// Its registers, in order.
    pub fn registers(&self) -> impl Iterator<Item = RegisterId> {
        (0..self.registers.len() as u32).map(RegisterId).filter(|&register| self.has(register))
    }
}

impl Netlist {
    /// Everything that can ever affect `roots`.
    pub fn cone(&self, roots: impl IntoIterator<Item = NodeId>) -> Cone {
        let mut cone =
            Cone { nodes: vec![false; self.nodes.len()], registers: vec![false; self.registers.len()] };
        let mut pending: Vec<NodeId> = roots.into_iter().collect();
        while let Some(node) = pending.pop() {
            if core::mem::replace(&mut cone.nodes[node.0 as usize], true) {
                continue;
            }
            pending.extend(self[node].op.operands());
            if let Op::Register(register) = self[node].op {
                cone.registers[register.0 as usize] = true;
                for update in &self[register].updates {
                    pending.push(update.value);
                    if let Trigger::Rising(clock) = update.trigger {
                        pending.push(clock);
                    }
                }
            }
        }
        cone
    }

    /// The values of `roots` while the registers hold what `held` says. This is the plain, slow way.
    pub fn evaluate(&self, roots: &[NodeId], held: impl Fn(RegisterId) -> Bits) -> Vec<Bits> {
        let mut known = crate::Map::<NodeId, Bits>::default();
        let mut pending = roots.to_vec();
        while let Some(&node) = pending.last() {
            let mut operands = self[node].op.operands();
            // A multiplexer needs its condition, and then only the chosen input.
            if let Op::Mux { condition, then, otherwise } = self[node].op {
                let chosen = known.get(&condition).map(|bit| if bit.is_zero() { otherwise } else { then });
                operands[1..].fill(chosen.unwrap_or(condition));
            }
            let waiting = pending.len();
            pending.extend(operands.iter().filter(|operand| !known.contains_key(*operand)));
            if pending.len() > waiting {
                continue;
            }
            pending.pop();
            if !known.contains_key(&node) {
                let value = match self[node].op {
                    Op::Register(register) => held(register),
                    _ => self[node].apply(&operands.iter().map(|id| &known[id]).collect::<Vec<_>>()),
                };
                known.insert(node, value);
            }
        }
        roots.iter().map(|root| known[root].clone()).collect()
    }
}

impl Index<NodeId> for Netlist {
    type Output = Node;
    fn index(&self, node: NodeId) -> &Node {
        &self.nodes[node.0 as usize]
    }
}

impl Index<RegisterId> for Netlist {
    type Output = Register;
    fn index(&self, register: RegisterId) -> &Register {
        &self.registers[register.0 as usize]
    }
}

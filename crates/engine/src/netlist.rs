//! A design as words of logic between registers.

use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;
use core::ops::Index;

use lcdlab_source::Place;
use serde::{Deserialize, Serialize};

use crate::{Bits, Map, Node, NodeId, Op, RegisterId};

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

impl Update {
    /// Its value, and its clock if it has one.
    pub(crate) fn nodes(&self) -> impl Iterator<Item = NodeId> + use<> {
        let clock = if let Trigger::Rising(clock) = self.trigger { Some(clock) } else { None };
        [self.value].into_iter().chain(clock)
    }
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
                pending.extend(self[register].updates.iter().flat_map(Update::nodes));
            }
        }
        cone
    }

    /// The values of `roots` while the registers hold what `held` says. This is the plain, slow way.
    pub fn evaluate(&self, roots: &[NodeId], held: impl Fn(RegisterId) -> Bits) -> Vec<Bits> {
        let mut evaluator = Evaluator::new(self, &held);
        roots.iter().map(|&root| evaluator.value(root).clone()).collect()
    }
}

/// Works out nodes while the registers stand still, each at most once.
pub(crate) struct Evaluator<'a> {
    netlist: &'a Netlist,
    held: &'a dyn Fn(RegisterId) -> Bits,
    known: Map<NodeId, Bits>,
}

impl<'a> Evaluator<'a> {
    pub fn new(netlist: &'a Netlist, held: &'a dyn Fn(RegisterId) -> Bits) -> Self {
        Self { netlist, held, known: Map::default() }
    }

    pub fn nodes_known(&self) -> usize {
        self.known.len()
    }

    pub fn value(&mut self, root: NodeId) -> &Bits {
        let Self { netlist, held, known } = self;
        let mut pending = vec![root];
        while let Some(&node) = pending.last() {
            let mut operands = netlist[node].op.operands();
            // A multiplexer needs its condition, and then only the chosen input.
            if let Op::Mux { condition, then, otherwise } = netlist[node].op {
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
                let value = match netlist[node].op {
                    Op::Register(register) => held(register),
                    _ => netlist[node].apply(&operands.iter().map(|id| &known[id]).collect::<Vec<_>>()),
                };
                known.insert(node, value);
            }
        }
        &known[&root]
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

//! Builds the nodes of a netlist. Equal nodes are made once, and what can be worked out now is.

mod operators;
mod rewrite;
mod signed;
mod wires;

use std::hash::BuildHasher;
use std::ops::Index;

use hashbrown::HashTable;
use lcdlab_engine::{Bits, Node, NodeId, Op, RegisterId};
use rustc_hash::FxBuildHasher;

#[derive(Clone, Default)]
pub struct Logic {
    pub nodes: Vec<Node>,
    known: HashTable<NodeId>,
    /// How much work has been done, so that a source cannot ask for any amount.
    pub effort: u64,
}

impl Logic {
    pub fn width(&self, node: NodeId) -> u32 {
        self[node].width
    }

    pub fn constant(&mut self, value: Bits) -> NodeId {
        self.effort += u64::from(value.width() / 64);
        self.intern(Node { width: value.width(), op: Op::Constant(value) })
    }

    pub fn number(&mut self, width: u32, value: u64) -> NodeId {
        self.constant(Bits::new(width, value))
    }

    pub fn bit(&mut self, value: bool) -> NodeId {
        self.number(1, value.into())
    }

    pub fn register(&mut self, register: RegisterId, width: u32) -> NodeId {
        self.intern(Node { op: Op::Register(register), width })
    }

    pub fn value(&self, node: NodeId) -> Option<&Bits> {
        if let Op::Constant(value) = &self[node].op { Some(value) } else { None }
    }

    /// Whether a constant is not zero.
    pub fn truth(&self, node: NodeId) -> Option<bool> {
        self.value(node).map(|value| !value.is_zero())
    }

    pub fn as_register(&self, node: NodeId) -> Option<RegisterId> {
        if let Op::Register(register) = self[node].op { Some(register) } else { None }
    }

    /// The node for `op`, or its value if all its operands are constants.
    fn make(&mut self, op: Op, width: u32) -> NodeId {
        let node = Node { op, width };
        let operands = node.op.operands();
        if operands.iter().all(|&operand| self.value(operand).is_some()) {
            let values: Vec<&Bits> = operands.iter().filter_map(|&operand| self.value(operand)).collect();
            let value = node.apply(&values);
            return self.constant(value);
        }
        self.intern(node)
    }

    fn intern(&mut self, node: Node) -> NodeId {
        self.effort += 1;
        let hash = FxBuildHasher.hash_one(&node);
        if let Some(&known) = self.known.find(hash, |&id| self.nodes[id.0 as usize] == node) {
            return known;
        }
        let id = NodeId(self.nodes.len() as u32);
        self.nodes.push(node);
        self.known.insert_unique(hash, id, |id| FxBuildHasher.hash_one(&self.nodes[id.0 as usize]));
        id
    }
}

impl Index<NodeId> for Logic {
    type Output = Node;
    fn index(&self, node: NodeId) -> &Node {
        &self.nodes[node.0 as usize]
    }
}

//! Code for a machine, where a branch or a call costs more than a few needless instructions. Shared logic is
//! written out in place, and a small multiplexer computes both of its inputs.

use alloc::vec;
use alloc::vec::Vec;

use smallvec::{SmallVec, smallvec};

use super::scope::Scope;
use super::values::{Emitter, MAX_DEPTH, Target};
use crate::{Cone, Netlist, NodeId, Op, Operator, Trigger};

/// The most nodes that are computed only in case they are needed, for one input.
const MAX_GUESS: usize = 4;
const INSTRUCTIONS_PER_NODE: usize = 4;
const SPARE_INSTRUCTIONS: usize = 1000;

pub(super) struct Eagerness {
    /// Whether each node is, or depends on, something that must not be computed without need.
    is_costly: Vec<bool>,
    /// From this size on, the code calls shared logic after all.
    max_instructions: usize,
}

impl Eagerness {
    pub fn new(netlist: &Netlist, cone: &Cone, scope: &Scope) -> Self {
        let mut is_costly: Vec<bool> = Vec::with_capacity(netlist.nodes.len());
        let mut nodes = 0;
        for node in (0..netlist.nodes.len() as u32).map(NodeId) {
            let needs_costly =
                netlist[node].op.operands().iter().any(|operand| is_costly[operand.0 as usize]);
            is_costly.push(needs_costly || is_costly_itself(netlist, scope, node));
            nodes += usize::from(cone.has_node(node));
        }
        Self { is_costly, max_instructions: INSTRUCTIONS_PER_NODE * nodes + SPARE_INSTRUCTIONS }
    }
}

fn is_costly_itself(netlist: &Netlist, scope: &Scope, node: NodeId) -> bool {
    match netlist[node].op {
        Op::Constant(_) => false,
        Op::Register(register) => !scope.may_read(register),
        Op::Binary(Operator::Divide | Operator::Remainder, ..) => true,
        Op::Binary(_, operand, _) => netlist[operand].width > 64,
        _ => netlist[node].width > 64,
    }
}

impl Emitter<'_> {
    pub fn is_eager(&self) -> bool {
        let has_room = |eagerness: &Eagerness| self.code.instructions.len() < eagerness.max_instructions;
        self.depth < MAX_DEPTH && self.eagerness.as_ref().is_some_and(has_room)
    }

    /// Computes what `root` needs first, and then `root`, with no recursion however deep the logic is.
    pub fn compute_in_order(&mut self, root: NodeId) {
        let mut pending = vec![root];
        while let Some(&node) = pending.last() {
            let needs = self.first_needs(node).into_iter().map(|need| self.without_extension(need));
            match needs.into_iter().find(|&need| !self.is_at_hand(need)) {
                Some(need) => pending.push(need),
                None => {
                    self.compute_inline(node);
                    pending.pop();
                }
            }
        }
    }

    /// Whether a multiplexer is computed without a branch.
    pub fn is_selected(&self, node: NodeId) -> bool {
        let Op::Mux { then, otherwise, .. } = self.netlist[node].op else { return false };
        self.is_narrow(node) && self.is_worth_guessing(then) && self.is_worth_guessing(otherwise)
    }

    /// Whether a multiplexer goes to `target` as a value, and not as a choice between writes.
    pub fn is_stored_whole(&self, target: Target, node: NodeId) -> bool {
        if !self.is_eager() {
            return false;
        }
        let notes = &self.notes[node.0 as usize];
        let Target::Register { field, .. } = target else {
            return notes.is_computed || self.is_selected(node);
        };
        // Writing a register's own value back would undo another write in the same commit.
        let register = self.register_slots.partition_point(|&start| start <= field.slot) - 1;
        let updates = &self.netlist.registers[register].updates;
        let ticks = updates.iter().filter(|update| update.trigger == Trigger::Tick).count();
        let has_one_write = ticks <= 1 && updates.len() - ticks <= 1;
        let prefers_a_value = notes.uses > 1 || self.is_hard_to_predict(node);
        has_one_write && (notes.is_computed || prefers_a_value && self.is_selected(node))
    }

    /// Whether a multiplexer chooses by which of two variables is larger, as in a divider or a sorter.
    fn is_hard_to_predict(&self, node: NodeId) -> bool {
        let Op::Mux { mut condition, .. } = self.netlist[node].op else { return false };
        if let Op::Not(inverse) = self.netlist[condition].op {
            condition = inverse;
        }
        let is_variable = |operand: NodeId| !matches!(self.netlist[operand].op, Op::Constant(_));
        matches!(self.netlist[condition].op, Op::Binary(Operator::Less, a, b) if is_variable(a) && is_variable(b))
    }

    /// Whether to compute a node before it is known to be needed. What is shared is likely to be.
    pub fn is_worth_guessing(&self, root: NodeId) -> bool {
        let Some(eagerness) = self.eagerness.as_ref().filter(|_| self.is_eager()) else { return false };
        let (mut pending, mut size) = (vec![root], 0);
        while let Some(node) = pending.pop() {
            let node = self.without_extension(node);
            let notes = &self.notes[node.0 as usize];
            if notes.is_computed {
                continue;
            }
            if notes.memoized.is_some() {
                return false;
            }
            if notes.uses > 1 || self.is_at_hand(node) {
                if eagerness.is_costly[node.0 as usize] {
                    return false;
                }
                continue;
            }
            size += 1;
            if size > MAX_GUESS || is_costly_itself(self.netlist, self.scope, node) {
                return false;
            }
            pending.extend(self.netlist[node].op.operands());
        }
        true
    }

    /// The operands that are computed whatever their values are.
    fn first_needs(&self, node: NodeId) -> SmallVec<[NodeId; 4]> {
        match self.netlist[node].op {
            Op::Mux { condition, .. } if !self.is_selected(node) => smallvec![condition],
            Op::Binary(Operator::And | Operator::Or, first, second)
                if self.netlist[node].width == 1 && !self.is_worth_guessing(second) =>
            {
                smallvec![first]
            }
            ref op => op.operands(),
        }
    }

    fn without_extension(&self, node: NodeId) -> NodeId {
        self.zero_extended(node).unwrap_or(node)
    }

    fn is_at_hand(&self, node: NodeId) -> bool {
        self.notes[node.0 as usize].is_computed
            || self.is_memoized(node)
            || matches!(self.netlist[node].op, Op::Constant(_) | Op::Register(_))
    }
}

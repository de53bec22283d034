//! Walks and copies logic without recursion, since it can be of any depth.

use std::collections::BTreeSet;

use lcdlab_engine::{Node, NodeId, Op, RegisterId};
use rustc_hash::{FxHashMap, FxHashSet};

use super::Logic;

impl Logic {
    /// A node like `node` on other operands, simplified afresh.
    pub fn remake(&mut self, node: &Node, operands: &[NodeId]) -> NodeId {
        match node.op {
            Op::Not(_) => self.not(operands[0]),
            Op::Parity(_) => self.parity(operands[0]),
            Op::Slice { offset, .. } => self.slice(operands[0], offset, node.width),
            Op::Concat(_) => self.concat(operands),
            Op::Binary(operator, ..) => self.binary(operator, operands[0], operands[1]),
            Op::Mux { .. } => self.mux(operands[0], operands[1], operands[2]),
            Op::Extract { .. } => self.extract(operands[0], operands[1], node.width),
            Op::Insert { .. } => self.insert(operands[0], operands[1], operands[2]),
            _ => self.intern(node.clone()),
        }
    }

    /// `root`, with each key of `replaced` replaced by its value. The map also keeps what was worked
    /// out on the way, for the next call.
    pub fn substitute(&mut self, root: NodeId, replaced: &mut FxHashMap<NodeId, NodeId>) -> NodeId {
        self.substitute_among(root, replaced, &|_| true)
    }

    /// For each node up to `last`, whether it is one of `sources` or is made from one.
    pub fn fan_out(&mut self, sources: impl IntoIterator<Item = NodeId>, last: NodeId) -> Vec<bool> {
        let mut is_reached = vec![false; last.0 as usize + 1];
        for source in sources.into_iter().filter(|&source| source <= last) {
            is_reached[source.0 as usize] = true;
        }
        for (index, node) in self.nodes[..is_reached.len()].iter().enumerate() {
            is_reached[index] |= node.op.operands().iter().any(|operand| is_reached[operand.0 as usize]);
        }
        self.effort += is_reached.len() as u64 / 8;
        is_reached
    }

    /// As [`Self::substitute`], where only some nodes can change.
    pub fn substitute_among(
        &mut self,
        root: NodeId,
        replaced: &mut FxHashMap<NodeId, NodeId>,
        may_change: &dyn Fn(NodeId) -> bool,
    ) -> NodeId {
        if !may_change(root) {
            return root;
        }
        let mut pending = vec![root];
        while let Some(&node) = pending.last() {
            self.effort += 1;
            let (operands, waiting) = (self[node].op.operands(), pending.len());
            if replaced.contains_key(&node) {
                pending.pop();
                continue;
            }
            pending.extend(operands.iter().filter(|&&it| may_change(it) && !replaced.contains_key(&it)));
            if pending.len() == waiting {
                let new: Vec<NodeId> =
                    operands.iter().map(|&it| if may_change(it) { replaced[&it] } else { it }).collect();
                let copy =
                    if new[..] == operands[..] { node } else { self.remake(&self[node].clone(), &new) };
                replaced.insert(node, copy);
            }
        }
        replaced[&root]
    }

    /// Whether `value` is `held` on some path through its multiplexers, or is made from it in part.
    pub fn keeps(&mut self, value: NodeId, held: NodeId) -> bool {
        let fan_in = self.fan_in([value]);
        self.effort += fan_in.len() as u64;
        fan_in.contains(&self.source_of_bit(held, 0).0)
    }

    /// Values that two 64-bit indices take at once, if they seem to stay the same distance apart.
    pub fn sample_together(&mut self, ends: [NodeId; 2]) -> Option<[i64; 2]> {
        let signals: Vec<NodeId> =
            self.fan_in(ends).into_iter().filter(|&it| self.as_register(it).is_some()).collect();
        let samples = [1, 2, 3, 5].map(|sample| {
            let mut assumed =
                signals.iter().map(|&signal| (signal, self.number(self.width(signal), sample))).collect();
            ends.map(|end| {
                let end = self.substitute(end, &mut assumed);
                self.value(end).map_or(0, |value| value.low() as i64)
            })
        });
        let distances = samples.map(|[left, right]| left.wrapping_sub(right));
        distances.iter().all(|&distance| distance == distances[0]).then_some(samples[0])
    }

    /// `roots` and all the logic before them, as far as the registers.
    pub fn fan_in(&self, roots: impl IntoIterator<Item = NodeId>) -> FxHashSet<NodeId> {
        let mut seen = FxHashSet::default();
        let mut pending: Vec<NodeId> = roots.into_iter().collect();
        while let Some(node) = pending.pop() {
            if seen.insert(node) {
                pending.extend(self[node].op.operands());
            }
        }
        seen
    }

    /// The registers that `roots` read.
    pub fn support(&self, roots: impl IntoIterator<Item = NodeId>) -> BTreeSet<RegisterId> {
        self.fan_in(roots).into_iter().filter_map(|node| self.as_register(node)).collect()
    }
}

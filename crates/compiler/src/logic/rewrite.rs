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
        let mut pending = vec![root];
        while let Some(&node) = pending.last() {
            self.effort += 1;
            let (operands, waiting) = (self[node].op.operands(), pending.len());
            if replaced.contains_key(&node) {
                pending.pop();
                continue;
            }
            pending.extend(operands.iter().filter(|operand| !replaced.contains_key(operand)));
            if pending.len() == waiting {
                let new: Vec<NodeId> = operands.iter().map(|operand| replaced[operand]).collect();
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

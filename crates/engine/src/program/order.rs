//! Puts a register's update before the updates of those that it reads. Machine code can then write a pipeline in
//! place, from its last stage to its first, and need not keep the new values aside until the commit.

use alloc::vec;
use alloc::vec::Vec;

use crate::{Netlist, NodeId, Op, RegisterId};

enum Visit {
    Node(NodeId),
    /// All that the update at this position reads has been visited.
    Finish(usize),
}

/// Each register has one of `updates` at most. Where they read each other in a ring, any comes first.
pub(super) fn readers_first(
    netlist: &Netlist,
    updates: &[(RegisterId, NodeId)],
) -> Vec<(RegisterId, NodeId)> {
    let mut unplaced = vec![None; netlist.registers.len()];
    for (position, (register, _)) in updates.iter().enumerate() {
        unplaced[register.0 as usize] = Some(position);
    }
    let mut is_visited = vec![false; netlist.nodes.len()];
    let mut ordered = Vec::with_capacity(updates.len());
    let mut pending = Vec::new();
    let mut enter = |register: RegisterId, pending: &mut Vec<Visit>| {
        if let Some(position) = unplaced[register.0 as usize].take() {
            pending.extend([Visit::Finish(position), Visit::Node(updates[position].1)]);
        }
    };
    for &(register, _) in updates.iter().rev() {
        enter(register, &mut pending);
        while let Some(visit) = pending.pop() {
            match visit {
                Visit::Finish(position) => ordered.push(updates[position]),
                Visit::Node(node) if core::mem::replace(&mut is_visited[node.0 as usize], true) => {}
                Visit::Node(node) => match netlist[node].op {
                    Op::Register(register) => enter(register, &mut pending),
                    ref op => pending.extend(op.operands().into_iter().map(Visit::Node)),
                },
            }
        }
    }
    ordered.reverse();
    ordered
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Bits, Node, Register};

    /// The order for registers of which each reads the one that `reads` gives.
    fn order_of(reads: &[u32]) -> Vec<u32> {
        let register = Register {
            name: "".into(),
            place: Default::default(),
            initial: Bits::new(1, 0),
            updates: vec![],
        };
        let netlist = Netlist {
            nodes: reads.iter().map(|&it| Node { op: Op::Register(RegisterId(it)), width: 1 }).collect(),
            registers: vec![register; reads.len()],
        };
        let updates: Vec<_> = (0..reads.len() as u32).map(|it| (RegisterId(it), NodeId(it))).collect();
        readers_first(&netlist, &updates).iter().map(|(register, _)| register.0).collect()
    }

    #[test]
    fn a_pipeline_is_written_from_its_end_and_a_ring_loses_no_update() {
        assert_eq!(order_of(&[0, 0, 1, 2]), [3, 2, 1, 0]);
        assert_eq!(order_of(&[2, 0, 2, 1]), [3, 1, 0, 2]);
        assert_eq!(order_of(&[1, 2, 0]), [2, 0, 1]);
    }
}

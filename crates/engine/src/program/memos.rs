//! Finds deep logic with few inputs, such as a conversion to BCD. Its results are memoized: they are computed again
//! only when one of those inputs has changed.

use alloc::vec;
use alloc::vec::Vec;

use smallvec::{SmallVec, smallvec};

use super::scope::Scope;
use crate::sorted::SortedMap;
use crate::words::words_for;
use crate::{Netlist, NodeId, Op, RegisterId};

/// In operations that each wait for the last. A table is large but not deep, and is quick to read.
const MIN_DEPTH: u32 = 24;
/// Results that share logic of this depth are computed together.
const SHARED_DEPTH: u32 = 4;
const MAX_INPUT_WORDS: usize = 16;
const MAX_GROUPS: usize = 32;

/// The registers that a node depends on, in order.
type Sources = SmallVec<[RegisterId; 4]>;

/// Some bits of a register.
pub(super) struct Input {
    pub register: RegisterId,
    pub offset: u32,
    pub width: u32,
}

/// The results of each piece of such logic that `roots` need.
pub(super) fn find(netlist: &Netlist, scope: &Scope, roots: &[NodeId]) -> Vec<Vec<NodeId>> {
    let count = netlist.nodes.len();
    let mut finder = Finder {
        netlist,
        scope,
        sources: vec![None; count],
        depths: vec![0; count],
        parents: (0..count).collect(),
        is_result: vec![false; count],
    };
    let is_needed = needed_by(netlist, roots);
    for node in (0..count).filter(|&node| is_needed[node]) {
        finder.add(node);
    }
    for root in roots {
        finder.is_result[root.0 as usize] |= finder.is_deep(root.0 as usize);
    }
    let mut groups = SortedMap::<usize, Vec<NodeId>>::default();
    for node in 0..count {
        if finder.is_result[node] {
            groups.entry(finder.group_of(node)).push(NodeId(node as u32));
        }
    }
    groups.into_vec().into_iter().map(|(_, results)| results).take(MAX_GROUPS).collect()
}

/// All that `results` read. The high bits of a counter change far less often than the counter does.
pub(super) fn inputs(netlist: &Netlist, results: &[NodeId]) -> Vec<Input> {
    let mut inputs = Vec::new();
    for (node, is_needed) in netlist.nodes.iter().zip(needed_by(netlist, results)) {
        if !is_needed {
            continue;
        }
        for operand in node.op.operands() {
            let Op::Register(register) = netlist[operand].op else { continue };
            inputs.push(match node.op {
                Op::Slice { offset, .. } => Input { register, offset, width: node.width },
                _ => Input { register, offset: 0, width: netlist[operand].width },
            });
        }
    }
    inputs
}

fn needed_by(netlist: &Netlist, roots: &[NodeId]) -> Vec<bool> {
    let mut is_needed = vec![false; netlist.nodes.len()];
    let mut pending = roots.to_vec();
    while let Some(node) = pending.pop() {
        if !core::mem::replace(&mut is_needed[node.0 as usize], true) {
            pending.extend(netlist[node].op.operands());
        }
    }
    is_needed
}

struct Finder<'a> {
    netlist: &'a Netlist,
    scope: &'a Scope,
    /// A node has none if they are too many, or if one is foreign.
    sources: Vec<Option<Sources>>,
    /// Each counts from the registers, or from the results of other groups.
    depths: Vec<u32>,
    /// A forest with a tree for each group.
    parents: Vec<usize>,
    is_result: Vec<bool>,
}

impl Finder<'_> {
    /// Its operands must have been added.
    fn add(&mut self, node: usize) {
        let op = &self.netlist.nodes[node].op;
        self.sources[node] = self.sources_of(op);
        for (position, operand) in op.operands().into_iter().enumerate() {
            let operand = operand.0 as usize;
            let has_the_same_sources = self.sources[operand] == self.sources[node];
            if self.is_deep(operand) && !has_the_same_sources {
                self.is_result[operand] = true;
                continue;
            }
            if has_the_same_sources && self.depths[operand] >= SHARED_DEPTH {
                let group = self.group_of(operand);
                self.parents[group] = node;
            }
            let is_only_passed_on = match op {
                Op::Mux { .. } => position > 0,
                _ => matches!(op, Op::Slice { .. } | Op::Concat(_)),
            };
            self.depths[node] = self.depths[node].max(self.depths[operand] + u32::from(!is_only_passed_on));
        }
    }

    fn sources_of(&self, op: &Op) -> Option<Sources> {
        let mut sources: Sources = match *op {
            Op::Register(register) if self.scope.may_read(register) => smallvec![register],
            Op::Register(_) => return None,
            _ => Sources::new(),
        };
        for operand in op.operands() {
            for &register in self.sources[operand.0 as usize].as_ref()? {
                if let Err(position) = sources.binary_search(&register) {
                    sources.insert(position, register);
                }
            }
        }
        let words = sources.iter().map(|&register| words_for(self.netlist[register].initial.width()));
        (words.sum::<usize>() <= MAX_INPUT_WORDS).then_some(sources)
    }

    fn is_deep(&self, node: usize) -> bool {
        self.depths[node] >= MIN_DEPTH && self.sources[node].is_some()
    }

    fn group_of(&mut self, mut node: usize) -> usize {
        while self.parents[node] != node {
            self.parents[node] = self.parents[self.parents[node]];
            node = self.parents[node];
        }
        node
    }
}

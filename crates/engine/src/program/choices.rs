//! Turns trees of multiplexers back into branches. Registers that depend on one condition share one
//! test of it, and a register that keeps its value costs nothing.

use alloc::collections::BinaryHeap;
use alloc::vec;
use alloc::vec::Vec;

use super::code::{Field, Instruction};
use super::values::{Emitter, MAX_DEPTH, Target};
use crate::sorted::SortedMap;
use crate::words::words_for;
use crate::{Map, NodeId, Op, Operator};

/// A shared multiplexer is written out this often, and then called, so that code stays linear in size.
const MAX_EXPANSIONS: u8 = 4;
const MAX_INSTRUCTIONS: usize = 1 << 22;
const MIN_SWITCH_CASES: usize = 3;
/// The most cases times targets of one switch.
const MAX_SWITCH_AREA: usize = 1 << 16;

type Assignment = (Target, NodeId);

/// A chain of comparisons of one node with constants.
struct Cases {
    values: Map<u64, NodeId>,
    default: NodeId,
}

impl Emitter<'_> {
    pub fn assign(&mut self, mut assignments: Vec<Assignment>) {
        self.is_too_large |= self.code.instructions.len() > MAX_INSTRUCTIONS;
        if self.is_too_large {
            return;
        }
        let mut by_condition = SortedMap::<NodeId, Vec<Assignment>>::default();
        assignments.reverse();
        while let Some((target, node)) = assignments.pop() {
            if self.is_held(target, node) {
                continue;
            }
            let may_expand = self.depth < MAX_DEPTH && self.notes(node).expansions < MAX_EXPANSIONS;
            match (&self.netlist[node].op, target) {
                _ if self.is_memoized(node) => self.store(target, node),
                (&Op::Mux { condition, .. }, _) if may_expand && !self.is_stored_whole(target, node) => {
                    self.notes(node).expansions += 1;
                    by_condition.entry(condition).push((target, node));
                }
                (Op::Concat(parts), Target::Register { field, .. }) if self.is_piecemeal(field, parts) => {
                    assignments.extend(self.pieces(field, parts));
                }
                (Op::Insert { .. }, Target::Register { field, .. }) if may_expand => {
                    self.notes(node).expansions += 1;
                    self.insert(target, field, node);
                }
                _ => self.store(target, node),
            }
        }
        for (condition, group) in by_condition.into_vec() {
            self.branch(condition, &group);
        }
    }

    /// Computes one multiplexer.
    pub fn choose(&mut self, target: Target, node: NodeId) {
        if let Op::Mux { condition, .. } = self.netlist[node].op {
            self.branch(condition, &[(target, node)]);
        }
    }

    fn branch(&mut self, condition: NodeId, group: &[Assignment]) {
        if self.switch(condition, group) {
            return;
        }
        let (mut if_set, mut if_clear) = (Vec::new(), Vec::new());
        for &(target, node) in group {
            if let Op::Mux { then, otherwise, .. } = self.netlist[node].op {
                if_set.push((target, then));
                if_clear.push((target, otherwise));
            }
        }
        if_set.retain(|&(target, node)| !self.is_held(target, node));
        if_clear.retain(|&(target, node)| !self.is_held(target, node));
        let is_inverted = if_set.is_empty();
        let (first, second) = if is_inverted { (if_clear, if_set) } else { (if_set, if_clear) };

        let mut past = self.jump_if(condition, is_inverted);
        self.on_one_path(|emitter| emitter.assign(first));
        if !second.is_empty() {
            let over = self.code.push(Instruction::Jump { to: 0 });
            self.code.land(past);
            self.on_one_path(|emitter| emitter.assign(second));
            past = vec![over];
        }
        self.code.land(past);
    }

    /// Emits a table of jumps if the group is a `case` statement. Says whether it was.
    fn switch(&mut self, condition: NodeId, group: &[Assignment]) -> bool {
        let Some((selector, _)) = self.comparison(condition) else { return false };
        let chains: Vec<Cases> = group.iter().map(|&(_, node)| self.cases(selector, node)).collect();
        let values: BinaryHeap<u64> = chains.iter().flat_map(|chain| chain.values.keys().copied()).collect();
        let mut values = values.into_sorted_vec();
        values.dedup();
        if values.len() < MIN_SWITCH_CASES {
            return false;
        }
        if group.len() > 1 && group.len() * values.len() > MAX_SWITCH_AREA {
            for member in group.chunks(1) {
                self.branch(condition, member);
            }
            return true;
        }
        let (on, table) = (self.value(selector), self.code.switches.len());
        self.code.switches.push(Vec::new());
        self.code.push(Instruction::Switch { on, table: table as u32 });
        let mut exits = Vec::new();
        for value in [None].into_iter().chain(values.into_iter().map(Some)) {
            let chosen =
                |chain: &Cases| *value.and_then(|it| chain.values.get(&it)).unwrap_or(&chain.default);
            let arm = group.iter().zip(&chains).map(|(member, chain)| (member.0, chosen(chain))).collect();
            let start = self.code.here();
            self.code.switches[table].extend(value.map(|value| (value, start)));
            self.on_one_path(|emitter| emitter.assign(arm));
            exits.push(self.code.push(Instruction::Jump { to: 0 }));
        }
        self.code.land(exits);
        true
    }

    fn cases(&self, selector: NodeId, mut node: NodeId) -> Cases {
        let mut values = Map::default();
        while let Op::Mux { condition, then, otherwise } = self.netlist[node].op
            && !self.is_memoized(node)
            && let Some((_, value)) = self.comparison(condition).filter(|(of, _)| *of == selector)
        {
            values.entry(value).or_insert(then);
            node = otherwise;
        }
        Cases { values, default: node }
    }

    fn comparison(&self, condition: NodeId) -> Option<(NodeId, u64)> {
        let Op::Binary(Operator::Equal, of, constant) = self.netlist[condition].op else { return None };
        let Op::Constant(value) = &self.netlist[constant].op else { return None };
        self.is_narrow(of).then(|| (of, value.low()))
    }

    fn is_held(&self, target: Target, node: NodeId) -> bool {
        let Target::Register { field, .. } = target else { return false };
        let (whole, offset) = match self.netlist[node].op {
            Op::Slice { of, offset } => (of, offset),
            _ => (node, 0),
        };
        let Op::Register(register) = self.netlist[whole].op else { return false };
        self.register_slots[register.0 as usize] == field.slot && offset == field.offset
    }

    fn pieces(&self, whole: Field, parts: &[NodeId]) -> Vec<Assignment> {
        let mut offset = whole.offset;
        let mut pieces = Vec::new();
        for &part in parts {
            let width = self.netlist[part].width;
            pieces
                .push((Target::Register { field: Field { offset, width, ..whole }, is_whole: false }, part));
            offset += width;
        }
        pieces
    }

    /// Whether the parts are better written one by one than joined first.
    fn is_piecemeal(&self, field: Field, parts: &[NodeId]) -> bool {
        let is_optional = |&(target, part): &Assignment| {
            self.is_held(target, part) || matches!(self.netlist[part].op, Op::Mux { .. })
        };
        field.width > 64 || self.pieces(field, parts).iter().any(is_optional)
    }

    /// Writes a memory word by word, never as a whole.
    fn insert(&mut self, target: Target, field: Field, mut node: NodeId) {
        let mut writes = Vec::new();
        while let Op::Insert { into, offset, value } = self.netlist[node].op {
            writes.push((offset, value));
            node = into;
        }
        self.on_one_path(|emitter| emitter.assign(vec![(target, node)]));
        let within = self.code.fields.len() as u32;
        self.code.fields.push(field);
        for (offset, value) in writes.into_iter().rev() {
            self.on_one_path(|emitter| {
                let (offset, skips) = emitter.unless_outside(offset, field.width);
                let (offset, from) = (emitter.value(offset), emitter.value(value));
                let width = emitter.netlist[value].width;
                emitter.code.push(Instruction::WriteAt { within, offset, from, width });
                emitter.code.land(skips);
            });
        }
    }

    /// A write that is not enabled goes to an offset beyond the end. This skips such a write.
    fn unless_outside(&mut self, mut offset: NodeId, width: u32) -> (NodeId, Vec<u32>) {
        let netlist = self.netlist;
        let is_outside =
            |node: NodeId| matches!(&netlist[node].op, Op::Constant(at) if at.low() as i64 >= width.into());
        let mut skips = Vec::new();
        while let Op::Mux { condition, then, otherwise } = netlist[offset].op
            && (is_outside(then) || is_outside(otherwise))
        {
            skips.extend(self.jump_if(condition, is_outside(then)));
            offset = if is_outside(then) { otherwise } else { then };
        }
        (offset, skips)
    }

    pub fn store(&mut self, target: Target, node: NodeId) {
        let from = self.value(node);
        let words = words_for(self.netlist[node].width) as u32;
        self.code.push(match target {
            Target::Slot(to) if words == 1 => Instruction::Copy { to, from },
            Target::Slot(to) => Instruction::CopyWide { to, from, words },
            Target::Register { field, is_whole: true } if words == 1 => {
                Instruction::Write { to: field.slot, from }
            }
            Target::Register { field, .. } => Instruction::WriteField { to: field, from },
        });
    }
}

//! Code that computes nodes, each only when it is needed.

use alloc::vec;
use alloc::vec::Vec;

use super::code::{Address, Code, Field, Instruction, Slot};
use super::eager::Eagerness;
use super::recall::Memoized;
use super::scope::Scope;
use crate::words::words_for;
use crate::{Cone, Netlist, NodeId, Op, Operator};

/// Deeper logic goes into a routine, so that compiling needs little stack.
pub(super) const MAX_DEPTH: u32 = 48;
/// The most slots that a program may have: 32 MiB.
pub(super) const MAX_SLOTS: usize = 1 << 22;

#[derive(Clone, Default)]
pub(super) struct Notes {
    pub uses: u32,
    slot: Option<Slot>,
    routine: Option<u32>,
    /// Whether every path to this point of the code has computed it.
    pub is_computed: bool,
    /// How often it has been written out as branches.
    pub expansions: u8,
    pub memoized: Option<Memoized>,
}

impl Notes {
    pub fn before_any_code(&self) -> Self {
        Self { uses: self.uses, memoized: self.memoized, ..Self::default() }
    }
}

pub(super) struct Emitter<'a> {
    pub netlist: &'a Netlist,
    pub code: Code,
    pub register_slots: &'a [Slot],
    pub scope: &'a Scope,
    /// With none, nothing is computed that is not needed.
    pub eagerness: Option<Eagerness>,
    pub depth: u32,
    pub is_too_large: bool,
    pub notes: Vec<Notes>,
    computed: Vec<NodeId>,
    unwritten_routines: Vec<(u32, NodeId)>,
    pub unwritten_memos: Vec<(u32, Vec<NodeId>)>,
}

impl<'a> Emitter<'a> {
    pub fn new(
        netlist: &'a Netlist,
        cone: &Cone,
        scope: &'a Scope,
        register_slots: &'a [Slot],
        code: Code,
    ) -> Self {
        let mut notes = vec![Notes::default(); netlist.nodes.len()];
        for node in (0..notes.len() as u32).map(NodeId).filter(|&node| cone.has_node(node)) {
            for operand in netlist[node].op.operands() {
                notes[operand.0 as usize].uses += 1;
            }
        }
        for update in cone.registers().flat_map(|register| &netlist[register].updates) {
            notes[update.value.0 as usize].uses += 1;
        }
        Self {
            netlist,
            code,
            register_slots,
            scope,
            eagerness: None,
            depth: 0,
            is_too_large: false,
            notes,
            computed: Vec::new(),
            unwritten_routines: Vec::new(),
            unwritten_memos: Vec::new(),
        }
    }

    /// It must follow the sections.
    pub fn finish(&mut self) {
        self.write_routines();
        while let Some((routine, results)) = self.unwritten_memos.pop() {
            self.write_memo(routine, &results);
        }
        self.code.shorten_jumps();
    }

    /// Writes those that have been called for.
    pub fn write_routines(&mut self) {
        while let Some((routine, node)) = self.unwritten_routines.pop() {
            self.code.routines[routine as usize] = self.code.here();
            self.on_one_path(|emitter| emitter.compute(node));
            self.code.push(Instruction::Return);
        }
    }

    pub fn is_memoized(&self, node: NodeId) -> bool {
        self.notes[node.0 as usize].memoized.is_some()
    }

    pub fn notes(&mut self, node: NodeId) -> &mut Notes {
        &mut self.notes[node.0 as usize]
    }

    /// Emits code that not every run passes through, so nothing after it may rely on it.
    pub fn on_one_path<T>(&mut self, emit: impl FnOnce(&mut Self) -> T) -> T {
        let before = self.computed.len();
        self.depth += 1;
        let result = emit(self);
        self.depth -= 1;
        for node in self.computed.drain(before..) {
            self.notes[node.0 as usize].is_computed = false;
        }
        result
    }

    /// Emits whatever it takes to have the node's value in a slot.
    pub fn value(&mut self, node: NodeId) -> Slot {
        if let Some(slot) = self.standing_slot(node) {
            return slot;
        }
        if let Some(Memoized { routine, slot }) = self.notes(node).memoized {
            if !self.notes(node).is_computed {
                self.code.push(Instruction::Call { routine });
                self.mark_computed(node);
            }
            return slot;
        }
        if let Some(narrower) = self.zero_extended(node) {
            return self.value(narrower);
        }
        if !self.notes(node).is_computed {
            if self.is_eager() {
                self.compute_in_order(node);
            } else if self.is_inline(node) {
                self.compute_inline(node);
            } else {
                self.call(node);
                self.mark_computed(node);
            }
        }
        self.slot(node)
    }

    pub fn compute_inline(&mut self, node: NodeId) {
        self.depth += 1;
        self.compute(node);
        self.depth -= 1;
        self.mark_computed(node);
    }

    fn mark_computed(&mut self, node: NodeId) {
        self.notes(node).is_computed = true;
        self.computed.push(node);
    }

    /// Emits jumps that are taken if `condition` is `when`, and returns them to be landed.
    pub fn jump_if(&mut self, condition: NodeId, when: bool) -> Vec<Address> {
        if !self.notes(condition).is_computed && !self.is_memoized(condition) && self.is_inline(condition) {
            self.depth += 1;
            let jumps = self.jump_on_operands(condition, when);
            self.depth -= 1;
            if let Some(jumps) = jumps {
                return jumps;
            }
        }
        let bit = self.value(condition);
        vec![self.code.push(Instruction::JumpOnBit { bit, when, to: 0 })]
    }

    fn jump_on_operands(&mut self, condition: NodeId, when: bool) -> Option<Vec<Address>> {
        Some(match self.netlist[condition].op {
            Op::Not(inverse) => self.jump_if(inverse, !when),
            Op::Binary(operator @ (Operator::And | Operator::Or), a, b) => {
                let decisive = operator == Operator::Or;
                let decided = self.jump_if(a, decisive);
                let mut jumps = self.on_one_path(|emitter| emitter.jump_if(b, when));
                if when == decisive {
                    jumps.extend(decided);
                } else {
                    self.code.land(decided);
                }
                jumps
            }
            Op::Binary(operator @ (Operator::Equal | Operator::Less), a, b) if self.is_narrow(a) => {
                let (a, b) = (self.value(a), self.value(b));
                vec![self.code.push(match operator {
                    Operator::Equal => Instruction::JumpOnEqual { a, b, when, to: 0 },
                    _ => Instruction::JumpOnLess { a, b, when, to: 0 },
                })]
            }
            _ => return None,
        })
    }

    pub fn is_narrow(&self, node: NodeId) -> bool {
        self.netlist[node].width <= 64
    }

    /// Whether its code goes where it is needed. One instruction costs less than a call.
    fn is_inline(&self, node: NodeId) -> bool {
        let is_leaf = |node: NodeId| {
            let node = self.zero_extended(node).unwrap_or(node);
            matches!(self.netlist[node].op, Op::Constant(_) | Op::Register(_))
        };
        let operands = self.netlist[node].op.operands();
        let is_tiny = self.is_narrow(node) && operands.len() <= 2 && operands.into_iter().all(is_leaf);
        is_tiny
            || (self.notes[node.0 as usize].uses <= 1 && self.depth < MAX_DEPTH && !self.is_repeated(node))
    }

    fn is_repeated(&self, node: NodeId) -> bool {
        let notes = &self.notes[node.0 as usize];
        notes.routine.is_some() || notes.slot.is_some()
    }

    pub fn zero_extended(&self, node: NodeId) -> Option<NodeId> {
        let Op::Concat(parts) = &self.netlist[node].op else { return None };
        let &[low, high] = &parts[..] else { return None };
        let is_zero = matches!(&self.netlist[high].op, Op::Constant(value) if value.is_zero());
        let is_plain = !matches!(self.netlist[low].op, Op::Concat(_));
        (is_zero && is_plain && self.is_narrow(node) && !self.is_memoized(node)).then_some(low)
    }

    /// The slot of a node that needs no computing.
    fn standing_slot(&mut self, node: NodeId) -> Option<Slot> {
        match &self.netlist[node].op {
            &Op::Register(register) => {
                if !self.scope.may_read(register) {
                    self.code.push(Instruction::ReadForeign);
                }
                Some(self.register_slots[register.0 as usize])
            }
            Op::Constant(value) => {
                let notes = &mut self.notes[node.0 as usize];
                Some(*notes.slot.get_or_insert_with(|| self.code.allocate(value.words())))
            }
            _ => None,
        }
    }

    fn slot(&mut self, node: NodeId) -> Slot {
        let slot = self.notes(node).slot.unwrap_or_else(|| self.scratch(self.netlist[node].width));
        *self.notes(node).slot.insert(slot)
    }

    pub fn scratch(&mut self, width: u32) -> Slot {
        self.is_too_large |= self.code.slots.len() + words_for(width) > MAX_SLOTS;
        if self.is_too_large { 0 } else { self.code.allocate(&vec![0; words_for(width)]) }
    }

    fn call(&mut self, node: NodeId) {
        let routine = self.notes(node).routine.unwrap_or_else(|| {
            let routine = self.code.routines.len() as u32;
            self.code.routines.push(0);
            self.unwritten_routines.push((routine, node));
            routine
        });
        self.notes(node).routine = Some(routine);
        self.code.push(Instruction::Call { routine });
    }

    fn compute(&mut self, node: NodeId) {
        let netlist = self.netlist;
        let to = self.slot(node);
        let width = netlist[node].width as u8;
        let instruction = match netlist[node].op {
            Op::Mux { condition, then, otherwise } if self.is_selected(node) => {
                let (bit, then, otherwise) = (self.value(condition), self.value(then), self.value(otherwise));
                Instruction::Select { to, bit, then, otherwise }
            }
            Op::Mux { .. } => return self.choose(Target::Slot(to), node),
            _ if !self.is_narrow(node) => self.wide(node, to),
            Op::Slice { of, offset } if offset % 64 + u32::from(width) <= 64 => {
                Instruction::Slice { to, from: self.value(of) + offset / 64, shift: offset as u8 % 64, width }
            }
            Op::Slice { of, offset } => {
                let offset = self.code.allocate(&[offset.into()]);
                Instruction::Extract {
                    to,
                    from: self.value(of),
                    from_width: netlist[of].width,
                    offset,
                    width,
                }
            }
            Op::Extract { of, offset } => {
                let (from, offset) = (self.value(of), self.value(offset));
                Instruction::Extract { to, from, from_width: netlist[of].width, offset, width }
            }
            Op::Concat(ref parts) => return self.join(to, parts),
            Op::Not(of) => Instruction::Not { to, from: self.value(of), width },
            Op::Parity(of) if self.is_narrow(of) => Instruction::Parity { to, from: self.value(of) },
            Op::Binary(operator @ (Operator::And | Operator::Or), a, b)
                if width == 1 && !self.is_worth_guessing(b) =>
            {
                return self.short_circuit(to, a, operator == Operator::Or, b);
            }
            Op::Binary(Operator::Add, a, b) => {
                Instruction::Add { to, a: self.value(a), b: self.value(b), width }
            }
            Op::Binary(operator, a, b) if self.is_narrow(a) => {
                Instruction::Binary { operator, to, a: self.value(a), b: self.value(b), width }
            }
            _ => self.wide(node, to),
        };
        self.code.push(instruction);
    }

    /// A comparison whose result does not matter must not be made, or it would cut jumps short.
    fn short_circuit(&mut self, to: Slot, first: NodeId, decisive: bool, second: NodeId) {
        let from = self.value(first);
        self.code.push(Instruction::Copy { to, from });
        let decided = self.code.push(Instruction::JumpOnBit { bit: from, when: decisive, to: 0 });
        let from = self.on_one_path(|emitter| emitter.value(second));
        self.code.push(Instruction::Copy { to, from });
        self.code.land([decided]);
    }

    fn join(&mut self, whole: Slot, parts: &[NodeId]) {
        let mut low = self.value(parts[0]);
        if parts.len() == 1 {
            self.code.push(Instruction::Copy { to: whole, from: low });
        }
        let mut shift = 0;
        for (index, pair) in parts.windows(2).enumerate() {
            shift += self.netlist[pair[0]].width as u8;
            let high = self.value(pair[1]);
            let to = if index + 2 == parts.len() { whole } else { self.scratch(64) };
            self.code.push(Instruction::Join { to, low, high, shift });
            low = to;
        }
    }

    fn wide(&mut self, node: NodeId, to: Slot) -> Instruction {
        let slots: Vec<Slot> = self.netlist[node].op.operands().iter().map(|&of| self.value(of)).collect();
        let operands = self.code.operands.len() as u32;
        self.code.operands.extend(slots);
        Instruction::Wide { node, to, operands }
    }
}

/// Where a value goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Target {
    /// At once.
    Slot(Slot),
    /// At the next commit, to some or all of a register.
    Register { field: Field, is_whole: bool },
}

//! Finds the writes that have to wait for the commit, because something before it may still read the old value.
//! The others are made at once.

use alloc::vec;
use alloc::vec::Vec;

use super::usage::extent;
use crate::Map;
use crate::program::Program;
use crate::program::code::{Address, Instruction, Slot};
use crate::program::wakes::{EDGES, LATCHES, OVERRIDES, SECTIONS};

/// For each slot of state, whether writes to it are queued. It is all or none of a register's, to keep their order.
pub(super) fn queued_slots(program: &Program) -> Vec<bool> {
    let mut analysis = Analysis::new(program);
    let nothing = analysis.nothing();
    analysis.walk_back(program.tick, &nothing);
    for section in LATCHES {
        analysis.walk_back(program.sections[section as usize], &nothing);
    }
    // These run one after another, before one commit.
    for together in [OVERRIDES.start..EDGES.end, EDGES.end..SECTIONS as u32] {
        let mut read_later = nothing.clone();
        for section in together.rev() {
            let read_here = analysis.walk_back(program.sections[section as usize], &read_later);
            read_later.add_all(&read_here);
        }
    }
    analysis.owners.iter().map(|&owner| analysis.queued.has(owner)).collect()
}

#[derive(Clone)]
struct BitSet(Vec<u64>);

impl BitSet {
    fn has(&self, index: usize) -> bool {
        self.0[index / 64] >> (index % 64) & 1 != 0
    }

    fn add(&mut self, index: usize) {
        self.0[index / 64] |= 1 << (index % 64);
    }

    fn add_all(&mut self, other: &Self) {
        self.0.iter_mut().zip(&other.0).for_each(|(own, other)| *own |= other);
    }
}

struct Analysis<'a> {
    program: &'a Program,
    /// For each slot of state, its place in the sets. A register's slots share one.
    owners: Vec<usize>,
    read_by_routines: BitSet,
    queued: BitSet,
}

impl<'a> Analysis<'a> {
    fn new(program: &'a Program) -> Self {
        let (mut owners, mut count) = (Vec::new(), 0);
        for slot in 0..program.state_size() {
            let register = program.register_at(slot as Slot);
            count += usize::from(register.is_none_or(|register| program.slot_of(register) == slot));
            owners.push(count - 1);
        }
        let nothing = BitSet(vec![0; count.div_ceil(64)]);
        let mut analysis = Self { program, owners, read_by_routines: nothing.clone(), queued: nothing };
        let mut read = analysis.nothing();
        let first_routine = program.code.routines.iter().copied().min().unwrap_or(program.code.here());
        for &instruction in &program.code.instructions[first_routine as usize..] {
            analysis.add_reads(instruction, &mut read);
        }
        analysis.read_by_routines = read;
        analysis
    }

    fn nothing(&self) -> BitSet {
        BitSet(vec![0; self.queued.0.len()])
    }

    fn add_reads(&self, instruction: Instruction, set: &mut BitSet) {
        for slots in self.program.reads(instruction) {
            if let Some(&owner) = self.owners.get(slots.start) {
                set.add(owner);
            }
        }
    }

    /// Goes through a section from its end, and returns what may be read from its start on.
    fn walk_back(&mut self, start: Address, read_after: &BitSet) -> BitSet {
        let code = &self.program.code;
        let addresses = extent(self.program, start);
        let mut at_targets = Map::<Address, BitSet>::default();
        for address in addresses.clone() {
            at_targets.extend(code.targets(address).map(|target| (target, self.nothing())));
        }
        let mut live = read_after.clone();
        for address in addresses.rev() {
            let instruction = code.instructions[address as usize];
            match instruction {
                Instruction::Return => live.clone_from(read_after),
                Instruction::Jump { .. } | Instruction::Commit => live.0.fill(0),
                Instruction::Call { .. } => live.add_all(&self.read_by_routines),
                _ => {}
            }
            for target in code.targets(address) {
                live.add_all(&at_targets[&target]);
            }
            match instruction {
                Instruction::Write { to, .. } => self.note_write(to, &live),
                Instruction::WriteField { to, .. } => {
                    // It may write some words before it has read the others.
                    self.add_reads(instruction, &mut live);
                    self.note_write(to.slot, &live);
                }
                Instruction::WriteAt { within, .. } => {
                    self.add_reads(instruction, &mut live);
                    self.note_write(code.fields[within as usize].slot, &live);
                }
                _ => {}
            }
            self.add_reads(instruction, &mut live);
            if let Some(set) = at_targets.get_mut(&address) {
                set.clone_from(&live);
            }
        }
        live
    }

    fn note_write(&mut self, slot: Slot, live: &BitSet) {
        let owner = self.owners[slot as usize];
        if live.has(owner) {
            self.queued.add(owner);
        }
    }
}

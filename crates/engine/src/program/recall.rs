//! Code that computes memoized results, unless their inputs are as they were last time.

use alloc::vec;
use alloc::vec::Vec;

use super::code::{Instruction, Memo, Slot};
use super::memos;
use super::values::{Emitter, Notes, Target};
use crate::NodeId;
use crate::sorted::SortedMap;
use crate::words::{chunks, mask};

/// Where a memoized node is to be found, once its routine has been called.
#[derive(Clone, Copy)]
pub(super) struct Memoized {
    pub routine: u32,
    pub slot: Slot,
}

impl Emitter<'_> {
    /// It must come before any code.
    pub fn memoize(&mut self, roots: &[NodeId]) {
        for results in memos::find(self.netlist, self.scope, roots) {
            let routine = self.code.routines.len() as u32;
            self.code.routines.push(0);
            for &node in &results {
                let slot = self.scratch(self.netlist[node].width);
                self.notes(node).memoized = Some(Memoized { routine, slot });
            }
            self.unwritten_memos.push((routine, results));
        }
    }

    /// Its logic is written afresh, with slots and routines that nothing else uses.
    pub fn write_memo(&mut self, routine: u32, results: &[NodeId]) {
        let fresh = self.notes.iter().map(Notes::before_any_code).collect();
        let outer = core::mem::replace(&mut self.notes, fresh);
        let kept: Vec<Memoized> = results.iter().filter_map(|&it| self.notes(it).memoized.take()).collect();

        self.code.routines[routine as usize] = self.code.here();
        self.code.push(Instruction::Recall { memo: self.code.memos.len() as u32 });
        let inputs = self.input_words(results);
        let last_inputs = self.code.allocate(&vec![0; inputs.len()]);
        let is_valid = self.code.allocate(&[0]);
        self.code.memos.push(Memo {
            inputs,
            last_inputs,
            is_valid,
            results: kept.iter().map(|it| it.slot).collect(),
        });
        self.on_one_path(|emitter| {
            for (&node, kept) in results.iter().zip(kept) {
                emitter.store(Target::Slot(kept.slot), node);
            }
        });
        self.code.push(Instruction::Return);
        self.write_routines();
        self.notes = outer;
    }

    fn input_words(&self, results: &[NodeId]) -> Vec<(Slot, u64)> {
        let mut masks = SortedMap::<Slot, u64>::default();
        for input in memos::inputs(self.netlist, results) {
            for chunk in chunks(input.offset, input.width) {
                let slot = self.register_slots[input.register.0 as usize] + chunk.word as Slot;
                *masks.entry(slot) |= mask(chunk.width) << chunk.shift;
            }
        }
        masks.into_vec()
    }
}

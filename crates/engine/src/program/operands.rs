//! Which slots each instruction uses.

use core::ops::Range;

use smallvec::{SmallVec, smallvec};

use super::Program;
use super::code::{Instruction, Slot};
use crate::NodeId;
use crate::words::words_for;

fn slots(first: Slot, width: u32) -> Range<usize> {
    first as usize..first as usize + words_for(width)
}

impl Program {
    /// The slots that an instruction may read.
    pub fn reads(&self, instruction: Instruction) -> SmallVec<[Range<usize>; 3]> {
        let one = |slot: Slot| slots(slot, 64);
        match instruction {
            Instruction::Copy { from, .. }
            | Instruction::Not { from, .. }
            | Instruction::Parity { from, .. }
            | Instruction::Slice { from, .. }
            | Instruction::Write { from, .. }
            | Instruction::JumpOnBit { bit: from, .. }
            | Instruction::Switch { on: from, .. } => smallvec![one(from)],
            Instruction::Join { low: a, high: b, .. }
            | Instruction::Add { a, b, .. }
            | Instruction::Binary { a, b, .. }
            | Instruction::JumpOnEqual { a, b, .. }
            | Instruction::JumpOnLess { a, b, .. } => smallvec![one(a), one(b)],
            Instruction::Select { bit, then, otherwise, .. } => {
                smallvec![one(bit), one(then), one(otherwise)]
            }
            Instruction::CopyWide { from, words, .. } => smallvec![slots(from, 64 * words)],
            Instruction::Extract { from, from_width, offset, .. } => {
                smallvec![slots(from, from_width), one(offset)]
            }
            Instruction::Wide { node, operands, .. } => {
                self.wide_operands(node, operands).map(|(_, slots)| slots).collect()
            }
            Instruction::WriteField { to, from } => smallvec![slots(from, to.width)],
            Instruction::WriteAt { offset, from, width, .. } => smallvec![one(offset), slots(from, width)],
            Instruction::Recall { memo } => {
                self.code.memos[memo as usize].inputs.iter().map(|&(slot, _)| one(slot)).collect()
            }
            Instruction::Commit
            | Instruction::ReadForeign
            | Instruction::Jump { .. }
            | Instruction::Call { .. }
            | Instruction::Return => SmallVec::new(),
        }
    }

    /// The slots of the value that an instruction computes.
    pub fn result(&self, instruction: Instruction) -> Range<usize> {
        match instruction {
            Instruction::Copy { to, .. }
            | Instruction::Not { to, .. }
            | Instruction::Parity { to, .. }
            | Instruction::Slice { to, .. }
            | Instruction::Join { to, .. }
            | Instruction::Add { to, .. }
            | Instruction::Binary { to, .. }
            | Instruction::Select { to, .. }
            | Instruction::Extract { to, .. } => slots(to, 64),
            Instruction::CopyWide { to, words, .. } => slots(to, 64 * words),
            Instruction::Wide { node, to, .. } => slots(to, self.netlist[node].width),
            _ => 0..0,
        }
    }

    /// The width and the slots of each operand of a wide node.
    pub fn wide_operands(&self, node: NodeId, first: u32) -> impl Iterator<Item = (u32, Range<usize>)> {
        let operands = self.netlist[node].op.operands();
        operands.into_iter().zip(&self.code.operands[first as usize..]).map(|(operand, &slot)| {
            let width = self.netlist[operand].width;
            (width, slots(slot, width))
        })
    }
}

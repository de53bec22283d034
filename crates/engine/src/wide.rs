//! Interprets an operation on more than 64 bits. Those that only move or combine bits are done in place.

use alloc::vec::Vec;

use crate::program::Program;
use crate::program::code::Slot;
use crate::words::{self, chunks, mask};
use crate::{Bits, NodeId, Op, Operator};

/// The slots of the node's operands are in `Code::operands`, from `first` on.
#[inline(never)]
pub(crate) fn compute(program: &Program, slots: &mut [u64], node: NodeId, to: Slot, first: u32) {
    let operands = &program.code.operands[first as usize..];
    let to = to as usize;
    let width = program.netlist[node].width;
    match program.netlist[node].op {
        Op::Concat(ref parts) => {
            slots[to..to + words::words_for(width)].fill(0);
            let mut offset = 0;
            for (&part, &from) in parts.iter().zip(operands) {
                let width = program.netlist[part].width;
                for chunk in chunks(offset, width) {
                    let bits = words::read(&slots[from as usize..], chunk.skipped, chunk.width);
                    slots[to + chunk.word] |= bits << chunk.shift;
                }
                offset += width;
            }
        }
        Op::Slice { offset, .. } => {
            for chunk in chunks(0, width) {
                let from = &slots[operands[0] as usize..];
                slots[to + chunk.word] = words::read(from, offset + chunk.skipped, chunk.width);
            }
        }
        Op::Not(_) => {
            for chunk in chunks(0, width) {
                slots[to + chunk.word] = slots[operands[0] as usize + chunk.word] ^ mask(chunk.width);
            }
        }
        Op::Binary(operator @ (Operator::And | Operator::Or | Operator::Xor), ..) => {
            let (a, b) = (operands[0] as usize, operands[1] as usize);
            for word in 0..words::words_for(width) {
                slots[to + word] = operator.on_words(slots[a + word], slots[b + word]);
            }
        }
        _ => {
            let operands = program.wide_operands(node, first);
            let values: Vec<Bits> =
                operands.map(|(width, range)| Bits::from_words(width, &slots[range])).collect();
            let result = program.netlist[node].apply(&values.iter().collect::<Vec<_>>());
            slots[to..][..result.words().len()].copy_from_slice(result.words());
        }
    }
}

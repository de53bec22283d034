//! Translates the instructions that compute a value.

use alloc::vec::Vec;

use wasm_encoder::{BlockType, ValType};

use super::usage::{Home, MAX_WORDS};
use super::writer::{Writer, local, word};
use crate::program::code::{Instruction, Slot};
use crate::words::{chunks, overlap, words_for};
use crate::{NodeId, Op, Operator};

/// The width and the first slot of a value.
type Operand = (u32, Slot);

impl Writer<'_> {
    pub fn compute(&mut self, instruction: Instruction) {
        match instruction {
            Instruction::Copy { to, from } => self.get(from).set(to),
            Instruction::CopyWide { to, from, words } if words as usize <= MAX_WORDS => {
                (0..words).for_each(|index| self.get(from + index).set(to + index));
            }
            Instruction::Not { to, from, width } => self.invert(from, width.into()).set(to),
            Instruction::Parity { to, from } => self.parity((64, from)).set(to),
            Instruction::Slice { to, from, shift, width } => {
                self.get_field(from, shift.into(), width.into()).set(to);
            }
            Instruction::Join { to, low, high, shift } => {
                self.get(low).get(high).constant(shift.into()).emit().i64_shl().i64_or();
                self.set(to);
            }
            Instruction::Add { to, a, b, width } => {
                self.binary(Operator::Add, a, b).cut_to(width.into()).set(to)
            }
            Instruction::Binary { operator, to, a, b, width } => {
                self.binary(operator, a, b).cut_to(width.into()).set(to);
            }
            Instruction::Select { to, bit, then, otherwise } => {
                self.get(then).get(otherwise).get(bit).emit().i32_wrap_i64().select();
                self.set(to);
            }
            Instruction::Extract { to, from, from_width, offset, width } => {
                self.extract((from_width, from), offset, width.into()).set(to);
            }
            Instruction::Wide { node, to, operands } => self.wide(node, to, operands),
            _ => self.hand_back(),
        }
    }

    /// Hands the tick back if a field that is not wholly within a vector is partly within it.
    pub fn hand_back_if_overlapping(&mut self, vector_width: u32, offset: Slot, width: u32) {
        let below = u64::from(width) - 1;
        self.get(offset).constant(below).emit().i64_add();
        self.constant(u64::from(vector_width) + below).emit().i64_lt_u().if_(BlockType::Empty);
        self.hand_back();
        self.emit().end();
    }

    /// Pushes whether a field is wholly within a vector.
    pub fn is_within(&mut self, vector_width: u32, offset: Slot, width: u32) -> &mut Self {
        self.get(offset).constant((vector_width + 1).saturating_sub(width).into()).emit().i64_lt_u();
        self
    }

    fn invert(&mut self, slot: Slot, width: u32) -> &mut Self {
        self.get(slot).constant(u64::MAX).emit().i64_xor();
        self.cut_to(width)
    }

    fn parity(&mut self, (width, first): Operand) -> &mut Self {
        self.get(first);
        for index in 1..words_for(width) as Slot {
            self.get(first + index).emit().i64_xor();
        }
        self.emit().i64_popcnt();
        self.cut_to(1)
    }

    fn binary(&mut self, operator: Operator, a: Slot, b: Slot) -> &mut Self {
        let is_division = matches!(operator, Operator::Divide | Operator::Remainder);
        if is_division {
            self.get(b).emit().i64_eqz().if_(BlockType::Result(ValType::I64));
            if operator == Operator::Divide { self.constant(u64::MAX) } else { self.get(a) }.emit().else_();
        }
        let mut code = self.get(a).get(b).emit();
        match operator {
            Operator::Add => code.i64_add(),
            Operator::Subtract => code.i64_sub(),
            Operator::Multiply => code.i64_mul(),
            Operator::Divide => code.i64_div_u().end(),
            Operator::Remainder => code.i64_rem_u().end(),
            Operator::And => code.i64_and(),
            Operator::Or => code.i64_or(),
            Operator::Xor => code.i64_xor(),
            Operator::ShiftLeft => code.i64_shl(),
            Operator::ShiftRight => code.i64_shr_u(),
            Operator::Equal => code.i64_eq().i64_extend_i32_u(),
            Operator::Less => code.i64_lt_u().i64_extend_i32_u(),
        };
        if matches!(operator, Operator::ShiftLeft | Operator::ShiftRight) {
            // WebAssembly takes the count modulo 64.
            self.constant(0).get(b).constant(64).emit().i64_lt_u().select();
        }
        self
    }

    fn extract(&mut self, (from_width, from): Operand, offset: Slot, width: u32) -> &mut Self {
        if self.layout.homes[offset as usize] == Home::Constant {
            let Some(part) = overlap(from_width, self.program.code.slots[offset as usize] as i64, width)
            else {
                return self.constant(0);
            };
            self.get_field(from, part.in_vector, part.width).constant(part.in_field.into()).emit().i64_shl();
            return self;
        }
        // In one word, what is above the top reads 0 by itself.
        let needed = if from_width <= 64 { 1 } else { width };
        self.is_within(from_width, offset, needed).emit().if_(BlockType::Result(ValType::I64));
        if from_width <= 64 {
            self.get(from).get(offset).emit().i64_shr_u();
        } else {
            let position = self.layout.position(from);
            self.get(offset).address_of_word().emit().local_tee(local::ADDRESS).i64_load(word(position));
            self.get(offset).emit().i64_shr_u();
            // In two steps, since a shift by 64 would be none.
            self.emit().local_get(local::ADDRESS).i64_load(word(position + 1)).i64_const(1).i64_shl();
            self.constant(63).get(offset).emit().i64_sub().i64_shl().i64_or();
        }
        self.cut_to(width).emit().else_();
        self.hand_back_if_overlapping(from_width, offset, width);
        self.constant(0).emit().end();
        self
    }

    /// From the offset of a bit, to that of its word in bytes.
    pub fn address_of_word(&mut self) -> &mut Self {
        self.emit().i32_wrap_i64().i32_const(6).i32_shr_u().i32_const(3).i32_shl();
        self
    }

    fn wide(&mut self, node: NodeId, to: Slot, operands: u32) {
        let operands: Vec<Operand> = self
            .program
            .wide_operands(node, operands)
            .map(|(width, slots)| (width, slots.start as Slot))
            .collect();
        let node = &self.program.netlist[node];
        let is_small = |width: u32| words_for(width) <= MAX_WORDS;
        let reads_few_words = matches!(node.op, Op::Slice { .. }) || operands.iter().all(|it| is_small(it.0));
        if !is_small(node.width) || !reads_few_words {
            return self.hand_back();
        }
        for chunk in chunks(0, node.width) {
            let index = chunk.word as Slot;
            match (&node.op, &operands[..]) {
                (&Op::Slice { offset, .. }, &[(_, of)]) => {
                    self.get_field(of, offset + chunk.skipped, chunk.width)
                }
                (Op::Concat(_), parts) => self.word_of_concatenation(parts, chunk.skipped),
                (Op::Not(_), &[(_, of)]) => self.invert(of + index, chunk.width),
                (Op::Parity(_), &[of]) => self.parity(of),
                (&Op::Binary(operator @ (Operator::And | Operator::Or | Operator::Xor), ..), &[a, b]) => {
                    self.binary(operator, a.1 + index, b.1 + index)
                }
                (Op::Binary(Operator::Equal, ..), &[a, b]) => self.are_equal(a, b.1),
                _ => return self.hand_back(),
            };
            self.set(to + index);
        }
    }

    fn word_of_concatenation(&mut self, parts: &[Operand], word_offset: u32) -> &mut Self {
        let mut offset = -i64::from(word_offset);
        self.constant(0);
        for &(width, first) in parts {
            if let Some(part) = overlap(64, offset, width) {
                self.get_field(first, part.in_field, part.width);
                self.constant(part.in_vector.into()).emit().i64_shl().i64_or();
            }
            offset += i64::from(width);
        }
        self
    }

    fn are_equal(&mut self, (width, a): Operand, b: Slot) -> &mut Self {
        self.constant(1);
        for index in 0..words_for(width) as Slot {
            self.binary(Operator::Equal, a + index, b + index).emit().i64_and();
        }
        self
    }
}

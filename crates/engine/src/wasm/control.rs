//! Translates a section or a routine, with its jumps and calls.

use alloc::vec;
use alloc::vec::Vec;

use wasm_encoder::BlockType;

use super::blocks::openings;
use super::usage::extent;
use super::writer::Writer;
use crate::program::code::{Address, Instruction, Memo, Slot};

/// A switch whose values span less than this is a table, and any other a row of comparisons.
const MAX_TABLE: u64 = 4096;

/// The ends of the open blocks, outermost first.
struct OpenBlocks(Vec<Address>);

impl OpenBlocks {
    fn depth_of(&self, end: Address) -> u32 {
        (self.0.len() - 1 - self.0.partition_point(|&outer| outer > end)) as u32
    }
}

impl Writer<'_> {
    pub fn code_from(&mut self, start: Address) {
        let code = &self.program.code;
        let addresses = extent(self.program, start);
        let mut open = OpenBlocks(vec![addresses.end]);
        self.emit().block(BlockType::Empty);
        for (address, ends) in addresses.clone().zip(openings(code, addresses.clone())) {
            if open.0.pop_if(|end| *end == address).is_some() {
                self.emit().end();
            }
            for &end in ends.iter().rev() {
                open.0.push(end);
                self.emit().block(BlockType::Empty);
            }
            self.instruction(code.instructions[address as usize], &open, addresses.end);
        }
        self.emit().end();
    }

    fn instruction(&mut self, instruction: Instruction, open: &OpenBlocks, end: Address) {
        match instruction {
            Instruction::Jump { to } => _ = self.emit().br(open.depth_of(to)),
            Instruction::Return => _ = self.emit().br(open.depth_of(end)),
            Instruction::JumpOnBit { bit, when, to } => {
                self.get(bit).emit().i64_eqz();
                self.leave_if(!when, open.depth_of(to));
            }
            Instruction::JumpOnEqual { a, b, when, to } => {
                self.get(a).get(b).emit().i64_eq();
                self.leave_if(when, open.depth_of(to));
            }
            Instruction::JumpOnLess { a, b, when, to } => {
                self.get(a).get(b).emit().i64_lt_u();
                self.leave_if(when, open.depth_of(to));
            }
            Instruction::Switch { on, table } => {
                self.switch(on, &self.program.code.switches[table as usize], open)
            }
            Instruction::Call { routine } => self.call(routine),
            Instruction::Recall { memo } => {
                self.recall(&self.program.code.memos[memo as usize], open.depth_of(end));
            }
            Instruction::ReadForeign => self.hand_back(),
            Instruction::Commit => self.commit(),
            Instruction::Write { to, from } => self.write(to, from),
            Instruction::WriteField { to, from } => self.write_field(to, from),
            Instruction::WriteAt { within, offset, from, width } => {
                self.write_at(self.program.code.fields[within as usize], offset, from, width);
            }
            _ => self.compute(instruction),
        }
    }

    fn leave_if(&mut self, when: bool, depth: u32) {
        if !when {
            self.emit().i32_eqz();
        }
        self.emit().br_if(depth);
    }

    fn switch(&mut self, on: Slot, cases: &[(u64, Address)], open: &OpenBlocks) {
        let (Some(&(lowest, _)), Some(&(highest, _))) = (cases.first(), cases.last()) else { return };
        if highest - lowest >= MAX_TABLE {
            for &(value, target) in cases {
                self.get(on).constant(value).emit().i64_eq().br_if(open.depth_of(target));
            }
            return;
        }
        // Leaving one more block is to take no case.
        let mut depths = vec![0; (highest - lowest) as usize + 1];
        for &(value, target) in cases {
            depths[(value - lowest) as usize] = open.depth_of(target) + 1;
        }
        self.emit().block(BlockType::Empty);
        self.get(on).constant(lowest).emit().i64_sub().i64_const(depths.len() as i64).i64_ge_u().br_if(0);
        self.get(on).constant(lowest).emit().i64_sub().i32_wrap_i64().br_table(depths, 0).end();
    }

    /// As [`Memo::recall`]. It leaves `depth` blocks if the results hold.
    fn recall(&mut self, memo: &Memo, depth: u32) {
        let layout = self.layout;
        let inputs = || (layout.position(memo.last_inputs)..).zip(&memo.inputs);
        self.load(layout.position(memo.is_valid)).emit().i32_wrap_i64();
        for (last, &(slot, mask)) in inputs() {
            self.get(slot).constant(mask).emit().i64_and();
            self.load(last).emit().i64_eq().i32_and();
        }
        self.emit().br_if(depth);
        self.constant(1).store(layout.position(memo.is_valid));
        for (last, &(slot, mask)) in inputs() {
            self.get(slot).constant(mask).emit().i64_and();
            self.store(last);
        }
    }

    fn call(&mut self, routine: u32) {
        let (epoch, stamp) = (self.layout.epoch, self.layout.stamps + routine as usize);
        self.load(stamp).load(epoch).emit().i64_ne().if_(BlockType::Empty);
        self.load(epoch).store(stamp);
        self.emit().call(routine).end();
    }
}

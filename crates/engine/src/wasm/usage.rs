//! Which slots each instruction uses, and so where each slot can live.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use smallvec::{SmallVec, smallvec};

use crate::processor::wide_operands;
use crate::program::Program;
use crate::program::code::{Address, Instruction, Slot};
use crate::words::words_for;

/// An instruction on more words than this is handed back.
pub(super) const MAX_WORDS: usize = 16;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Home {
    /// Nothing writes it.
    Constant,
    /// Only one function uses it.
    Local,
    Memory,
}

fn slots(first: Slot, width: u32) -> Range<usize> {
    first as usize..first as usize + words_for(width)
}

pub(super) fn reads(program: &Program, instruction: Instruction) -> SmallVec<[Range<usize>; 3]> {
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
        Instruction::Select { bit, then, otherwise, .. } => smallvec![one(bit), one(then), one(otherwise)],
        Instruction::CopyWide { from, words, .. } => smallvec![slots(from, 64 * words)],
        Instruction::Extract { from, from_width, offset, .. } => {
            smallvec![slots(from, from_width), one(offset)]
        }
        Instruction::Wide { node, operands, .. } => {
            wide_operands(program, node, operands).map(|(_, slots)| slots).collect()
        }
        Instruction::WriteField { to, from } => smallvec![slots(from, to.width)],
        Instruction::WriteAt { offset, from, width, .. } => smallvec![one(offset), slots(from, width)],
        Instruction::Commit
        | Instruction::ReadForeign
        | Instruction::Jump { .. }
        | Instruction::Call { .. }
        | Instruction::Return => SmallVec::new(),
    }
}

/// The slots of the value that an instruction computes.
fn result(program: &Program, instruction: Instruction) -> Range<usize> {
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
        Instruction::Wide { node, to, .. } => slots(to, program.netlist[node].width),
        _ => 0..0,
    }
}

/// The addresses of the section or the routine at `start`.
pub(super) fn extent(program: &Program, start: Address) -> Range<Address> {
    let starts = program.sections.iter().chain(&program.code.routines);
    start..starts.copied().filter(|&next| next > start).min().unwrap_or(program.code.here())
}

pub(super) fn homes(program: &Program) -> Vec<Home> {
    let code = &program.code;
    let mut starts_a_function = vec![false; code.instructions.len()];
    for &start in &code.routines {
        starts_a_function[start as usize] = true;
    }
    let mut homes = vec![Home::Constant; code.slots.len()];
    let mut needs_memory = vec![false; code.slots.len()];
    let mut users = vec![None; code.slots.len()];
    let mut function = 0;
    for (&instruction, is_start) in code.instructions.iter().zip(starts_a_function) {
        function += u32::from(is_start);
        let result = result(program, instruction);
        homes[result.clone()].fill(Home::Local);
        for used in reads(program, instruction).into_iter().chain([result]) {
            // A wide value may be read at a computed offset.
            let is_wide = used.len() > 1;
            for slot in used {
                needs_memory[slot] |= is_wide || *users[slot].get_or_insert(function) != function;
            }
        }
    }
    for (home, needs_memory) in homes.iter_mut().zip(needs_memory) {
        if needs_memory && *home == Home::Local {
            *home = Home::Memory;
        }
    }
    homes[..program.state_size()].fill(Home::Memory);
    homes
}

/// No instruction runs twice between commits.
pub(super) fn queue_capacity(program: &Program) -> usize {
    let entries = |instruction: &Instruction| match *instruction {
        Instruction::Write { .. } => 1,
        Instruction::WriteAt { .. } => 2,
        Instruction::WriteField { to, .. } => words_for(to.width).min(MAX_WORDS) + 1,
        _ => 0,
    };
    program.code.instructions.iter().map(entries).sum()
}

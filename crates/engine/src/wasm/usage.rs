//! Where each slot can live, and how much room the code needs.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use crate::program::Program;
use crate::program::code::{Address, Field, Instruction, Slot};
use crate::words::words_for;

/// An instruction on more words than this is handed back.
pub(super) const MAX_WORDS: usize = 16;
/// More would not fit in a processor's registers.
const MAX_STATE_IN_LOCALS: usize = 12;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Home {
    /// Nothing writes it.
    Constant,
    /// Only one function uses it.
    Local,
    Memory,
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
    let mut needs_memory = addressed_slots(program);
    // The state is loaded and stored by the first function.
    let mut users = vec![Some(0); program.state_size()];
    users.resize(code.slots.len(), None);
    let mut function = 0;
    for (&instruction, is_start) in code.instructions.iter().zip(starts_a_function) {
        function += u32::from(is_start);
        let written = match instruction {
            Instruction::Write { to, .. } => to as usize..to as usize + 1,
            Instruction::WriteField { to: Field { slot, offset, width }, .. } => {
                (slot + offset / 64) as usize..slot as usize + words_for(offset + width)
            }
            _ => program.result(instruction),
        };
        homes[written.clone()].fill(Home::Local);
        for used in program.reads(instruction).into_iter().chain([written]) {
            let is_large = used.len() > MAX_WORDS;
            for slot in used {
                needs_memory[slot] |= is_large || *users[slot].get_or_insert(function) != function;
            }
        }
    }
    for &instruction in &code.instructions {
        if let Instruction::Extract { from, from_width, offset, .. } = instruction
            && from_width > 64
            && !is_constant(program, &homes, offset)
        {
            needs_memory[from as usize..][..words_for(from_width)].fill(true);
        }
    }
    for (home, needs_memory) in homes.iter_mut().zip(needs_memory) {
        if needs_memory && *home == Home::Local {
            *home = Home::Memory;
        }
    }
    let state = &mut homes[..program.state_size()];
    let is_small = state.iter().filter(|&&home| home == Home::Local).count() <= MAX_STATE_IN_LOCALS;
    for home in state.iter_mut().filter(|home| !is_small || **home != Home::Local) {
        *home = Home::Memory;
    }
    homes
}

fn is_constant(program: &Program, homes: &[Home], slot: Slot) -> bool {
    slot as usize >= program.state_size() && homes[slot as usize] == Home::Constant
}

/// Whether each slot is part of a register that is large, or is written at a computed offset.
pub(super) fn addressed_slots(program: &Program) -> Vec<bool> {
    let mut is_addressed = vec![false; program.code.slots.len()];
    for register in program.scope.members() {
        let slots = program.slots_of(register);
        let is_large = slots.len() > MAX_WORDS;
        is_addressed[slots].fill(is_large);
    }
    for register in program.code.fields.iter().filter_map(|field| program.register_at(field.slot)) {
        is_addressed[program.slots_of(register)].fill(true);
    }
    is_addressed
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

//! Jumps a part whose tick is only shifts and XORs, such as an LFSR or a CRC, by powers of that tick's matrix.

mod forms;

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use self::forms::{Form, Forms, ONE};
use crate::runner::{Outcome, Runner};
use crate::{RegisterId, Trigger};

/// For each variable, the form of its next value.
type Matrix = Vec<Form>;

#[derive(Debug)]
pub(super) struct LinearMap {
    /// The registers that move, with the variables that stand for their bits. All else stays as it is.
    moving: Vec<(RegisterId, Range<usize>)>,
    /// For one tick, two, four, and so on, as far as has been needed.
    powers: Vec<Matrix>,
}

impl LinearMap {
    /// It holds for any values of the moving registers, until one of the others is changed.
    pub fn find(runner: &Runner, work: &mut u64) -> Option<Self> {
        let program = &*runner.program;
        let mut moving: Vec<(RegisterId, Range<usize>)> = Vec::new();
        loop {
            let mut forms = Forms::new(program, runner.state(), &moving);
            let mut matrix = vec![0; moving.last().map_or(0, |(_, variables)| variables.end)];
            let mut also_moving = Vec::new();
            for register in program.scope.members() {
                let next = next_value(&mut forms, runner, register, work)?;
                match moving.iter().find(|(known, _)| *known == register) {
                    Some((_, variables)) => matrix[variables.clone()].copy_from_slice(&next.to_forms()?),
                    None if next != forms.register(register)? => also_moving.push(register),
                    None => {}
                }
            }
            if also_moving.is_empty() {
                return Some(Self { moving, powers: vec![matrix] });
            }
            for register in also_moving {
                let start = moving.last().map_or(0, |(_, variables)| variables.end);
                let end = start + program.netlist[register].initial.width() as usize;
                if end > ONE.trailing_zeros() as usize || program.is_watched(&program.scope, register) {
                    return None;
                }
                moving.push((register, start..end));
            }
        }
    }

    pub fn run(&mut self, runner: &mut Runner, ticks: u64) -> Outcome {
        let mut vector = ONE;
        for (register, variables) in &self.moving {
            let words = &runner.processor.slots[runner.program.slots_of(*register)];
            vector |=
                words.iter().rev().fold(0, |value, &word| value << 64 | Form::from(word)) << variables.start;
        }
        let size = self.powers[0].len() as u64;
        let mut work = size * u64::from(ticks.count_ones());
        for power in 0..(u64::BITS - ticks.leading_zeros()) as usize {
            if power == self.powers.len() {
                self.powers.push(squared(&self.powers[power - 1]));
                work += size * size / 2;
            }
            if ticks >> power & 1 != 0 {
                vector = apply(&self.powers[power], vector);
            }
        }
        for (register, variables) in &self.moving {
            let value = (vector >> variables.start) & ((1 << variables.len()) - 1);
            for (index, word) in
                runner.processor.slots[runner.program.slots_of(*register)].iter_mut().enumerate()
            {
                *word = (value >> (64 * index)) as u64;
            }
        }
        runner.interrupt();
        Outcome { ticks, work, signs: Ok(0) }
    }
}

/// There is none unless it is linear, and no reset, latch or derived clock has a hand in it.
fn next_value(
    forms: &mut Forms,
    runner: &Runner,
    register: RegisterId,
    work: &mut u64,
) -> Option<forms::Value> {
    let held = forms.register(register)?;
    let mut next = held.clone();
    for update in &runner.program.netlist[register].updates {
        match update.trigger {
            Trigger::Tick if next == held => next = forms.of(update.value, work)?,
            Trigger::Rising(clock) if forms.of(clock, work)?.is_constant() => {}
            Trigger::Latch | Trigger::Override if forms.of(update.value, work)? == held => {}
            _ => return None,
        }
    }
    Some(next)
}

fn apply(matrix: &Matrix, vector: Form) -> Form {
    let bits = matrix.iter().rev().map(|form| Form::from((form & vector).count_ones() & 1));
    bits.fold(0, |result, bit| result << 1 | bit) | ONE
}

fn squared(matrix: &Matrix) -> Matrix {
    let substitute = |form: Form| {
        let terms = matrix.iter().enumerate().filter(|(variable, _)| form >> variable & 1 != 0);
        terms.fold(form & ONE, |sum, (_, term)| sum ^ term)
    };
    matrix.iter().copied().map(substitute).collect()
}

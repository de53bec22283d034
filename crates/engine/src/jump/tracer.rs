//! Follows how each value moves, while the processor works out the first turn of a loop.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use super::spans::{Slopes, Spans};
use crate::Operator;
use crate::processor::{Observer, Write, find_case};
use crate::program::Program;
use crate::program::code::{Instruction, Memo, Slot};
use crate::words::{mask, overlap, words_for};

/// What a slot held before it was changed.
#[derive(Clone, Copy, Debug)]
pub(super) struct Former {
    pub slot: Slot,
    pub value: u64,
    pub slopes: Slopes,
}

#[derive(Debug, Default)]
pub(super) struct Tracer {
    pub spans: Spans,
    pub journal: Vec<Former>,
    /// Whether each slot moves. Only then do its slopes count.
    moves: Vec<bool>,
    /// Where in `slopes` each slot's are, or 0 before it has ever moved.
    places: Vec<u32>,
    slopes: Vec<Slopes>,
    /// The writes in the processor's queue that move, by their position there.
    queued: Vec<(usize, Slopes)>,
    queue_length: usize,
}

impl Tracer {
    pub fn new(program: &Program) -> Self {
        let slots = program.code.slots.len();
        Self {
            moves: vec![false; slots],
            places: vec![0; slots],
            slopes: vec![Slopes::STEADY],
            ..Self::default()
        }
    }

    #[inline]
    pub fn slopes(&self, slot: Slot) -> Slopes {
        if self.moves(slot) { self.slopes[self.places[slot as usize] as usize] } else { Slopes::STEADY }
    }

    #[inline]
    pub fn set_slopes(&mut self, slot: Slot, slopes: Slopes) {
        self.moves[slot as usize] = !slopes.is_steady();
        if !self.moves(slot) {
            return;
        }
        let place = &mut self.places[slot as usize];
        if *place == 0 {
            *place = self.slopes.len() as u32;
            self.slopes.push(slopes);
        }
        self.slopes[*place as usize] = slopes;
    }

    #[inline]
    pub fn stop(&mut self, slot: Slot) {
        self.moves[slot as usize] = false;
    }

    #[inline]
    pub fn remember(&mut self, slot: Slot, value: u64) {
        self.journal.push(Former { slot, value, slopes: self.slopes(slot) });
    }

    #[inline]
    fn moves(&self, slot: Slot) -> bool {
        self.moves[slot as usize]
    }

    #[inline]
    fn hold(&mut self, slot: Slot) {
        if self.moves(slot) {
            self.spans.hold(self.slopes(slot));
        }
    }

    fn hold_all(&mut self, slots: Range<usize>) {
        for slot in slots {
            self.hold(slot as Slot);
        }
    }

    fn hold_wide(&mut self, first: Slot, width: u32) {
        self.hold_all(first as usize..first as usize + words_for(width));
    }

    fn binary(&mut self, operator: Operator, a: (u64, Slopes), b: (u64, Slopes), width: u32) -> Slopes {
        let result = operator.on_words(a.0, b.0) & mask(width);
        let unwrapped = match operator {
            Operator::Add => a.1.plus(b.1),
            Operator::Subtract => a.1.minus(b.1),
            Operator::Multiply | Operator::And | Operator::Or | Operator::Xor if a.1.is_steady() => {
                self.by_a_constant(operator, b, a.0, width)
            }
            Operator::Equal => {
                self.spans.keep_equality(a, b);
                return Slopes::STEADY;
            }
            Operator::Less => {
                self.spans.keep_order(a, b);
                return Slopes::STEADY;
            }
            _ => {
                self.spans.hold(b.1);
                self.by_a_constant(operator, a, b.0, width)
            }
        };
        self.spans.wrap(result, unwrapped, width)
    }

    fn by_a_constant(
        &mut self,
        operator: Operator,
        (value, slopes): (u64, Slopes),
        constant: u64,
        width: u32,
    ) -> Slopes {
        match operator {
            Operator::Multiply => slopes.times(constant),
            Operator::ShiftLeft => slopes.times(operator.on_words(1, constant)),
            Operator::ShiftRight if constant < 64 => self.spans.divide(value, slopes, 1 << constant).0,
            Operator::Divide if constant > 0 => self.spans.divide(value, slopes, constant).0,
            Operator::Remainder if constant > 0 => self.spans.divide(value, slopes, constant).1,
            Operator::And if constant == 0 => Slopes::STEADY,
            Operator::Or if constant == mask(width) => Slopes::STEADY,
            Operator::And if constant == mask(width) => slopes,
            Operator::Or | Operator::Xor if constant == 0 => slopes,
            _ => {
                self.spans.hold(slopes);
                Slopes::STEADY
            }
        }
    }

    fn extract(&mut self, slots: &[u64], from: Slot, from_width: u32, offset: u64, width: u32) -> Slopes {
        let Some(part) = overlap(from_width, offset as i64, width) else { return Slopes::STEADY };
        let (slot, shift) = (from + part.in_vector / 64, part.in_vector % 64);
        if shift + part.width > 64 {
            self.hold_wide(slot, 128);
        } else if self.moves(slot) {
            let slopes = self.spans.slice(slots[slot as usize], self.slopes(slot), shift, part.width);
            return slopes.times(1 << part.in_field);
        }
        Slopes::STEADY
    }

    /// Claims that a switch goes on taking the same case, or none.
    fn keep_case(&mut self, value: u64, slopes: Slopes, cases: &[(u64, u32)]) {
        match find_case(cases, value) {
            Ok(_) => self.spans.hold(slopes),
            Err(next) => {
                let below = next.checked_sub(1).map_or(u64::MAX, |previous| value - cases[previous].0 - 1);
                let above = cases.get(next).map_or(u64::MAX, |case| case.0 - value - 1);
                self.spans.confine(slopes, below, above);
            }
        }
    }

    /// Notes the write of `width` bits that has just been queued. Only one that is in one piece may move.
    fn queue(&mut self, from: Slot, width: u32, is_whole: bool, queued: usize) {
        let is_one_piece = is_whole && queued == self.queue_length + 1;
        if !is_one_piece {
            self.hold_wide(from, width);
        } else if self.moves(from) {
            self.queued.push((queued - 1, self.slopes(from)));
        }
        self.queue_length = queued;
    }
}

impl Observer for Tracer {
    #[inline]
    fn executed(&mut self, instruction: Instruction, slots: &[u64], queued: usize, program: &Program) {
        let value = |slot: Slot| slots[slot as usize];
        let both = |tracer: &Self, slot: Slot| (value(slot), tracer.slopes(slot));
        match instruction {
            Instruction::Copy { to, from }
            | Instruction::Not { to, from, .. }
            | Instruction::Slice { to, from, .. }
                if !self.moves(from) =>
            {
                self.stop(to);
            }
            Instruction::Add { to, a, b, .. }
            | Instruction::Binary { to, a, b, .. }
            | Instruction::Join { to, low: a, high: b, .. }
                if !self.moves(a) && !self.moves(b) =>
            {
                self.stop(to);
            }
            Instruction::Copy { to, from } => self.set_slopes(to, self.slopes(from)),
            Instruction::Not { to, from, .. } => self.set_slopes(to, Slopes::STEADY.minus(self.slopes(from))),
            Instruction::Slice { to, from, shift, width } => {
                let slopes = self.spans.slice(value(from), self.slopes(from), shift.into(), width.into());
                self.set_slopes(to, slopes);
            }
            Instruction::Join { to, low, high, shift } => {
                let slopes = self.slopes(low).plus(self.slopes(high).times(1 << shift));
                let slopes = self.spans.wrap(value(to), slopes, 64);
                self.set_slopes(to, slopes);
            }
            Instruction::Add { to, a, b, width } => {
                let slopes = self.spans.wrap(value(to), self.slopes(a).plus(self.slopes(b)), width.into());
                self.set_slopes(to, slopes);
            }
            Instruction::Binary { operator, to, a, b, width } => {
                let slopes = self.binary(operator, both(self, a), both(self, b), width.into());
                self.set_slopes(to, slopes);
            }
            Instruction::Extract { to, from, from_width, offset, width } => {
                self.hold(offset);
                let slopes = self.extract(slots, from, from_width, value(offset), width.into());
                let slopes = self.spans.wrap(value(to), slopes, width.into());
                self.set_slopes(to, slopes);
            }
            Instruction::Parity { from, .. } | Instruction::JumpOnBit { bit: from, .. } => self.hold(from),
            Instruction::CopyWide { from, words, .. } => self.hold_wide(from, 64 * words),
            Instruction::Wide { node, operands, .. } => {
                for (_, slots) in program.wide_operands(node, operands) {
                    self.hold_all(slots);
                }
            }

            Instruction::Write { from, .. } => self.queue(from, 64, true, queued),
            Instruction::WriteField { to, from } => self.queue(from, to.width, true, queued),
            Instruction::WriteAt { within, offset, from, width } => {
                self.hold(offset);
                let part = overlap(program.code.fields[within as usize].width, value(offset) as i64, width);
                if let Some(part) = part {
                    self.queue(from, width, part.width == width, queued);
                }
            }

            Instruction::JumpOnEqual { a, b, .. } if self.moves(a) || self.moves(b) => {
                self.spans.keep_equality(both(self, a), both(self, b));
            }
            Instruction::JumpOnLess { a, b, .. } if self.moves(a) || self.moves(b) => {
                self.spans.keep_order(both(self, a), both(self, b));
            }
            Instruction::Switch { on, table } if self.moves(on) => {
                self.keep_case(value(on), self.slopes(on), &program.code.switches[table as usize]);
            }
            _ => {}
        }
    }

    /// An input that moves may hold its old value in this turn, and another in the next.
    fn accepts(&mut self, memo: &Memo) -> bool {
        for &result in &memo.results {
            self.stop(result);
        }
        memo.inputs.iter().all(|&(slot, _)| !self.moves(slot))
    }

    #[inline]
    fn writing(&mut self, index: usize, write: Write, old: u64, new: u64) -> bool {
        let written = self.queued.iter().find(|moving| moving.0 == index).map(|moving| moving.1);
        if index + 1 == self.queue_length {
            self.queued.clear();
            self.queue_length = 0;
        }
        if written.is_none() && !self.moves(write.slot) {
            if old != new {
                self.remember(write.slot, old);
            }
            return old != new;
        }
        let before = self.slopes(write.slot);
        let mut after = written.unwrap_or_default();
        if write.mask != u64::MAX {
            let shift = write.mask.trailing_zeros();
            let replaced = self.spans.slice(old, before, shift, write.mask.count_ones());
            after = self.spans.wrap(new, before.plus(after.minus(replaced).times(1 << shift)), 64);
        }
        self.remember(write.slot, old);
        self.set_slopes(write.slot, after);
        old != new || before != after
    }
}

//! Writes the loop that runs ticks. It mirrors the processor's `run_ticks`, `tick` and `settle`.

use core::ops::Range;

use wasm_encoder::BlockType;

use super::layout::header;
use super::usage::Home;
use super::writer::{Writer, local, word};
use crate::program::code::{Instruction, Slot};
use crate::program::wakes::{EDGES, EVERY_SECTION, LATCHES, OVERRIDES, SECTIONS, TRACKED, all_of};
use crate::transitions::table;

impl Writer<'_> {
    pub fn ticks(&mut self) {
        let layout = self.layout;
        let in_locals = || {
            (0..layout.exchange.state.len() as Slot).filter(|&it| layout.homes[it as usize] == Home::Local)
        };
        in_locals().for_each(|slot| self.load(layout.position(slot)).set(slot));
        for (shadow, &slot) in (local::COUNT..).zip(&layout.shadowed) {
            self.get(slot).emit().local_set(shadow);
        }
        // A tick that was handed back may have left wrong results.
        for memo in &self.program.code.memos {
            self.constant(0).store(layout.position(memo.is_valid));
        }
        // No routine has run in the epoch that this starts.
        self.commit();
        self.emit().loop_(BlockType::Empty);
        self.code_from(self.program.tick);
        self.commit();
        self.emit().local_get(local::TICKS).i64_const(1).i64_add().local_set(local::TICKS);
        self.if_any(local::AWAKE, u64::MAX, |writer| {
            writer.settle();
            writer.clear_awake(EVERY_SECTION);
            writer.if_any(local::AWAKE, TRACKED, Self::pass_over_known_transitions);
        });
        self.load(header::HANDED_BACK)
            .emit()
            .local_get(local::AWAKE)
            .i64_or()
            .i64_eqz()
            .if_(BlockType::Empty);
        self.load(header::TICKS).emit().local_get(local::TICKS).i64_gt_u().br_if(1).end().end();

        in_locals().for_each(|slot| self.get(slot).store(layout.position(slot)));
        self.emit().local_get(local::TICKS);
        self.store(header::TICKS);
        self.emit().local_get(local::AWAKE);
        self.store(header::SIGNS);
    }

    fn settle(&mut self) {
        // The interpreter has the last word on whether a design settles.
        self.constant(self.program.patience as u64 / 2).emit().local_set(local::PATIENCE);
        self.emit().block(BlockType::Empty).loop_(BlockType::Empty);
        self.load(header::ENABLED).emit().local_get(local::AWAKE).i64_and().local_tee(local::TOGETHER);
        self.emit().i64_eqz().br_if(1);
        self.emit().local_get(local::PATIENCE).i64_const(1).i64_sub().local_tee(local::PATIENCE);
        self.emit().i64_eqz().if_(BlockType::Empty);
        self.hand_back();
        self.emit().br(2).end();

        self.keep_the_first_to_run();
        let mut code = self.emit();
        code.local_get(local::AWAKE).local_get(local::TOGETHER).i64_xor().local_set(local::AWAKE);
        for sections in [LATCHES, OVERRIDES, EDGES, EDGES.end..SECTIONS as u32] {
            self.if_any(local::TOGETHER, all_of(sections.clone()), |writer| writer.sections(sections));
        }
        self.commit();
        self.emit().br(0).end().end();
    }

    /// One latch section, or else all overrides and edges, or else the rest.
    fn keep_the_first_to_run(&mut self) {
        self.if_any(local::TOGETHER, all_of(LATCHES), |writer| {
            let mut code = writer.emit();
            code.i64_const(0).local_get(local::TOGETHER).i64_sub();
            code.local_get(local::TOGETHER).i64_and().local_set(local::TOGETHER);
        });
        let clocked = all_of(OVERRIDES.start..EDGES.end);
        self.if_any(local::TOGETHER, clocked, |writer| {
            writer.constant(clocked).emit().local_get(local::TOGETHER).i64_and().local_set(local::TOGETHER);
        });
    }

    fn sections(&mut self, sections: Range<u32>) {
        for section in sections {
            let start = self.program.sections[section as usize];
            if !matches!(self.program.code.instructions[start as usize], Instruction::Return) {
                self.if_any(local::TOGETHER, 1 << section, |writer| writer.code_from(start));
            }
        }
    }

    /// Leaves the sign set only if some transition is new.
    fn pass_over_known_transitions(&mut self) {
        let (program, exchange) = (self.program, &self.layout.exchange);
        self.clear_awake(TRACKED);
        for (index, &register) in program.interest.tracked.iter().enumerate() {
            if !program.scope.has(register) {
                continue;
            }
            let (slot, last) = (program.slot_of(register) as Slot, exchange.last_tracked.start + index);
            self.get(slot).load(last).emit().i64_ne().if_(BlockType::Empty);
            self.load(last).constant(table::FROM_FACTOR).emit().i64_mul();
            self.get(slot).emit().i64_add();
            self.constant(table::key(index, 0, 0)).emit().i64_add().local_set(local::VALUE);
            self.is_known(exchange.known_transitions.start);
            self.get(slot).load(last).emit().i64_or().i64_const(table::MAX_WIDTH.into()).i64_shr_u();
            self.emit().i64_eqz().i32_and().if_(BlockType::Empty);
            self.get(slot).store(last);
            self.emit().else_();
            self.constant(TRACKED).emit().local_get(local::AWAKE).i64_or().local_set(local::AWAKE);
            self.emit().end().end();
        }
    }

    /// Pushes whether the table at `position` has the key in `VALUE`.
    fn is_known(&mut self, position: usize) {
        let mut code = self.emit();
        code.local_get(local::VALUE).i64_const(table::HASH_FACTOR as i64).i64_mul();
        code.i64_const(table::HASH_SHIFT.into()).i64_shr_u().i32_wrap_i64().i32_const(3).i32_shl();
        code.local_tee(local::ADDRESS).i64_load(word(position)).local_get(local::VALUE).i64_eq();
        code.local_get(local::ADDRESS).i64_load(word(position + 1)).local_get(local::VALUE).i64_eq().i32_or();
    }

    fn clear_awake(&mut self, bits: u64) {
        self.constant(!bits).emit().local_get(local::AWAKE).i64_and().local_set(local::AWAKE);
    }

    fn if_any(&mut self, variable: u32, bits: u64, then: impl FnOnce(&mut Self)) {
        self.constant(bits).emit().local_get(variable).i64_and().i64_const(0).i64_ne().if_(BlockType::Empty);
        then(self);
        self.emit().end();
    }
}

//! Translates writes to the state, and the commit of those that were queued.

use wasm_encoder::BlockType;

use super::layout::entry;
use super::usage::MAX_WORDS;
use super::writer::{Writer, local, word};
use crate::program::code::{Field, Slot};
use crate::words::{chunks, mask, words_for};

const ENTRY_BYTES: i32 = 8 * entry::SIZE as i32;

impl Writer<'_> {
    pub fn write(&mut self, to: Slot, from: Slot) {
        self.get(from);
        self.write_fixed(to, u64::MAX);
    }

    pub fn write_field(&mut self, to: Field, from: Slot) {
        if words_for(to.width) > MAX_WORDS {
            return self.hand_back();
        }
        for chunk in chunks(to.offset, to.width) {
            self.get_field(from, chunk.skipped, chunk.width).constant(chunk.shift.into()).emit().i64_shl();
            self.write_fixed(to.slot + chunk.word as Slot, mask(chunk.width) << chunk.shift);
        }
    }

    pub fn write_at(&mut self, within: Field, offset: Slot, from: Slot, width: u32) {
        if width > 64 {
            return self.hand_back_if_overlapping(within.width, offset, width);
        }
        let first_byte = 8 * self.layout.position(within.slot) as i32;
        self.is_within(within.width, offset, width).emit().if_(BlockType::Empty);
        self.get(offset).constant(within.offset.into()).emit().i64_add().local_tee(local::OFFSET);
        self.address_of_word().emit().i32_const(first_byte).i32_add().local_set(local::ADDRESS);
        self.constant(mask(width)).emit().local_get(local::OFFSET).i64_shl().local_set(local::MASK);
        self.get(from).emit().local_get(local::OFFSET).i64_shl().local_set(local::VALUE);
        self.write_from_locals(within.slot);

        // What does not fit in that word goes into the next.
        self.constant(64).emit().local_get(local::OFFSET).i64_const(63).i64_and().i64_sub();
        self.emit().local_tee(local::OFFSET).i64_const(width.into()).i64_lt_u().if_(BlockType::Empty);
        self.emit().local_get(local::ADDRESS).i32_const(8).i32_add().local_set(local::ADDRESS);
        self.constant(mask(width)).emit().local_get(local::OFFSET).i64_shr_u().local_set(local::MASK);
        self.get(from).emit().local_get(local::OFFSET).i64_shr_u().local_set(local::VALUE);
        self.write_from_locals(within.slot);
        self.emit().end().else_();
        self.hand_back_if_overlapping(within.width, offset, width);
        self.emit().end();
    }

    /// Makes the queued writes, and lets routines run again.
    pub fn commit(&mut self) {
        if !self.program.code.routines.is_empty() {
            self.load(self.layout.epoch).constant(1).emit().i64_add();
            self.store(self.layout.epoch);
        }
        for (shadow, &slot) in (local::COUNT..).zip(&self.layout.shadowed) {
            self.emit().local_get(shadow).local_set(local::VALUE);
            self.replace(slot);
        }
        if !self.layout.is_queued.contains(&true) {
            return;
        }
        let queue = self.layout.queue.start;
        let field = |offset: usize| word(queue + offset);
        let mut code = self.emit();
        code.local_get(local::QUEUE_END).if_(BlockType::Empty);
        code.i32_const(0).local_set(local::ENTRY).loop_(BlockType::Empty);
        code.local_get(local::ENTRY).i64_load(field(entry::ADDRESS)).i32_wrap_i64().local_set(local::ADDRESS);
        code.local_get(local::ENTRY).i64_load(field(entry::MASK)).local_set(local::MASK);
        code.local_get(local::ENTRY).i64_load(field(entry::VALUE)).local_set(local::VALUE);
        self.store_from_locals();
        self.emit().local_get(local::ENTRY).i64_load(field(entry::WAKES));
        self.wake_if_changed();
        let mut code = self.emit();
        code.local_get(local::ENTRY).i32_const(ENTRY_BYTES).i32_add().local_tee(local::ENTRY);
        code.local_get(local::QUEUE_END).i32_lt_u().br_if(0).end();
        code.i32_const(0).local_set(local::QUEUE_END).end();
    }

    /// Takes the value from the stack.
    fn write_fixed(&mut self, slot: Slot, mask: u64) {
        if let Some(shadow) = self.shadow_of(slot) {
            self.constant(!mask).emit().local_get(shadow).i64_and().i64_or().local_set(shadow);
        } else if self.layout.is_queued[slot as usize] {
            let address = 8 * self.layout.position(slot) as i32;
            self.emit().local_set(local::VALUE).i32_const(address).local_set(local::ADDRESS);
            self.constant(mask).emit().local_set(local::MASK);
            self.write_from_locals(slot);
        } else {
            self.constant(!mask).get(slot).emit().i64_and().i64_or().local_set(local::VALUE);
            self.replace(slot);
        }
    }

    /// Gives `slot` the word in `VALUE`.
    fn replace(&mut self, slot: Slot) {
        let wakes = self.program.wakes[slot as usize];
        if wakes != 0 {
            self.get(slot).emit().local_set(local::OLD);
            self.constant(wakes).wake_if_changed();
        }
        self.emit().local_get(local::VALUE);
        self.set(slot);
    }

    /// Writes the bits `MASK` of the word at `ADDRESS`, which is part of the same register as `slot`.
    fn write_from_locals(&mut self, slot: Slot) {
        let wakes = self.program.wakes[slot as usize];
        if self.layout.is_queued[slot as usize] {
            return self.enqueue_from_locals(wakes);
        }
        self.store_from_locals();
        if wakes != 0 {
            self.constant(wakes).wake_if_changed();
        }
    }

    fn enqueue_from_locals(&mut self, wakes: u64) {
        let queue = self.layout.queue.start;
        let field = |offset: usize| word(queue + offset);
        let mut code = self.emit();
        code.local_get(local::QUEUE_END).local_get(local::ADDRESS).i64_extend_i32_u();
        code.i64_store(field(entry::ADDRESS));
        code.local_get(local::QUEUE_END).local_get(local::MASK).i64_store(field(entry::MASK));
        code.local_get(local::QUEUE_END).local_get(local::VALUE).i64_store(field(entry::VALUE));
        code.local_get(local::QUEUE_END).i64_const(wakes as i64).i64_store(field(entry::WAKES));
        code.local_get(local::QUEUE_END).i32_const(ENTRY_BYTES).i32_add().local_set(local::QUEUE_END);
    }

    /// Leaves the whole word in `VALUE`, and what it was in `OLD`.
    fn store_from_locals(&mut self) {
        let mut code = self.emit();
        code.local_get(local::ADDRESS).local_get(local::ADDRESS).i64_load(word(0)).local_tee(local::OLD);
        code.local_get(local::MASK).i64_const(-1).i64_xor().i64_and();
        code.local_get(local::VALUE).i64_or().local_tee(local::VALUE).i64_store(word(0));
    }

    /// Takes the sections from the stack.
    fn wake_if_changed(&mut self) {
        let mut code = self.emit();
        code.i64_const(0).local_get(local::OLD).local_get(local::VALUE).i64_ne().select();
        code.local_get(local::AWAKE).i64_or().local_set(local::AWAKE);
    }
}

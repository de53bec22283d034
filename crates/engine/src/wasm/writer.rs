//! One function as it is being written, and its access to slots.

use alloc::vec::Vec;

use wasm_encoder::{Function, InstructionSink, MemArg, MemArgTarget, ValType};

use super::layout::{Layout, header};
use super::usage::Home;
use crate::Map;
use crate::program::Program;
use crate::program::code::Slot;
use crate::words::mask;

/// The local variables that every function has. The shadows follow, and then those of slots.
pub(super) mod local {
    /// In bytes, as are the next two.
    pub const QUEUE_END: u32 = 0;
    pub const ENTRY: u32 = 1;
    pub const ADDRESS: u32 = 2;
    /// From here on they have 64 bits.
    pub const AWAKE: u32 = 3;
    pub const TOGETHER: u32 = 4;
    pub const PATIENCE: u32 = 5;
    pub const TICKS: u32 = 6;
    pub const OFFSET: u32 = 7;
    pub const MASK: u32 = 8;
    pub const VALUE: u32 = 9;
    pub const OLD: u32 = 10;
    pub const COUNT: u32 = 11;
}

pub(super) struct Writer<'a> {
    pub program: &'a Program,
    pub layout: &'a Layout,
    bytes: Vec<u8>,
    locals: Map<Slot, u32>,
}

/// The word that is `position` words past the address on the stack.
pub(super) const fn word(position: usize) -> MemArg {
    MemArg { offset: 8 * position as u64, align: 3, target: MemArgTarget::Memory(0), ordering: None }
}

impl<'a> Writer<'a> {
    pub fn new(program: &'a Program, layout: &'a Layout) -> Self {
        Self { program, layout, bytes: Vec::new(), locals: Map::default() }
    }

    pub fn finish(mut self) -> Function {
        self.emit().end();
        let wide_locals = self.next_local() - local::AWAKE;
        let mut function = Function::new([(local::AWAKE, ValType::I32), (wide_locals, ValType::I64)]);
        function.raw(self.bytes);
        function
    }

    pub fn emit(&mut self) -> InstructionSink<'_> {
        InstructionSink::new(&mut self.bytes)
    }

    pub fn constant(&mut self, value: u64) -> &mut Self {
        self.emit().i64_const(value as i64);
        self
    }

    pub fn load(&mut self, position: usize) -> &mut Self {
        self.emit().i32_const(0).i64_load(word(position));
        self
    }

    /// Takes the value from the stack.
    pub fn store(&mut self, position: usize) {
        self.emit().local_set(local::OLD).i32_const(0).local_get(local::OLD).i64_store(word(position));
    }

    pub fn get(&mut self, slot: Slot) -> &mut Self {
        match self.layout.homes[slot as usize] {
            Home::Constant => self.constant(self.program.code.slots[slot as usize]),
            Home::Memory => self.load(self.layout.position(slot)),
            Home::Local => {
                let local = self.local_for(slot);
                self.emit().local_get(local);
                self
            }
        }
    }

    pub fn set(&mut self, slot: Slot) {
        if self.layout.homes[slot as usize] == Home::Local {
            let local = self.local_for(slot);
            self.emit().local_set(local);
        } else {
            self.store(self.layout.position(slot));
        }
    }

    /// Pushes up to 64 bits from a fixed offset of the value that starts at `first`.
    pub fn get_field(&mut self, first: Slot, offset: u32, width: u32) -> &mut Self {
        let (slot, shift) = (first + offset / 64, offset % 64);
        self.get(slot).constant(shift.into()).emit().i64_shr_u();
        if shift + width > 64 {
            self.get(slot + 1).constant((64 - shift).into()).emit().i64_shl().i64_or();
        }
        self.cut_to(width)
    }

    pub fn cut_to(&mut self, width: u32) -> &mut Self {
        self.constant(mask(width)).emit().i64_and();
        self
    }

    /// Marks the tick as one for the interpreter. It runs on to its end, with values that may be wrong.
    pub fn hand_back(&mut self) {
        self.constant(1).store(header::HANDED_BACK);
    }

    /// The local variable in which writes to `slot` wait, if it has one.
    pub fn shadow_of(&self, slot: Slot) -> Option<u32> {
        Some(local::COUNT + self.layout.shadowed.iter().position(|&it| it == slot)? as u32)
    }

    fn next_local(&self) -> u32 {
        local::COUNT + (self.layout.shadowed.len() + self.locals.len()) as u32
    }

    fn local_for(&mut self, slot: Slot) -> u32 {
        let next = self.next_local();
        *self.locals.entry(slot).or_insert(next)
    }
}

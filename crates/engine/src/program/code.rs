//! The instructions that a netlist is compiled to. They work on slots of 64 bits: first the
//! registers, then constants and intermediate values. A wide value takes several slots in a row.

use alloc::vec::Vec;

use crate::{NodeId, Operator};

pub(crate) type Slot = u32;
/// An instruction's position.
pub(crate) type Address = u32;

/// Some bits of the value that starts at a slot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Field {
    pub slot: Slot,
    pub offset: u32,
    pub width: u32,
}

#[derive(Clone, Copy, Debug)]
#[rustfmt::skip]
pub(crate) enum Instruction {
    Copy { to: Slot, from: Slot },
    CopyWide { to: Slot, from: Slot, words: u32 },
    Not { to: Slot, from: Slot, width: u8 },
    Parity { to: Slot, from: Slot },
    Slice { to: Slot, from: Slot, shift: u8, width: u8 },
    Join { to: Slot, low: Slot, high: Slot, shift: u8 },
    /// Apart from the other operators because most steps do little else.
    Add { to: Slot, a: Slot, b: Slot, width: u8 },
    Binary { operator: Operator, to: Slot, a: Slot, b: Slot, width: u8 },
    Select { to: Slot, bit: Slot, then: Slot, otherwise: Slot },
    Extract { to: Slot, from: Slot, from_width: u32, offset: Slot, width: u8 },
    /// Any node, the slow way. Its operands' slots are in `Code::operands`.
    Wide { node: NodeId, to: Slot, operands: u32 },

    /// Queues a whole slot for the next commit.
    Write { to: Slot, from: Slot },
    WriteField { to: Field, from: Slot },
    /// Queues `width` bits at a computed offset within the field `Code::fields[within]`.
    WriteAt { within: u32, offset: Slot, from: Slot, width: u32 },
    Commit,
    /// The code that follows reads a register outside the program's scope.
    ReadForeign,

    Jump { to: Address },
    JumpOnBit { bit: Slot, when: bool, to: Address },
    JumpOnEqual { a: Slot, b: Slot, when: bool, to: Address },
    JumpOnLess { a: Slot, b: Slot, when: bool, to: Address },
    /// Goes to the case for a value in `Code::switches[table]`, or on if there is none.
    Switch { on: Slot, table: u32 },
    /// Computes a shared node, unless that has been done since the registers last changed.
    Call { routine: u32 },
    /// Returns if the results of `Code::memos[memo]` still hold. If not, the code that follows computes them.
    Recall { memo: u32 },
    Return,
}

/// The slots of some memoized logic.
#[derive(Clone, Debug)]
pub(crate) struct Memo {
    /// Slots of state, each with a mask of the bits that matter.
    pub inputs: Vec<(Slot, u64)>,
    /// The first of those that hold the inputs as they were when the results were computed.
    pub last_inputs: Slot,
    /// It is 0 until they have been.
    pub is_valid: Slot,
    /// The first slot of each.
    pub results: Vec<Slot>,
}

impl Memo {
    /// Says whether the results hold, and notes the inputs for next time.
    #[inline]
    pub fn recall(&self, slots: &mut [u64]) -> bool {
        let mut holds = core::mem::replace(&mut slots[self.is_valid as usize], 1) != 0;
        for (last, &(slot, mask)) in (self.last_inputs as usize..).zip(&self.inputs) {
            let input = slots[slot as usize] & mask;
            holds &= core::mem::replace(&mut slots[last], input) == input;
        }
        holds
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Code {
    pub instructions: Vec<Instruction>,
    pub routines: Vec<Address>,
    /// Each sorted by value.
    pub switches: Vec<Vec<(u64, Address)>>,
    pub operands: Vec<Slot>,
    pub fields: Vec<Field>,
    pub memos: Vec<Memo>,
    /// Every slot at power-on.
    pub slots: Vec<u64>,
}

impl Code {
    pub fn here(&self) -> Address {
        self.instructions.len() as Address
    }

    pub fn push(&mut self, instruction: Instruction) -> Address {
        self.instructions.push(instruction);
        self.here() - 1
    }

    /// Makes the jumps at these addresses lead to the next instruction to be pushed.
    pub fn land(&mut self, jumps: impl IntoIterator<Item = Address>) {
        let here = self.here();
        for jump in jumps {
            if let Instruction::Jump { to }
            | Instruction::JumpOnBit { to, .. }
            | Instruction::JumpOnEqual { to, .. }
            | Instruction::JumpOnLess { to, .. } = &mut self.instructions[jump as usize]
            {
                *to = here;
            }
        }
    }

    /// Where the instruction at `address` may jump to.
    pub fn targets(&self, address: Address) -> impl Iterator<Item = Address> {
        let (target, cases) = match self.instructions[address as usize] {
            Instruction::Jump { to }
            | Instruction::JumpOnBit { to, .. }
            | Instruction::JumpOnEqual { to, .. }
            | Instruction::JumpOnLess { to, .. } => (Some(to), &[][..]),
            Instruction::Switch { table, .. } => (None, &self.switches[table as usize][..]),
            _ => (None, &[][..]),
        };
        target.into_iter().chain(cases.iter().map(|case| case.1))
    }

    pub fn allocate(&mut self, words: &[u64]) -> Slot {
        self.slots.extend_from_slice(words);
        (self.slots.len() - words.len()) as Slot
    }

    /// Replaces each jump to a jump or a return by what it leads to. All jumps go forward.
    pub fn shorten_jumps(&mut self) {
        for address in (0..self.instructions.len()).rev() {
            if let Instruction::Jump { to } = self.instructions[address]
                && let next @ (Instruction::Jump { .. } | Instruction::Return) =
                    self.instructions[to as usize]
            {
                self.instructions[address] = next;
            }
        }
    }
}

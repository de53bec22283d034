//! Which code must run again when a register changes. Each bit of a word stands for one section of
//! the code; where there are more sections than bits, they share.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use crate::{Netlist, NodeId, Op, RegisterId};

pub(crate) const LATCHES: Range<u32> = 0..16;
pub(crate) const OVERRIDES: Range<u32> = 16..22;
pub(crate) const EDGES: Range<u32> = 22..44;
pub(crate) const OUTPUTS: Range<u32> = 44..60;
pub(crate) const PROBE: u32 = 60;
/// How many bits stand for code.
pub(crate) const SECTIONS: usize = 61;
pub(crate) const EVERY_SECTION: u64 = (1 << SECTIONS) - 1;
/// A register outside the program's scope has been read, or a steady one has changed, so the parts no longer hold.
pub(crate) const FOREIGN: u64 = 1 << 61;
/// A register whose transitions are logged has changed.
pub(crate) const TRACKED: u64 = 1 << 62;
/// An output has changed, or [`FOREIGN`] is set.
pub(crate) const STOP: u64 = 1 << 63;

pub(crate) const fn all_of(bits: Range<u32>) -> u64 {
    (1 << bits.end) - (1 << bits.start)
}

/// Gathers the sections that read each node.
pub(super) struct Readers<'a> {
    netlist: &'a Netlist,
    of_node: Vec<u64>,
}

impl<'a> Readers<'a> {
    pub fn new(netlist: &'a Netlist) -> Self {
        Self { netlist, of_node: vec![0; netlist.nodes.len()] }
    }

    pub fn add(&mut self, node: NodeId, section: u32) {
        self.of_node[node.0 as usize] |= 1 << section;
    }

    /// Adds the next value of `register`. Where that only keeps the register, it does not read it.
    pub fn add_update(&mut self, register: RegisterId, mut value: NodeId, section: u32) {
        let is_held = |node: NodeId| self.netlist[node].op == Op::Register(register);
        while let Op::Mux { condition, then, otherwise } = self.netlist[value].op {
            let (leaf, rest) = if is_held(then) { (condition, otherwise) } else { (then, otherwise) };
            self.of_node[condition.0 as usize] |= 1 << section;
            self.of_node[leaf.0 as usize] |= 1 << section;
            value = rest;
        }
        if !is_held(value) {
            self.add(value, section);
        }
    }

    /// The sections that read each register.
    pub fn of_registers(mut self) -> Vec<u64> {
        let mut of_register = vec![0; self.netlist.registers.len()];
        for (index, node) in self.netlist.nodes.iter().enumerate().rev() {
            let readers = self.of_node[index];
            for operand in node.op.operands() {
                self.of_node[operand.0 as usize] |= readers;
            }
            if let Op::Register(register) = node.op {
                of_register[register.0 as usize] |= readers;
            }
        }
        of_register
    }
}

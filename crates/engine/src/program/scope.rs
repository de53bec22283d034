//! How much of a design a program runs.

use alloc::vec;
use alloc::vec::Vec;

use crate::{Netlist, RegisterId};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Scope {
    /// Whether each register is kept up to date. The others are foreign.
    pub registers: Vec<bool>,
    pub has_outputs: bool,
}

impl Scope {
    pub fn everything(netlist: &Netlist) -> Self {
        Self { registers: vec![true; netlist.registers.len()], has_outputs: true }
    }

    pub fn has(&self, register: RegisterId) -> bool {
        self.registers[register.0 as usize]
    }

    pub fn members(&self) -> impl Iterator<Item = RegisterId> {
        (0..self.registers.len() as u32).map(RegisterId).filter(|&register| self.has(register))
    }
}

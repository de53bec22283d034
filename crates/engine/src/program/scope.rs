//! How much of a design a program runs.

use alloc::vec;
use alloc::vec::Vec;

use crate::{Netlist, RegisterId};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Scope {
    /// Whether each register is kept up to date. The others are foreign, unless they are steady.
    pub registers: Vec<bool>,
    /// Whether each is taken not to change during a window. Any part may read such a register, and the part that
    /// changes it ends the window.
    pub steady: Vec<bool>,
    pub has_outputs: bool,
}

impl Scope {
    pub fn everything(netlist: &Netlist) -> Self {
        Self { registers: vec![true; netlist.registers.len()], has_outputs: true, ..Self::nothing(netlist) }
    }

    pub fn nothing(netlist: &Netlist) -> Self {
        let none = vec![false; netlist.registers.len()];
        Self { registers: none.clone(), steady: none, has_outputs: false }
    }

    pub fn has(&self, register: RegisterId) -> bool {
        self.registers[register.0 as usize]
    }

    pub fn is_steady(&self, register: RegisterId) -> bool {
        self.steady[register.0 as usize]
    }

    pub fn may_read(&self, register: RegisterId) -> bool {
        self.has(register) || self.is_steady(register)
    }

    /// Whether it reads a steady register that another part runs.
    pub fn depends_on_others(&self) -> bool {
        self.steady.iter().zip(&self.registers).any(|(&is_steady, &is_own)| is_steady && !is_own)
    }

    pub fn members(&self) -> impl Iterator<Item = RegisterId> {
        (0..self.registers.len() as u32).map(RegisterId).filter(|&register| self.has(register))
    }
}

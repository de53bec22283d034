//! A design with no hierarchy and no nets left, but not yet on a board.

use std::ops::Range;

use lcdlab_circuit::{NarrowWait, Signal, SourceMap};
use lcdlab_engine::{Cone, Netlist, NodeId, Register, RegisterId, Trigger};
use lcdlab_messages::Message;
use lcdlab_source::SourceRange;

use crate::logic::Logic;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Input,
    Output,
    Inout,
}

/// A port of the top.
#[derive(Clone)]
pub struct Port {
    pub name: String,
    pub place: SourceRange,
    pub width: u32,
    pub range: Option<(i32, i32)>,
    /// What the outside drives, unless it is an output.
    pub register: Option<RegisterId>,
    /// What the design drives, unless it is an input.
    pub value: Option<NodeId>,
    /// Which bits the design lets go, if any can be.
    pub floating: Option<NodeId>,
}

impl Port {
    /// What `--pin` calls one of its bits.
    pub fn bit_name(&self, offset: u32) -> String {
        self.index_of(offset).map_or(self.name.clone(), |index| format!("{}[{index}]", self.name))
    }

    pub fn index_of(&self, offset: u32) -> Option<i64> {
        let (left, right) = self.range.filter(|_| self.width > 1)?;
        let is_plain = left.abs_diff(right) + 1 == self.width;
        Some(match (is_plain, left < right) {
            (false, _) => offset.into(),
            (true, true) => i64::from(right) - i64::from(offset),
            (true, false) => i64::from(right) + i64::from(offset),
        })
    }
}

#[derive(Clone)]
pub struct Oscillator {
    pub place: SourceRange,
    pub name: String,
    pub register: RegisterId,
    pub hz: u64,
}

/// An instance of a module or an entity that was not given. Its outputs read a register that stays 0.
#[derive(Clone)]
pub struct AbsentUnit {
    pub name: String,
    pub place: SourceRange,
    pub register: RegisterId,
}

#[derive(Clone)]
pub struct Named {
    pub signal: Signal,
    pub range: Option<(i32, i32)>,
    pub is_selector: bool,
}

/// Which statement assigns some bits of a node.
#[derive(Clone)]
pub struct Origin {
    pub of: NodeId,
    pub bits: Range<u32>,
    /// With none, `statement` always holds. Otherwise it holds from each trigger on.
    pub trigger: Option<Trigger>,
    /// Its number in the source map. It reads [`Flat::UNASSIGNED`] where no statement assigns them.
    pub statement: NodeId,
}

#[derive(Clone, Default)]
pub struct Flat {
    pub logic: Logic,
    pub registers: Vec<Register>,
    pub ports: Vec<Port>,
    pub oscillators: Vec<Oscillator>,
    /// The rate that a PLL is set to take in.
    pub pll_input_hz: Option<u64>,
    pub absent_units: Vec<AbsentUnit>,
    pub signals: Vec<Named>,
    pub source_map: SourceMap,
    /// What makes a value comes before what passes it on.
    pub origins: Vec<Origin>,
    /// Each is an error if its register can reach the display.
    pub faults: Vec<(RegisterId, Message)>,
    /// Each is worth saying if its register can reach the display.
    pub remarks: Vec<(RegisterId, Message)>,
    pub notices: Vec<Message>,
    pub narrow_waits: Vec<NarrowWait>,
    pub parameters: Vec<(String, String)>,
    /// Those of the top come first.
    pub constants: Vec<(String, f64)>,
}

impl Flat {
    /// A register that is always 0, as the origin of what no statement has assigned.
    pub const UNASSIGNED: RegisterId = RegisterId(0);

    pub fn add_register(&mut self, register: Register) -> RegisterId {
        self.registers.push(register);
        RegisterId(self.registers.len() as u32 - 1)
    }

    pub fn register(&self, register: RegisterId) -> &Register {
        &self.registers[register.0 as usize]
    }

    pub fn register_mut(&mut self, register: RegisterId) -> &mut Register {
        &mut self.registers[register.0 as usize]
    }

    pub fn read(&mut self, register: RegisterId) -> NodeId {
        self.logic.register(register, self.register(register).initial.width())
    }

    /// Where a port stands among those that the outside drives.
    pub fn input_position(&self, port: usize) -> usize {
        self.ports[..port].iter().filter(|port| port.register.is_some()).count()
    }

    pub fn cone(&mut self, roots: &[NodeId]) -> Cone {
        self.as_netlist(|netlist| netlist.cone(roots.iter().copied()))
    }

    /// Replaces each node that a register, a port, a signal or the source map refers to.
    pub fn map_nodes(&mut self, mut replace: impl FnMut(&mut Logic, NodeId) -> NodeId) {
        let mut nodes: Vec<&mut NodeId> = Vec::new();
        for update in self.registers.iter_mut().flat_map(|register| &mut register.updates) {
            nodes.push(&mut update.value);
            if let Trigger::Rising(clock) = &mut update.trigger {
                nodes.push(clock);
            }
        }
        nodes.extend(self.ports.iter_mut().flat_map(|port| port.value.iter_mut().chain(&mut port.floating)));
        nodes.extend(self.signals.iter_mut().map(|named| &mut named.signal.node));
        nodes.extend(nodes_in(&mut self.source_map));
        for node in nodes {
            *node = replace(&mut self.logic, *node);
        }
    }

    /// Lends the logic and registers out as a netlist.
    pub fn as_netlist<T>(&mut self, look: impl FnOnce(&Netlist) -> T) -> T {
        let (nodes, registers) = (std::mem::take(&mut self.logic.nodes), std::mem::take(&mut self.registers));
        let netlist = Netlist { nodes, registers };
        let result = look(&netlist);
        (self.logic.nodes, self.registers) = (netlist.nodes, netlist.registers);
        result
    }
}

pub(super) fn nodes_in(map: &mut SourceMap) -> impl Iterator<Item = &mut NodeId> {
    let written =
        map.assignments.iter_mut().flat_map(|assignment| [&mut assignment.offset, &mut assignment.value]);
    let conditions = map.guards.iter_mut().map(|guard| &mut guard.condition);
    let constants = map.constants.iter_mut().map(|constant| &mut constant.value);
    let contents = map.data_files.iter_mut().map(|file| &mut file.contents);
    written.chain(conditions).chain(constants).chain(contents)
}

//! Lays out the state, and gives each section its jobs. Both come out the same whatever the scope.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use super::code::{Code, Slot};
use super::scope::Scope;
use super::values::MAX_SLOTS;
use super::wakes::{self, Readers, SECTIONS};
use crate::sorted::SortedMap;
use crate::{Cone, Failure, Netlist, NodeId, Op, RegisterId, Trigger};

/// One thing that a section does.
#[derive(Clone)]
pub(super) enum Job {
    Update(RegisterId, NodeId),
    Edge { clock: NodeId, last_level: Slot, updates: Vec<(RegisterId, NodeId)> },
    Output(Slot, NodeId),
}

impl Job {
    pub fn nodes(&self) -> Vec<NodeId> {
        match self {
            Self::Update(_, node) | Self::Output(_, node) => vec![*node],
            Self::Edge { clock, updates, .. } => updates.iter().map(|it| it.1).chain([*clock]).collect(),
        }
    }
}

pub(super) struct Plan<'a> {
    netlist: &'a Netlist,
    scope: &'a Scope,
    pub code: Code,
    pub register_slots: Vec<Slot>,
    /// The derived clocks in use, each with the slot of its last level.
    pub clocks: Vec<(NodeId, Slot)>,
    pub readers: Readers<'a>,
    pub on_tick: Vec<Job>,
    pub sections: Vec<Vec<Job>>,
    /// With those that are outside the scope.
    pub job_count: usize,
}

impl<'a> Plan<'a> {
    pub fn new(netlist: &'a Netlist, cone: &Cone, scope: &'a Scope) -> Result<Self, Failure> {
        let words: usize = netlist.registers.iter().map(|register| register.initial.words().len()).sum();
        if words > MAX_SLOTS {
            return Err(Failure::TooLarge);
        }
        let mut code = Code::default();
        let register_slots = netlist.registers.iter().map(|it| code.allocate(it.initial.words())).collect();
        let mut plan = Self {
            netlist,
            scope,
            code,
            register_slots,
            clocks: Vec::new(),
            readers: Readers::new(netlist),
            on_tick: Vec::new(),
            sections: vec![Vec::new(); SECTIONS],
            job_count: 0,
        };
        let mut by_clock = SortedMap::<NodeId, Vec<(RegisterId, NodeId)>>::default();
        for register in cone.registers() {
            for update in &netlist[register].updates {
                match update.trigger {
                    Trigger::Tick => plan.add_tick(register, update.value),
                    Trigger::Latch => plan.add_level(wakes::LATCHES, register, update.value),
                    Trigger::Override => plan.add_level(wakes::OVERRIDES, register, update.value),
                    Trigger::Rising(clock) => by_clock.entry(clock).push((register, update.value)),
                }
            }
        }
        for (clock, updates) in by_clock.into_vec() {
            plan.add_edge(clock, updates);
        }
        Ok(plan)
    }

    pub fn add_output(&mut self, node: NodeId) -> Slot {
        if let Op::Register(register) = self.netlist[node].op {
            return self.register_slots[register.0 as usize];
        }
        let section = self.next_section(wakes::OUTPUTS);
        self.watch(Some(node), section)
    }

    pub fn add_probe(&mut self, node: Option<NodeId>) -> Slot {
        self.watch(node, wakes::PROBE)
    }

    fn watch(&mut self, node: Option<NodeId>, section: u32) -> Slot {
        let slot = self.code.allocate(&[0]);
        if let Some(node) = node
            && self.scope.has_outputs
        {
            self.readers.add(node, section);
            self.sections[section as usize].push(Job::Output(slot, node));
        }
        slot
    }

    fn add_tick(&mut self, register: RegisterId, value: NodeId) {
        if self.scope.has(register) {
            self.on_tick.push(Job::Update(register, value));
        }
    }

    fn add_level(&mut self, sections: Range<u32>, register: RegisterId, value: NodeId) {
        let section = self.next_section(sections);
        if self.scope.has(register) {
            self.readers.add_update(register, value, section);
            self.sections[section as usize].push(Job::Update(register, value));
        }
    }

    fn add_edge(&mut self, clock: NodeId, mut updates: Vec<(RegisterId, NodeId)>) {
        // Starting high, a clock that is high at power-on makes no edge.
        let last_level = self.code.allocate(&[1]);
        let section = self.next_section(wakes::EDGES);
        updates.retain(|&(register, _)| self.scope.has(register));
        if !updates.is_empty() {
            self.clocks.push((clock, last_level));
            self.readers.add(clock, section);
            self.sections[section as usize].push(Job::Edge { clock, last_level, updates });
        }
    }

    fn next_section(&mut self, sections: Range<u32>) -> u32 {
        let section = sections.start + (self.job_count % sections.len()) as u32;
        self.job_count += 1;
        section
    }
}

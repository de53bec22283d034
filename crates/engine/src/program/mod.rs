//! Compiles the part of a netlist that matters into code.

mod choices;
pub(crate) mod code;
mod eager;
mod memos;
mod operands;
mod order;
mod plan;
mod recall;
mod scope;
mod sections;
mod values;
pub(crate) mod wakes;

use alloc::sync::Arc;
use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use self::code::{Address, Code, Slot};
use self::eager::Eagerness;
use self::plan::{Job, Plan};
pub(crate) use self::scope::Scope;
use self::values::Emitter;
use self::wakes::SECTIONS;
use crate::runtime::Cache;
use crate::words::words_for;
use crate::{Bits, Cone, Failure, Netlist, NodeId, RegisterId};

/// What a simulation is for. Logic that none of it depends on is not run.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Interest {
    /// Nodes of up to 64 bits. A run stops whenever one changes.
    pub outputs: Vec<NodeId>,
    /// Nodes that only need to be right when they are asked for.
    pub kept: Vec<NodeId>,
    /// Registers of up to 64 bits, only ever given constants, whose transitions are logged.
    pub tracked: Vec<RegisterId>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Style {
    /// Nothing is computed unless it is needed, since a needless comparison would cut a jump short.
    Lazy,
    /// With few branches and calls, as machine code is best.
    Eager,
}

#[derive(Debug)]
pub(crate) struct Program {
    pub netlist: Arc<Netlist>,
    pub interest: Interest,
    pub probe: Option<NodeId>,
    pub cone: Cone,
    pub scope: Scope,
    pub code: Code,
    pub tick: Address,
    pub sections: [Address; SECTIONS],
    /// In ascending order, and the same whatever is probed.
    pub register_slots: Vec<Slot>,
    /// The derived clocks in use, each with the slot of its last level.
    pub clocks: Vec<(NodeId, Slot)>,
    pub output_slots: Vec<Slot>,
    pub probe_slot: Slot,
    /// For each slot that holds state, the sections to run when it changes.
    pub wakes: Vec<u64>,
    /// How often sections may run in one instant before the design is taken never to settle.
    pub patience: usize,
    /// About how many instructions an interpreted tick takes, in most designs of this size.
    pub work_per_tick: u64,
    pub compiled: Cache,
}

impl Program {
    pub fn new(netlist: Arc<Netlist>, interest: Interest, probe: Option<NodeId>) -> Result<Self, Failure> {
        let scope = Scope::everything(&netlist);
        Self::build(netlist, interest, probe, scope, Style::Lazy)
    }

    /// One that runs only `scope`, with the same layout of the state.
    pub fn restricted_to(&self, scope: Scope) -> Option<Self> {
        Self::build(self.netlist.clone(), self.interest.clone(), self.probe, scope, Style::Lazy).ok()
    }

    /// One that does the same, in a form that suits machine code.
    pub fn eager(&self) -> Option<Self> {
        let scope = self.scope.clone();
        Self::build(self.netlist.clone(), self.interest.clone(), self.probe, scope, Style::Eager).ok()
    }

    fn build(
        netlist: Arc<Netlist>,
        interest: Interest,
        probe: Option<NodeId>,
        scope: Scope,
        style: Style,
    ) -> Result<Self, Failure> {
        let cone = netlist.cone(interest.outputs.iter().chain(&interest.kept).copied());
        let mut plan = Plan::new(&netlist, &cone, &scope)?;
        let output_slots: Vec<Slot> = interest.outputs.iter().map(|&node| plan.add_output(node)).collect();
        let probe_slot = plan.add_probe(probe);
        let Plan { code, register_slots, clocks, readers, on_tick, sections: jobs, job_count, .. } = plan;

        let mut wakes = vec![0; code.slots.len()];
        for (register, readers) in readers.of_registers().into_iter().enumerate() {
            let start = register_slots[register] as usize;
            wakes[start..start + words_for(netlist.registers[register].initial.width())].fill(readers);
        }
        if scope.has_outputs {
            for &slot in output_slots.iter().chain([&probe_slot]) {
                wakes[slot as usize] |= wakes::STOP;
            }
        }
        for register in scope.members().filter(|&register| scope.is_steady(register)) {
            let start = register_slots[register.0 as usize] as usize;
            for wake in &mut wakes[start..start + words_for(netlist[register].initial.width())] {
                *wake |= wakes::FOREIGN | wakes::STOP;
            }
        }
        for register in &interest.tracked {
            wakes[register_slots[register.0 as usize] as usize] |= wakes::TRACKED;
        }

        let mut emitter = Emitter::new(&netlist, &cone, &scope, &register_slots, code);
        if style == Style::Eager {
            emitter.eagerness = Some(Eagerness::new(&netlist, &cone, &scope));
        }
        let roots: Vec<NodeId> = on_tick.iter().chain(jobs.iter().flatten()).flat_map(Job::nodes).collect();
        emitter.memoize(&roots);
        let tick = emitter.section(&on_tick, false);
        let sections = core::array::from_fn(|section| {
            emitter.section(&jobs[section], wakes::LATCHES.contains(&(section as u32)))
        });
        emitter.finish();
        if emitter.is_too_large {
            return Err(Failure::TooLarge);
        }
        let code = emitter.code;
        let mut program = Self {
            netlist,
            interest,
            probe,
            cone,
            scope,
            code,
            tick,
            sections,
            register_slots,
            clocks,
            output_slots,
            probe_slot,
            wakes,
            patience: 256 + 8 * job_count,
            work_per_tick: 0,
            compiled: Cache::default(),
        };
        // A large program branches past most of its code.
        program.work_per_tick = 4 * program.weight().isqrt() as u64;
        Ok(program)
    }

    /// How many slots hold state. They come first.
    pub fn state_size(&self) -> usize {
        self.wakes.len()
    }

    /// The first slot of a register.
    pub fn slot_of(&self, register: RegisterId) -> usize {
        self.register_slots[register.0 as usize] as usize
    }

    pub fn slots_of(&self, register: RegisterId) -> Range<usize> {
        let start = self.slot_of(register);
        start..start + words_for(self.netlist[register].initial.width())
    }

    pub fn read(&self, register: RegisterId, slots: &[u64]) -> Bits {
        Bits::from_words(self.netlist[register].initial.width(), &slots[self.slots_of(register)])
    }

    /// The register that a slot is part of. Clocks' last levels and outputs belong to none.
    pub fn register_at(&self, slot: Slot) -> Option<RegisterId> {
        let index = self.register_slots.partition_point(|&start| start <= slot).checked_sub(1)?;
        Some(RegisterId(index as u32)).filter(|&register| self.slots_of(register).contains(&(slot as usize)))
    }

    /// Whether each change of a register has to be seen, so that none of its ticks may be left out.
    pub fn is_watched(&self, scope: &Scope, register: RegisterId) -> bool {
        self.interest.tracked.contains(&register) || scope.is_steady(register)
    }

    /// A rough upper bound on the work of one tick.
    pub fn weight(&self) -> usize {
        self.code.instructions.len() + self.code.slots.len() - self.state_size()
    }
}

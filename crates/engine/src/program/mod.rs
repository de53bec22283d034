//! Compiles the part of a netlist that matters into code.

mod choices;
pub(crate) mod code;
mod values;
pub(crate) mod wakes;

use alloc::sync::Arc;
use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use self::code::{Address, Code, Field, Instruction, Slot};
use self::values::{Emitter, Target};
use self::wakes::{Readers, SECTIONS};
use crate::sorted::SortedMap;
use crate::words::words_for;
use crate::{Cone, Failure, Netlist, NodeId, Op, RegisterId, Trigger};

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

/// One thing that a section does.
#[derive(Clone)]
enum Job {
    Update(RegisterId, NodeId),
    Edge { clock: NodeId, last_level: Slot, updates: Vec<(RegisterId, NodeId)> },
    Output(Slot, NodeId),
}

#[derive(Debug)]
pub(crate) struct Program {
    pub netlist: Arc<Netlist>,
    pub interest: Interest,
    pub cone: Cone,
    pub code: Code,
    pub tick: Address,
    pub sections: [Address; SECTIONS],
    /// In ascending order, and the same whatever is probed.
    pub register_slots: Vec<Slot>,
    pub output_slots: Vec<Slot>,
    pub probe_slot: Slot,
    /// For each slot that holds state, the sections to run when it changes.
    pub wakes: Vec<u64>,
    /// How often sections may run in one instant before the design is taken never to settle.
    pub patience: usize,
}

impl Program {
    pub fn new(netlist: Arc<Netlist>, interest: Interest, probe: Option<NodeId>) -> Result<Self, Failure> {
        let cone = netlist.cone(interest.outputs.iter().chain(&interest.kept).copied());
        let mut plan = Plan::new(&netlist, &cone)?;
        let output_slots: Vec<Slot> = interest.outputs.iter().map(|&node| plan.add_output(node)).collect();
        let probe_slot = plan.code.allocate(&[0]);
        if let Some(node) = probe {
            plan.readers.add(node, wakes::PROBE);
            plan.sections[wakes::PROBE as usize].push(Job::Output(probe_slot, node));
        }
        let Plan { code, register_slots, readers, on_tick, sections: jobs, jobs_added, .. } = plan;

        let mut wakes = vec![0; code.slots.len()];
        for (register, readers) in readers.of_registers().into_iter().enumerate() {
            let start = register_slots[register] as usize;
            wakes[start..start + words_for(netlist.registers[register].initial.width())].fill(readers);
        }
        for &slot in output_slots.iter().chain([&probe_slot]) {
            wakes[slot as usize] |= wakes::STOP;
        }
        for register in &interest.tracked {
            wakes[register_slots[register.0 as usize] as usize] |= wakes::TRACKED;
        }

        let mut emitter = Emitter::new(&netlist, &cone, &register_slots, code);
        let tick = emitter.section(&on_tick, false);
        let sections = core::array::from_fn(|section| {
            emitter.section(&jobs[section], wakes::LATCHES.contains(&(section as u32)))
        });
        emitter.finish();
        if emitter.is_too_large {
            return Err(Failure::TooLarge);
        }
        let code = emitter.code;
        let patience = 256 + 8 * jobs_added;
        Ok(Self {
            netlist,
            interest,
            cone,
            code,
            tick,
            sections,
            register_slots,
            output_slots,
            probe_slot,
            wakes,
            patience,
        })
    }

    pub fn slots_of(&self, register: RegisterId) -> Range<usize> {
        let start = self.register_slots[register.0 as usize] as usize;
        start..start + words_for(self.netlist[register].initial.width())
    }

    /// The register that a slot is part of. Clocks' last levels and outputs belong to none.
    pub fn register_at(&self, slot: Slot) -> Option<RegisterId> {
        let index = self.register_slots.partition_point(|&start| start <= slot).checked_sub(1)?;
        Some(RegisterId(index as u32)).filter(|&register| self.slots_of(register).contains(&(slot as usize)))
    }

    /// A rough upper bound on the work of one tick.
    pub fn weight(&self) -> usize {
        self.code.instructions.len() + self.code.slots.len() - self.wakes.len()
    }
}

/// The state's layout, and each section's jobs.
struct Plan<'a> {
    netlist: &'a Netlist,
    code: Code,
    register_slots: Vec<Slot>,
    readers: Readers<'a>,
    on_tick: Vec<Job>,
    sections: Vec<Vec<Job>>,
    jobs_added: usize,
}

impl<'a> Plan<'a> {
    fn new(netlist: &'a Netlist, cone: &Cone) -> Result<Self, Failure> {
        let words: usize = netlist.registers.iter().map(|register| register.initial.words().len()).sum();
        if words > values::MAX_SLOTS {
            return Err(Failure::TooLarge);
        }
        let mut code = Code::default();
        let register_slots = netlist.registers.iter().map(|it| code.allocate(it.initial.words())).collect();
        let mut plan = Self {
            netlist,
            code,
            register_slots,
            readers: Readers::new(netlist),
            on_tick: Vec::new(),
            sections: vec![Vec::new(); SECTIONS],
            jobs_added: 0,
        };
        let mut by_clock = SortedMap::<NodeId, Vec<(RegisterId, NodeId)>>::default();
        for register in cone.registers() {
            for update in &netlist[register].updates {
                match update.trigger {
                    Trigger::Tick => plan.on_tick.push(Job::Update(register, update.value)),
                    Trigger::Latch => plan.add_level(wakes::LATCHES, register, update.value),
                    Trigger::Override => plan.add_level(wakes::OVERRIDES, register, update.value),
                    Trigger::Rising(clock) => by_clock.entry(clock).push((register, update.value)),
                }
            }
        }
        for (clock, updates) in by_clock.into_vec() {
            // Starting high, a clock that is high at power-on makes no edge.
            let last_level = plan.code.allocate(&[1]);
            let section = plan.add(wakes::EDGES, Job::Edge { clock, last_level, updates });
            plan.readers.add(clock, section);
        }
        Ok(plan)
    }

    fn add_level(&mut self, sections: Range<u32>, register: RegisterId, value: NodeId) {
        let section = self.add(sections, Job::Update(register, value));
        self.readers.add_update(register, value, section);
    }

    fn add_output(&mut self, node: NodeId) -> Slot {
        if let Op::Register(register) = self.netlist[node].op {
            return self.register_slots[register.0 as usize];
        }
        let slot = self.code.allocate(&[0]);
        let section = self.add(wakes::OUTPUTS, Job::Output(slot, node));
        self.readers.add(node, section);
        slot
    }

    fn add(&mut self, sections: Range<u32>, job: Job) -> u32 {
        let section = sections.start + (self.jobs_added % sections.len()) as u32;
        self.jobs_added += 1;
        self.sections[section as usize].push(job);
        section
    }
}

impl Emitter<'_> {
    /// With `one_by_one`, each job sees what the last one wrote, so that cross-coupled gates settle.
    fn section(&mut self, jobs: &[Job], one_by_one: bool) -> Address {
        let start = self.code.here();
        let size = if one_by_one { 1 } else { jobs.len().max(1) };
        for (index, together) in jobs.chunks(size).enumerate() {
            if index > 0 {
                self.code.push(Instruction::Commit);
            }
            self.on_one_path(|emitter| emitter.jobs(together));
        }
        self.code.push(Instruction::Return);
        start
    }

    fn jobs(&mut self, jobs: &[Job]) {
        let mut level_updates = Vec::new();
        for job in jobs {
            match *job {
                Job::Update(register, value) => level_updates.push((register, value)),
                Job::Output(to, node) => {
                    let from = self.value(node);
                    self.code.push(Instruction::Write { to, from });
                }
                Job::Edge { clock, last_level, ref updates } => {
                    let level = self.value(clock);
                    self.code.push(Instruction::Write { to: last_level, from: level });
                    let no_rise = Instruction::JumpOnLess { a: last_level, b: level, when: false, to: 0 };
                    let no_rise = self.code.push(no_rise);
                    self.on_one_path(|emitter| emitter.update(updates));
                    self.code.land([no_rise]);
                }
            }
        }
        self.update(&level_updates);
    }

    fn update(&mut self, updates: &[(RegisterId, NodeId)]) {
        // Where a register has several updates, the later must be written later.
        let mut rounds: Vec<Vec<(Target, NodeId)>> = Vec::new();
        for of_one_register in updates.chunk_by(|a, b| a.0 == b.0) {
            rounds.resize(rounds.len().max(of_one_register.len()), Vec::new());
            for (round, &(register, value)) in rounds.iter_mut().zip(of_one_register) {
                let slot = self.register_slots[register.0 as usize];
                let field = Field { slot, offset: 0, width: self.netlist[value].width };
                round.push((Target::Register { field, is_whole: true }, value));
            }
        }
        for round in rounds {
            self.assign(round);
        }
    }
}

//! A netlist in motion.

use alloc::boxed::Box;
use alloc::sync::Arc;
use alloc::vec::Vec;

use crate::jump::{Jumper, step_each};
use crate::processor::{Processor, Unobserved, Unsettled};
use crate::program::Program;
use crate::program::wakes::{self, STOP, TRACKED};
use crate::sorted::SortedMap;
use crate::{Bits, Failure, Interest, Netlist, NodeId, RegisterId};

/// About how many instructions one call of `advance` may run before it returns.
const WORK_PER_ADVANCE: usize = 1 << 14;
const EVERY_SECTION: u64 = (1 << wakes::SECTIONS) - 1;
const MAX_TRANSITIONS: usize = 4096;

/// A change that a tracked register has been seen to make.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct Transition {
    /// The register.
    pub register: RegisterId,
    /// Its value before.
    pub from: u64,
    /// Its value after.
    pub to: u64,
}

/// How far a call of [`Simulator::advance`] got.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// How many ticks have passed.
    pub ticks: u64,
    /// Whether the last of them may have changed an output. None of the others did.
    pub has_output: bool,
}

/// A way to watch one more node.
#[derive(Clone, Debug)]
pub struct Probe(Arc<Program>);

/// Runs a netlist. A copy holds only the state, so it makes a cheap checkpoint.
#[derive(Debug)]
pub struct Simulator {
    program: Arc<Program>,
    processor: Processor,
    jumper: Option<Box<Jumper>>,
    /// How many ticks may be run one by one in a call.
    effort: u64,
    /// In plain ticks.
    spent: u64,
    tracked_values: Vec<u64>,
    /// In order.
    transitions: Arc<Vec<Transition>>,
    failure: Option<Failure>,
}

impl Simulator {
    /// The netlist at power-on, with its logic settled.
    pub fn new(netlist: Arc<Netlist>, interest: Interest) -> Result<Self, Failure> {
        Self::with_inputs(netlist, interest, &[])
    }

    /// The same, with these values on its inputs from the very start, so that no other value is ever seen.
    pub fn with_inputs(
        netlist: Arc<Netlist>,
        interest: Interest,
        inputs: &[(RegisterId, Bits)],
    ) -> Result<Self, Failure> {
        let program = Arc::new(Program::new(netlist, interest, None)?);
        let mut simulator = Self {
            processor: Processor::holding(Vec::new(), EVERY_SECTION),
            jumper: None,
            effort: (WORK_PER_ADVANCE / program.weight()).max(1) as u64,
            spent: 0,
            tracked_values: Vec::new(),
            transitions: Arc::default(),
            failure: None,
            program,
        };
        simulator.processor.prepare(&simulator.program);
        for (register, value) in inputs {
            simulator.write(*register, value);
        }
        simulator.wake(EVERY_SECTION);
        let tracked = &simulator.program.interest.tracked;
        simulator.tracked_values =
            tracked.iter().map(|&register| simulator.register(register).low()).collect();
        Ok(simulator)
    }

    /// Runs until an output changes or `limit` ticks have passed, jumping over waits. It may also stop
    /// sooner, so that no call takes long. After a failure, time passes and nothing else happens.
    #[inline]
    pub fn advance(&mut self, limit: u64) -> Progress {
        self.processor.prepare(&self.program);
        let (mut ticks, mut cost) = (0, 0);
        while ticks < limit && cost < self.effort {
            if self.failure.is_some() {
                return Progress { ticks: limit, has_output: false };
            }
            let jumper = self.jumper.get_or_insert_with(|| Box::new(Jumper::new(&self.program)));
            let stride = jumper.stride(&self.program, &mut self.processor, limit - ticks, self.effort - cost);
            ticks += stride.ticks;
            cost += stride.cost;
            self.spent += stride.cost;
            if self.should_stop(stride.signs) {
                return Progress { ticks, has_output: true };
            }
        }
        Progress { ticks, has_output: false }
    }

    /// Runs one tick, with no jumping.
    pub fn step(&mut self) {
        if self.failure.is_none() {
            self.interrupt();
            let signs = step_each(&self.program, &mut self.processor, 1).signs;
            self.should_stop(signs);
        }
    }

    /// Changes an input, and lets the logic settle.
    pub fn set(&mut self, register: RegisterId, value: &Bits) {
        if self.write(register, value) {
            self.wake(self.program.wakes[self.program.slots_of(register).start]);
        }
    }

    /// The output at `index` of [`Interest::outputs`].
    #[inline]
    pub fn output(&self, index: usize) -> u64 {
        self.processor.slots[self.program.output_slots[index] as usize]
    }

    /// What a register holds.
    pub fn register(&self, register: RegisterId) -> Bits {
        let width = self.program.netlist[register].initial.width();
        Bits::from_words(width, &self.processor.slots[self.program.slots_of(register)])
    }

    /// The value of each of `nodes`.
    pub fn values(&self, nodes: &[NodeId]) -> Vec<Bits> {
        self.program.netlist.evaluate(nodes, |register| self.register(register))
    }

    /// Whether a register is simulated. The others keep their first value.
    pub fn runs(&self, register: RegisterId) -> bool {
        self.program.cone.has(register)
    }

    /// What the tracked registers have been seen to do.
    pub fn transitions(&self) -> impl Iterator<Item = Transition> {
        self.transitions.iter().copied()
    }

    /// Why it has stopped, if it has.
    pub const fn failure(&self) -> Option<Failure> {
        self.failure
    }

    /// About how many instructions it has run. Budgets count this, since it is the same on every machine.
    pub fn work(&self) -> u64 {
        // A large program branches past most of its code.
        self.spent * 4 * self.program.weight().isqrt() as u64
    }

    /// How many bytes a copy takes.
    pub fn footprint(&self) -> usize {
        8 * self.program.wakes.len()
    }

    /// Prepares to treat a node of up to 64 bits as one more output. It must depend only on registers
    /// that are run.
    pub fn probe(&self, node: NodeId) -> Result<Probe, Failure> {
        let Program { netlist, interest, .. } = &*self.program;
        Ok(Probe(Arc::new(Program::new(netlist.clone(), interest.clone(), Some(node))?)))
    }

    /// Puts on a probe that was made from this simulator or from a copy of it; any other is ignored.
    /// While the probe is off, its changes can be jumped over.
    pub fn attach(&mut self, Probe(program): &Probe, is_on: bool) {
        let is_ours =
            Arc::ptr_eq(&program.netlist, &self.program.netlist) && program.interest == self.program.interest;
        if is_ours && !Arc::ptr_eq(program, &self.program) {
            self.program = program.clone();
            *self = self.clone();
        }
        let section = 1 << wakes::PROBE;
        self.processor.enabled = if is_on { EVERY_SECTION } else { EVERY_SECTION & !section };
        self.wake(section);
    }

    /// The value of the probe, while it is on.
    pub fn probed(&self) -> u64 {
        self.processor.slots[self.program.probe_slot as usize]
    }

    /// The register that does most to prevent jumps just now: the one that changes least regularly.
    /// There is none if the outputs never rest for long, or if jumping goes well.
    pub fn hindrance(&self) -> Option<RegisterId> {
        const FAST_ENOUGH: u64 = 16;
        let calls = 8;
        let mut trial = self.clone();
        let ticks: u64 = (0..calls).map(|_| trial.advance(u64::from(u32::MAX)).ticks).sum();
        let longest_rest = calls * self.effort;
        let sample = longest_rest.min(1024).min((1 << 20) / self.state().len() as u64 + 2);
        if ticks > FAST_ENOUGH * longest_rest || ticks < calls * FAST_ENOUGH {
            return None;
        }
        let mut moves = SortedMap::<usize, (SortedMap<u64, ()>, u32)>::default();
        for _ in 0..sample {
            let before = trial.state().to_vec();
            trial.step();
            for (slot, (old, new)) in
                before.iter().zip(trial.state()).enumerate().filter(|(_, (a, b))| a != b)
            {
                let (distinct, count) = moves.entry(slot);
                distinct.entry(new.wrapping_sub(*old));
                *count += 1;
            }
        }
        let ranked = moves.into_vec().into_iter().filter_map(|(slot, (distinct, count))| {
            Some((distinct.len(), count, self.program.register_at(slot as u32)?))
        });
        ranked.max().map(|(_, _, register)| register)
    }

    /// Says whether that changes it.
    fn write(&mut self, register: RegisterId, value: &Bits) -> bool {
        let value = value.field(0, self.program.netlist[register].initial.width());
        let slots = &mut self.processor.slots[self.program.slots_of(register)];
        let differs = slots != value.words();
        slots.copy_from_slice(value.words());
        differs
    }

    fn state(&self) -> &[u64] {
        &self.processor.slots[..self.program.wakes.len()]
    }

    fn interrupt(&mut self) {
        self.processor.prepare(&self.program);
        if let Some(jumper) = &mut self.jumper {
            jumper.interrupt();
        }
    }

    fn wake(&mut self, sections: u64) {
        self.interrupt();
        if self.failure.is_none() {
            self.processor.awake |= sections;
            let signs = self.processor.settle(&self.program, &mut Unobserved);
            self.should_stop(signs);
        }
    }

    /// Also notes a failure, and the transitions of the tracked registers.
    #[inline]
    fn should_stop(&mut self, signs: Result<u64, Unsettled>) -> bool {
        match signs {
            Ok(signs) => {
                if signs & TRACKED != 0 {
                    self.log_transitions();
                }
                signs & STOP != 0
            }
            Err(Unsettled(slot)) => {
                self.failure = Some(Failure::NeverSettles(self.program.register_at(slot)));
                true
            }
        }
    }

    fn log_transitions(&mut self) {
        for (&register, last) in self.program.interest.tracked.iter().zip(&mut self.tracked_values) {
            let to = self.processor.slots[self.program.register_slots[register.0 as usize] as usize];
            let transition = Transition { register, from: core::mem::replace(last, to), to };
            if transition.from != to
                && self.transitions.len() < MAX_TRANSITIONS
                && let Err(position) = self.transitions.binary_search(&transition)
            {
                Arc::make_mut(&mut self.transitions).insert(position, transition);
            }
        }
    }
}

impl Clone for Simulator {
    fn clone(&self) -> Self {
        Self {
            program: self.program.clone(),
            processor: Processor::holding(self.state().to_vec(), self.processor.enabled),
            jumper: None,
            effort: self.effort,
            spent: self.spent,
            tracked_values: self.tracked_values.clone(),
            transitions: self.transitions.clone(),
            failure: self.failure,
        }
    }
}

//! A netlist in motion.

use alloc::sync::Arc;
use alloc::vec::Vec;

use crate::processor::Unsettled;
use crate::program::Program;
use crate::program::wakes::{self, EVERY_SECTION, STOP};
use crate::runner::{Method, Runner};
use crate::strategy::Strategy;
use crate::transitions::Log;
use crate::{Bits, Failure, Interest, Netlist, NodeId, RegisterId, Transition, hindrance};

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
    /// Between calls it holds the state, however that was reached.
    whole: Runner,
    strategy: Strategy,
    work: u64,
    transitions: Log,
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
        let state = program.code.slots[..program.state_size()].to_vec();
        let mut simulator = Self {
            strategy: Strategy::new(&program),
            whole: Runner::new(program, state, EVERY_SECTION),
            work: 0,
            transitions: Log::default(),
            failure: None,
        };
        for (register, value) in inputs {
            simulator.write(*register, value);
        }
        simulator.wake(EVERY_SECTION);
        simulator.transitions = Log::default();
        Ok(simulator)
    }

    /// Runs until an output changes or `limit` ticks have passed, jumping over waits. It may also stop
    /// sooner, so that no call takes long. After a failure, time passes and nothing else happens.
    #[inline]
    pub fn advance(&mut self, limit: u64) -> Progress {
        if self.failure.is_some() || limit == 0 {
            return Progress { ticks: limit, has_output: false };
        }
        let outcome = self.strategy.advance(&mut self.whole, limit);
        self.work += outcome.work;
        Progress { ticks: outcome.ticks, has_output: self.should_stop(outcome.signs) }
    }

    /// Interprets one tick, with no jumping. Every faster method is tested against this.
    pub fn step(&mut self) {
        if self.failure.is_none() {
            self.strategy.interrupt();
            let signs = self.whole.step();
            self.should_stop(signs);
        }
    }

    /// Changes an input, and lets the logic settle.
    pub fn set(&mut self, register: RegisterId, value: &Bits) {
        if self.write(register, value) {
            self.strategy.note_change_of(register);
            self.wake(self.program().wakes[self.program().slot_of(register)]);
        }
    }

    /// The output at `index` of [`Interest::outputs`].
    #[inline]
    pub fn output(&self, index: usize) -> u64 {
        self.whole.processor.slots[self.program().output_slots[index] as usize]
    }

    /// What a register holds.
    pub fn register(&self, register: RegisterId) -> Bits {
        self.program().read(register, self.whole.state())
    }

    /// The value of each of `nodes`.
    pub fn values(&self, nodes: &[NodeId]) -> Vec<Bits> {
        self.program().netlist.evaluate(nodes, |register| self.register(register))
    }

    /// Whether a register is simulated. The others keep their first value.
    pub fn runs(&self, register: RegisterId) -> bool {
        self.program().cone.has(register)
    }

    /// What the tracked registers have been seen to do.
    pub fn transitions(&self) -> impl Iterator<Item = Transition> {
        self.transitions.0.iter().copied()
    }

    /// Why it has stopped, if it has.
    pub const fn failure(&self) -> Option<Failure> {
        self.failure
    }

    /// About how many instructions it has run. Budgets count this, since it is the same on every machine.
    pub fn work(&self) -> u64 {
        self.work
    }

    /// How many bytes a copy takes.
    pub fn footprint(&self) -> usize {
        8 * self.program().state_size()
    }

    /// Prepares to treat a node of up to 64 bits as one more output. It must depend only on registers
    /// that are run.
    pub fn probe(&self, node: NodeId) -> Result<Probe, Failure> {
        let Program { netlist, interest, .. } = self.program();
        Ok(Probe(Arc::new(Program::new(netlist.clone(), interest.clone(), Some(node))?)))
    }

    /// Puts on a probe that was made from this simulator or from a copy of it; any other is ignored.
    /// While the probe is off, its changes can be jumped over.
    pub fn attach(&mut self, Probe(program): &Probe, is_on: bool) {
        let own = &self.whole.program;
        let is_ours = Arc::ptr_eq(&program.netlist, &own.netlist) && program.interest == own.interest;
        if is_ours && !Arc::ptr_eq(program, own) {
            self.whole = self.whole.copy_for(program.clone());
            self.strategy = Strategy::new(program);
        }
        let section = 1 << wakes::PROBE;
        self.whole.processor.enabled = if is_on { EVERY_SECTION } else { EVERY_SECTION & !section };
        self.wake(section);
    }

    /// The value of the probe, while it is on.
    pub fn probed(&self) -> u64 {
        self.whole.processor.slots[self.program().probe_slot as usize]
    }

    /// The register that does most to prevent jumps just now: the one that changes least regularly.
    /// There is none if the outputs never rest for long, or if jumping goes well.
    pub fn hindrance(&self) -> Option<RegisterId> {
        hindrance::find(self.strategy.clone(), self.whole.copy_for(self.whole.program.clone()))
    }

    /// For tests: uses a method from now on, whether or not it pays.
    #[doc(hidden)]
    pub fn force(&mut self, method: Method) {
        self.strategy.force(method, &mut self.whole);
    }

    #[inline]
    fn program(&self) -> &Program {
        &self.whole.program
    }

    /// Says whether that changes it.
    fn write(&mut self, register: RegisterId, value: &Bits) -> bool {
        let Runner { program, processor, .. } = &mut self.whole;
        let value = value.field(0, program.netlist[register].initial.width());
        let slots = &mut processor.slots[program.slots_of(register)];
        let differs = slots != value.words();
        slots.copy_from_slice(value.words());
        differs
    }

    fn wake(&mut self, sections: u64) {
        if self.failure.is_none() {
            self.strategy.interrupt();
            let signs = self.whole.wake(sections);
            self.should_stop(signs);
        }
    }

    /// Also notes a failure, and the transitions of the tracked registers.
    #[inline]
    fn should_stop(&mut self, signs: Result<u64, Unsettled>) -> bool {
        self.transitions.take_from(&mut self.whole.tracker);
        match signs {
            Ok(signs) => signs & STOP != 0,
            Err(Unsettled(slot)) => {
                self.failure = Some(Failure::NeverSettles(self.program().register_at(slot)));
                true
            }
        }
    }
}

impl Clone for Simulator {
    fn clone(&self) -> Self {
        Self {
            whole: self.whole.copy_for(self.whole.program.clone()),
            strategy: self.strategy.clone(),
            work: self.work,
            transitions: self.transitions.clone(),
            failure: self.failure,
        }
    }
}

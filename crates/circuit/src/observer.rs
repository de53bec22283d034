//! Runs the logic behind some LEDs or digits in a simulator of its own. A PWM lamp and the display's driver each
//! jump well alone, and badly together.
//!
//! It stays a little behind the board, so that a copy of it can run through the last moments and see what the eye saw.

use alloc::collections::VecDeque;
use alloc::sync::Arc;
use alloc::vec;
use alloc::vec::Vec;

use lcdlab_engine::{Bits, Interest, NodeId, Probe, RegisterId, Simulator};
use lcdlab_signal::Time;

use crate::Circuit;

/// With more changes of the inputs waiting than this, it catches up sooner.
const MAX_PENDING: usize = 256;
/// About a third of what a browser can do in real time.
const WORK_PER_MILLISECOND: u64 = 50_000;
const WORK_TO_START_WITH: u64 = 30_000_000;

#[derive(Clone, Debug)]
pub(crate) struct Observer {
    pub simulator: Simulator,
    ticks: u64,
    /// Changes of the inputs that it has not yet come to, each with its tick.
    pending: VecDeque<(u64, RegisterId, Bits)>,
    /// How many ticks it stays behind, at least. It is never more than twice as far.
    lag: u64,
    may_give_up: bool,
    pub has_given_up: bool,
    probes: Arc<Vec<(NodeId, Probe)>>,
}

impl Observer {
    /// At power-on. There is none if the logic of `nodes` cannot be run.
    pub fn new(
        circuit: &Circuit,
        nodes: &[NodeId],
        inputs: &[(RegisterId, Bits)],
        lag: Time,
        may_give_up: bool,
    ) -> Option<Self> {
        let interest = Interest { kept: nodes.to_vec(), ..Interest::default() };
        let simulator = Simulator::with_inputs(circuit.netlist.clone(), interest, inputs).ok()?;
        let mut probes = Vec::new();
        for &node in nodes {
            probes.push((node, simulator.probe(node).ok()?));
        }
        Some(Self {
            simulator,
            ticks: 0,
            pending: VecDeque::new(),
            lag: lag.as_ps().div_ceil(circuit.tick().as_ps()),
            may_give_up,
            has_given_up: false,
            probes: Arc::new(probes),
        })
    }

    pub fn observes(&self, node: NodeId) -> bool {
        !self.has_given_up && self.probes.iter().any(|(own, _)| *own == node)
    }

    pub fn set(&mut self, tick: u64, register: RegisterId, value: &Bits) {
        if !self.has_given_up && self.simulator.runs(register) {
            self.pending.push_back((tick, register, value.clone()));
        }
    }

    /// Does a bounded amount of work, and says how many ticks past `now` the board may go.
    /// It gives up once it has cost much more than real time allows and than the board itself.
    pub fn keep_up(&mut self, now: u64, tick: Time, work_of_the_board: u64) -> u64 {
        if self.has_given_up {
            return u64::MAX;
        }
        let is_overfull = self.pending.len() > MAX_PENDING;
        if is_overfull || now - self.ticks > self.lag + self.lag / 2 {
            self.step(if is_overfull { now } else { now - self.lag });
            let milliseconds = (tick * self.ticks).as_ps() / Time::ms(1).as_ps();
            let allowed = WORK_TO_START_WITH + WORK_PER_MILLISECOND * milliseconds + 2 * work_of_the_board;
            self.has_given_up = self.may_give_up && self.simulator.work() > allowed;
        }
        if is_overfull { 1 } else { (self.ticks + 2 * self.lag).saturating_sub(now).max(1) }
    }

    /// A copy that has run to `tick`, unless it is there already.
    pub fn at(&self, tick: u64) -> Self {
        let mut copy = self.clone();
        while copy.ticks < tick {
            copy.step(tick);
        }
        copy
    }

    /// Each value of `node` up to `now`, with its tick. If it changes more than `most` times, only the last part is given.
    pub fn changes(&self, node: NodeId, now: u64, most: usize) -> Vec<(u64, u64)> {
        let changes = self.first_changes(node, now, most);
        match changes.last() {
            Some(&(last, _)) if changes.len() > most => {
                self.at(now - (last - self.ticks)).first_changes(node, now, 2 * most)
            }
            _ => changes,
        }
    }

    fn first_changes(&self, node: NodeId, now: u64, most: usize) -> Vec<(u64, u64)> {
        let mut copy = self.clone();
        if let Some((_, probe)) = self.probes.iter().find(|(own, _)| *own == node) {
            copy.simulator.attach(probe, true);
        }
        let mut changes = vec![(copy.ticks, copy.simulator.probed())];
        while changes.len() <= most && (copy.ticks < now || !copy.pending.is_empty()) {
            copy.step(now);
            let value = copy.simulator.probed();
            if changes.last().is_some_and(|last| last.1 != value) {
                changes.push((copy.ticks, value));
            }
        }
        changes
    }

    /// Goes some way towards `end`.
    fn step(&mut self, end: u64) {
        let stop = self.pending.front().map_or(end, |change| change.0.min(end));
        if self.ticks < stop {
            self.ticks += self.simulator.advance(stop - self.ticks).ticks;
        }
        while let Some((_, register, value)) = self.pending.pop_front_if(|change| change.0 <= self.ticks) {
            self.simulator.set(register, &value);
        }
    }
}

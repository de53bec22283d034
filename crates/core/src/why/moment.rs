//! A design as some statement saw it.

use std::collections::HashMap;

use lcdlab_circuit::{Assignment, Circuit, Guard, GuardId};
use lcdlab_engine::{Bits, NodeId, Op, RegisterId, Simulator, Trigger};
use lcdlab_signal::Time;

use super::replay::Replay;

pub struct Moment<'a> {
    circuit: &'a Circuit,
    pub time: Time,
    /// Once all that happens at `time` is over.
    after: Simulator,
    /// At a clock edge: the design before it, and the triggers that have fired since, and so made the edge.
    edge: Option<(Simulator, Vec<Trigger>)>,
    values: HashMap<NodeId, Bits>,
    guards: HashMap<GuardId, bool>,
}

impl<'a> Moment<'a> {
    pub fn after(circuit: &'a Circuit, replay: &mut Replay, time: Time) -> Option<Self> {
        let after = replay.at(time)?.board()?.simulator().clone();
        Some(Self { circuit, time, after, edge: None, values: HashMap::new(), guards: HashMap::new() })
    }

    /// What a process sees that `trigger` runs at `time`.
    pub fn at_edge(circuit: &'a Circuit, replay: &mut Replay, time: Time, trigger: Trigger) -> Option<Self> {
        let before = replay.at(just_before(time))?.board()?.simulator().clone();
        let mut moment = Self::after(circuit, replay, time)?;
        moment.edge = Some((before, triggers_behind(circuit, trigger)));
        Some(moment)
    }

    pub fn time_of_reading(&self) -> Time {
        if self.edge.is_some() { just_before(self.time) } else { self.time }
    }

    /// The latest time at which `register` may have got the value that is seen.
    pub fn time_of(&self, register: RegisterId) -> Time {
        if self.earlier_state_of(register).is_some() { just_before(self.time) } else { self.time }
    }

    pub fn value(&mut self, node: NodeId) -> &Bits {
        if !self.values.contains_key(&node) {
            let held = |register| self.earlier_state_of(register).unwrap_or(&self.after).register(register);
            let value = self.circuit.netlist.evaluate(&[node], held).remove(0);
            self.values.insert(node, value);
        }
        &self.values[&node]
    }

    pub fn is_true(&mut self, node: NodeId) -> bool {
        !self.value(node).is_zero()
    }

    /// Whether a guard holds, whatever those outside it do.
    pub fn meets(&mut self, guard: &Guard) -> bool {
        self.is_true(guard.condition) == guard.needs
    }

    /// Whether a guard and all those outside it hold.
    pub fn holds(&mut self, innermost: Option<GuardId>) -> bool {
        let guards = &self.circuit.source_map.guards;
        let mut unknown = Vec::new();
        let mut next = innermost;
        while let Some(id) = next.filter(|id| !self.guards.contains_key(id)) {
            unknown.push(id);
            next = guards[id.0 as usize].outer;
        }
        let mut holds = next.is_none_or(|known| self.guards[&known]);
        for id in unknown.into_iter().rev() {
            holds = holds && self.meets(&guards[id.0 as usize]);
            self.guards.insert(id, holds);
        }
        holds
    }

    /// Which bit of its value an assignment writes to `bit` of its target, if it runs and writes that.
    pub fn bit_written(&mut self, assignment: &Assignment, bit: u32) -> Option<u32> {
        if !self.holds(assignment.guard) {
            return None;
        }
        let within = u64::from(bit).wrapping_sub(self.value(assignment.offset).low());
        (within < self.circuit.netlist[assignment.value].width.into()).then_some(within as u32)
    }

    fn earlier_state_of(&self, register: RegisterId) -> Option<&Simulator> {
        let (before, fired) = self.edge.as_ref()?;
        let has_changed = self.circuit.netlist[register].updates.iter().any(|it| fired.contains(&it.trigger));
        (!has_changed).then_some(before)
    }
}

pub fn just_before(time: Time) -> Time {
    Time::ps(time.as_ps().saturating_sub(1))
}

/// The triggers of the registers that make a divided clock, and of those that make theirs.
fn triggers_behind(circuit: &Circuit, trigger: Trigger) -> Vec<Trigger> {
    let Trigger::Rising(clock) = trigger else { return Vec::new() };
    let netlist = &circuit.netlist;
    let mut behind = Vec::new();
    let mut is_seen = vec![false; netlist.nodes.len()];
    let mut pending = vec![clock];
    while let Some(node) = pending.pop() {
        if std::mem::replace(&mut is_seen[node.0 as usize], true) {
            continue;
        }
        pending.extend(netlist[node].op.operands());
        let Op::Register(register) = netlist[node].op else { continue };
        for update in &netlist[register].updates {
            match update.trigger {
                Trigger::Tick => behind.push(Trigger::Tick),
                Trigger::Rising(other) if other != clock => {
                    behind.push(update.trigger);
                    pending.push(other);
                }
                _ => {}
            }
        }
    }
    behind
}

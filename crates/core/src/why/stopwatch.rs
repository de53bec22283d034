//! Finds when something last happened in a design, by running it again with a register that notes the tick.

use std::collections::HashMap;

use lcdlab_circuit::{Assignment, Circuit};
use lcdlab_engine::{Bits, NodeId, Op, Operator, RegisterId, Trigger};
use lcdlab_signal::Time;

use super::replay::Replay;
use crate::listener::Listener;

/// How deep the multiplexers of a next value are searched.
const MAX_CHOICES: u32 = 512;

pub struct Stopwatch<'a> {
    circuit: &'a Circuit,
    pub logic: Listener,
    ticks: (RegisterId, NodeId),
    /// One more than the number of the tick, or 0 if it has not happened.
    noted: (RegisterId, NodeId),
    choices: HashMap<NodeId, NodeId>,
}

impl<'a> Stopwatch<'a> {
    pub fn new(circuit: &'a Circuit) -> Self {
        let mut logic = Listener::new(circuit);
        let ticks = logic.add_register(64);
        let noted = logic.add_register(64);
        let mut stopwatch = Self { circuit, logic, ticks, noted, choices: HashMap::new() };
        let next = stopwatch.ticks_plus(1);
        stopwatch.logic.add_update(ticks.0, Trigger::Tick, next);
        stopwatch
    }

    /// Notes each time that `condition` holds at `trigger`.
    pub fn note(&mut self, trigger: Trigger, condition: NodeId) {
        // A register that the tick updates sees the count from before it.
        let then = self.ticks_plus(if trigger == Trigger::Tick { 2 } else { 1 });
        let value = self.logic.add(Op::Mux { condition, then, otherwise: self.noted.1 }, 64);
        self.logic.add_update(self.noted.0, trigger, value);
    }

    /// When it last happened, up to `end`. The outer option is the budget's.
    pub fn last_time(mut self, replay: &mut Replay, end: Time) -> Option<Option<Time>> {
        let tick = self.circuit.tick();
        let (ticks, _) = self.ticks;
        for (start, until) in replay.stretches_before(end)? {
            let mut run = replay.at(start)?;
            self.logic.netlist.registers[ticks.0 as usize].initial =
                Bits::new(64, start.as_ps() / tick.as_ps());
            self.logic.take_over(&mut run)?;
            replay.advance(&mut run, until)?;
            if let Some(number) = run.board()?.simulator().register(self.noted.0).low().checked_sub(1) {
                return Some(Some(tick * number));
            }
        }
        Some(None)
    }

    /// One bit that says whether the last of `assignments` to write `bit` of `register` gives it anything but its
    /// own value.
    pub fn any_writes(&mut self, assignments: &[&Assignment], bit: u32, register: RegisterId) -> NodeId {
        let mut any = self.logic.number(1, 0);
        for assignment in assignments {
            if let Some(writes) = self.writes(assignment, bit) {
                let is_new = self.is_other_than(assignment.value, register, MAX_CHOICES);
                any = self.logic.add(Op::Mux { condition: writes, then: is_new, otherwise: any }, 1);
            }
        }
        any
    }

    /// There is none if it never writes that bit.
    fn writes(&mut self, assignment: &Assignment, bit: u32) -> Option<NodeId> {
        let logic = &mut self.logic;
        let width = logic.netlist[assignment.value].width;
        if let Op::Constant(offset) = &logic.netlist[assignment.offset].op {
            let covers = u64::from(bit).wrapping_sub(offset.low()) < u64::from(width);
            return covers.then(|| logic.holds(self.circuit, assignment.guard));
        }
        let bit = logic.number(64, bit.into());
        let within = logic.add(Op::Binary(Operator::Subtract, bit, assignment.offset), 64);
        let width = logic.number(64, width.into());
        let covers = logic.add(Op::Binary(Operator::Less, within, width), 1);
        let runs = logic.holds(self.circuit, assignment.guard);
        Some(logic.add(Op::Binary(Operator::And, runs, covers), 1))
    }

    /// One bit that says whether the multiplexers of `value` choose anything but `register`.
    fn is_other_than(&mut self, value: NodeId, register: RegisterId, depth: u32) -> NodeId {
        if let Some(&known) = self.choices.get(&value) {
            return known;
        }
        let is_other = match self.logic.netlist[value].op {
            Op::Mux { condition, then, otherwise } if depth > 0 => {
                let then = self.is_other_than(then, register, depth - 1);
                let otherwise = self.is_other_than(otherwise, register, depth - 1);
                self.logic.add(Op::Mux { condition, then, otherwise }, 1)
            }
            Op::Register(read) if read == register => self.logic.number(1, 0),
            _ => self.logic.number(1, 1),
        };
        self.choices.insert(value, is_other);
        is_other
    }

    fn ticks_plus(&mut self, more: u64) -> NodeId {
        let more = self.logic.number(64, more);
        self.logic.add(Op::Binary(Operator::Add, self.ticks.1, more), 64)
    }
}

//! Which statement gave a bit of a signal the value that it has.

use lcdlab_circuit::{Assignment, Effect};
use lcdlab_engine::{Op, Operator, RegisterId, Trigger};
use lcdlab_messages::{Message, message};
use lcdlab_signal::Time;

use super::moment::Moment;
use super::replay::Replay;
use super::stopwatch::Stopwatch;
use crate::names::Names;
use crate::pieces::pieces_of;

/// A non-blocking assignment wins over a blocking one.
const WHILE_RUNNING: &[Effect] = &[Effect::NonBlocking, Effect::Blocking];

/// An assignment by its position in the source map, and a bit of its value.
#[derive(Clone, Copy)]
pub struct Write {
    pub position: usize,
    pub bit: u32,
}

pub enum Writer<'a> {
    /// Plain logic.
    Now(Write),
    /// A register keeps what was written at another moment.
    Earlier(Write, Box<Moment<'a>>),
    /// No statement, but an input or a default.
    Nothing(Message),
}

/// It gives none if the budget is spent, or if the source map does not account for the value.
pub fn of<'a>(
    names: &Names<'a>,
    replay: &mut Replay,
    moment: &mut Moment<'a>,
    signal: usize,
    bit: u32,
) -> Option<Writer<'a>> {
    let circuit = names.circuit;
    let target = Target { names, signal, bit };
    let name = &circuit.signals[signal].name;
    let declaration = names.map.range_at(circuit.signals[signal].place);
    if let Some(register) = target.own_register() {
        let until = moment.time_of(register);
        // A state that assigns itself again and again was entered only once.
        let mut time = if circuit.states.contains(&signal) {
            target.last_change(replay, register, until)?
        } else {
            None
        };
        if time.is_none() {
            time = target.last_write(replay, register, until)?;
        }
        if let Some(time) = time {
            let value = moment.value(circuit.signals[signal].node).bit(bit);
            return target.write_at(replay, time, register, value);
        }
    } else if let Some(write) = target.last_that_runs(moment, WHILE_RUNNING) {
        return Some(Writer::Now(write));
    } else if circuit.inputs.iter().any(|input| input.name == *name) {
        return Some(Writer::Nothing(message!(FromInput, name).at(declaration)));
    }
    let mut power_on = Moment::after(circuit, replay, Time::ZERO)?;
    Some(match target.last_that_runs(&mut power_on, &[Effect::Initial]) {
        Some(write) => Writer::Earlier(write, Box::new(power_on)),
        None if names.map.omits_copies => return None,
        None => Writer::Nothing(message!(NeverAssigned, name).at(declaration)),
    })
}

struct Target<'a, 'n> {
    names: &'n Names<'a>,
    signal: usize,
    bit: u32,
}

impl<'a> Target<'a, '_> {
    /// The flip-flop or latch that holds the bit, if that is the signal's own.
    fn own_register(&self) -> Option<RegisterId> {
        let netlist = &self.names.circuit.netlist;
        let signal = &self.names.circuit.signals[self.signal];
        let piece = pieces_of(netlist, signal.node).into_iter().rfind(|piece| piece.start <= self.bit)?;
        let Op::Register(register) = netlist[piece.of].op else { return None };
        (netlist[register].name == signal.name && !netlist[register].updates.is_empty()).then_some(register)
    }

    fn last_that_runs(&self, moment: &mut Moment, effects: &[Effect]) -> Option<Write> {
        for &effect in effects {
            for (position, assignment) in self.names.assignments_to(self.signal).rev() {
                if assignment.effect == effect
                    && let Some(bit) = moment.bit_written(assignment, self.bit)
                {
                    return Some(Write { position, bit });
                }
            }
        }
        None
    }

    fn last_change(&self, replay: &mut Replay, register: RegisterId, until: Time) -> Option<Option<Time>> {
        let circuit = self.names.circuit;
        let mut stopwatch = Stopwatch::new(circuit);
        for update in &circuit.netlist[register].updates {
            let is_same = stopwatch
                .logic
                .add(Op::Binary(Operator::Equal, update.value, circuit.signals[self.signal].node), 1);
            let differs = stopwatch.logic.add(Op::Not(is_same), 1);
            stopwatch.note(update.trigger, differs);
        }
        stopwatch.last_time(replay, until)
    }

    /// A write counts even if it leaves the value as it was, since the same letter may come from another line.
    /// One that only says to keep the value, as `q <= q` does, is not counted.
    fn last_write(&self, replay: &mut Replay, register: RegisterId, until: Time) -> Option<Option<Time>> {
        let circuit = self.names.circuit;
        let netlist = &circuit.netlist;
        let mut assignments: Vec<&Assignment> =
            self.names.assignments_to(self.signal).map(|(_, it)| it).collect();
        assignments.retain(|it| it.effect != Effect::Initial);
        let mut stopwatch = Stopwatch::new(circuit);
        let is_written = stopwatch.any_writes(&assignments, self.bit, register);
        for update in &netlist[register].updates {
            match (update.trigger, &netlist[update.value].op) {
                (Trigger::Override, &Op::Mux { condition, then, .. }) => {
                    let holds_if_true = netlist[then].op == Op::Register(register);
                    let is_forced =
                        if holds_if_true { stopwatch.logic.add(Op::Not(condition), 1) } else { condition };
                    stopwatch.note(Trigger::Override, is_forced);
                }
                (Trigger::Override, _) => {}
                (trigger, _) => stopwatch.note(trigger, is_written),
            }
        }
        stopwatch.last_time(replay, until)
    }

    /// Tries each way in which the register can change, for one that gives the bit the value that it has.
    fn write_at(
        &self,
        replay: &mut Replay,
        time: Time,
        register: RegisterId,
        value: bool,
    ) -> Option<Writer<'a>> {
        let circuit = self.names.circuit;
        let mut moments = Vec::new();
        for update in &circuit.netlist[register].updates {
            if matches!(update.trigger, Trigger::Latch | Trigger::Override) {
                moments.push(Moment::after(circuit, replay, time)?);
            }
            moments.push(Moment::at_edge(circuit, replay, time, update.trigger)?);
        }
        for mut moment in moments {
            if let Some(write) = self.last_that_runs(&mut moment, WHILE_RUNNING)
                && moment.value(self.names.map.assignments[write.position].value).bit(write.bit) == value
            {
                return Some(Writer::Earlier(write, Box::new(moment)));
            }
        }
        None
    }
}

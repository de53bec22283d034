//! Says what a statement saw when it ran.

use lcdlab_circuit::{Assignment, Guard, Signal};
use lcdlab_engine::Bits;
use lcdlab_source::Syntax;

use super::answer::{Condition, Reading, Step};
use super::moment::Moment;
use crate::names::Names;

const MAX_READS: usize = 8;

/// `bit` is the bit of its value that is followed, and `near` a signal of the instance that it is in.
pub fn step(
    names: &Names,
    moment: &mut Moment,
    assignment: &Assignment,
    bit: u32,
    near: &str,
    computes: bool,
) -> Step {
    let target = assignment.signal.map(|signal| &names.circuit.signals[signal]);
    let guards = deciding_guards(names, assignment);
    let mut read = names.signals_in(assignment.statement, near);
    read.retain(|&signal| Some(signal) != assignment.signal);
    for guard in guards.iter().rev() {
        read.extend(names.signals_in(names.subject_of(guard), near));
    }
    let name = match target {
        Some(signal) => signal.name.clone(),
        None => {
            names.sites(assignment.statement, Syntax::Name).next().map_or(String::new(), |it| names.text(it))
        }
    };
    let value = written(names, target, moment.value(assignment.value), bit, computes);
    // Pins are read just before a strobe, and have stood since the tick before.
    let tick = names.circuit.tick().as_ps();
    Step {
        assigned: Reading { signal: name, value },
        statement: assignment.statement,
        repeats: 1,
        conditions: guards.iter().map(|guard| condition(names, guard, guard.needs)).collect(),
        reads: readings(names, moment, &read),
        at_ps: moment.time.as_ps() / tick * tick,
        read_at_ps: moment.time_of_reading().as_ps(),
        computes,
        bit_of_word: (8..=16).contains(&names.circuit.netlist[assignment.value].width).then_some(bit),
    }
}

pub fn condition(names: &Names, guard: &Guard, value: bool) -> Condition {
    Condition { range: guard.source, text: names.text_of_guard(guard), value }
}

/// Each of `signals` once, leaving out memories and what is not simulated.
pub fn readings(names: &Names, moment: &mut Moment, signals: &[usize]) -> Vec<Reading> {
    let mut readings: Vec<Reading> = Vec::new();
    for signal in signals.iter().map(|&position| &names.circuit.signals[position]) {
        let is_shown = signal.is_run && names.circuit.netlist[signal.node].width <= 64;
        if is_shown && readings.len() < MAX_READS && readings.iter().all(|it| it.signal != signal.name) {
            readings.push(Reading {
                signal: signal.name.clone(),
                value: signal.write(moment.value(signal.node)),
            });
        }
    }
    readings
}

/// All but those of the arms that a `case` did not take, and those that can have only one value.
fn deciding_guards(names: &Names, assignment: &Assignment) -> Vec<Guard> {
    let mut guards = names.map.guards_of(assignment.guard);
    guards.retain(|guard| !names.is_constant(guard.condition) && (guard.needs || names.is_an_if(guard)));
    guards
}

/// Of a text or a table, only the byte that holds `bit`.
fn written(names: &Names, target: Option<&Signal>, value: &Bits, bit: u32, is_a_sum: bool) -> String {
    let whole = target.filter(|signal| names.circuit.netlist[signal.node].width == value.width());
    match (whole, value.width()) {
        (_, width) if width > 32 || value.significant_width() > 24 && !is_a_sum => {
            format!("0x{:X}", value.field((bit / 8 * 8).into(), 8))
        }
        (Some(signal), _) if !signal.labels.is_empty() => signal.write(value),
        (_, 8) => format!("0x{value:X}"),
        (_, 4..=10 | 16) if !is_a_sum => format!("0x{value:X}"),
        _ => value.low().to_string(),
    }
}

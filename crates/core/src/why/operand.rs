//! Which signal or variable a statement takes a bit from.

use lcdlab_circuit::{Assignment, Effect};
use lcdlab_engine::Op;
use lcdlab_source::Syntax;

use super::moment::Moment;
use super::path::{Meeting, Path};
use super::writer::Write;
use crate::names::Names;

#[derive(Clone, Copy)]
pub enum Operand {
    /// A bit of a signal.
    Signal(usize, u32),
    /// A variable, as an earlier statement of the same process left it.
    Variable(Write),
}

/// An operand, and how far along the path it is.
#[derive(Clone, Copy)]
pub struct Found {
    pub distance: usize,
    pub operand: Operand,
}

/// The first thing on `path` that the assignment at `position` names, other than the signals that are `passed`.
pub fn of_statement(
    names: &Names,
    moment: &mut Moment,
    position: usize,
    path: &Path,
    passed: &[usize],
) -> Option<Found> {
    let assignment = &names.map.assignments[position];
    let near = names.path_of(assignment.signal.or(passed.last().copied()));
    let mut signals = names.signals_in(assignment.statement, near);
    let variable = variable_on(names, moment, position, path, &signals);
    if signals.iter().all(|&signal| Some(signal) == assignment.signal) {
        signals.extend(ports_behind(names, assignment));
    }
    signals.retain(|signal| !passed.contains(signal));
    let signal = among(names, path, &signals);
    variable.into_iter().chain(signal).min_by_key(|found| found.distance)
}

/// The first of `signals` on the path, or else the register at its end.
pub fn among(names: &Names, path: &Path, signals: &[usize]) -> Option<Found> {
    let all = &names.circuit.signals;
    let meet = |signal: usize| {
        let Meeting { distance, bit } = path.meets(all[signal].node)?;
        Some(Found { distance, operand: Operand::Signal(signal, bit) })
    };
    signals.iter().copied().filter_map(meet).min_by_key(|found| found.distance).or_else(|| {
        let netlist = &names.circuit.netlist;
        let Op::Register(register) = netlist[path.end().node].op else { return None };
        meet(all.iter().position(|signal| signal.name == netlist[register].name)?)
    })
}

/// Looks among the function bodies that come just before a statement, and the variables that it names.
fn variable_on(
    names: &Names,
    moment: &mut Moment,
    position: usize,
    path: &Path,
    named: &[usize],
) -> Option<Found> {
    let is_in_a_function = |&earlier: &usize| names.map.assignments[earlier].signal.is_none();
    let mut candidates: Vec<usize> = (0..position).rev().take_while(is_in_a_function).collect();
    for &signal in named {
        // Otherwise the statement sees the value that the signal ends up with.
        let changes_later = names.assignments_to(signal).any(|(other, _)| other >= position);
        if changes_later || names.circuit.signals[signal].register.is_some() {
            let earlier = names.assignments_to(signal).rev().filter(|&(earlier, _)| earlier < position);
            candidates
                .extend(earlier.filter(|(_, it)| it.effect == Effect::Blocking).map(|(earlier, _)| earlier));
        }
    }
    let meetings = candidates.into_iter().filter_map(|position| {
        let assignment = &names.map.assignments[position];
        let Meeting { distance, bit } =
            moment.holds(assignment.guard).then(|| path.meets(assignment.value))??;
        Some(Found { distance, operand: Operand::Variable(Write { position, bit }) })
    });
    meetings.min_by_key(|found| found.distance)
}

/// The outputs of instances that an assignment may be a connection to, since a connection names only its target.
fn ports_behind(names: &Names, connection: &Assignment) -> Vec<usize> {
    let is_one_name = names.sites(connection.statement, Syntax::Name).eq([connection.statement]);
    let Some(target) = connection.signal.filter(|_| is_one_name || !names.is_constant(connection.value))
    else {
        return Vec::new();
    };
    let signals = &names.circuit.signals;
    let scope = signals[target].name.strip_suffix(signals[target].short_name()).unwrap_or_default();
    let is_behind = |&position: &usize| {
        let signal = &signals[position];
        let is_inside = signal.name.strip_prefix(scope).is_some_and(|rest| rest.contains('.'));
        let is_fed_by_the_target = |(_, feed): (usize, &Assignment)| {
            names.signals_in(feed.statement, &signal.name).contains(&target)
        };
        signal.node == connection.value
            && is_inside
            && !names.assignments_to(position).any(is_fed_by_the_target)
    };
    (0..signals.len()).filter(is_behind).collect()
}

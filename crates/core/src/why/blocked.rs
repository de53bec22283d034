//! Why a statement does not run, or a state is not left: the first condition on the way that fails.

use lcdlab_circuit::{Assignment, Guard};
use lcdlab_source::SourceRange;

use super::moment::Moment;
use crate::names::Names;
use crate::states;

/// A guard that does not hold, though all those outside it do.
pub struct Obstacle {
    pub guard: Guard,
    /// How many guards hold outside it.
    depth: usize,
    /// What it stops.
    pub statement: SourceRange,
    /// A signal of the instance that it is in, if one is known.
    pub target: Option<usize>,
}

pub enum Verdict {
    NoStatement,
    /// The position of the assignment.
    Runs(usize),
    Stopped(Obstacle),
}

/// Of all the copies of the statements on a line, this takes the one that gets furthest.
pub fn of_line(names: &Names, moment: &mut Moment, file: u32, line: u32) -> Verdict {
    let is_on_it = |range: SourceRange| range.touches_line(file, line);
    let mut obstacles = Vec::new();
    for (position, assignment) in names.map.assignments.iter().enumerate() {
        if is_on_it(assignment.statement) {
            match obstacle_to(names, moment, assignment) {
                Some(obstacle) => obstacles.push(obstacle),
                None => return Verdict::Runs(position),
            }
        }
    }
    for removed in names.map.removed.iter().filter(|removed| is_on_it(removed.body)) {
        // The condition that can never hold matters more than any that happens not to hold just now.
        let mut guards = names.map.guards_of(removed.guard).into_iter();
        if let Some(guard) = guards.find(|guard| names.is_constant(guard.condition) && !moment.meets(guard)) {
            obstacles.push(Obstacle { guard, depth: 0, statement: removed.body, target: None });
        }
    }
    obstacles.into_iter().max_by_key(|obstacle| obstacle.depth).map_or(Verdict::NoStatement, Verdict::Stopped)
}

/// What stops the first way out of the present state. There is none if the state is about to be left.
pub fn of_state(names: &Names, moment: &mut Moment, state: usize) -> Option<Obstacle> {
    let state_node = names.circuit.signals[state].node;
    let present = moment.value(state_node).clone();
    let mut first = None;
    for assignment in states::transitions(names, state) {
        if *moment.value(assignment.value) == present {
            continue;
        }
        let obstacle = obstacle_to(names, moment, assignment)?;
        // A way out of another state, or a reset, is not what this state waits for.
        let mut tests = names.map.guards_of(assignment.guard);
        tests.retain(|guard| states::is_a_test_of(names, guard.condition, state_node));
        if first.is_none() && !tests.is_empty() && tests.iter().all(|test| moment.meets(test)) {
            first = Some(obstacle);
        }
    }
    first
}

fn obstacle_to(names: &Names, moment: &mut Moment, assignment: &Assignment) -> Option<Obstacle> {
    let guards = names.map.guards_of(assignment.guard);
    let depth = guards.iter().position(|guard| !moment.meets(guard))?;
    // That another arm of a `case` is taken says less than that this one is not.
    let subject = names.subject_of(&guards[depth]);
    let own_arm =
        guards[depth..].iter().find(|it| it.needs && names.subject_of(it) == subject && !moment.meets(it));
    let guard = *own_arm.unwrap_or(&guards[depth]);
    Some(Obstacle { guard, depth, statement: assignment.statement, target: assignment.signal })
}

//! Which statements have never run, found by running the design again with a flag for each branch.

use std::collections::BTreeMap;

use lcdlab_circuit::Circuit;
use lcdlab_engine::{Op, Operator, RegisterId, Trigger};
use lcdlab_signal::Time;
use lcdlab_source::SourceRange;

use super::replay::Replay;
use crate::listener::Listener;

/// More flags than this would slow the run too much.
const MAX_BRANCHES: usize = 4096;

/// A statement counts as run once the conditions around any copy of it have held. One that the display does not
/// depend on is not simulated, so it is not listed.
pub fn never_run(circuit: &Circuit, replay: &mut Replay, end: Time) -> Option<Vec<SourceRange>> {
    let map = &circuit.source_map;
    let mut logic = Listener::new(circuit);
    let mut flags: BTreeMap<u32, RegisterId> = BTreeMap::new();
    // None for a statement that is taken to have run.
    let mut statements: BTreeMap<SourceRange, Option<Vec<RegisterId>>> = BTreeMap::new();
    for assignment in &map.assignments {
        let copies = statements.entry(assignment.statement).or_insert(Some(Vec::new()));
        let is_simulated = assignment.signal.is_none_or(|signal| circuit.signals[signal].is_run);
        let Some(guard) = assignment.guard.filter(|_| is_simulated && flags.len() < MAX_BRANCHES) else {
            *copies = None;
            continue;
        };
        let flag = *flags.entry(guard.0).or_insert_with(|| {
            let holds = logic.holds(circuit, Some(guard));
            let (flag, has_held) = logic.add_register(1);
            let next = logic.add(Op::Binary(Operator::Or, has_held, holds), 1);
            logic.add_update(flag, Trigger::Latch, next);
            flag
        });
        copies.iter_mut().for_each(|copies| copies.push(flag));
    }

    let mut run = replay.at(Time::ZERO)?;
    logic.take_over(&mut run)?;
    replay.advance(&mut run, end)?;
    let simulator = run.board()?.simulator();
    let is_unset = |&flag: &RegisterId| simulator.register(flag).is_zero();
    let mut ranges = Vec::new();
    for (&statement, copies) in &statements {
        if copies.as_ref().is_some_and(|flags| flags.iter().all(is_unset)) && !map.omits_copies {
            ranges.push(statement);
        }
    }
    // A branch that is left out of one instance or turn of a loop may be built in another.
    let is_built = |body: SourceRange| map.statements.iter().any(|&statement| body.contains(statement));
    for removed in &map.removed {
        if !ranges.contains(&removed.body) && !is_built(removed.body) {
            ranges.push(removed.body);
        }
    }
    Some(ranges)
}

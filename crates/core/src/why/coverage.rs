//! Which branches have run, found by running the design again with a flag for each.

use std::collections::BTreeMap;

use lcdlab_bench::Run;
use lcdlab_circuit::{Circuit, GuardId};
use lcdlab_engine::{Op, Operator, RegisterId, Trigger};
use lcdlab_signal::Time;
use lcdlab_source::SourceRange;

use super::replay::Replay;
use crate::listener::Listener;

/// More flags than this would slow the run too much.
const MAX_BRANCHES: usize = 4096;

/// When a guard, and all those outside it, first held.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum FirstRun {
    /// By the time at this position among those that were asked about.
    By(usize),
    /// The display does not depend on it, so it is not simulated.
    Unknown,
    Never,
}

/// For each guard. `times` are in order.
pub fn first_runs(circuit: &Circuit, replay: &mut Replay, times: &[Time]) -> Option<Vec<FirstRun>> {
    let mut run = replay.at(Time::ZERO)?;
    let mut logic = Listener::new(circuit);
    let mut flags: Vec<(usize, RegisterId)> = Vec::new();
    for guard in simulated_guards(circuit, &run)?.into_iter().take(MAX_BRANCHES) {
        let holds = logic.holds(circuit, Some(GuardId(guard as u32)));
        let (flag, has_held) = logic.add_register(1);
        let next = logic.add(Op::Binary(Operator::Or, has_held, holds), 1);
        logic.add_update(flag, Trigger::Latch, next);
        flags.push((guard, flag));
    }
    logic.take_over(&mut run)?;

    let mut first = vec![FirstRun::Unknown; circuit.source_map.guards.len()];
    for &(guard, _) in &flags {
        first[guard] = FirstRun::Never;
    }
    for (position, &time) in times.iter().enumerate() {
        replay.advance(&mut run, time)?;
        let simulator = run.board()?.simulator();
        for &(guard, flag) in &flags {
            if !simulator.register(flag).is_zero() {
                first[guard] = first[guard].min(FirstRun::By(position));
            }
        }
    }
    Some(first)
}

fn simulated_guards(circuit: &Circuit, run: &Run) -> Option<Vec<usize>> {
    let (netlist, simulator) = (&circuit.netlist, run.board()?.simulator());
    let mut is_run: Vec<bool> = Vec::new();
    for node in &netlist.nodes {
        is_run.push(match node.op {
            Op::Register(register) => simulator.runs(register) || netlist[register].updates.is_empty(),
            _ => node.op.operands().iter().all(|operand| is_run[operand.0 as usize]),
        });
    }
    let mut is_simulated: Vec<bool> = Vec::new();
    for guard in &circuit.source_map.guards {
        let outer = guard.outer.is_none_or(|outer| is_simulated[outer.0 as usize]);
        is_simulated.push(outer && is_run[guard.condition.0 as usize]);
    }
    Some((0..is_simulated.len()).filter(|&guard| is_simulated[guard]).collect())
}

/// A statement counts as run once the conditions around any copy of it have held. One that the display does not
/// depend on is not simulated, so it is not listed.
pub fn never_run(circuit: &Circuit, first_runs: &[FirstRun]) -> Vec<SourceRange> {
    let map = &circuit.source_map;
    let mut may_have_run: BTreeMap<SourceRange, bool> = BTreeMap::new();
    for assignment in &map.assignments {
        let is_simulated = assignment.signal.is_none_or(|signal| circuit.signals[signal].is_run);
        let never_held =
            assignment.guard.is_some_and(|guard| first_runs[guard.0 as usize] == FirstRun::Never);
        *may_have_run.entry(assignment.statement).or_default() |=
            !(is_simulated && never_held) || map.omits_copies;
    }
    let mut ranges: Vec<SourceRange> =
        may_have_run.into_iter().filter(|(_, ran)| !ran).map(|(range, _)| range).collect();
    // A branch that is left out of one instance or turn of a loop may be built in another.
    let is_built = |body: SourceRange| map.statements.iter().any(|&statement| body.contains(statement));
    for removed in &map.removed {
        if !ranges.contains(&removed.body) && !is_built(removed.body) {
            ranges.push(removed.body);
        }
    }
    ranges
}

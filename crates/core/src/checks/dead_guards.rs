//! Finds the conditions that can never hold.

use std::collections::BTreeMap;

use lcdlab_circuit::{Guard, GuardId};
use lcdlab_source::SourceRange;

use super::design::Design;
use super::reachable;
use super::values::{Evaluator, Values};

const MAX_WORK: usize = 1 << 21;

/// A guard that never holds, though those outside it may, in any instance, call or turn of a loop.
pub struct DeadGuard {
    pub guard: Guard,
    /// Its copies.
    pub ids: Vec<GuardId>,
    /// The guard outside it that contradicts it, whatever values the registers can hold.
    pub excluded_by: Option<Guard>,
}

/// In the order of the source.
pub fn find(design: &Design) -> Vec<DeadGuard> {
    let map = design.names.map;
    let netlist = &design.names.circuit.netlist;
    if map.omits_copies {
        return Vec::new();
    }
    let mut evaluator = Evaluator::new(netlist, &design.reachable);
    let mut never_holds = Vec::new();
    // None once a copy is found that may hold, or that a constant decides.
    let mut copies: BTreeMap<(SourceRange, bool), Option<Vec<GuardId>>> = BTreeMap::new();
    for (id, guard) in (0..).map(GuardId).zip(&map.guards) {
        let is_behind_a_dead_one = guard.outer.is_some_and(|outer| never_holds[outer.0 as usize]);
        // Each arm of a `case` is judged by itself, even if one before it is always taken.
        let is_judged = evaluator.work < MAX_WORK && (guard.needs || design.names.is_an_if(guard));
        let is_dead =
            is_behind_a_dead_one || is_judged && !may_hold(&mut evaluator, &map.guards_of(Some(id)));
        never_holds.push(is_dead);
        let known = copies.entry((guard.source, guard.needs)).or_insert(Some(Vec::new()));
        if !is_dead || design.names.is_constant(guard.condition) {
            *known = None;
        } else if let Some(ids) = known.as_mut().filter(|_| !is_behind_a_dead_one) {
            ids.push(id);
        }
    }

    let unknown = reachable::unknown(netlist);
    let dead = copies.into_values().flatten().filter(|ids| !ids.is_empty());
    dead.map(|ids| DeadGuard {
        guard: map.guards[ids[0].0 as usize],
        excluded_by: contradiction(design, &unknown, ids[0]),
        ids,
    })
    .collect()
}

/// Whether the last of `guards` may hold while the others do.
fn may_hold(evaluator: &mut Evaluator, guards: &[Guard]) -> bool {
    /// The arms that come before one of a long `case` say nothing about it.
    const MAX_ASSUMED: usize = 24;
    let Some((last, outer)) = guards.split_last() else { return true };
    evaluator.forget_assumptions();
    evaluator.work += guards.len() / 8;
    for guard in outer.iter().take(MAX_ASSUMED) {
        evaluator.assume_condition(guard.condition, guard.needs);
    }
    evaluator.values(last.condition).may_be(last.needs.into())
}

fn contradiction(design: &Design, unknown: &[Values], id: GuardId) -> Option<Guard> {
    let mut evaluator = Evaluator::new(&design.names.circuit.netlist, unknown);
    let mut guards = design.names.map.guards_of(Some(id));
    let own = guards.pop()?;
    if !may_hold(&mut evaluator, &[own]) {
        return None;
    }
    guards.into_iter().rfind(|&outer| !may_hold(&mut evaluator, &[outer, own]))
}

//! Sorts registers into parts, by which of the busy ones each depends on. A register that several parts need, such as
//! a shared prescaler, is run by each of them.

use alloc::vec;
use alloc::vec::Vec;

use super::steady::{self, Threshold};
use super::survey::Survey;
use super::tail::is_overwritten;
use crate::program::{Program, Scope};
use crate::{NodeId, Op, RegisterId};

/// Beside the one with the outputs.
const MAX_PARTS: usize = 16;
const WORK_PER_NODE: u64 = 4;

/// Busy registers, a bit for each. Where there are more than bits they share, which only makes parts larger.
type BusySet = u128;

const fn contains(set: BusySet, subset: BusySet) -> bool {
    subset & !set == 0
}

/// The first has the outputs. Each register that is run is in at least one.
pub(super) fn scopes(program: &Program, survey: &Survey, threshold: Threshold, work: &mut u64) -> Vec<Scope> {
    let idle = steady::scope(program, survey, threshold).unwrap_or_else(|| Scope::nothing(&program.netlist));
    let mut of_register = vec![0; program.netlist.registers.len()];
    let mut with_feedback = 0;
    let busy = program.cone.registers().filter(|&register| survey.is_busy(program, register));
    for (index, register) in busy.enumerate() {
        let bit = 1 << (index as u32 % BusySet::BITS);
        of_register[register.0 as usize] = bit;
        if index >= BusySet::BITS as usize || !is_overwritten(&program.netlist, register) {
            with_feedback |= bit;
        }
    }
    let of_outputs = spread(program, survey, &idle, &mut of_register, work);
    let sets = program.cone.registers().map(|register| of_register[register.0 as usize]);
    let others = largest_sets(sets.filter(|&set| !contains(of_outputs, set)), with_feedback);

    let mut is_run = vec![false; of_register.len()];
    let mut scopes = Vec::new();
    for set in [of_outputs].into_iter().chain(others) {
        let fits = |register: RegisterId| {
            program.cone.has(register)
                && !idle.has(register)
                && contains(set, of_register[register.0 as usize])
        };
        let new: Vec<_> = program.cone.registers().filter(|&it| fits(it) && !is_run[it.0 as usize]).collect();
        new.iter().for_each(|register| is_run[register.0 as usize] = true);
        if scopes.is_empty() || !new.is_empty() {
            scopes.push(with_sources(program, new, fits, &idle));
        }
    }
    scopes[0].has_outputs = true;
    scopes[0].steady.clone_from(&idle.steady);
    if idle.members().next().is_some() {
        scopes.push(idle);
    }
    scopes
}

/// Gives each register the set of all that it has read, however indirectly. Returns that of the outputs.
fn spread(
    program: &Program,
    survey: &Survey,
    idle: &Scope,
    of_register: &mut [BusySet],
    work: &mut u64,
) -> BusySet {
    let nodes = (0..program.netlist.nodes.len() as u32).map(NodeId);
    let reached: Vec<NodeId> = nodes.filter(|&node| survey.has_reached(node)).collect();
    let mut of_node: Vec<BusySet> = vec![0; program.netlist.nodes.len()];
    let union =
        |of_node: &[BusySet], nodes: &[NodeId]| nodes.iter().fold(0, |set, it| set | of_node[it.0 as usize]);
    loop {
        *work += WORK_PER_NODE * reached.len() as u64;
        for &node in &reached {
            of_node[node.0 as usize] = match program.netlist[node].op {
                Op::Register(register) if idle.is_steady(register) => 0,
                Op::Register(register) => of_register[register.0 as usize],
                _ => union(&of_node, &survey.operands(program, node)),
            };
        }
        let mut has_grown = false;
        for register in program.cone.registers() {
            let read = union(&of_node, &survey.roots(program, register));
            has_grown |= !contains(of_register[register.0 as usize], read);
            of_register[register.0 as usize] |= read;
        }
        if !has_grown {
            return union(&of_node, &survey.outputs);
        }
    }
}

/// Joins each set to one that has all its registers with feedback.
fn largest_sets(sets: impl Iterator<Item = BusySet>, with_feedback: BusySet) -> Vec<BusySet> {
    let mut largest: Vec<BusySet> = Vec::new();
    for mut set in sets {
        if let Some(larger) = largest.iter_mut().find(|other| contains(**other, set & with_feedback)) {
            *larger |= set;
            continue;
        }
        while let Some(smaller) = largest.iter().position(|&other| contains(set, other & with_feedback)) {
            set |= largest.remove(smaller);
        }
        largest.push(set);
    }
    for (index, set) in largest.split_off(largest.len().min(MAX_PARTS)).into_iter().enumerate() {
        largest[index % MAX_PARTS] |= set;
    }
    largest
}

/// A scope of `registers`, and all that they may ever read among those that fit.
fn with_sources(
    program: &Program,
    mut registers: Vec<RegisterId>,
    fits: impl Fn(RegisterId) -> bool,
    idle: &Scope,
) -> Scope {
    let netlist = &program.netlist;
    let mut scope = Scope::nothing(netlist);
    let mut is_visited = vec![false; netlist.nodes.len()];
    while let Some(register) = registers.pop() {
        scope.steady[register.0 as usize] = idle.is_steady(register);
        if !fits(register) || core::mem::replace(&mut scope.registers[register.0 as usize], true) {
            continue;
        }
        let mut pending: Vec<NodeId> = netlist[register].updates.iter().flat_map(|it| it.nodes()).collect();
        while let Some(node) = pending.pop() {
            if !core::mem::replace(&mut is_visited[node.0 as usize], true) {
                pending.extend(netlist[node].op.operands());
                if let Op::Register(source) = netlist[node].op {
                    registers.push(source);
                }
            }
        }
    }
    scope
}

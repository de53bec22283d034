//! Finds large logic whose inputs have not changed, such as a calculator's arithmetic between key presses. It becomes a
//! part that has nothing to do, and the others need not compute it at every tick.

use alloc::vec;
use alloc::vec::Vec;

use super::survey::Survey;
use crate::program::{Program, Scope};
use crate::{NodeId, Op};

/// From what size on, in nodes, logic is worth a part of its own.
#[derive(Clone, Copy)]
pub(super) struct Threshold {
    of_register: u32,
    of_all: usize,
}

impl Threshold {
    pub const USUAL: Self = Self { of_register: 32, of_all: 256 };
    pub const LOWEST: Self = Self { of_register: 1, of_all: 1 };
}

/// The registers behind such logic. They and all that they have read are its steady registers.
pub(super) fn scope(program: &Program, survey: &Survey, threshold: Threshold) -> Option<Scope> {
    let netlist = &*program.netlist;
    let sizes = quiet_sizes(program, survey);
    let mut scope = Scope::nothing(netlist);
    let mut pending: Vec<NodeId> = Vec::new();
    for register in program.cone.registers().filter(|&register| !survey.is_busy(program, register)) {
        let roots = survey.roots(program, register);
        if total_size(&sizes, &roots).is_some_and(|size| size >= threshold.of_register) {
            scope.registers[register.0 as usize] = true;
            scope.steady[register.0 as usize] = true;
            pending.extend(roots);
        }
    }
    let (mut is_visited, mut nodes) = (vec![false; netlist.nodes.len()], 0);
    while let Some(node) = pending.pop() {
        if !core::mem::replace(&mut is_visited[node.0 as usize], true) {
            nodes += 1;
            pending.extend(survey.operands(program, node));
            if let Op::Register(source) = netlist[node].op {
                scope.steady[source.0 as usize] = true;
            }
        }
    }
    (nodes >= threshold.of_all).then_some(scope)
}

/// How many operations each node takes, counting shared ones again. There is no size if it has read a busy register.
fn quiet_sizes(program: &Program, survey: &Survey) -> Vec<Option<u32>> {
    let mut sizes = vec![None; program.netlist.nodes.len()];
    for node in (0..sizes.len() as u32).map(NodeId).filter(|&node| survey.has_reached(node)) {
        sizes[node.0 as usize] = match program.netlist[node].op {
            Op::Constant(_) => Some(0),
            Op::Register(register) if survey.is_busy(program, register) => None,
            Op::Register(_) => Some(0),
            _ => total_size(&sizes, &survey.operands(program, node)).map(|size| size.saturating_add(1)),
        };
    }
    sizes
}

fn total_size(sizes: &[Option<u32>], nodes: &[NodeId]) -> Option<u32> {
    nodes.iter().try_fold(0_u32, |total, node| Some(total.saturating_add(sizes[node.0 as usize]?)))
}

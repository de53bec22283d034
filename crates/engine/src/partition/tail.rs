//! Finds the registers with no feedback: each is overwritten at every tick, and only others like it read it. What
//! they hold at the end of a window follows from its last few ticks.

use alloc::vec;
use alloc::vec::Vec;

use crate::program::{Program, Scope};
use crate::{Map, Netlist, NodeId, Op, RegisterId, Trigger};

const MAX_DEPTH: u64 = 32;
/// With more registers than this, finding what each reads would take too long.
const MAX_REGISTERS: usize = 512;

/// What is left of `scope` without them, and how many ticks they need.
pub(super) fn peel(program: &Program, scope: &Scope) -> (Scope, u64) {
    let mut core = scope.clone();
    if scope.has_outputs || scope.members().count() > MAX_REGISTERS {
        return (core, 0);
    }
    let netlist = &*program.netlist;
    let mut readers = vec![0; netlist.registers.len()];
    let mut candidates: Vec<(RegisterId, Vec<RegisterId>)> = Vec::new();
    for register in scope.members() {
        let sources = sources(netlist, register);
        sources.iter().for_each(|source| readers[source.0 as usize] += 1);
        if is_written_each_tick(netlist, register)
            && !program.is_watched(scope, register)
            && sources.iter().all(|&it| scope.may_read(it))
        {
            candidates.push((register, sources));
        }
    }
    for depth in 0..MAX_DEPTH {
        let unread: Vec<_> =
            candidates.extract_if(.., |(register, _)| readers[register.0 as usize] == 0).collect();
        if unread.is_empty() {
            return (core, depth);
        }
        for (register, sources) in unread {
            core.registers[register.0 as usize] = false;
            sources.iter().for_each(|source| readers[source.0 as usize] -= 1);
        }
    }
    (core, MAX_DEPTH)
}

/// Whether its next value never depends on its last.
pub(super) fn is_overwritten(netlist: &Netlist, register: RegisterId) -> bool {
    is_written_each_tick(netlist, register) && !sources(netlist, register).contains(&register)
}

fn is_written_each_tick(netlist: &Netlist, register: RegisterId) -> bool {
    let updates = &netlist[register].updates;
    updates.iter().any(|update| update.trigger == Trigger::Tick)
        && updates.iter().all(|update| matches!(update.trigger, Trigger::Tick | Trigger::Override))
}

/// The registers that its updates read. An asynchronous reset that leaves it alone does not read it.
fn sources(netlist: &Netlist, register: RegisterId) -> Vec<RegisterId> {
    let mut pending: Vec<NodeId> = Vec::new();
    for update in &netlist[register].updates {
        match (update.trigger, &netlist[update.value].op) {
            (Trigger::Override, &Op::Mux { condition, then, otherwise }) => {
                let choices = [condition, then, otherwise].into_iter();
                pending.extend(
                    choices.filter(|&it| it == condition || netlist[it].op != Op::Register(register)),
                );
            }
            _ => pending.extend(update.nodes()),
        }
    }
    let (mut seen, mut sources) = (Map::<NodeId, ()>::default(), Vec::new());
    while let Some(node) = pending.pop() {
        if seen.insert(node, ()).is_none() {
            pending.extend(netlist[node].op.operands());
            if let Op::Register(source) = netlist[node].op {
                sources.push(source);
            }
        }
    }
    sources
}

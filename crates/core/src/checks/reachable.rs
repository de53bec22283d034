//! Which values each register can ever hold, whatever is done with the inputs.

use std::collections::VecDeque;

use lcdlab_engine::{Netlist, NodeId, Op, Register, RegisterId};
use rustc_hash::FxHashSet;

use super::values::{Evaluator, Values};

/// Past this, a register that is still growing may hold anything.
const MAX_WORK: usize = 1 << 21;

/// The values of each register if nothing is known of it.
pub fn unknown(netlist: &Netlist) -> Vec<Values> {
    let values = |register: &Register| {
        // One with no name and no updates is the compiler's own, and no input.
        let is_fixed = register.name.is_empty() && register.updates.is_empty();
        if is_fixed { Values::only(register.initial.low()) } else { Values::all(register.initial.width()) }
    };
    netlist.registers.iter().map(values).collect()
}

/// Those that `roots` do not depend on are left unknown.
pub fn values_of_registers(netlist: &Netlist, roots: &[NodeId]) -> Vec<Values> {
    let mut all = unknown(netlist);
    let cone = netlist.cone(roots.iter().copied());
    let mut reads = vec![None; netlist.registers.len()];
    for (id, node) in (0..).map(NodeId).zip(&netlist.nodes) {
        if let Op::Register(register) = node.op {
            reads[register.0 as usize] = Some(id);
        }
    }
    let is_followed = |&register: &RegisterId| {
        !netlist[register].updates.is_empty() && netlist[register].initial.width() <= 64
    };
    let followed: Vec<RegisterId> = cone.registers().filter(is_followed).collect();
    let mut work = 0;
    let mut readers = vec![Vec::new(); netlist.registers.len()];
    for &register in &followed {
        all[register.0 as usize] = Values::only(netlist[register].initial.low());
        for (read, _) in
            registers_read(netlist, netlist[register].updates.iter().map(|it| it.value), &mut work)
        {
            readers[read.0 as usize].push(register);
        }
        if work > MAX_WORK {
            return unknown(netlist);
        }
    }

    let mut is_pending = vec![true; netlist.registers.len()];
    let mut pending = VecDeque::from(followed);
    while let Some(register) = pending.pop_front() {
        let position = register.0 as usize;
        is_pending[position] = false;
        let anything = Values::all(netlist[register].initial.width());
        let grown = match reads[position] {
            Some(read) if work < MAX_WORK && all[position] != anything => {
                closure(netlist, &all, register, read, &mut work)
            }
            _ => anything,
        };
        if grown != all[position] {
            all[position] = grown;
            for &reader in readers[position].iter().filter(|&&reader| reader != register) {
                if !std::mem::replace(&mut is_pending[reader.0 as usize], true) {
                    pending.push_back(reader);
                }
            }
        }
    }
    all
}

/// The registers that `roots` read directly, each with the node that reads it.
pub fn registers_read(
    netlist: &Netlist,
    roots: impl IntoIterator<Item = NodeId>,
    work: &mut usize,
) -> Vec<(RegisterId, NodeId)> {
    let mut seen = FxHashSet::default();
    let mut registers = Vec::new();
    let mut pending: Vec<NodeId> = roots.into_iter().collect();
    while let Some(node) = pending.pop() {
        if seen.insert(node) {
            pending.extend(netlist[node].op.operands());
            if let Op::Register(register) = netlist[node].op {
                registers.push((register, node));
            }
        }
    }
    *work += seen.len();
    registers
}

/// Tries each of a register's own values in turn, so that `if (n == 9) n <= 0; else n <= n + 1;` stops at 9.
fn closure(
    netlist: &Netlist,
    all: &[Values],
    register: RegisterId,
    read: NodeId,
    work: &mut usize,
) -> Values {
    let mut evaluator = Evaluator::new(netlist, all);
    let mut reached = all[register.0 as usize].clone();
    let mut untried = reached.list().unwrap_or_default().to_vec();
    while let Some(value) = untried.pop() {
        evaluator.assume(read, Values::only(value));
        for update in &netlist[register].updates {
            let next = evaluator.values(update.value);
            untried.extend(next.list().unwrap_or_default().iter().filter(|&&value| !reached.may_be(value)));
            reached = reached.or(&next);
        }
        if reached == Values::Any || *work + evaluator.work > MAX_WORK {
            reached = Values::all(netlist[register].initial.width());
            break;
        }
    }
    *work += evaluator.work;
    reached
}

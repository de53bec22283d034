//! A block that leaves a signal unassigned on a path that can be taken.

use std::collections::HashSet;

use lcdlab_circuit::Effect;
use lcdlab_engine::{Netlist, NodeId, Op, RegisterId, Trigger};
use lcdlab_messages::{Code, message};
use lcdlab_signal::Rule;

use super::design::Design;
use super::fault::SourceFault;
use super::reachable::registers_read;
use super::values::{Evaluator, Values};

const MAX_WORK: usize = 1 << 20;
const MAX_REGISTERS_TRIED: usize = 64;

pub fn faults(design: &Design) -> Vec<SourceFault> {
    let names = design.names;
    let netlist = &names.circuit.netlist;
    let mut evaluator = Evaluator::new(netlist, &design.reachable);
    let mut faults = Vec::new();
    for (position, signal) in names.circuit.signals.iter().enumerate() {
        let Some(register) = signal.register.filter(|_| design.matters(Some(position))) else { continue };
        let Some(update) = netlist[register].updates.iter().find(|it| it.trigger == Trigger::Latch) else {
            continue;
        };
        // A loop that is written out, as `assign q = en ? d : q` is, is meant.
        let Some((_, first)) = names.assignments_to(position).find(|(_, it)| it.guard.is_some()) else {
            continue;
        };
        // A table that is filled at reset is only a constant.
        let mut while_running = names.assignments_to(position).filter(|(_, it)| it.effect != Effect::Initial);
        let is_constant = while_running.all(|(_, it)| it.guard == first.guard && names.is_constant(it.value));
        let latch = Latch { netlist, register, next: update.value };
        if !is_constant && latch.can_hold(&mut evaluator) {
            let name = signal.short_name();
            let cause = names
                .map
                .guards_of(first.guard)
                .first()
                .map_or(first.statement, |guard| names.subject_of(guard));
            let fault = SourceFault::new(
                Rule::Latch,
                Code::TitleLatch,
                message!(Latch, name),
                message!(LatchFix, name),
                cause,
            );
            faults.push(fault.with_suspect(names.map.range_at(signal.place)));
        }
    }
    faults
}

struct Latch<'a> {
    netlist: &'a Netlist,
    register: RegisterId,
    next: NodeId,
}

impl Latch<'_> {
    /// Looks for an example: a value of each register that it tests, with which it keeps its own.
    fn can_hold(&self, evaluator: &mut Evaluator) -> bool {
        let mut conditions = Vec::new();
        self.visit(|op| {
            if let Op::Mux { condition, .. } = *op {
                conditions.push(condition);
            }
            Values::Any
        });
        let tested: Vec<NodeId> = registers_read(self.netlist, conditions, &mut evaluator.work)
            .into_iter()
            .map(|(_, node)| node)
            .collect();
        evaluator.forget_assumptions();
        tested.len() <= MAX_REGISTERS_TRIED && self.holds_for_some(evaluator, &tested)
    }

    fn holds_for_some(&self, evaluator: &mut Evaluator, untried: &[NodeId]) -> bool {
        if evaluator.work > MAX_WORK || !self.may_hold(evaluator) {
            return false;
        }
        let Some((&register, others)) = untried.split_first() else { return true };
        let largest = u64::MAX >> 64_u32.saturating_sub(self.netlist[register].width);
        let values = evaluator.values(register);
        let is_found = values.list().unwrap_or(&[0, 1, largest]).iter().any(|&value| {
            evaluator.assume(register, Values::only(value));
            self.holds_for_some(evaluator, others)
        });
        evaluator.forget(register);
        is_found
    }

    fn may_hold(&self, evaluator: &mut Evaluator) -> bool {
        let mut holds = false;
        self.visit(|op| {
            holds |= *op == Op::Register(self.register);
            if let Op::Mux { condition, .. } = *op { evaluator.values(condition) } else { Values::Any }
        });
        holds
    }

    /// Goes back through multiplexers and wiring. For a multiplexer, `visit` says what its condition may be.
    fn visit(&self, mut visit: impl FnMut(&Op) -> Values) {
        let mut seen = HashSet::new();
        let mut pending = vec![self.next];
        while let Some(node) = pending.pop() {
            if !seen.insert(node) {
                continue;
            }
            let op = &self.netlist[node].op;
            let condition = visit(op);
            match *op {
                Op::Mux { then, otherwise, .. } => {
                    pending.extend(condition.may_be(1).then_some(then));
                    pending.extend(condition.may_be(0).then_some(otherwise));
                }
                Op::Slice { .. } | Op::Concat(_) => pending.extend(op.operands()),
                _ => {}
            }
        }
    }
}

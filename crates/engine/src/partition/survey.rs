//! Looks at the coming ticks, to learn which registers move and which operands are really read.

use alloc::vec;
use alloc::vec::Vec;

use smallvec::SmallVec;

use crate::netlist::Evaluator;
use crate::processor::{Observer, Processor, Write};
use crate::program::Program;
use crate::program::code::Slot;
use crate::program::wakes::PROBE;
use crate::runner::Runner;
use crate::{NodeId, Op, Operator, RegisterId, Trigger};

const TICKS: u64 = 256;
/// Of ticks that change the same registers, one is examined.
const MAX_KINDS_OF_TICK: usize = 12;
const WORK_PER_NODE: u64 = 25;

/// Among a node's marks. The bits below it stand for its first operands.
const REACHED: u8 = 1 << 3;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Survey {
    /// Whether each slot of state has changed.
    has_changed: Vec<bool>,
    /// For each node, whether it has been needed, and which of the operands that it can do without.
    marks: Vec<u8>,
    /// The outputs, and the probe if it has been on.
    pub outputs: Vec<NodeId>,
}

/// The slots that a tick changes, each with what it held.
#[derive(Default)]
struct Changes(Vec<(Slot, u64)>);

impl Observer for Changes {
    fn writing(&mut self, _index: usize, write: Write, old: u64, new: u64) -> bool {
        if old != new {
            self.0.push((write.slot, old));
        }
        old != new
    }
}

impl Survey {
    pub fn new(program: &Program) -> Self {
        Self {
            has_changed: vec![false; program.state_size()],
            marks: vec![0; program.netlist.nodes.len()],
            outputs: program.interest.outputs.clone(),
        }
    }

    /// Says whether it has learnt anything.
    pub fn look_ahead(&mut self, whole: &Runner, work: &mut u64) -> bool {
        let (program, before) = (&*whole.program, self.clone());
        let is_probing = whole.processor.enabled & 1 << PROBE != 0;
        self.outputs.extend(program.probe.filter(|probe| is_probing && !before.outputs.contains(probe)));
        *work += TICKS * whole.work_per_tick();
        for state in self.kinds_of_state(whole) {
            *work += WORK_PER_NODE * self.mark(program, &state) as u64;
        }
        *self != before
    }

    pub fn is_busy(&self, program: &Program, register: RegisterId) -> bool {
        self.has_changed[program.slots_of(register)].contains(&true)
    }

    pub fn has_reached(&self, node: NodeId) -> bool {
        self.marks[node.0 as usize] & REACHED != 0
    }

    /// The operands of `node` that it has needed.
    pub fn operands(&self, program: &Program, node: NodeId) -> SmallVec<[NodeId; 4]> {
        let mut operands = program.netlist[node].op.operands();
        if has_optional_operands(program, node) {
            let marks = self.marks[node.0 as usize];
            let needed = operands.iter().enumerate().filter(|(index, _)| marks >> index & 1 != 0);
            operands = needed.map(|(_, &operand)| operand).collect();
        }
        operands
    }

    /// The nodes that have been computed to update `register`. On a clock that stands still, that is only the clock.
    pub fn roots(&self, program: &Program, register: RegisterId) -> SmallVec<[NodeId; 4]> {
        let mut roots = SmallVec::new();
        for update in &program.netlist[register].updates {
            let Trigger::Rising(clock) = update.trigger else {
                roots.push(update.value);
                continue;
            };
            roots.push(clock);
            if program.clocks.iter().any(|&(it, level)| it == clock && self.has_changed[level as usize]) {
                roots.push(update.value);
            }
        }
        roots
    }

    /// Runs a copy of the design, and returns its state before and after each kind of tick.
    fn kinds_of_state(&mut self, whole: &Runner) -> Vec<Vec<u64>> {
        let program = &*whole.program;
        let mut processor = Processor::holding(whole.state().to_vec(), whole.processor.enabled);
        processor.prepare(program);
        let (mut kinds, mut states) = (Vec::<Vec<Slot>>::new(), Vec::new());
        let mut changes = Changes::default();
        for _ in 0..TICKS {
            changes.0.clear();
            let has_settled = processor.tick(program, &mut changes).is_ok();
            let slots = || changes.0.iter().map(|&(slot, _)| slot);
            slots().for_each(|slot| self.has_changed[slot as usize] = true);
            if kinds.len() < MAX_KINDS_OF_TICK && !kinds.iter().any(|kind| slots().eq(kind.iter().copied())) {
                kinds.push(slots().collect());
                let after = processor.slots[..program.state_size()].to_vec();
                let mut before = after.clone();
                changes.0.iter().rev().for_each(|&(slot, old)| before[slot as usize] = old);
                states.push(before);
                // Derived clocks and latches read what the tick has just written.
                states.extend((!program.clocks.is_empty()).then_some(after));
            }
            if !has_settled {
                break;
            }
        }
        states
    }

    /// Marks what the code computes in `state`. Returns how many nodes that took.
    fn mark(&mut self, program: &Program, state: &[u64]) -> usize {
        let held = |register| program.read(register, state);
        let mut evaluator = Evaluator::new(&program.netlist, &held);
        let mut pending = self.outputs.clone();
        pending.extend(program.cone.registers().flat_map(|register| self.roots(program, register)));
        let mut is_visited = vec![false; self.marks.len()];
        let mut visits = 0;
        while let Some(node) = pending.pop() {
            if core::mem::replace(&mut is_visited[node.0 as usize], true) {
                continue;
            }
            let needed = needed_operands(program, node, &mut evaluator);
            self.marks[node.0 as usize] |= REACHED | needed.unwrap_or(0);
            for (index, operand) in program.netlist[node].op.operands().into_iter().enumerate() {
                if needed.is_none_or(|needed| needed >> index & 1 != 0) {
                    pending.push(operand);
                }
            }
            visits += 1;
        }
        visits + evaluator.nodes_known()
    }
}

fn has_optional_operands(program: &Program, node: NodeId) -> bool {
    match program.netlist[node].op {
        Op::Mux { .. } | Op::Insert { .. } => true,
        Op::Binary(Operator::And | Operator::Or, ..) => program.netlist[node].width == 1,
        _ => false,
    }
}

/// A bit for each operand that the code reads, unless it always reads all.
fn needed_operands(program: &Program, node: NodeId, evaluator: &mut Evaluator) -> Option<u8> {
    if !has_optional_operands(program, node) {
        return None;
    }
    Some(match program.netlist[node].op {
        Op::Mux { condition, .. } if evaluator.value(condition).is_zero() => 0b101,
        Op::Mux { .. } => 0b011,
        Op::Insert { offset, .. } => {
            let is_beyond = evaluator.value(offset).low() as i64 >= program.netlist[node].width.into();
            let is_skipped = is_beyond && matches!(program.netlist[offset].op, Op::Mux { .. });
            if is_skipped { 0b011 } else { 0b111 }
        }
        Op::Binary(operator, first, _) if evaluator.value(first).is_zero() == (operator == Operator::And) => {
            0b001
        }
        _ => 0b011,
    })
}

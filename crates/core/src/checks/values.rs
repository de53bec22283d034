//! Works out logic on sets of values, in place of single values.

use std::rc::Rc;

use lcdlab_engine::{Bits, Netlist, NodeId, Op, Operator};
use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

/// Enough for any state, step or index, and for no delay.
pub const MAX_VALUES: usize = 256;
const MAX_COMBINATIONS: usize = 4096;

/// Every value that something can have, and perhaps more.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Values {
    /// In order, and of up to 64 bits.
    OneOf(Rc<[u64]>),
    Any,
}

impl Values {
    pub fn of(mut values: Vec<u64>) -> Self {
        values.sort_unstable();
        values.dedup();
        if values.len() > MAX_VALUES { Self::Any } else { Self::OneOf(values.into()) }
    }

    pub fn only(value: u64) -> Self {
        Self::OneOf([value].into())
    }

    /// All the values of `width` bits, listed if they are few.
    pub fn all(width: u32) -> Self {
        if width <= MAX_VALUES.ilog2() { Self::OneOf((0..1 << width).collect()) } else { Self::Any }
    }

    pub fn list(&self) -> Option<&[u64]> {
        if let Self::OneOf(values) = self { Some(values) } else { None }
    }

    pub fn may_be(&self, value: u64) -> bool {
        self.list().is_none_or(|values| values.binary_search(&value).is_ok())
    }

    pub fn or(&self, other: &Self) -> Self {
        match (self.list(), other.list()) {
            (Some(own), Some(others)) if own == others => self.clone(),
            (Some(own), Some([other])) if own.binary_search(other).is_ok() => self.clone(),
            (Some(own), Some(others)) => Self::of([own, others].concat()),
            _ => Self::Any,
        }
    }
}

/// The values of nodes, given those of the registers and of any nodes that something is assumed about.
pub struct Evaluator<'a> {
    netlist: &'a Netlist,
    registers: &'a [Values],
    assumed: FxHashMap<NodeId, Values>,
    /// What follows from the assumptions.
    derived: FxHashMap<NodeId, Values>,
    /// What holds whatever is assumed of those nodes.
    independent: FxHashMap<NodeId, Values>,
    /// How much it has done, so that a caller can stop.
    pub work: usize,
}

impl<'a> Evaluator<'a> {
    pub fn new(netlist: &'a Netlist, registers: &'a [Values]) -> Self {
        let [assumed, derived, independent] = Default::default();
        Self { netlist, registers, assumed, derived, independent, work: 0 }
    }

    pub fn assume(&mut self, node: NodeId, values: Values) {
        if self.assumed.insert(node, values).is_none() {
            self.independent.clear();
        }
        self.derived.clear();
    }

    pub fn forget(&mut self, node: NodeId) {
        self.assumed.remove(&node);
        self.derived.clear();
    }

    pub fn forget_assumptions(&mut self) {
        self.assumed.clear();
        self.derived.clear();
    }

    /// Assumes that a condition has a value, and what plainly follows from that for its operands.
    pub fn assume_condition(&mut self, condition: NodeId, value: bool) {
        let mut pending = vec![(condition, value)];
        while let Some((node, value)) = pending.pop() {
            match (&self.netlist[node].op, value) {
                (&Op::Not(inverse), _) => pending.push((inverse, !value)),
                (&Op::Binary(Operator::And, a, b), true) | (&Op::Binary(Operator::Or, a, b), false) => {
                    pending.extend([(a, value), (b, value)]);
                }
                (&Op::Binary(operator @ (Operator::Equal | Operator::Less), a, b), _) => {
                    self.assume_comparison(operator, a, b, value)
                }
                _ => {}
            }
            self.assume(node, Values::only(value.into()));
        }
    }

    pub fn values(&mut self, root: NodeId) -> Values {
        let mut pending = vec![root];
        while let Some(&node) = pending.last() {
            self.work += 1;
            if self.get(node).is_some() {
                pending.pop();
                continue;
            }
            let waiting = pending.len();
            pending.extend(self.needed_by(node).into_iter().filter(|&operand| self.get(operand).is_none()));
            if pending.len() == waiting {
                let values = self.apply(node);
                let operands = self.netlist[node].op.operands();
                let is_derived =
                    operands.iter().any(|it| self.assumed.contains_key(it) || self.derived.contains_key(it));
                if is_derived { &mut self.derived } else { &mut self.independent }.insert(node, values);
            }
        }
        self.get(root).cloned().unwrap_or(Values::Any)
    }

    fn assume_comparison(&mut self, operator: Operator, a: NodeId, b: NodeId, outcome: bool) {
        let holds = |a: u64, b: u64| outcome == if operator == Operator::Equal { a == b } else { a < b };
        match (self.values(a).list(), self.values(b).list()) {
            (Some(left), Some(&[right])) => {
                self.assume(a, Values::of(left.iter().copied().filter(|&it| holds(it, right)).collect()))
            }
            (Some(&[left]), Some(right)) => {
                self.assume(b, Values::of(right.iter().copied().filter(|&it| holds(left, it)).collect()))
            }
            (None, Some(&[right])) if operator == Operator::Equal && outcome => {
                self.assume(a, Values::only(right))
            }
            (None, Some(&[right])) if operator == Operator::Less && outcome && right <= MAX_VALUES as u64 => {
                self.assume(a, Values::of((0..right).collect()));
            }
            _ => {}
        }
    }

    fn get(&self, node: NodeId) -> Option<&Values> {
        self.independent.get(&node).or_else(|| self.derived.get(&node)).or_else(|| self.assumed.get(&node))
    }

    /// A multiplexer needs its condition, and then only the inputs that it may choose.
    fn needed_by(&self, node: NodeId) -> SmallVec<[NodeId; 4]> {
        match self.netlist[node].op {
            _ if self.netlist[node].width > 64 => SmallVec::new(),
            Op::Mux { condition, then, otherwise } => match self.get(condition) {
                None => smallvec![condition],
                Some(choice) => [(1, then), (0, otherwise)]
                    .iter()
                    .filter(|it| choice.may_be(it.0))
                    .map(|it| it.1)
                    .collect(),
            },
            ref op => op.operands(),
        }
    }

    fn apply(&mut self, id: NodeId) -> Values {
        let node = &self.netlist[id];
        let operands: SmallVec<[Values; 4]> =
            self.needed_by(id).into_iter().filter_map(|it| self.get(it).cloned()).collect();
        let has = |value: u64| operands.iter().any(|operand| operand.list() == Some(&[value]));
        match node.op {
            _ if node.width > 64 => Values::Any,
            Op::Constant(ref value) => Values::only(value.low()),
            Op::Register(register) => self.registers[register.0 as usize].clone(),
            Op::Mux { .. } => {
                operands.into_iter().reduce(|a, b| a.or(&b)).unwrap_or_else(|| Values::of(Vec::new()))
            }
            Op::Binary(Operator::And | Operator::Multiply, ..) if has(0) => Values::only(0),
            Op::Binary(Operator::Or, ..) if node.width == 1 && has(1) => Values::only(1),
            _ => self.each_combination(id, &operands).unwrap_or_else(|| Values::all(node.width)),
        }
    }

    fn each_combination(&mut self, id: NodeId, operands: &[Values]) -> Option<Values> {
        let node = &self.netlist[id];
        let mut choices: Vec<Vec<Bits>> = Vec::new();
        for (operand, values) in node.op.operands().into_iter().zip(operands) {
            choices.push(match &self.netlist[operand].op {
                // A table is too wide to be in a set.
                Op::Constant(table) => vec![table.clone()],
                _ => values
                    .list()?
                    .iter()
                    .map(|&value| Bits::new(self.netlist[operand].width, value))
                    .collect(),
            });
        }
        let count = choices.iter().try_fold(1, |count: usize, it| count.checked_mul(it.len()))?;
        if count > MAX_COMBINATIONS {
            return None;
        }
        self.work += count;
        let mut results = Vec::with_capacity(count);
        for mut number in 0..count {
            let mut combination = SmallVec::<[&Bits; 4]>::new();
            for choice in &choices {
                combination.push(&choice[number % choice.len()]);
                number /= choice.len();
            }
            results.push(node.apply(&combination).low());
        }
        Some(Values::of(results))
    }
}

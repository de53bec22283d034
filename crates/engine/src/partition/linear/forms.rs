//! Works out logic on bits that are XORs of variables, and gives up at anything else.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use crate::program::Program;
use crate::{Bits, Map, NodeId, Op, Operator, RegisterId};

const MAX_DEPTH: u32 = 200;
const MAX_WIDTH: u32 = 512;
const WORK_PER_NODE: u64 = 50;

/// The XOR of the variables whose bits are set.
pub(super) type Form = u128;
/// The variable that is always 1.
pub(super) const ONE: Form = 1 << 127;

#[derive(Clone, PartialEq, Eq)]
pub(super) enum Value {
    Constant(Bits),
    /// A form for each bit, lowest first. Not all are constant.
    Moving(Vec<Form>),
}

impl Value {
    fn from_forms(forms: Vec<Form>) -> Self {
        if forms.iter().any(|form| form & !ONE != 0) {
            return Self::Moving(forms);
        }
        let digits = forms.iter().rev().map(|&form| u32::from(form == ONE));
        Self::Constant(Bits::from_digits(forms.len() as u32, 2, digits))
    }

    pub const fn is_constant(&self) -> bool {
        matches!(self, Self::Constant(_))
    }

    pub fn to_forms(&self) -> Option<Vec<Form>> {
        match self {
            Self::Moving(forms) => Some(forms.clone()),
            Self::Constant(bits) if bits.width() > MAX_WIDTH => None,
            Self::Constant(bits) => {
                Some((0..bits.width()).map(|index| ONE * Form::from(bits.bit(index))).collect())
            }
        }
    }

    const fn as_constant(&self) -> Option<&Bits> {
        if let Self::Constant(bits) = self { Some(bits) } else { None }
    }
}

pub(super) struct Forms<'a> {
    program: &'a Program,
    state: &'a [u64],
    moving: &'a [(RegisterId, Range<usize>)],
    known: Map<NodeId, Value>,
    depth: u32,
}

impl<'a> Forms<'a> {
    pub fn new(program: &'a Program, state: &'a [u64], moving: &'a [(RegisterId, Range<usize>)]) -> Self {
        Self { program, state, moving, known: Map::default(), depth: 0 }
    }

    /// Nothing is known of a foreign one.
    pub fn register(&self, register: RegisterId) -> Option<Value> {
        match self.moving.iter().find(|(known, _)| *known == register) {
            Some((_, variables)) => {
                Some(Value::Moving(variables.clone().map(|variable| 1 << variable).collect()))
            }
            None if self.program.scope.may_read(register) => {
                Some(Value::Constant(self.program.read(register, self.state)))
            }
            None => None,
        }
    }

    pub fn of(&mut self, node: NodeId, work: &mut u64) -> Option<Value> {
        if let Some(value) = self.known.get(&node) {
            return Some(value.clone());
        }
        if self.depth == MAX_DEPTH {
            return None;
        }
        *work += WORK_PER_NODE;
        self.depth += 1;
        let value = self.compute(node, work)?;
        self.depth -= 1;
        self.known.insert(node, value.clone());
        Some(value)
    }

    fn compute(&mut self, id: NodeId, work: &mut u64) -> Option<Value> {
        let node = &self.program.netlist[id];
        match node.op {
            Op::Register(register) => return self.register(register),
            Op::Mux { condition, then, otherwise } => {
                if let Value::Constant(bit) = self.of(condition, work)? {
                    return self.of(if bit.is_zero() { otherwise } else { then }, work);
                }
            }
            Op::Binary(operator @ (Operator::And | Operator::Or), first, _) if node.width == 1 => {
                let first = self.of(first, work)?;
                if first.as_constant().is_some_and(|bit| bit.is_zero() == (operator == Operator::And)) {
                    return Some(first);
                }
            }
            _ => {}
        }
        let operands: Vec<Value> =
            node.op.operands().iter().map(|&it| self.of(it, work)).collect::<Option<_>>()?;
        if let Some(constants) = operands.iter().map(Value::as_constant).collect::<Option<Vec<_>>>() {
            return Some(Value::Constant(node.apply(&constants)));
        }
        if node.width > MAX_WIDTH {
            return None;
        }
        apply(&node.op, node.width as usize, &operands).map(Value::from_forms)
    }
}

fn apply(op: &Op, width: usize, operands: &[Value]) -> Option<Vec<Form>> {
    let forms: Vec<Vec<Form>> = operands.iter().map(Value::to_forms).collect::<Option<_>>()?;
    let first = &forms[0];
    let field = |offset: i64| {
        let bit = |index: usize| first.get(usize::try_from(offset.checked_add(index as i64)?).ok()?).copied();
        Some((0..width).map(|index| bit(index).unwrap_or(0)).collect())
    };
    let second = || Some(operands[1].as_constant()?.low());
    let each_pair = |combine: fn(Form, Form) -> Option<Form>| {
        first.iter().zip(&forms[1]).map(|(&a, &b)| combine(a, b)).collect()
    };
    match *op {
        Op::Not(_) => Some(first.iter().map(|form| form ^ ONE).collect()),
        Op::Parity(_) => Some(vec![first.iter().fold(0, |sum, form| sum ^ form)]),
        Op::Slice { offset, .. } => field(offset.into()),
        Op::Extract { .. } => field(second()? as i64),
        Op::Concat(_) => Some(forms.concat()),
        Op::Mux { .. } => {
            let choices = forms[1].iter().zip(&forms[2]);
            choices.map(|(then, otherwise)| Some(otherwise ^ and(first[0], then ^ otherwise)?)).collect()
        }
        Op::Binary(Operator::ShiftRight, ..) => field(i64::try_from(second()?).ok()?),
        Op::Binary(Operator::ShiftLeft, ..) => field(-i64::try_from(second()?).ok()?),
        Op::Binary(Operator::And, ..) => each_pair(and),
        Op::Binary(Operator::Or, ..) => each_pair(|a, b| Some(a ^ b ^ and(a, b)?)),
        Op::Binary(Operator::Xor, ..) => each_pair(|a, b| Some(a ^ b)),
        Op::Binary(Operator::Add | Operator::Subtract, ..) if width == 1 => each_pair(|a, b| Some(a ^ b)),
        Op::Binary(Operator::Equal, ..) if first.len() == 1 => each_pair(|a, b| Some(a ^ b ^ ONE)),
        _ => None,
    }
}

/// It is linear only if one of them is a constant.
const fn and(a: Form, b: Form) -> Option<Form> {
    match (a, b) {
        (0, _) | (_, 0) => Some(0),
        (ONE, other) | (other, ONE) => Some(other),
        _ => None,
    }
}

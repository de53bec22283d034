//! What a node of a netlist computes.

use alloc::vec::Vec;

use serde::{Deserialize, Serialize};
use smallvec::{SmallVec, smallvec};

use crate::Bits;

/// A node's position in its netlist.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct NodeId(pub u32);

/// A register's position in its netlist.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct RegisterId(pub u32);

/// An unsigned operation. The operands have one width, except that a shift's count has any up to 64.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the usual operators")]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    And,
    Or,
    Xor,
    ShiftLeft,
    ShiftRight,
    Equal,
    Less,
}

/// An operation and its operands.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the variants' fields are their operands")]
pub enum Op {
    /// A fixed value.
    Constant(Bits),
    /// What a register holds.
    Register(RegisterId),
    /// Every bit flipped.
    Not(NodeId),
    /// 1 if an odd number of bits are.
    Parity(NodeId),
    /// The bits from a fixed offset.
    Slice { of: NodeId, offset: u32 },
    /// Parts side by side, lowest first.
    Concat(Vec<NodeId>),
    /// Arithmetic, logic or a comparison.
    Binary(Operator, NodeId, NodeId),
    /// One of two values, by a single bit.
    Mux { condition: NodeId, then: NodeId, otherwise: NodeId },
    /// The bits from a signed 64-bit offset. Those outside read 0. This reads a memory.
    Extract { of: NodeId, offset: NodeId },
    /// A value with the bits at a signed 64-bit offset replaced. This writes a memory.
    Insert { into: NodeId, offset: NodeId, value: NodeId },
}

/// One word of logic.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Node {
    /// What it computes.
    pub op: Op,
    /// How many bits it has: at least one.
    pub width: u32,
}

impl Operator {
    /// The result for operands of up to 64 bits, before it is cut to its width.
    #[inline]
    pub(crate) fn on_words(self, a: u64, b: u64) -> u64 {
        match self {
            Self::Add => a.wrapping_add(b),
            Self::Subtract => a.wrapping_sub(b),
            Self::Multiply => a.wrapping_mul(b),
            Self::Divide => a.checked_div(b).unwrap_or(u64::MAX),
            Self::Remainder => a.checked_rem(b).unwrap_or(a),
            Self::And => a & b,
            Self::Or => a | b,
            Self::Xor => a ^ b,
            Self::ShiftLeft | Self::ShiftRight if b >= 64 => 0,
            Self::ShiftLeft => a << b,
            Self::ShiftRight => a >> b,
            Self::Equal => (a == b).into(),
            Self::Less => (a < b).into(),
        }
    }

    fn on_bits(self, a: &Bits, b: &Bits) -> Bits {
        let count = i64::try_from(b.low()).unwrap_or(i64::MAX);
        match self {
            Self::Add => a.plus(b, false),
            Self::Subtract => a.minus(b),
            Self::Multiply => a.times(b),
            Self::Divide => a.divided_by(b).0,
            Self::Remainder => a.divided_by(b).1,
            Self::And | Self::Or | Self::Xor => a.zip(b, |a, b| self.on_words(a, b)),
            Self::ShiftLeft => a.field(-count, a.width()),
            Self::ShiftRight => a.field(count, a.width()),
            Self::Equal => Bits::new(1, (a == b).into()),
            Self::Less => Bits::new(1, a.compare(b).is_lt().into()),
        }
    }
}

impl Op {
    /// The nodes that it reads.
    pub fn operands(&self) -> SmallVec<[NodeId; 4]> {
        match *self {
            Self::Constant(_) | Self::Register(_) => SmallVec::new(),
            Self::Not(of) | Self::Parity(of) | Self::Slice { of, .. } => smallvec![of],
            Self::Concat(ref parts) => SmallVec::from_slice(parts),
            Self::Binary(_, a, b) => smallvec![a, b],
            Self::Mux { condition, then, otherwise } => smallvec![condition, then, otherwise],
            Self::Extract { of, offset } => smallvec![of, offset],
            Self::Insert { into, offset, value } => smallvec![into, offset, value],
        }
    }
}

impl Node {
    /// Its value, given those of [`Op::operands`]. A register's one operand is what it holds.
    pub fn apply(&self, operands: &[&Bits]) -> Bits {
        match self.op {
            Op::Constant(ref value) => value.clone(),
            Op::Register(_) => operands[0].clone(),
            Op::Not(_) => operands[0].inverted(),
            Op::Parity(_) => Bits::new(1, operands[0].count_ones().into()),
            Op::Slice { offset, .. } => operands[0].field(offset.into(), self.width),
            Op::Concat(_) => {
                let mut whole = Bits::zeros(self.width);
                let mut offset = 0;
                for part in operands {
                    whole.set_field(offset, part);
                    offset += i64::from(part.width());
                }
                whole
            }
            Op::Binary(operator, ..) if operands[0].width() <= 64 => {
                Bits::new(self.width, operator.on_words(operands[0].low(), operands[1].low()))
            }
            Op::Binary(operator, ..) => operator.on_bits(operands[0], operands[1]),
            Op::Mux { .. } => operands[if operands[0].is_zero() { 2 } else { 1 }].clone(),
            Op::Extract { .. } => operands[0].field(operands[1].low() as i64, self.width),
            Op::Insert { .. } => {
                let mut whole = operands[0].clone();
                whole.set_field(operands[1].low() as i64, operands[2]);
                whole
            }
        }
    }
}

//! The way that one bit takes through logic, as far as a register or a constant.

use lcdlab_engine::{Bits, Netlist, NodeId, Op, Operator};

use super::moment::Moment;
use crate::pieces::pieces_of;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bit {
    pub node: NodeId,
    pub offset: u32,
}

pub struct Path<'a> {
    netlist: &'a Netlist,
    /// Never empty.
    bits: Vec<Bit>,
}

/// Where a path runs through a value.
#[derive(Clone, Copy)]
pub struct Meeting {
    /// How far along the path.
    pub distance: usize,
    /// The bit of the value.
    pub bit: u32,
}

impl<'a> Path<'a> {
    pub fn new(netlist: &'a Netlist, moment: &mut Moment, start: Bit) -> Self {
        let mut bits = vec![start];
        while let Some(next) = operand_behind(netlist, moment, bits[bits.len() - 1]) {
            bits.push(next);
        }
        Self { netlist, bits }
    }

    pub fn length(&self) -> usize {
        self.bits.len() - 1
    }

    pub fn end(&self) -> Bit {
        self.bits[self.length()]
    }

    pub fn meets(&self, value: NodeId) -> Option<Meeting> {
        let pieces = pieces_of(self.netlist, value);
        for (distance, bit) in self.bits.iter().enumerate() {
            if bit.node == value {
                return Some(Meeting { distance, bit: bit.offset });
            }
            if let Some(bit) =
                pieces.iter().filter(|it| it.of == bit.node).find_map(|it| it.place_of(bit.offset))
            {
                return Some(Meeting { distance, bit });
            }
        }
        // Slices and joins of constants are worked out when they are compiled, so those are known only by value.
        let Op::Constant(last) = &self.netlist[self.end().node].op else { return None };
        pieces.iter().find_map(|piece| {
            let Op::Constant(constant) = &self.netlist[piece.of].op else { return None };
            Some(Meeting {
                distance: self.length(),
                bit: piece.start + same_bit_in(constant, last, self.end().offset)?,
            })
        })
    }

    /// Whether there is arithmetic within `distance` of its start.
    pub fn computes_within(&self, distance: usize) -> bool {
        use Operator::{Add, Divide, Multiply, Remainder, Subtract};
        let mut operations = self.bits[..distance].iter().map(|bit| &self.netlist[bit.node].op);
        operations.any(|op| matches!(op, Op::Binary(Add | Subtract | Multiply | Divide | Remainder, ..)))
    }

    /// How wide the word is that is read from the table at its end, if it ends in one.
    pub fn word_width(&self) -> Option<u32> {
        let reader = &self.netlist[self.bits[..self.length()].last()?.node];
        matches!(reader.op, Op::Extract { .. }).then_some(reader.width)
    }
}

/// The bit of `source` that is `bit` of `made`, if one of the two is a part of the other.
pub fn same_bit_in(source: &Bits, made: &Bits, bit: u32) -> Option<u32> {
    if made.width() > source.width() {
        let mut starts = (bit + 1).saturating_sub(source.width())..=bit.min(made.width() - source.width());
        return starts
            .find(|&start| made.field(start.into(), source.width()) == *source)
            .map(|start| bit - start);
    }
    // A whole word of a table is likelier than bits that straddle two.
    let finest_stride = if source.width() > 256 { 8 } else { 1 };
    [made.width(), finest_stride].into_iter().find_map(|stride| {
        let mut starts = (0..=source.width() - made.width()).step_by(stride as usize);
        starts.find(|&start| source.field(start.into(), made.width()) == *made).map(|start| start + bit)
    })
}

fn operand_behind(netlist: &Netlist, moment: &mut Moment, Bit { node, offset }: Bit) -> Option<Bit> {
    let inside = |node: NodeId, offset: i64| {
        (0..netlist[node].width.into()).contains(&offset).then_some(Bit { node, offset: offset as u32 })
    };
    let above = |by: &Bits| i64::from(offset).wrapping_add(by.low() as i64);
    let below = |by: &Bits| i64::from(offset).wrapping_sub(by.low() as i64);
    match netlist[node].op {
        Op::Not(of) | Op::Parity(of) => Some(Bit { node: of, offset }),
        Op::Slice { .. } | Op::Concat(_) => {
            let piece = pieces_of(netlist, node).into_iter().rfind(|piece| piece.start <= offset)?;
            Some(Bit { node: piece.of, offset: piece.offset + offset - piece.start })
        }
        Op::Mux { condition, then, otherwise } => {
            Some(Bit { node: if moment.is_true(condition) { then } else { otherwise }, offset })
        }
        // Outside its table it reads 0, and that is the index's doing.
        Op::Extract { of, offset: index } | Op::Binary(Operator::ShiftRight, of, index) => {
            inside(of, above(moment.value(index))).or(inside(index, 0))
        }
        Op::Binary(Operator::ShiftLeft, of, count) => {
            inside(of, below(moment.value(count))).or(inside(count, 0))
        }
        Op::Insert { into, offset: index, value } => {
            inside(value, below(moment.value(index))).or(Some(Bit { node: into, offset }))
        }
        Op::Binary(operator, a, b) => {
            Some(Bit { node: data_operand(netlist, moment, operator, [a, b], offset), offset })
        }
        _ => None,
    }
}

/// The operand that carries the data: a signal before a constant, and of a gate's two, one that decides it.
fn data_operand(
    netlist: &Netlist,
    moment: &mut Moment,
    operator: Operator,
    [a, b]: [NodeId; 2],
    offset: u32,
) -> NodeId {
    let is_constant = |node: NodeId| matches!(netlist[node].op, Op::Constant(_));
    if is_constant(a) || is_constant(b) {
        return if is_constant(a) { b } else { a };
    }
    let only_b_decides = match operator {
        Operator::And => moment.value(a).bit(offset) && !moment.value(b).bit(offset),
        Operator::Or | Operator::Add => moment.value(a).is_zero() && !moment.value(b).is_zero(),
        _ => false,
    };
    if only_b_decides { b } else { a }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_bit_is_found_in_a_constant_that_was_cut_or_joined() {
        let text = Bits::new(16, 0x48_69);
        let letter = Bits::new(8, 0x48);
        assert_eq!(same_bit_in(&text, &letter, 3), Some(11));
        assert_eq!(same_bit_in(&letter, &text, 11), Some(3));
        assert_eq!(same_bit_in(&letter, &text, 3), None);
    }
}

//! An index that has more bits than its array needs.

use lcdlab_engine::{NodeId, Op, Operator};
use lcdlab_messages::message;
use lcdlab_source::SourceRange;

use super::draft::Draft;
use crate::logic::Logic;

/// A signal this wide is an integer, whose width says nothing of its values.
const INTEGER_WIDTH: u32 = 31;
const MAX_DEPTH: u32 = 6;

impl Draft {
    /// A 64-bit `index` with only the bits that `low..=high` needs, since a synthesiser wires no others.
    pub fn wrap_index(&mut self, index: NodeId, (low, high): (i64, i64), place: SourceRange) -> NodeId {
        if low < 0 || high <= 0 || self.logic.value(index).is_some() {
            return index;
        }
        let needed = high.ilog2() + 1;
        if highest_value(&self.logic, index, MAX_DEPTH) >> needed == 0 {
            return index;
        }
        let nets = self.nets_read_by([index]);
        if nets.iter().all(|&net| self[net].width < INTEGER_WIDTH) {
            self.notice(message!(IndexWraps).at(place));
        }
        let kept = self.logic.slice(index, 0, needed);
        self.logic.zero_extend(kept, 64)
    }
}

/// No value of a node of up to 64 bits is higher.
fn highest_value(logic: &Logic, node: NodeId, depth: u32) -> u64 {
    let all_ones = u64::MAX >> 64u32.saturating_sub(logic.width(node));
    let highest = |operand| highest_value(logic, operand, depth - 1);
    let bound = match &logic[node].op {
        Op::Constant(value) => value.low(),
        _ if depth == 0 => all_ones,
        Op::Concat(parts) => {
            let (mut sum, mut offset) = (0, 0);
            for &part in parts {
                sum += highest(part) << offset;
                offset += logic.width(part);
            }
            sum
        }
        &Op::Slice { of, offset } if logic.width(of) <= 64 => highest(of) >> offset,
        &Op::Mux { then, otherwise, .. } => highest(then).max(highest(otherwise)),
        &Op::Binary(operator, a, b) if logic.width(a) <= 64 => {
            let constant = |node| logic.value(node).map(|value| value.low());
            match (operator, constant(a), constant(b)) {
                (Operator::Add, ..) => highest(a).saturating_add(highest(b)),
                (Operator::Multiply, ..) => highest(a).saturating_mul(highest(b)),
                (Operator::And, ..) => highest(a).min(highest(b)),
                (Operator::Subtract, Some(minuend), _) if highest(b) <= minuend => minuend,
                (Operator::Divide, _, Some(divisor @ 1..)) => highest(a) / divisor,
                (Operator::Remainder, _, Some(divisor @ 1..)) => divisor - 1,
                _ => all_ones,
            }
        }
        _ => all_ones,
    };
    bound.min(all_ones)
}

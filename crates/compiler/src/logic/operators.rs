//! Unsigned arithmetic and logic, in the forms that the engine jumps over best.

use lcdlab_engine::{Bits, NodeId, Op, Operator};

use super::Logic;

impl Logic {
    pub fn not(&mut self, of: NodeId) -> NodeId {
        if let Op::Not(inverse) = self[of].op { inverse } else { self.make(Op::Not(of), self.width(of)) }
    }

    pub fn and(&mut self, a: NodeId, b: NodeId) -> NodeId {
        self.binary(Operator::And, a, b)
    }

    pub fn or(&mut self, a: NodeId, b: NodeId) -> NodeId {
        self.binary(Operator::Or, a, b)
    }

    pub fn equal(&mut self, a: NodeId, b: NodeId) -> NodeId {
        self.binary(Operator::Equal, a, b)
    }

    pub fn negate(&mut self, of: NodeId) -> NodeId {
        let zero = self.number(self.width(of), 0);
        self.binary(Operator::Subtract, zero, of)
    }

    /// Whether any bit is 1.
    pub fn any(&mut self, of: NodeId) -> NodeId {
        let zero = self.number(self.width(of), 0);
        let is_zero = self.equal(of, zero);
        self.not(is_zero)
    }

    /// Whether every bit is 1.
    pub fn all(&mut self, of: NodeId) -> NodeId {
        let ones = self.constant(Bits::ones(self.width(of)));
        self.equal(of, ones)
    }

    pub fn parity(&mut self, of: NodeId) -> NodeId {
        if self.width(of) == 1 { of } else { self.make(Op::Parity(of), 1) }
    }

    pub fn binary(&mut self, operator: Operator, mut a: NodeId, mut b: NodeId) -> NodeId {
        use Operator::*;
        if matches!(operator, Add | Multiply | And | Or | Xor | Equal) && self.value(a).is_some() {
            (a, b) = (b, a);
        }
        let width = self.width(a);
        if matches!(operator, Multiply | Divide | Remainder) {
            self.effort += u64::from(width / 64) * u64::from(width);
        }
        let simpler = match (operator, self.value(b).cloned()) {
            _ if self.value(a).is_some() && self.value(b).is_some() => None,
            (Equal | Less, _) => self.compare(operator, a, b),
            (_, Some(constant)) => self.by_constant(operator, a, &constant),
            _ => None,
        };
        let width = if matches!(operator, Equal | Less) { 1 } else { width };
        simpler.unwrap_or_else(|| self.make(Op::Binary(operator, a, b), width))
    }

    fn by_constant(&mut self, operator: Operator, a: NodeId, constant: &Bits) -> Option<NodeId> {
        use Operator::*;
        let (width, ones, top) = (self.width(a), constant.count_ones(), constant.significant_width());
        let places = constant.low().min(width.into()) as i64;
        Some(match operator {
            Add | Subtract | Or | Xor if ones == 0 => a,
            Multiply | And if ones == 0 => self.number(width, 0),
            Or if ones == width => self.constant(constant.clone()),
            Xor if ones == width => self.not(a),
            And if ones == top => self.low_bits(a, top),
            Remainder if ones == 1 => self.low_bits(a, top - 1),
            Multiply if top == 1 => a,
            Divide if ones == 1 => self.shifted(a, (top - 1).into()),
            ShiftRight => self.shifted(a, places),
            ShiftLeft => self.shifted(a, -places),
            _ => return None,
        })
    }

    fn low_bits(&mut self, of: NodeId, count: u32) -> NodeId {
        let width = self.width(of);
        let low = if count == 0 { self.bit(false) } else { self.slice(of, 0, count) };
        self.zero_extend(low, width)
    }

    fn shifted(&mut self, of: NodeId, places_right: i64) -> NodeId {
        let offset = self.number(64, places_right as u64);
        self.extract(of, offset, self.width(of))
    }

    /// Compares no more bits than can be 1, so that `case` finds one selector in all its comparisons.
    fn compare(&mut self, operator: Operator, a: NodeId, b: NodeId) -> Option<NodeId> {
        let is_equality = operator == Operator::Equal;
        let (a_width, b_width) = (self.significant_width(a), self.significant_width(b));
        let is_beyond = |constant: NodeId, width: u32| {
            self.value(constant).is_some_and(|it| it.significant_width() > width)
        };
        let is_largest = self.value(a).is_some_and(|it| it.count_ones() == b_width && a_width == b_width);
        if a == b {
            Some(self.bit(is_equality))
        } else if let (Op::Not(inverse), true, Some(_)) = (self[a].op.clone(), is_equality, self.value(b)) {
            let b = self.not(b);
            Some(self.equal(inverse, b))
        } else if let (&Op::Binary(Operator::Xor, a, other), true, 0) = (&self[a].op, is_equality, b_width) {
            Some(self.equal(a, other))
        } else if is_beyond(b, a_width) {
            Some(self.bit(!is_equality))
        } else if is_beyond(a, b_width) || !is_equality && (b_width == 0 || is_largest) {
            Some(self.bit(false))
        } else if a_width.max(b_width) < self.width(a) {
            let width = a_width.max(b_width);
            let (a, b) = (self.slice(a, 0, width), self.slice(b, 0, width));
            Some(self.binary(operator, a, b))
        } else {
            let truth = self.truth(b).filter(|_| is_equality && self.width(a) == 1)?;
            Some(if truth { a } else { self.not(a) })
        }
    }

    /// The width without leading bits that are plainly 0.
    fn significant_width(&self, node: NodeId) -> u32 {
        match &self[node].op {
            Op::Constant(value) => value.significant_width(),
            Op::Concat(parts) => {
                let top = parts[parts.len() - 1];
                self.width(node) - self.value(top).map_or(0, |top| top.width() - top.significant_width())
            }
            _ => self.width(node),
        }
    }
}

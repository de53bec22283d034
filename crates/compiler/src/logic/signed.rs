//! Two's complement, and other operators that are made of simpler ones.

use lcdlab_engine::{Bits, NodeId, Operator};

use super::Logic;

impl Logic {
    pub fn sign(&mut self, of: NodeId) -> NodeId {
        self.slice(of, self.width(of) - 1, 1)
    }

    /// Cuts, or extends by the sign or by zeros.
    pub fn resize(&mut self, node: NodeId, width: u32, is_signed: bool) -> NodeId {
        let own = self.width(node);
        if !is_signed || own >= width {
            return self.zero_extend(node, width);
        }
        let sign = self.sign(node);
        let extension = self.repeat(sign, width - own);
        self.concat(&[node, extension])
    }

    /// Adding half the range keeps the order, and unlike flipping the sign it can be jumped over.
    pub fn less(&mut self, mut a: NodeId, mut b: NodeId, is_signed: bool) -> NodeId {
        let signs = [self.sign(a), self.sign(b)];
        if is_signed && signs.iter().any(|&sign| self.truth(sign) != Some(false)) {
            let mut half = Bits::zeros(self.width(a));
            half.set_field((self.width(a) - 1).into(), &Bits::new(1, 1));
            let half = self.constant(half);
            (a, b) = (self.binary(Operator::Add, a, half), self.binary(Operator::Add, b, half));
        }
        self.binary(Operator::Less, a, b)
    }

    /// A quotient that is rounded towards zero, or a remainder with the dividend's sign.
    pub fn divide(&mut self, operator: Operator, a: NodeId, b: NodeId, is_signed: bool) -> NodeId {
        if !is_signed {
            return self.binary(operator, a, b);
        }
        let (a_sign, b_sign) = (self.sign(a), self.sign(b));
        let (a, b) = (self.negate_if(a_sign, a), self.negate_if(b_sign, b));
        let magnitude = self.binary(operator, a, b);
        let sign =
            if operator == Operator::Divide { self.binary(Operator::Xor, a_sign, b_sign) } else { a_sign };
        self.negate_if(sign, magnitude)
    }

    /// A remainder with the divisor's sign.
    pub fn modulo(&mut self, a: NodeId, b: NodeId, is_signed: bool) -> NodeId {
        let remainder = self.divide(Operator::Remainder, a, b, is_signed);
        if !is_signed {
            return remainder;
        }
        let (a_sign, b_sign, is_inexact) = (self.sign(a), self.sign(b), self.any(remainder));
        let signs_differ = self.binary(Operator::Xor, a_sign, b_sign);
        let (needs_moving, moved) =
            (self.and(signs_differ, is_inexact), self.binary(Operator::Add, remainder, b));
        self.mux(needs_moving, moved, remainder)
    }

    /// The count may have any width.
    pub fn shift(&mut self, operator: Operator, of: NodeId, mut count: NodeId) -> NodeId {
        if self.width(count) > 32 {
            let (low, high) = (self.slice(count, 0, 32), self.slice(count, 32, self.width(count) - 32));
            let (is_huge, most) = (self.any(high), self.number(32, u64::MAX));
            count = self.mux(is_huge, most, low);
        }
        self.binary(operator, of, count)
    }

    pub fn shift_keeping_sign(&mut self, of: NodeId, count: NodeId) -> NodeId {
        let (sign, inverse) = (self.sign(of), self.not(of));
        let plain = self.shift(Operator::ShiftRight, of, count);
        let inverse = self.shift(Operator::ShiftRight, inverse, count);
        let filled = self.not(inverse);
        self.mux(sign, filled, plain)
    }

    /// A negative exponent gives 0, unless the base is 1 or -1.
    pub fn power(&mut self, base: (NodeId, bool), exponent: (NodeId, bool)) -> NodeId {
        let width = self.width(base.0);
        let (one, zero) = (self.number(width, 1), self.number(width, 0));
        let bits = self.value(exponent.0).map_or(self.width(exponent.0), Bits::significant_width);
        let (mut result, mut square) = (one, base.0);
        for place in 0..bits {
            let (is_set, product) =
                (self.slice(exponent.0, place, 1), self.binary(Operator::Multiply, result, square));
            result = self.mux(is_set, product, result);
            square = self.binary(Operator::Multiply, square, square);
        }
        if !exponent.1 {
            return result;
        }
        let (mut is_unit, is_minus_one) = (self.equal(base.0, one), self.all(base.0));
        if base.1 {
            is_unit = self.or(is_unit, is_minus_one);
        }
        let (is_negative, reciprocal) = (self.sign(exponent.0), self.mux(is_unit, result, zero));
        self.mux(is_negative, reciprocal, result)
    }

    fn negate_if(&mut self, condition: NodeId, value: NodeId) -> NodeId {
        if self.truth(condition) == Some(false) {
            return value;
        }
        let negated = self.negate(value);
        self.mux(condition, negated, value)
    }
}

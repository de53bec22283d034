//! Vectors as numbers, with the widths that `numeric_std` and the Synopsys packages give.

use lcdlab_engine::{NodeId, Operator as Gate};
use lcdlab_messages::{Argument, message};
use lcdlab_source::SourceRange;
use vhdl_lang::ast::Operator;

use super::expressions::is_comparison;
use super::operators::result_like;
use super::types::{Number, Type, Value};
use super::{Elaborator, Outcome};
use crate::limits;

impl Elaborator<'_> {
    pub fn number_of(&self, of_type: &Type) -> Option<Number> {
        let array = of_type.array().filter(|_| of_type.is_vector() && of_type.bits() > 0)?;
        array.number.or_else(|| self.in_sight().plain_vectors())
    }

    /// None unless one is a number in a vector, and the other is that, an integer or a bit.
    pub fn on_vectors(
        &mut self,
        operator: Operator,
        left: &Value,
        right: &Value,
        place: SourceRange,
    ) -> Outcome<Option<Value>> {
        let own_number = |value: &Value| value.of_type.numeric().is_some();
        let model =
            if own_number(right) && !own_number(left) || !left.of_type.is_vector() { right } else { left };
        let is_operand = |it: &&Value| {
            it.of_type.is_integer() || it.of_type.is_bit() || it.of_type.is_vector() && it.of_type.bits() > 0
        };
        let Some(number) = self.number_of(&model.of_type).filter(|_| [left, right].iter().all(is_operand))
        else {
            return Ok(None);
        };
        let signs = [left, right].map(|it| {
            it.of_type.is_integer()
                || it.of_type.is_vector() && self.number_of(&it.of_type).unwrap_or(number).is_signed
        });
        let is_mixed = left.of_type.is_vector() && right.of_type.is_vector() && signs[0] != signs[1];
        let is_signed = number.is_signed || is_mixed;
        // An integer or a bit takes the vector's length, and an unsigned beside a signed needs a bit for its sign.
        let length = |it: &Value, sign: bool| {
            if it.of_type.is_vector() {
                it.of_type.width() + u32::from(is_mixed && !sign)
            } else {
                model.of_type.width()
            }
        };
        let lengths = [length(left, signs[0]), length(right, signs[1])];
        let (longest, has_integer) =
            (lengths[0].max(lengths[1]), left.of_type.is_integer() || right.of_type.is_integer());
        let mut widened = |width: u32| {
            [(left, signs[0]), (right, signs[1])]
                .map(|(it, sign)| self.draft.logic.resize(it.node, width, sign))
        };

        let node = match operator {
            _ if is_comparison(operator) => {
                let width = match (has_integer, number.is_synopsys) {
                    (false, _) => longest,
                    (true, true) => longest + u32::from(!is_signed),
                    (true, false) => longest.max(32) + 1,
                };
                let [a, b] = widened(width);
                self.draft.note_comparison(a, b, matches!(operator, Operator::EQ | Operator::NE), place);
                return Ok(Some(self.compared(operator, a, b, is_signed || has_integer)));
            }
            Operator::Plus | Operator::Minus => {
                let [a, b] = widened(longest);
                self.arithmetic(operator, a, b, is_signed)
            }
            Operator::Times | Operator::Div | Operator::Rem | Operator::Mod
                if lengths[0] + lengths[1] > limits::ARITHMETIC_WIDTH =>
            {
                return Err(message!(
                    OperandsTooWide,
                    operator = Argument::symbol(&operator),
                    limit = limits::ARITHMETIC_WIDTH
                )
                .at(place));
            }
            Operator::Times => {
                let [a, b] = widened(longest)
                    .map(|it| self.draft.logic.resize(it, lengths[0] + lengths[1], is_signed));
                self.arithmetic(operator, a, b, is_signed)
            }
            _ => {
                let [a, b] = widened(if has_integer { longest.max(32) } else { longest });
                let (result, width) = (
                    self.arithmetic(operator, a, b, is_signed),
                    lengths[usize::from(operator != Operator::Div)],
                );
                result.map(|result| match (operator, has_integer) {
                    (Operator::Div, _) if right.of_type.is_integer() => {
                        self.quotient_if_it_fits(result, b, width, is_signed)
                    }
                    (_, true) => self.resized(result, width, is_signed),
                    (_, false) => self.draft.logic.slice(result, 0, width),
                })
            }
        };
        let model = if is_mixed {
            self.standard.number(Number { is_signed, ..number })
        } else {
            model.of_type.clone()
        };
        Ok(node.map(|node| self.vector(node, &model)))
    }

    /// `numeric_std` gives 0 if an integer divisor needs more bits than the dividend has.
    fn quotient_if_it_fits(
        &mut self,
        quotient: NodeId,
        divisor: NodeId,
        width: u32,
        is_signed: bool,
    ) -> NodeId {
        let logic = &mut self.draft.logic;
        let (cut, quotient) = (logic.slice(divisor, 0, width), logic.slice(quotient, 0, width));
        let extended = logic.resize(cut, logic.width(divisor), is_signed);
        let (fits, zero) = (logic.equal(extended, divisor), logic.number(width, 0));
        logic.mux(fits, quotient, zero)
    }

    /// As `resize`, which keeps the sign of a signed number even when it cuts it.
    pub fn resized(&mut self, node: NodeId, width: u32, is_signed: bool) -> NodeId {
        let logic = &mut self.draft.logic;
        if !is_signed || width >= logic.width(node) {
            return logic.resize(node, width, is_signed);
        }
        let mut parts: Vec<NodeId> =
            (width > 1).then(|| logic.slice(node, 0, width - 1)).into_iter().collect();
        parts.push(logic.sign(node));
        logic.concat(&parts)
    }

    /// A negative count goes the other way.
    pub fn shifted(&mut self, operator: Operator, vector: &Value, count: &Value) -> Value {
        use Operator::{ROL, ROR, SLA, SLL, SRA, SRL};
        let opposite = [(SLL, SRL), (SLA, SRA), (ROL, ROR)].into_iter().find_map(|(left, right)| {
            [(left, right), (right, left)].into_iter().find(|pair| pair.0 == operator).map(|pair| pair.1)
        });
        let count = self.position_of(count, 32);
        let (is_negative, negated) = (self.draft.logic.sign(count), self.draft.logic.negate(count));
        let (forward, backward) =
            (self.shift(operator, vector, count), self.shift(opposite.unwrap_or(operator), vector, negated));
        Value {
            node: self.draft.logic.mux(is_negative, backward, forward),
            of_type: result_like(&vector.of_type),
        }
    }

    pub fn shift(&mut self, operator: Operator, vector: &Value, count: NodeId) -> NodeId {
        let is_unsigned = self.number_of(&vector.of_type).is_some_and(|number| !number.is_signed);
        let (logic, node) = (&mut self.draft.logic, vector.node);
        match operator {
            // It repeats the rightmost bit, unless the vector is a number.
            Operator::SLA if vector.of_type.numeric().is_none() => {
                let (rightmost, inverse) = (logic.slice(node, 0, 1), logic.not(node));
                let with_zeros = logic.shift(Gate::ShiftLeft, node, count);
                let shifted_inverse = logic.shift(Gate::ShiftLeft, inverse, count);
                let with_ones = logic.not(shifted_inverse);
                logic.mux(rightmost, with_ones, with_zeros)
            }
            Operator::SLL | Operator::SLA => logic.shift(Gate::ShiftLeft, node, count),
            Operator::SRA if !is_unsigned => logic.shift_keeping_sign(node, count),
            Operator::SRL | Operator::SRA => logic.shift(Gate::ShiftRight, node, count),
            _ => {
                let width = logic.number(32, logic.width(node).into());
                let places = logic.binary(Gate::Remainder, count, width);
                let rest = logic.binary(Gate::Subtract, width, places);
                let (leftwards, rightwards) =
                    if operator == Operator::ROL { (places, rest) } else { (rest, places) };
                let (high, low) = (
                    logic.shift(Gate::ShiftLeft, node, leftwards),
                    logic.shift(Gate::ShiftRight, node, rightwards),
                );
                logic.or(high, low)
            }
        }
    }
}

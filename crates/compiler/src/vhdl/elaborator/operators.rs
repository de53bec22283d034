//! The predefined operators.

use std::rc::Rc;

use lcdlab_engine::{NodeId, Operator as Gate};
use lcdlab_messages::{Argument, message};
use lcdlab_source::SourceRange;
use vhdl_lang::ast::Operator;

use super::expressions::is_comparison;
use super::types::{Bounds, Kind, Type, Value};
use super::{Elaborator, Outcome, fail};

/// The gate of a logical operator, and whether its output is inverted.
pub const fn gate(operator: Operator) -> Option<(Gate, bool)> {
    Some(match operator {
        Operator::And => (Gate::And, false),
        Operator::Nand => (Gate::And, true),
        Operator::Or => (Gate::Or, false),
        Operator::Nor => (Gate::Or, true),
        Operator::Xor => (Gate::Xor, false),
        Operator::Xnor => (Gate::Xor, true),
        _ => return None,
    })
}

/// The type of what a logical operator or a shift makes of `operand`. Each package numbers its results in its own way.
pub fn result_like(operand: &Rc<Type>) -> Rc<Type> {
    match operand.array() {
        Some(_) if operand.numeric().is_some() => operand.bounded(Some(Bounds::down(operand.width()))),
        Some(array) if matches!(&*array.element.name, "std_logic" | "std_ulogic") => {
            operand.bounded(Some(Bounds::up(1, operand.width().into())))
        }
        _ => operand.clone(),
    }
}

impl Elaborator<'_> {
    pub fn unary(&mut self, operator: Operator, operand: &Value, place: SourceRange) -> Outcome<Value> {
        let (of_type, node) = (&operand.of_type, operand.node);
        let is_number =
            matches!(of_type.kind, Kind::Integer(_) | Kind::Time) || self.number_of(of_type).is_some();
        let node = match operator {
            Operator::Plus => node,
            Operator::Minus | Operator::Abs if matches!(of_type.kind, Kind::Real) => {
                let real = self.as_real(operand, place)?;
                return Ok(self.real(if operator == Operator::Abs { real.abs() } else { -real }));
            }
            Operator::Minus if is_number => self.draft.logic.negate(node),
            Operator::Abs if is_number => {
                let (sign, negated) = (self.draft.logic.sign(node), self.draft.logic.negate(node));
                self.draft.logic.mux(sign, negated, node)
            }
            Operator::Not if of_type.is_bit() || of_type.is_vector() => self.draft.logic.not(node),
            Operator::QueQue if of_type.is_bit() => return Ok(self.boolean(node)),
            _ if let Some(gate) = gate(operator).filter(|_| of_type.is_vector()) => {
                return Ok(self.reduced(gate, node));
            }
            _ => {
                return fail(
                    place,
                    message!(
                        NoUnaryOperator,
                        operator = Argument::symbol(&operator),
                        operand = &*of_type.name
                    ),
                );
            }
        };
        let of_type = if of_type.is_integer() { self.standard.integer.clone() } else { result_like(of_type) };
        Ok(Value { node, of_type })
    }

    pub fn reduced(&mut self, (gate, is_inverted): (Gate, bool), vector: NodeId) -> Value {
        let logic = &mut self.draft.logic;
        let bit = match gate {
            Gate::And => logic.all(vector),
            Gate::Or => logic.any(vector),
            _ => logic.parity(vector),
        };
        Value { node: if is_inverted { logic.not(bit) } else { bit }, of_type: self.standard.logic.clone() }
    }

    pub fn binary(
        &mut self,
        operator: Operator,
        left: &Value,
        right: &Value,
        place: SourceRange,
    ) -> Outcome<Value> {
        use Operator::{ROL, ROR, SLA, SLL, SRA, SRL};
        let is_scalar_number =
            |value: &Value| matches!(value.of_type.kind, Kind::Integer(_) | Kind::Time | Kind::Real);
        let result = match gate(operator) {
            Some(gate) => self.logical(gate, left, right, place)?,
            None if is_scalar_number(left) && is_scalar_number(right) => {
                self.on_scalars(operator, left, right, place)?
            }
            None if matches!(operator, SLL | SRL | SLA | SRA | ROL | ROR)
                && left.of_type.is_vector()
                && right.of_type.is_integer() =>
            {
                Some(self.shifted(operator, left, right))
            }
            None if let Some(result) = self.on_vectors(operator, left, right, place)? => Some(result),
            None if is_comparison(operator) && left.of_type.is_like(&right.of_type) => {
                Some(self.in_order(operator, left, right))
            }
            None => None,
        };
        result.ok_or_else(|| {
            let error = message!(
                NoBinaryOperator,
                operator = Argument::symbol(&operator),
                left = &*left.of_type.name,
                right = &*right.of_type.name
            )
            .at(place);
            let is_plain =
                |value: &Value| value.of_type.is_vector() && self.number_of(&value.of_type).is_none();
            let help = message!(UseNumericStd);
            if (is_plain(left) || is_plain(right)) && !right.of_type.is_bit() {
                error.with_help(help)
            } else {
                error
            }
        })
    }

    fn logical(
        &mut self,
        (gate, is_inverted): (Gate, bool),
        left: &Value,
        right: &Value,
        place: SourceRange,
    ) -> Outcome<Option<Value>> {
        if [left, right].iter().any(|it| !it.of_type.is_bit() && !it.of_type.is_vector()) {
            return Ok(None);
        }
        let is_left_the_model = left.of_type.is_vector()
            && (left.of_type.numeric().is_some() || right.of_type.numeric().is_none());
        let of_type = if is_left_the_model { left.of_type.clone() } else { right.of_type.clone() };
        let mut operand = |value: &Value| {
            if value.of_type.is_bit() {
                Ok(self.draft.logic.repeat(value.node, of_type.width().max(1)))
            } else {
                self.stored(value, &of_type, place)
            }
        };
        let (a, b) = (operand(left)?, operand(right)?);
        let node = self.draft.logic.binary(gate, a, b);
        let node = if is_inverted { self.draft.logic.not(node) } else { node };
        Ok(Some(Value { node, of_type: result_like(&of_type) }))
    }

    fn on_scalars(
        &mut self,
        operator: Operator,
        left: &Value,
        right: &Value,
        place: SourceRange,
    ) -> Outcome<Option<Value>> {
        let has = |test: fn(&Kind) -> bool| [left, right].iter().filter(|it| test(&it.of_type.kind)).count();
        let times = has(|kind| matches!(kind, Kind::Time));
        let gives_time = times == 1 || times == 2 && operator != Operator::Div;
        if has(|kind| matches!(kind, Kind::Real)) > 0 {
            let (a, b) = (self.as_real(left, place)?, self.as_real(right, place)?);
            let real = match operator {
                Operator::Plus => a + b,
                Operator::Minus => a - b,
                Operator::Times => a * b,
                Operator::Div => a / b,
                Operator::Pow => libm::pow(a, b),
                _ if is_comparison(operator) => {
                    // Two bits that are in the same order as the two numbers.
                    let [a, b] = [a > b, b > a].map(|is_greater| self.draft.logic.bit(is_greater));
                    return Ok(Some(self.compared(operator, a, b, false)));
                }
                _ => return Ok(None),
            };
            return Ok(if gives_time { self.time(real, "fs") } else { Some(self.real(real)) });
        }
        let is_exact = times > 0 || [left, right].iter().all(|it| self.draft.logic.value(it.node).is_some());
        let [a, b] = [left, right].map(|it| self.position_of(it, if is_exact { 64 } else { 32 }));
        if is_comparison(operator) {
            self.draft.note_comparison(a, b, matches!(operator, Operator::EQ | Operator::NE), place);
            return Ok(Some(self.compared(operator, a, b, true)));
        } else if matches!(operator, Operator::Div | Operator::Mod | Operator::Rem)
            && self.draft.logic.truth(b) == Some(false)
        {
            return fail(place, message!(DivisionByZero));
        }
        let node = if operator == Operator::Pow {
            Some(self.draft.logic.power((a, true), (b, true)))
        } else if is_exact && times == 0 {
            self.arithmetic(operator, a, b, true).map(|exact| self.within_an_integer(exact, [a, b], place))
        } else {
            self.arithmetic(operator, a, b, true)
        };
        let of_type = if gives_time { self.standard.time.clone() } else { self.standard.integer.clone() };
        Ok(node.map(|node| Value { node, of_type }))
    }

    /// A synthesiser keeps 32 bits of a constant. An operand that is already wider, such as `2**32`, is left exact.
    fn within_an_integer(&mut self, exact: NodeId, operands: [NodeId; 2], place: SourceRange) -> NodeId {
        let constant = |node| self.draft.logic.value(node).map_or(0, |value| value.low() as i64);
        let fits = |node| i32::try_from(constant(node)).is_ok();
        if fits(exact) || !operands.into_iter().all(fits) {
            return exact;
        }
        let (value, kept) = (constant(exact), i64::from(constant(exact) as i32));
        self.lenient(place, message!(IntegerOverflows, value, kept), message!(DivideFirst));
        self.draft.logic.number(64, kept as u64)
    }

    /// On operands of one width.
    pub fn arithmetic(
        &mut self,
        operator: Operator,
        a: NodeId,
        b: NodeId,
        is_signed: bool,
    ) -> Option<NodeId> {
        let logic = &mut self.draft.logic;
        Some(match operator {
            Operator::Plus => logic.binary(Gate::Add, a, b),
            Operator::Minus => logic.binary(Gate::Subtract, a, b),
            Operator::Times => logic.binary(Gate::Multiply, a, b),
            Operator::Div => logic.divide(Gate::Divide, a, b, is_signed),
            Operator::Rem => logic.divide(Gate::Remainder, a, b, is_signed),
            Operator::Mod => logic.modulo(a, b, is_signed),
            _ => return None,
        })
    }

    /// On operands of one width.
    pub fn compared(&mut self, operator: Operator, a: NodeId, b: NodeId, is_signed: bool) -> Value {
        use Operator::*;
        let logic = &mut self.draft.logic;
        let holds = match operator {
            LT | GTE | QueLT | QueGTE => logic.less(a, b, is_signed),
            GT | LTE | QueGT | QueLTE => logic.less(b, a, is_signed),
            _ => logic.equal(a, b),
        };
        let node = if matches!(operator, GTE | LTE | NE | QueGTE | QueLTE | QueNE) {
            logic.not(holds)
        } else {
            holds
        };
        if matches!(operator, EQ | NE | LT | LTE | GT | GTE) {
            self.boolean(node)
        } else {
            Value { node, of_type: self.standard.logic.clone() }
        }
    }

    /// Arrays are in the order of a dictionary, so of two that start alike the shorter comes first.
    fn in_order(&mut self, operator: Operator, left: &Value, right: &Value) -> Value {
        let (widths, logic) = ([left, right].map(|it| it.of_type.width()), &mut self.draft.logic);
        if widths[0] == widths[1] {
            return self.compared(operator, left.node, right.node, false);
        }
        let shared = widths[0].min(widths[1]);
        let [a, b] = [(left, widths[0]), (right, widths[1])].map(|(value, width)| {
            let mut parts = vec![logic.bit(width > shared)];
            parts.extend((shared > 0).then(|| logic.slice(value.node, width - shared, shared)));
            logic.concat(&parts)
        });
        self.compared(operator, a, b, false)
    }
}

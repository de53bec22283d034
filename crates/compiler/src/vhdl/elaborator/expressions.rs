//! Expressions. A literal or an aggregate takes its type from a hint: the type that is expected, or that of
//! the other operand.

use std::rc::Rc;

use lcdlab_engine::NodeId;
use lcdlab_messages::message;
use lcdlab_source::SourceRange;
use vhdl_lang::ast::{ConditionalExpression, Expression, Literal, Name, Operator};

use super::aggregates::has_others;
use super::calls::Argument;
use super::names::text_of;
use super::subtypes::within_limits;
use super::symbols::{Overload, Symbol};
use super::types::{Array, Kind, Type, Value};
use super::values::completed;
use super::{Elaborator, Outcome, Spanned, fail, literals};

pub const fn is_comparison(operator: Operator) -> bool {
    use Operator::*;
    matches!(operator, EQ | NE | LT | LTE | GT | GTE | QueEQ | QueNE | QueLT | QueLTE | QueGT | QueGTE)
}

impl<'a> Elaborator<'a> {
    pub fn value(&mut self, expression: &'a Spanned<Expression>, hint: Option<&Rc<Type>>) -> Outcome<Value> {
        self.evaluate(&expression.item, self.at(expression.span), hint)
    }

    pub fn condition(&mut self, expression: &'a Spanned<Expression>) -> Outcome<NodeId> {
        let value = self.value(expression, None)?;
        self.truth(&value, self.at(expression.span))
    }

    /// The value of a declaration, or of an expression in brackets.
    pub fn simple(
        &mut self,
        expression: &'a Spanned<ConditionalExpression>,
        hint: Option<&Rc<Type>>,
    ) -> Outcome<Value> {
        let place = self.at(expression.span);
        match &expression.item {
            ConditionalExpression::Simple(expression) => self.evaluate(expression, place, hint),
            ConditionalExpression::Conditional(_) => fail(place, message!(ConditionalExpressions)),
        }
    }

    pub fn evaluate(
        &mut self,
        expression: &'a Expression,
        place: SourceRange,
        hint: Option<&Rc<Type>>,
    ) -> Outcome<Value> {
        self.deeper(place, |it| match expression {
            Expression::Literal(literal) => it.literal(literal, hint, place),
            Expression::Name(name) => {
                it.denoted(name, place, hint).and_then(|symbol| it.as_value(symbol, hint, place))
            }
            Expression::Parenthesized(inner) => it.simple(inner, hint),
            Expression::Aggregate(elements) => it.aggregate(elements, hint, place),
            Expression::Qualified(qualified) => {
                let of_type = it.type_mark(&qualified.type_mark)?;
                it.value(&qualified.expr, Some(&of_type)).and_then(|value| it.fitted(value, &of_type, place))
            }
            Expression::Unary(operator, operand) => {
                let operand = it.value(operand, hint)?;
                it.operate(operator.item.item, vec![operand], hint, place)
            }
            Expression::Binary(..) => it.chain(expression, hint),
            Expression::New(_) => fail(place, message!(Allocator)),
        })
    }

    /// Whether an expression has no type of its own.
    pub fn needs_hint(&mut self, mut expression: &'a Expression) -> bool {
        loop {
            self.draft.logic.effort += 1;
            expression = match expression {
                Expression::Literal(Literal::Character(_) | Literal::String(_) | Literal::BitString(_))
                | Expression::Aggregate(_) => return true,
                Expression::Parenthesized(inner)
                    if let ConditionalExpression::Simple(inner) = &inner.item =>
                {
                    inner
                }
                Expression::Unary(_, operand) => &operand.item,
                Expression::Binary(operator, left, right)
                    if operator.item.item == Operator::Concat && self.needs_hint(&right.item) =>
                {
                    &left.item
                }
                Expression::Name(name) if let Name::Designator(name) = &**name => {
                    let symbol = self.look_up(&text_of(&name.item).to_lowercase());
                    return matches!(symbol, Some(Symbol::Overloads(all)) if all.len() > 1 && matches!(all[0], Overload::Literal(_)));
                }
                _ => return false,
            };
        }
    }

    /// `a + b + c` leans to the left, and is walked without recursion.
    fn chain(&mut self, whole: &'a Expression, hint: Option<&Rc<Type>>) -> Outcome<Value> {
        let (mut steps, mut first, mut inner, mut hint) = (Vec::new(), None, whole, hint.cloned());
        while let Expression::Binary(operator, left, right) = inner {
            // Only a logical operator's operands have the length of its result, and a comparison's have another type.
            hint = match operator.item.item {
                Operator::And
                | Operator::Or
                | Operator::Xor
                | Operator::Nand
                | Operator::Nor
                | Operator::Xnor => hint,
                operator if is_comparison(operator) => None,
                _ => hint.map(|of_type| of_type.bounded(None)),
            };
            steps.push((operator, left, right, hint.clone()));
            (first, inner) = (Some(left), &left.item);
        }
        // Where the operators so far join nothing but literals, the next operand says what they are.
        let mut result = None;
        let mut is_untyped = first.is_some_and(|first| self.needs_hint(&first.item));
        while let Some((operator, left, right, hint)) = steps.pop() {
            let (place, operator) = (self.at_token(operator.token), operator.item.item);
            let joins_literals = is_untyped && operator == Operator::Concat && self.needs_hint(&right.item);
            if joins_literals && hint.is_none() && steps.len() < 64 && !steps.is_empty() {
                continue;
            }
            let operands = match result.take() {
                None if is_untyped && !joins_literals => {
                    let right = self.operand(right, hint.clone())?;
                    vec![self.operand(left, self.hint_beside(&right, operator, hint.as_ref()))?, right]
                }
                known => {
                    let left = known.map_or_else(|| self.value(left, hint.as_ref()), Ok)?;
                    match self.decided(&left, operator) {
                        Some(decided) => {
                            (result, is_untyped) = (Some(decided), false);
                            continue;
                        }
                        None => vec![
                            left.clone(),
                            self.operand(right, self.hint_beside(&left, operator, hint.as_ref()))?,
                        ],
                    }
                }
            };
            let never_equal = [left, right].iter().any(|it| has_metavalue(&it.item, &operands[0].of_type));
            let value = match operator {
                Operator::EQ | Operator::NE if never_equal => {
                    self.never_equal(operator == Operator::NE, place)
                }
                Operator::QueEQ | Operator::QueNE if self.wildcards_in(&right.item, place)?.is_some() => {
                    let matches = self.matches(&operands[0], &operands[1], &right.item, place)?;
                    let node =
                        if operator == Operator::QueNE { self.draft.logic.not(matches) } else { matches };
                    Value { node, of_type: self.standard.logic.clone() }
                }
                _ => self.operate(operator, operands, hint.as_ref(), place)?,
            };
            (result, is_untyped) = (Some(value), false);
        }
        result.map_or_else(|| fail(SourceRange::default(), message!(ExpectedOperator)), Ok)
    }

    /// An operator gives an aggregate no bounds, so it ascends. `others` is not legal here, but its meaning is plain.
    fn operand(&mut self, written: &'a Spanned<Expression>, mut hint: Option<Rc<Type>>) -> Outcome<Value> {
        if let Expression::Aggregate(elements) = &written.item
            && !has_others(elements)
        {
            hint = hint.map(|of_type| of_type.bounded(None));
        }
        self.value(written, hint.as_ref())
    }

    /// A boolean that decides `and` or `or` leaves the right side alone.
    fn decided(&self, left: &Value, operator: Operator) -> Option<Value> {
        let truth =
            self.draft.logic.truth(left.node).filter(|_| matches!(left.of_type.kind, Kind::Boolean))?;
        (operator == if truth { Operator::Or } else { Operator::And }).then(|| left.clone())
    }

    fn hint_beside(
        &self,
        other: &Value,
        operator: Operator,
        expected: Option<&Rc<Type>>,
    ) -> Option<Rc<Type>> {
        let is_element = |expected: &&Rc<Type>| {
            expected.array().is_some_and(|array| array.element.is_like(&other.of_type))
        };
        match operator {
            Operator::Concat => Some(expected.filter(is_element).unwrap_or(&other.of_type).bounded(None)),
            _ if other.of_type.is_integer() => expected.cloned(),
            _ => Some(other.of_type.clone()),
        }
    }

    fn never_equal(&mut self, is_inverted: bool, place: SourceRange) -> Value {
        let message = message!(ComparedWithMetavalue);
        self.draft.notice(message.at(place));
        let node = self.draft.logic.bit(is_inverted);
        self.boolean(node)
    }

    /// The user's own operator, if one fits; or else the predefined one.
    fn operate(
        &mut self,
        operator: Operator,
        operands: Vec<Value>,
        hint: Option<&Rc<Type>>,
        place: SourceRange,
    ) -> Outcome<Value> {
        if let Some(Symbol::Overloads(overloads)) = self.look_up(&format!("\"{operator}\"")) {
            let arguments =
                || operands.iter().map(|value| Argument::of(value.clone(), place)).collect::<Vec<_>>();
            if let Some(chosen) = self.choose(&overloads, &arguments(), hint, true)? {
                return self.call_function(&[chosen], arguments(), hint, place);
            }
        }
        match &operands[..] {
            [left, right] if operator == Operator::Concat => self.concatenation(left, right, hint, place),
            [left, right] => self.binary(operator, left, right, place),
            only => self.unary(operator, &only[0], place),
        }
    }

    fn concatenation(
        &mut self,
        left: &Value,
        right: &Value,
        hint: Option<&Rc<Type>>,
        place: SourceRange,
    ) -> Outcome<Value> {
        let holds = |whole: &Rc<Type>, part: &Value| {
            whole.array().is_some_and(|it| it.element.is_like(&part.of_type))
        };
        let takes_both = |whole: &&Rc<Type>| {
            whole.array().is_some()
                && [left, right].iter().all(|it| it.of_type.is_like(whole) || holds(whole, it))
        };
        let is_of_elements = |whole: &&Rc<Type>| holds(whole, left) && holds(whole, right);
        let mut own = [&left.of_type, &right.of_type, &self.standard.vector, &self.standard.string];
        // Bits that were joined first had no type of their own, so a signed or an unsigned beside them decides.
        if right.of_type.numeric().is_some() && left.of_type.numeric().is_none() {
            own.swap(0, 1);
        }
        let Some(mut model) = hint.filter(is_of_elements).into_iter().chain(own).find(takes_both).cloned()
        else {
            return fail(
                place,
                message!(ConcatenationTypes, left = &*left.of_type.name, right = &*right.of_type.name),
            );
        };
        let (mut parts, mut length) = (Vec::new(), 0);
        for operand in [right, left] {
            let (Some(array), is_element) = (model.array().cloned(), holds(&model, operand)) else {
                continue;
            };
            let own_element = if is_element {
                &operand.of_type
            } else {
                operand.of_type.array().map_or(&array.element, |it| &it.element)
            };
            let element = completed(&array.element, own_element);
            let count = if is_element { 1 } else { operand.of_type.length() };
            model = model.with(Kind::Array(Array { element: element.clone(), ..array }));
            let expected = if is_element {
                element
            } else {
                model.bounded(operand.of_type.array().and_then(|it| it.bounds))
            };
            parts.extend(Some(self.stored(operand, &expected, place)?).filter(|_| expected.bits() > 0));
            length += count;
        }
        let joined = self.array_of(&parts, &model, length);
        within_limits(joined.of_type.clone(), place).map(|_| joined)
    }

    /// `type(value)`.
    pub fn conversion(
        &mut self,
        of_type: &Rc<Type>,
        operand: &'a Expression,
        place: SourceRange,
    ) -> Outcome<Value> {
        let value = self.evaluate(operand, place, Some(of_type))?;
        let value = match (&of_type.kind, &value.of_type.kind) {
            (Kind::Real, Kind::Integer(_)) => self.as_real(&value, place).map(|real| self.real(real))?,
            (Kind::Integer(_), Kind::Real) => {
                self.as_real(&value, place).map(|real| self.integer(real.round() as i64))?
            }
            _ => value,
        };
        self.fitted(value, of_type, place)
    }
}

/// Whether a literal has a value that two states cannot hold.
pub fn has_metavalue(written: &Expression, of_type: &Type) -> bool {
    let is_logic = of_type.is_bit() || of_type.is_vector();
    is_logic && literals::characters(written).is_some_and(|all| all.iter().any(|it| b"UXZW-".contains(it)))
}

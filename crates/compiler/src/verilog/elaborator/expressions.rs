//! Binds expressions to terms.

use lcdlab_engine::{Bits, NodeId};
use lcdlab_messages::message;
use lcdlab_source::SourceRange;

use super::shapes::Shape;
use super::terms::{Context, Kind, Term, is_shift_or_power};
use super::{Elaborator, Outcome, fail};
use crate::limits;
use crate::verilog::literal::{self, Number};
use crate::verilog::syntax::{Base, Expression, Form};

impl<'a> Elaborator<'a> {
    pub fn bind(&mut self, expression: &'a Expression<'a>) -> Outcome<Term<'a>> {
        let place = expression.place;
        self.deeper(place, |it| match &expression.form {
            Form::Number(number) => Ok(it.number(number, place)),
            Form::Real(real) => Ok(Term::real(*real, place)),
            Form::Fill(digit) => {
                let bit =
                    if *digit == b'z' { it.draft.floating(1) } else { it.draft.logic.bit(*digit == b'1') };
                Ok(Term { width: 1, is_signed: false, place, kind: Kind::Filling(bit) })
            }
            Form::Text(text) => it.text(text, place),
            Form::Name(_) | Form::Select(..) => it.read(expression),
            Form::Unary(operator, operand) => it.unary(operator, operand),
            Form::Binary(first, rest) => {
                let first = it.bind(first)?;
                rest.iter().try_fold(first, |left, (operator, right)| it.binary(left, operator, right))
            }
            Form::Choice(arms, otherwise) => it.choice(arms, otherwise),
            Form::Concat(count, parts) => match it.concat(count.as_deref(), parts, place)? {
                Some(node) => Ok(it.value_term(node, false, place)),
                None => fail(place, message!(NoBits)),
            },
            Form::Call(name, arguments) => it.call_function(name, arguments),
            Form::System(name, arguments) => it.system_function(name, arguments, place),
            Form::Cast(target, value) => it.cast(target, value),
            Form::Pattern(..) => fail(place, message!(MisplacedPattern)),
            Form::Set(_) | Form::Interval(..) => fail(place, message!(MisplacedValueRange)),
            Form::Type(_) => fail(place, message!(TypeAsValue)),
        })
    }

    /// At its own width.
    pub fn value(&mut self, expression: &'a Expression<'a>) -> Outcome<NodeId> {
        let term = self.bind(expression)?;
        self.alone(term)
    }

    pub fn truth(&mut self, expression: &'a Expression<'a>) -> Outcome<NodeId> {
        let term = self.bind(expression)?;
        self.truth_of(term)
    }

    pub fn constant_truth(&mut self, expression: &'a Expression<'a>) -> Outcome<bool> {
        let node = self.truth(expression)?;
        Ok(!self.constant_of(node, expression.place)?.is_zero())
    }

    pub fn integer(&mut self, expression: &'a Expression<'a>) -> Outcome<i64> {
        let term = self.bind(expression)?;
        self.integer_of(term)
    }

    pub fn real(&mut self, expression: &'a Expression<'a>) -> Outcome<f64> {
        let term = self.bind(expression)?;
        self.real_of(term)
    }

    fn number(&mut self, number: &Number, place: SourceRange) -> Term<'a> {
        let (width, mut parts, mut start) = (number.value.width(), Vec::new(), 0);
        while start < width {
            let is_floating = number.floating.bit(start);
            let is_uniform = start == 0 && number.floating.is_zero();
            let end = (start..width)
                .find(|&bit| !is_uniform && number.floating.bit(bit) != is_floating)
                .unwrap_or(width);
            let known = number.value.field(start.into(), end - start);
            parts.push(if is_floating {
                self.draft.floating(end - start)
            } else {
                self.draft.logic.constant(known)
            });
            start = end;
        }
        let node = self.draft.logic.concat(&parts);
        let fills = !number.is_sized && number.floating.bit(width - 1);
        Term {
            width,
            is_signed: number.is_signed,
            place,
            kind: if fills { Kind::Filling(node) } else { Kind::Value(node, None) },
        }
    }

    fn text(&mut self, text: &str, place: SourceRange) -> Outcome<Term<'a>> {
        if text.len() > limits::WIDTH as usize / 8 {
            return Err(message!(TextTooLong, limit = limits::WIDTH / 8).at(place));
        }
        let node = self.draft.logic.constant(literal::text(text));
        Ok(self.value_term(node, false, place))
    }

    fn unary(&mut self, operator: &str, operand: &'a Expression<'a>) -> Outcome<Term<'a>> {
        let term = self.bind(operand)?;
        let Term { width, is_signed, place, .. } = term;
        let bit = match (operator, &term.kind) {
            ("+", _) => return Ok(term),
            ("-", Kind::Real(real)) => return Ok(Term::real(-real, place)),
            ("-", _) => return Ok(Term { width, is_signed, place, kind: Kind::Negated(Box::new(term)) }),
            ("~", _) => return Ok(Term { width, is_signed, place, kind: Kind::Inverted(Box::new(term)) }),
            ("!" | "|" | "~|", _) => self.truth_of(term)?,
            _ => {
                let node = self.alone(term)?;
                if operator.contains('&') {
                    self.draft.logic.all(node)
                } else {
                    self.draft.logic.parity(node)
                }
            }
        };
        let bit = if operator.contains(['!', '~']) { self.draft.logic.not(bit) } else { bit };
        Ok(self.value_term(bit, false, place))
    }

    fn binary(&mut self, left: Term<'a>, operator: &'a str, right: &'a Expression<'a>) -> Outcome<Term<'a>> {
        let place = left.place;
        let bit = match (operator, &right.form) {
            ("&&" | "||", _) => self.logical(left, operator == "||", right)?,
            ("inside", Form::Set(members)) => self.is_inside(&left, members)?,
            ("==?" | "!=?", _) => {
                let matches = self.is_inside(&left, std::slice::from_ref(right))?;
                if operator == "==?" { matches } else { self.draft.logic.not(matches) }
            }
            ("===" | "!==" | "==" | "!=", Form::Number(number))
                if !number.unknown.is_zero() || !number.floating.is_zero() =>
            {
                let message = message!(ComparedWithX);
                self.draft.notice(message.at(right.place));
                self.draft.logic.bit(operator.starts_with('!'))
            }
            _ => {
                let (mut left, mut right) = (left, self.bind(right)?);
                if left.is_real() || right.is_real() {
                    if self.is_constant(&left)? && self.is_constant(&right)? {
                        return self.real_binary(left, operator, right);
                    }
                    self.round_limit(&mut right, matches!(operator, "<" | ">="), operator);
                    self.round_limit(&mut left, matches!(operator, ">" | "<="), operator);
                    let scales = matches!(operator, "*" | "/" | "**");
                    (left, right) = (self.as_whole(left, scales)?, self.as_whole(right, scales)?);
                }
                if !matches!(operator, "==" | "!=" | "===" | "!==" | "<" | "<=" | ">" | ">=") {
                    return Ok(chained(left, operator, right));
                }
                self.compare(&left, operator, &right)?
            }
        };
        Ok(self.value_term(bit, false, place))
    }

    /// Replaces a real that a signal is compared with by the whole number that gives the same answers.
    fn round_limit(&mut self, limit: &mut Term, rounds_up: bool, operator: &str) {
        let Kind::Real(real) = &mut limit.kind else { return };
        match operator {
            "<" | "<=" | ">" | ">=" => *real = if rounds_up { libm::ceil(*real) } else { libm::floor(*real) },
            "==" | "!=" if real.fract() != 0.0 => self.draft.notice(message!(RealRounded).at(limit.place)),
            _ => {}
        }
    }

    /// A left side that decides leaves the right side alone, so that a recursion or a guard can end there.
    fn logical(&mut self, left: Term<'a>, is_or: bool, right: &'a Expression<'a>) -> Outcome<NodeId> {
        let left = self.truth_of(left)?;
        if self.draft.logic.truth(left) == Some(is_or) {
            return Ok(left);
        }
        let right = self.truth(right)?;
        Ok(if is_or { self.draft.logic.or(left, right) } else { self.draft.logic.and(left, right) })
    }

    pub fn compare(&mut self, left: &Term<'a>, operator: &str, right: &Term<'a>) -> Outcome<NodeId> {
        let context = Context::of([left, right]);
        let (a, b) =
            (self.finish(left, context, context.width)?, self.finish(right, context, context.width)?);
        self.draft.note_comparison(a, b, operator.starts_with(['=', '!']), left.place);
        let bit = match operator {
            "<" | ">=" => self.draft.logic.less(a, b, context.is_signed),
            ">" | "<=" => self.draft.logic.less(b, a, context.is_signed),
            _ => self.draft.logic.equal(a, b),
        };
        Ok(if matches!(operator, ">=" | "<=" | "!=" | "!==") { self.draft.logic.not(bit) } else { bit })
    }

    fn real_binary(&mut self, left: Term<'a>, operator: &str, right: Term<'a>) -> Outcome<Term<'a>> {
        let (place, a, b) = (left.place, self.real_of(left)?, self.real_of(right)?);
        let holds = match operator {
            "+" => return Ok(Term::real(a + b, place)),
            "-" => return Ok(Term::real(a - b, place)),
            "*" => return Ok(Term::real(a * b, place)),
            "/" => return Ok(Term::real(a / b, place)),
            "**" => return Ok(Term::real(libm::pow(a, b), place)),
            "<" => a < b,
            "<=" => a <= b,
            ">" => a > b,
            ">=" => a >= b,
            "==" => a == b,
            "!=" => a != b,
            _ => return fail(place, message!(RealOperator, operator)),
        };
        let bit = self.draft.logic.bit(holds);
        Ok(self.value_term(bit, false, place))
    }

    fn choice(
        &mut self,
        arms: &'a [(Expression<'a>, Expression<'a>)],
        otherwise: &'a Expression<'a>,
    ) -> Outcome<Term<'a>> {
        let (place, mut bound) = (arms[0].0.place, Vec::new());
        // An arm that is not chosen still adds its width, unless it would go on recursing.
        let is_in_routine = self[self.scope].is_in_routine;
        let mut is_decided = false;
        let mut bind_arm = |it: &mut Self, value: &'a Expression<'a>, is_chosen: Option<bool>| {
            let is_dead = is_decided || is_chosen == Some(false);
            is_decided |= is_chosen == Some(true);
            if is_dead && is_in_routine && has_call(value) { Ok(None) } else { it.bind(value).map(Some) }
        };
        for (condition, value) in arms {
            let condition = self.truth(condition)?;
            let value = bind_arm(self, value, self.draft.logic.truth(condition))?;
            bound.extend(value.map(|value| (condition, value)));
        }
        let always = self.draft.logic.bit(true);
        bound.extend(bind_arm(self, otherwise, None)?.map(|value| (always, value)));

        if bound.iter().any(|(_, value)| value.is_real()) {
            bound.retain(|(condition, _)| self.draft.logic.truth(*condition) != Some(false));
            if let Some((condition, value)) = bound.first()
                && self.draft.logic.value(*condition).is_some()
                && self.is_constant(value)?
            {
                return Ok(Term::real(self.real_of(bound.swap_remove(0).1)?, place));
            }
            let whole =
                bound.into_iter().map(|(condition, value)| Ok((condition, self.as_whole(value, false)?)));
            bound = whole.collect::<Outcome<_>>()?;
        }
        let Context { width, is_signed } = Context::of(bound.iter().map(|arm| &arm.1));
        let Some((_, last)) = bound.pop() else { return fail(place, message!(NoValue)) };
        Ok(Term { width, is_signed, place, kind: Kind::Choice(bound, Box::new(last)) })
    }

    /// None if it is repeated no times.
    fn concat(
        &mut self,
        count: Option<&'a Expression<'a>>,
        parts: &'a [Expression<'a>],
        place: SourceRange,
    ) -> Outcome<Option<NodeId>> {
        let count = count.map_or(Ok(1), |count| self.integer(count))?;
        if count < 0 {
            return fail(place, message!(NegativeRepeat, count));
        }
        let mut nodes = Vec::new();
        for part in parts.iter().rev().filter(|_| count > 0) {
            match &part.form {
                Form::Concat(count, parts) => {
                    nodes.extend(self.deeper(place, |it| it.concat(count.as_deref(), parts, part.place))?)
                }
                _ => nodes.push(self.value(part)?),
            }
        }
        let width: u128 =
            nodes.iter().map(|&node| u128::from(self.draft.logic.width(node))).sum::<u128>() * count as u128;
        if width > limits::WIDTH.into() {
            return Err(message!(
                VectorTooWide,
                bits = u64::try_from(width).unwrap_or(u64::MAX),
                limit = limits::WIDTH
            )
            .at(place));
        }
        let once = (width > 0).then(|| self.draft.logic.concat(&nodes));
        Ok(once.map(|once| self.draft.repeat(once, count as u32)))
    }

    fn cast(&mut self, target: &'a Expression<'a>, value: &'a Expression<'a>) -> Outcome<Term<'a>> {
        let place = target.place;
        if let Form::Type(data_type) = &target.form
            && let (Base::Implicit, Some(is_signed)) = (&data_type.base, data_type.is_signed)
        {
            let node = self.value(value)?;
            return Ok(self.value_term(node, is_signed, place));
        }
        match self.as_type(target)? {
            Some(of_type) if matches!(of_type.shape, Shape::Real) => Ok(Term::real(self.real(value)?, place)),
            Some(of_type) => {
                let node = self.assigned(value, &of_type)?;
                Ok(Term {
                    width: of_type.width,
                    is_signed: of_type.is_signed,
                    place,
                    kind: Kind::Value(node, Some(of_type)),
                })
            }
            None => {
                let (width, term) = (self.size(target)?, self.bind(value)?);
                let node = self.fitted(&term, width)?;
                Ok(self.value_term(node, term.is_signed, place))
            }
        }
    }

    /// A constant count of bits.
    pub fn size(&mut self, expression: &'a Expression<'a>) -> Outcome<u32> {
        match self.integer(expression)? {
            size if (1..=limits::WIDTH.into()).contains(&size) => Ok(size as u32),
            size => fail(expression.place, message!(WidthOutOfRange, most = limits::WIDTH, size)),
        }
    }

    pub fn integer_term(&mut self, value: i64, place: SourceRange) -> Term<'a> {
        let node = self.draft.logic.constant(Bits::new(32, value as u64));
        self.value_term(node, true, place)
    }
}

fn chained<'a>(left: Term<'a>, operator: &'a str, right: Term<'a>) -> Term<'a> {
    let Context { width, is_signed } =
        if is_shift_or_power(operator) { Context::of([&left]) } else { Context::of([&left, &right]) };
    let place = left.place;
    let (first, mut rest) = match left.kind {
        Kind::Chain(first, rest) => (first, rest),
        _ => (Box::new(left), Vec::new()),
    };
    rest.push((operator, right));
    Term { width, is_signed, place, kind: Kind::Chain(first, rest) }
}

fn has_call(expression: &Expression) -> bool {
    match &expression.form {
        Form::Call(..) => true,
        Form::Unary(_, operand) => has_call(operand),
        Form::Binary(first, rest) => has_call(first) || rest.iter().any(|(_, operand)| has_call(operand)),
        Form::Choice(arms, otherwise) => has_call(otherwise) || arms.iter().any(|(_, value)| has_call(value)),
        Form::Concat(_, parts) => parts.iter().any(has_call),
        _ => false,
    }
}

//! Verilog's rules for width and sign. An expression is first bound to a term, which knows its own
//! width; the context then decides how wide it is worked out.

use std::rc::Rc;

use lcdlab_engine::{Bits, NodeId, Operator};
use lcdlab_messages::message;
use lcdlab_source::SourceRange;

use super::shapes::Type;
use super::{Elaborator, Outcome, fail};
use crate::limits;

pub struct Term<'a> {
    pub width: u32,
    pub is_signed: bool,
    pub place: SourceRange,
    pub kind: Kind<'a>,
}

pub enum Kind<'a> {
    /// Worked out already, since the context can only extend it.
    Value(NodeId, Option<Rc<Type>>),
    /// Extended by its top bit whatever its sign: `'1`, or `'bz`.
    Filling(NodeId),
    Real(f64),
    Negated(Box<Term<'a>>),
    Inverted(Box<Term<'a>>),
    /// Operators that work at the context's width, from left to right.
    Chain(Box<Term<'a>>, Vec<(&'a str, Term<'a>)>),
    Choice(Vec<(NodeId, Term<'a>)>, Box<Term<'a>>),
}

/// The width and sign that a term is worked out at.
#[derive(Clone, Copy)]
pub struct Context {
    pub width: u32,
    pub is_signed: bool,
}

impl Context {
    pub fn of<'t, 'a: 't>(terms: impl IntoIterator<Item = &'t Term<'a>>) -> Self {
        let both = |all: Self, term: &Term| Self {
            width: all.width.max(term.width),
            is_signed: all.is_signed && term.is_signed,
        };
        terms.into_iter().fold(Self { width: 1, is_signed: true }, both)
    }
}

/// Whether the right operand keeps its own width and sign.
pub fn is_shift_or_power(operator: &str) -> bool {
    matches!(operator, "<<" | ">>" | "<<<" | ">>>" | "**")
}

/// Whether the low bits of the result depend on the high bits of an operand.
fn needs_every_bit(operator: &str) -> bool {
    matches!(operator, "/" | "%" | ">>" | ">>>" | "**")
}

impl Term<'_> {
    pub fn typed(node: NodeId, of_type: Rc<Type>, place: SourceRange) -> Self {
        Self {
            width: of_type.width,
            is_signed: of_type.is_signed,
            place,
            kind: Kind::Value(node, Some(of_type)),
        }
    }
}

impl<'a> Elaborator<'a> {
    pub fn value_term(&self, node: NodeId, is_signed: bool, place: SourceRange) -> Term<'a> {
        Term { width: self.draft.logic.width(node), is_signed, place, kind: Kind::Value(node, None) }
    }

    /// At its own width.
    pub fn alone(&mut self, term: Term<'a>) -> Outcome<NodeId> {
        self.finish(&term, Context::of([&term]), term.width)
    }

    /// As if assigned to `width` bits.
    pub fn fitted(&mut self, term: &Term<'a>, width: u32) -> Outcome<NodeId> {
        self.finish(term, Context { width: width.max(term.width), is_signed: term.is_signed }, width)
    }

    /// The low `keep` bits of the term in `context`. Leaving out the rest early keeps counters narrow.
    pub fn finish(&mut self, term: &Term<'a>, context: Context, keep: u32) -> Outcome<NodeId> {
        self.deeper(term.place, |it| {
            Ok(match &term.kind {
                Kind::Value(node, _) => it.draft.logic.resize(*node, keep, context.is_signed),
                Kind::Filling(node) => it.fill(*node, keep),
                Kind::Real(real) => {
                    let rounded = it.draft.logic.number(64, real.round() as i64 as u64);
                    it.draft.logic.resize(rounded, keep, true)
                }
                Kind::Negated(operand) => {
                    let operand = it.finish(operand, context, keep)?;
                    it.draft.logic.negate(operand)
                }
                Kind::Inverted(operand) => {
                    let operand = it.finish(operand, context, keep)?;
                    it.draft.logic.not(operand)
                }
                Kind::Chain(first, rest) => it.finish_chain(first, rest, context, keep)?,
                Kind::Choice(arms, otherwise) => {
                    let mut chosen = it.finish(otherwise, context, keep)?;
                    for (condition, value) in arms.iter().rev() {
                        let value = it.finish(value, context, keep)?;
                        chosen = it.draft.logic.mux(*condition, value, chosen);
                    }
                    chosen
                }
            })
        })
    }

    fn fill(&mut self, node: NodeId, width: u32) -> NodeId {
        let own = self.draft.logic.width(node);
        let top = self.draft.logic.sign(node);
        if width <= own || self.draft.logic.value(top).is_some() {
            return self.draft.logic.resize(node, width, true);
        }
        let more = self.draft.floating(width - own);
        self.draft.logic.concat(&[node, more])
    }

    fn finish_chain(
        &mut self,
        first: &Term<'a>,
        rest: &[(&'a str, Term<'a>)],
        context: Context,
        keep: u32,
    ) -> Outcome<NodeId> {
        let in_full =
            rest.iter().rposition(|(operator, _)| needs_every_bit(operator)).map_or(0, |last| last + 1);
        let mut result = self.finish(first, context, if in_full > 0 { context.width } else { keep })?;
        for (position, (operator, operand)) in rest.iter().enumerate() {
            let width = if position < in_full { context.width } else { keep };
            result = self.draft.logic.slice(result, 0, width);
            result = self.apply(operator, result, operand, context)?;
        }
        Ok(self.draft.logic.slice(result, 0, keep))
    }

    fn apply(&mut self, operator: &str, a: NodeId, operand: &Term<'a>, context: Context) -> Outcome<NodeId> {
        let width = self.draft.logic.width(a);
        if matches!(operator, "*" | "/" | "%" | "**") && width > limits::ARITHMETIC_WIDTH {
            let error = message!(ArithmeticTooWide, operator, bits = width, limit = limits::ARITHMETIC_WIDTH);
            return Err(error.at(operand.place));
        } else if operator == "**" && operand.width > 64 {
            return Err(message!(ExponentTooWide, limit = 64).at(operand.place));
        }
        let b = if is_shift_or_power(operator) {
            self.finish(operand, Context::of([operand]), operand.width)?
        } else {
            self.finish(operand, context, width)?
        };
        let logic = &mut self.draft.logic;
        Ok(match operator {
            "+" => logic.binary(Operator::Add, a, b),
            "-" => logic.binary(Operator::Subtract, a, b),
            "*" => logic.binary(Operator::Multiply, a, b),
            "/" => logic.divide(Operator::Divide, a, b, context.is_signed),
            "%" => logic.divide(Operator::Remainder, a, b, context.is_signed),
            "&" => logic.and(a, b),
            "|" => logic.or(a, b),
            "^" => logic.binary(Operator::Xor, a, b),
            "<<" | "<<<" => logic.shift(Operator::ShiftLeft, a, b),
            ">>>" if context.is_signed => logic.shift_keeping_sign(a, b),
            ">>" | ">>>" => logic.shift(Operator::ShiftRight, a, b),
            "**" => logic.power((a, context.is_signed), (b, operand.is_signed)),
            _ => {
                let different = logic.binary(Operator::Xor, a, b);
                logic.not(different)
            }
        })
    }

    pub fn truth_of(&mut self, term: Term<'a>) -> Outcome<NodeId> {
        if let Kind::Real(real) = term.kind {
            return Ok(self.draft.logic.bit(real != 0.0));
        }
        let node = self.alone(term)?;
        Ok(self.draft.logic.any(node))
    }

    pub fn constant_of(&self, node: NodeId, place: SourceRange) -> Outcome<Bits> {
        match self.draft.logic.value(node) {
            Some(value) => Ok(value.clone()),
            None => fail(place, message!(NotConstant)),
        }
    }

    pub fn integer_of(&mut self, term: Term<'a>) -> Outcome<i64> {
        let (place, is_signed, node) = (term.place, term.is_signed, self.alone(term)?);
        let node = self.draft.logic.resize(node, 64, is_signed);
        Ok(self.constant_of(node, place)?.low() as i64)
    }

    pub fn is_constant(&mut self, term: &Term<'a>) -> Outcome<bool> {
        let node = self.fitted(term, term.width)?;
        Ok(self.draft.logic.value(node).is_some())
    }

    /// Beside a signal, a real is rounded, as a synthesiser rounds it. To scale by one would need it exact.
    pub fn as_whole(&mut self, term: Term<'a>, must_be_exact: bool) -> Outcome<Term<'a>> {
        let Kind::Real(real) = term.kind else { return Ok(term) };
        if must_be_exact && real.fract() != 0.0 {
            return fail(term.place, message!(RealArithmeticOnSignal));
        }
        let node = self.fitted(&term, if real.abs() < i32::MAX.into() { 32 } else { 64 })?;
        Ok(self.value_term(node, true, term.place))
    }

    pub fn real_of(&mut self, term: Term<'a>) -> Outcome<f64> {
        match term.kind {
            Kind::Real(real) => Ok(real),
            _ if term.is_signed => Ok(self.integer_of(term)? as f64),
            _ => Ok(self.integer_of(term)? as u64 as f64),
        }
    }
}

impl Term<'_> {
    pub const fn real(value: f64, place: SourceRange) -> Self {
        Self { width: 64, is_signed: true, place, kind: Kind::Real(value) }
    }

    pub const fn is_real(&self) -> bool {
        matches!(self.kind, Kind::Real(_))
    }
}

//! `name'attribute`.

use std::rc::Rc;

use lcdlab_engine::{NodeId, Operator};
use lcdlab_messages::{Argument, message};
use lcdlab_source::SourceRange;
use vhdl_lang::ast::{AttributeDesignator as Attribute, AttributeName, SignalAttribute, TypeAttribute};

use super::subtypes::Span;
use super::symbols::Symbol;
use super::types::{Type, Value};
use super::{Elaborator, Outcome, fail};

const MAX_EVENTS: usize = 16;

impl<'a> Elaborator<'a> {
    pub fn attribute(&mut self, attribute: &'a AttributeName, place: SourceRange) -> Outcome<Symbol<'a>> {
        let value = match &attribute.attr.item {
            Attribute::Left | Attribute::Right | Attribute::Low | Attribute::High => {
                let (bounds, of_type) = self.span_of(attribute)?;
                let end = match attribute.attr.item {
                    Attribute::Left => bounds.left,
                    Attribute::Right => bounds.right,
                    Attribute::Low => bounds.low(),
                    _ => bounds.high(),
                };
                self.at_position(&of_type, end)
            }
            Attribute::Length => self.span_of(attribute).map(|span| self.integer(span.0.length() as i64))?,
            Attribute::Ascending => {
                let ascends = self.span_of(attribute)?.0.ascends;
                self.at_position(&self.standard.boolean.clone(), ascends.into())
            }
            Attribute::Type(TypeAttribute::Subtype) => {
                return self.type_of_prefix(attribute).map(Symbol::Type);
            }
            Attribute::Signal(which @ (SignalAttribute::Event | SignalAttribute::Stable))
                if attribute.expr.is_none() =>
            {
                let signal = self
                    .denoted(&attribute.name.item, place, None)
                    .and_then(|it| self.as_value(it, None, place))?;
                let event = self.event_on(&signal, place)?;
                let holds =
                    if *which == SignalAttribute::Event { event } else { self.draft.logic.not(event) };
                self.boolean(holds)
            }
            // It is only ever asked at an edge.
            Attribute::Signal(SignalAttribute::LastValue) => {
                let signal = self
                    .denoted(&attribute.name.item, place, None)
                    .and_then(|it| self.as_value(it, None, place))?;
                self.event_on(&signal, place)?;
                Value { node: self.draft.logic.not(signal.node), ..signal }
            }
            Attribute::Pos | Attribute::Val | Attribute::Succ | Attribute::Pred | Attribute::Image => {
                self.of_a_scalar(attribute, place)?
            }
            other => return fail(place, message!(Attribute, name = Argument::symbol(&other))),
        };
        Ok(Symbol::Value(value))
    }

    /// The bit that says that `signal` has just changed.
    pub fn event_on(&mut self, signal: &Value, place: SourceRange) -> Outcome<NodeId> {
        if !signal.of_type.is_bit() {
            return fail(place, message!(ClockNotOneBit));
        } else if self.draft.logic.value(signal.node).is_some() {
            return Ok(self.draft.logic.bit(false));
        } else if let Some(known) = self.events.iter().find(|event| event.signal == signal.node) {
            return Ok(known.has_happened);
        } else if self.events.len() == MAX_EVENTS {
            return Err(message!(TooManyClocks, limit = MAX_EVENTS).at(place));
        }
        let event = self.draft.add_event(signal.node);
        self.events.push(event);
        Ok(event.has_happened)
    }

    fn type_of_prefix(&mut self, attribute: &'a AttributeName) -> Outcome<Rc<Type>> {
        let place = self.at(attribute.name.span);
        match self.denoted(&attribute.name.item, place, None)? {
            Symbol::Type(of_type) => Ok(of_type),
            other => Ok(self.as_object(other, place)?.of_type),
        }
    }

    /// The indices of an array, or the values of a scalar type.
    pub fn span_of(&mut self, attribute: &'a AttributeName) -> Outcome<Span> {
        let (mut of_type, place) = (self.type_of_prefix(attribute)?, self.at(attribute.name.span));
        if let Some(dimension) = &attribute.expr {
            let dimension = self.value(dimension, None)?;
            for _ in 1..self.constant(&dimension, place)?.min(64) {
                of_type = of_type.array().map_or(of_type.clone(), |array| array.element.clone());
            }
        }
        let span = match of_type.array() {
            Some(array) => array.bounds.map(|bounds| (bounds, array.index.clone())),
            None => of_type.range().map(|range| (range, of_type.clone())),
        };
        span.map_or_else(|| fail(place, message!(TypeWithoutBounds, name = &*of_type.name)), Ok)
    }

    fn of_a_scalar(&mut self, attribute: &'a AttributeName, place: SourceRange) -> Outcome<Value> {
        let of_type = self.type_of_prefix(attribute)?;
        let (Some(operand), Some(_)) = (&attribute.expr, of_type.range()) else {
            return fail(place, message!(AttributeNeedsDiscreteType));
        };
        let operand = self.value(operand, Some(&of_type))?;
        let mut position = self.position_of(&operand, 32);
        match attribute.attr.item {
            Attribute::Pos => return Ok(self.loaded(position, self.standard.integer.clone())),
            Attribute::Image if of_type.is_integer() => {
                let digits = self.constant(&operand, place)?.to_string();
                return self.string(digits.as_bytes(), Some(&self.standard.string.clone()), place);
            }
            Attribute::Image => return fail(place, message!(ImageOfSignal)),
            Attribute::Val => {}
            ref step => {
                let one = self.draft.logic.number(32, 1);
                position = self.draft.logic.binary(
                    if *step == Attribute::Succ { Operator::Add } else { Operator::Subtract },
                    position,
                    one,
                );
            }
        }
        let bits = self.draft.logic.resize(position, of_type.width(), true);
        Ok(self.loaded(bits, of_type))
    }
}

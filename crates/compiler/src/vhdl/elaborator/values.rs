//! Values, and fitting them to types.

use std::rc::Rc;

use lcdlab_engine::NodeId;
use lcdlab_messages::message;
use lcdlab_source::SourceRange;

use super::types::{Array, Bounds, Kind, Type, Value};
use super::{Elaborator, Outcome, fail};

impl Elaborator<'_> {
    pub fn integer(&mut self, value: i64) -> Value {
        Value { node: self.draft.logic.number(64, value as u64), of_type: self.standard.integer.clone() }
    }

    pub fn real(&mut self, value: f64) -> Value {
        Value { node: self.draft.logic.number(64, value.to_bits()), of_type: self.standard.real.clone() }
    }

    pub fn boolean(&self, node: NodeId) -> Value {
        Value { node, of_type: self.standard.boolean.clone() }
    }

    /// The value at a position of a type that can be counted through.
    pub fn at_position(&mut self, of_type: &Rc<Type>, position: i64) -> Value {
        let width = if of_type.is_integer() { 64 } else { of_type.width().max(1) };
        Value { node: self.draft.logic.number(width, position as u64), of_type: of_type.clone() }
    }

    /// A vector like `model`, numbered `length - 1 downto 0`.
    pub fn vector(&self, node: NodeId, model: &Type) -> Value {
        Value { node, of_type: model.bounded(Some(Bounds::down(self.draft.logic.width(node)))) }
    }

    /// A scalar as a signed number of `width` bits.
    pub fn position_of(&mut self, value: &Value, width: u32) -> NodeId {
        self.draft.logic.resize(
            value.node,
            width,
            matches!(value.of_type.kind, Kind::Integer(_) | Kind::Time),
        )
    }

    pub fn constant(&mut self, value: &Value, place: SourceRange) -> Outcome<i64> {
        if value.of_type.range().is_none() && !matches!(value.of_type.kind, Kind::Time) {
            return fail(place, message!(ExpectedInteger, found = &*value.of_type.name));
        }
        let node = self.position_of(value, 64);
        let constant = self.draft.logic.value(node).map(|bits| bits.low() as i64);
        constant.ok_or_else(|| message!(NotConstant).at(place))
    }

    pub fn as_real(&mut self, value: &Value, place: SourceRange) -> Outcome<f64> {
        match (&value.of_type.kind, self.draft.logic.value(value.node)) {
            (Kind::Real, Some(bits)) => Ok(f64::from_bits(bits.low())),
            (_, None) => fail(place, message!(RealNotConstant)),
            _ => Ok(self.constant(value, place)? as f64),
        }
    }

    /// From the bits that hold it.
    pub fn loaded(&mut self, mut node: NodeId, of_type: Rc<Type>) -> Value {
        if let Kind::Integer(range) = of_type.kind {
            let width = if self.draft.logic.value(node).is_some() { 64 } else { 32 };
            node = self.draft.logic.resize(node, width, range.low() < 0);
        }
        Value { node, of_type }
    }

    /// The bits that hold `value` as this type, which must be constrained.
    pub fn stored(&mut self, value: &Value, of_type: &Type, place: SourceRange) -> Outcome<NodeId> {
        if !value.of_type.is_like(of_type) {
            let error =
                message!(TypeMismatch, needed = &*of_type.name, found = &*value.of_type.name).at(place);
            return Err(match (&of_type.kind, &value.of_type.kind) {
                (Kind::Array(_), Kind::Integer(_)) => {
                    let example = match &*of_type.name {
                        "std_logic_vector" => "std_logic_vector(to_unsigned(value, length))",
                        "signed" => "to_signed(value, length)",
                        _ => "to_unsigned(value, length)",
                    };
                    error.with_help(message!(ConvertToUnsigned, example))
                }
                (Kind::Integer(_), Kind::Array(_)) => error.with_help(message!(ConvertToInteger)),
                _ => error,
            });
        }
        let (found, needed) = (value.of_type.length(), of_type.length());
        match of_type.kind {
            Kind::Integer(_) => Ok(self.draft.logic.resize(value.node, of_type.width(), true)),
            _ if found != needed => fail(place, message!(LengthMismatch, found, needed)),
            _ if value.of_type.bits() != of_type.bits() => fail(place, message!(ElementSizesDiffer)),
            _ => Ok(value.node),
        }
    }

    /// `value` as a type that may take its bounds from it.
    pub fn fitted(&mut self, value: Value, of_type: &Rc<Type>, place: SourceRange) -> Outcome<Value> {
        let of_type = completed(of_type, &value.of_type);
        let node = self.stored(&value, &of_type, place)?;
        // A constant that is beyond its range keeps its value, as it does until it reaches a register.
        let is_plain_number = of_type.is_integer() && self.draft.logic.value(node).is_some();
        Ok(if is_plain_number { Value { node: value.node, of_type } } else { self.loaded(node, of_type) })
    }

    pub fn truth(&self, value: &Value, place: SourceRange) -> Outcome<NodeId> {
        if value.of_type.is_bit() {
            Ok(value.node)
        } else {
            fail(place, message!(ExpectedCondition, found = &*value.of_type.name))
        }
    }
}

/// `declared`, with any bounds that it lacks taken from `actual`.
pub fn completed(declared: &Rc<Type>, actual: &Type) -> Rc<Type> {
    match (declared.array(), actual.array()) {
        (Some(own), Some(other)) if !declared.is_constrained() => {
            let (bounds, element) = (own.bounds.or(other.bounds), completed(&own.element, &other.element));
            declared.with(Kind::Array(Array { bounds, element, ..own.clone() }))
        }
        _ => declared.clone(),
    }
}

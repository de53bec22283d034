//! The functions of the standard packages.

use std::f64::consts;

use lcdlab_engine::Operator as Gate;
use lcdlab_messages::message;
use lcdlab_source::SourceRange;
use vhdl_lang::ast::Operator;

use super::calls::Argument;
use super::types::{Kind, Number, Value};
use super::{Elaborator, Outcome, fail};
use crate::limits;

fn real_function(name: &str) -> Option<fn(f64) -> f64> {
    Some(match name {
        "ceil" => libm::ceil,
        "floor" => libm::floor,
        "round" => libm::round,
        "trunc" => libm::trunc,
        "sqrt" => libm::sqrt,
        "exp" => libm::exp,
        "log" => libm::log,
        "log2" => libm::log2,
        "log10" => libm::log10,
        "sin" => libm::sin,
        "cos" => libm::cos,
        _ => return None,
    })
}

impl<'a> Elaborator<'a> {
    pub fn builtin(&mut self, name: &str, arguments: &[Argument<'a>], place: SourceRange) -> Outcome<Value> {
        let mut values: Vec<Value> = Vec::new();
        for argument in arguments {
            let hint = values.first().map(|first| first.of_type.clone());
            values.push(self.argument_value(argument, hint.as_ref())?);
        }
        let is_bits =
            |value: &Value| value.of_type.is_bit() || value.of_type.is_vector() && value.of_type.bits() > 0;
        if name == "to_integer"
            && values.iter().any(|it| it.of_type.is_vector() && self.number_of(&it.of_type).is_none())
        {
            self.lenient(place, message!(ToIntegerOfVector), message!(UseToIntegerOfUnsigned));
        }
        let found = match (name, &values[..]) {
            ("math_pi", []) => Some(self.real(consts::PI)),
            ("math_2_pi", []) => Some(self.real(consts::TAU)),
            ("math_e", []) => Some(self.real(consts::E)),
            (_, [real]) if let Some(function) = real_function(name) => {
                Some(self.as_real(real, place).map(|it| self.real(function(it)))?)
            }
            ("log", [real, base]) => {
                let (real, base) = (self.as_real(real, place)?, self.as_real(base, place)?);
                Some(self.real(libm::log2(real) / libm::log2(base)))
            }
            ("minimum" | "maximum" | "realmin" | "realmax", [a, b]) => {
                Some(self.extreme(name.contains("min"), a, b, place)?)
            }
            ("rising_edge" | "falling_edge", [clock]) => {
                let event = self.event_on(clock, place)?;
                let level = if name == "rising_edge" { clock.node } else { self.draft.logic.not(clock.node) };
                let edge = self.draft.logic.and(event, level);
                Some(self.boolean(edge))
            }
            ("std_match", [pattern, value])
                if let Some(written) = arguments[0].expression
                    && self.wildcards_in(written, place)?.is_some() =>
            {
                Some(self.matches(value, pattern, written, place).map(|node| self.boolean(node))?)
            }
            ("std_match", [value, pattern]) if let Some(written) = arguments[1].expression => {
                Some(self.matches(value, pattern, written, place).map(|node| self.boolean(node))?)
            }
            ("conv_integer", [integer]) if integer.of_type.is_integer() => Some(integer.clone()),
            (_, [operand, size])
                if size.of_type.is_integer()
                    && (is_bits(operand) || operand.of_type.is_integer())
                    && !name.contains("_left")
                    && !name.contains("_right") =>
            {
                self.sized(name, operand, size, place)?
            }
            (_, [bits, rest @ ..]) if is_bits(bits) => self.of_bits(name, bits, rest.first()),
            _ => None,
        };
        let types: Vec<&str> = values.iter().map(|value| &*value.of_type.name).collect();
        found.map_or_else(|| fail(place, message!(NoSuchBuiltin, name, types)), Ok)
    }

    fn extreme(&mut self, wants_least: bool, a: &Value, b: &Value, place: SourceRange) -> Outcome<Value> {
        let is_first = self.binary(if wants_least { Operator::LT } else { Operator::GT }, a, b, place)?.node;
        let width = self.draft.logic.width(a.node).max(self.draft.logic.width(b.node));
        let is_signed = a.of_type.is_integer() || self.number_of(&a.of_type).is_some_and(|it| it.is_signed);
        let [first, second] = [a, b].map(|it| self.draft.logic.resize(it.node, width, is_signed));
        let node = self.draft.logic.mux(is_first, first, second);
        Ok(match a.of_type.kind {
            Kind::Array(_) if a.of_type.is_vector() => self.vector(node, &a.of_type),
            Kind::Integer(_) => self.loaded(node, self.standard.integer.clone()),
            _ if a.of_type.bits() == b.of_type.bits() => Value { node, of_type: a.of_type.clone() },
            _ => return fail(place, message!(LengthsDiffer)),
        })
    }

    fn is_signed(&self, value: &Value) -> bool {
        value.of_type.is_integer() || self.number_of(&value.of_type).is_some_and(|number| number.is_signed)
    }

    /// The functions that give a vector of the length in their second argument.
    fn sized(
        &mut self,
        name: &str,
        operand: &Value,
        size: &Value,
        place: SourceRange,
    ) -> Outcome<Option<Value>> {
        let number = |is_signed, is_synopsys| self.standard.number(Number { is_signed, is_synopsys });
        let (model, is_signed) = match name {
            "to_unsigned" | "to_signed" if operand.of_type.is_integer() => {
                (number(name == "to_signed", false), true)
            }
            "conv_unsigned" | "conv_signed" => (number(name == "conv_signed", true), self.is_signed(operand)),
            "conv_std_logic_vector" => (self.standard.vector.clone(), self.is_signed(operand)),
            "to_slv" | "to_stdlogicvector" if operand.of_type.is_integer() => {
                (self.standard.vector.clone(), true)
            }
            "ext" | "sxt" if operand.of_type.is_vector() => (self.standard.vector.clone(), name == "sxt"),
            "resize" if operand.of_type.is_vector() => (operand.of_type.clone(), self.is_signed(operand)),
            _ => return Ok(None),
        };
        let width = match self.constant(size, place)? {
            0 => return Ok(Some(self.array_of(&[], &model, 0))),
            width if (1..=limits::WIDTH.into()).contains(&width) => width as u32,
            width => {
                return fail(place, message!(LengthOutOfRange, most = limits::WIDTH, width));
            }
        };
        let node = if name == "resize" {
            self.resized(operand.node, width, is_signed)
        } else {
            self.draft.logic.resize(operand.node, width, is_signed)
        };
        Ok(Some(self.vector(node, &model)))
    }

    fn of_bits(&mut self, name: &str, bits: &Value, second: Option<&Value>) -> Option<Value> {
        let shift = match name {
            "shift_left" | "shl" => Operator::SLL,
            "shift_right" | "shr" => Operator::SRA,
            "rotate_left" => Operator::ROL,
            "rotate_right" => Operator::ROR,
            "to_integer" | "conv_integer" => {
                let node = self.draft.logic.resize(bits.node, 32, self.is_signed(bits));
                return Some(self.loaded(node, self.standard.integer.clone()));
            }
            "is_x" => return Some(self.at_position(&self.standard.boolean.clone(), 0)),
            "to_01" | "to_x01" | "to_x01z" | "to_ux01" | "to_bit" | "to_stdulogic" => {
                return Some(bits.clone());
            }
            "to_bitvector" | "to_bv" | "to_stdlogicvector" | "to_stdulogicvector" | "to_slv" => {
                return Some(self.vector(bits.node, &self.standard.vector));
            }
            _ => {
                let kind = name.strip_suffix("_reduce")?;
                let gate = if kind.ends_with("and") {
                    Gate::And
                } else if kind.starts_with('x') {
                    Gate::Xor
                } else {
                    Gate::Or
                };
                return Some(self.reduced((gate, kind.starts_with('n') || kind == "xnor"), bits.node));
            }
        };
        let count = second.filter(|count| {
            bits.of_type.is_vector() && (count.of_type.is_integer() || count.of_type.is_vector())
        })?;
        let count = if matches!(shift, Operator::ROL | Operator::ROR) {
            self.position_of(count, 32)
        } else {
            count.node
        };
        let node = self.shift(shift, bits, count);
        Some(self.vector(node, &bits.of_type))
    }
}

//! Generics as text, for the command line, the page and instances in another language.

use std::rc::Rc;

use lcdlab_circuit::Input;
use lcdlab_messages::message;
use lcdlab_source::SourceRange;

use super::types::{Kind, Type, Value};
use super::{Elaborator, Outcome};

impl Elaborator<'_> {
    pub fn read_generic(&mut self, text: &str, of_type: &Rc<Type>, place: SourceRange) -> Outcome<Value> {
        let unquoted = text.trim().trim_matches(['"', '\'']);
        let refuse = || message!(BadGenericValue, text, needed = &*of_type.name).at(place);
        let unit = unquoted.trim_start_matches(|it: char| it.is_ascii_digit() || it == '.');
        let value = match &of_type.kind {
            Kind::Real => unquoted.parse().ok().map(|real| self.real(real)),
            Kind::Time => unquoted[..unquoted.len() - unit.len()]
                .parse()
                .ok()
                .and_then(|count| self.time(count, unit.trim())),
            Kind::Enum(literals) => literals
                .iter()
                .position(|it| it.eq_ignore_ascii_case(unquoted))
                .map(|it| self.at_position(of_type, it as i64)),
            Kind::Character | Kind::Array(_) if !of_type.is_vector() || text.starts_with('"') => {
                let mut characters: Vec<u8> =
                    unquoted.chars().map(|it| u8::try_from(it).unwrap_or(b'?')).collect();
                characters.resize(characters.len().max(of_type.length() as usize), b' ');
                let text = self.string(&characters, Some(of_type), place)?;
                Some(if of_type.array().is_none() && characters.len() == 1 {
                    Value { of_type: of_type.clone(), ..text }
                } else {
                    text
                })
            }
            _ => {
                let width = if of_type.is_integer() || of_type.bits() == 0 { 32 } else { of_type.width() };
                let bits = Input::read_value(unquoted, width).map_err(|cause| refuse().with_help(cause))?;
                let bits = self.draft.logic.constant(bits);
                Some(match of_type.kind {
                    Kind::Integer(_) => self.loaded(bits, self.standard.integer.clone()),
                    Kind::Array(_) => self.vector(bits, of_type),
                    _ => Value { node: bits, of_type: of_type.clone() },
                })
            }
        };
        value.ok_or_else(refuse)
    }

    /// A constant as text that either language reads back.
    pub fn written(&mut self, value: &Value) -> String {
        let Some(bits) = self.draft.logic.value(value.node).cloned() else { return String::new() };
        match &value.of_type.kind {
            Kind::Integer(_) => self.constant(value, SourceRange::default()).unwrap_or(0).to_string(),
            Kind::Real => format!("{:?}", f64::from_bits(bits.low())),
            Kind::Time => format!("{} ns", bits.low() as i64 as f64 / 1e6),
            Kind::Enum(literals) => literals.get(bits.low() as usize).cloned().unwrap_or_default(),
            Kind::Logic | Kind::Boolean => bits.low().to_string(),
            Kind::Array(array) if matches!(array.element.kind, Kind::Character) => {
                let codes = (0..value.of_type.length() as i64)
                    .rev()
                    .map(|index| char::from(bits.field(8 * index, 8).low() as u8));
                format!("\"{}\"", codes.collect::<String>())
            }
            _ => format!("{}'h{bits:X}", bits.width()),
        }
    }
}

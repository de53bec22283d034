//! Numbers, characters and strings. What a character or a string is depends on the type that is expected.

use std::rc::Rc;

use lcdlab_engine::{Bits, NodeId};
use lcdlab_messages::{Message, message};
use lcdlab_source::SourceRange;
use vhdl_lang::ast::{AbstractLiteral, BaseSpecifier, BitString, Expression, Literal};

use super::types::{Bounds, Kind, Type, Value};
use super::{Elaborator, Outcome, fail};
use crate::limits;

const LOGIC_VALUES: &[u8] = b"01ZLHUXW-";
const CONTROL_CODES: &[&str] = &[
    "nul", "soh", "stx", "etx", "eot", "enq", "ack", "bel", "bs", "ht", "lf", "vt", "ff", "cr", "so", "si",
    "dle", "dc1", "dc2", "dc3", "dc4", "nak", "syn", "etb", "can", "em", "sub", "esc", "fsp", "gsp", "rsp",
    "usp",
];
const TIME_UNITS: &[(&str, f64)] = &[
    ("fs", 1.0),
    ("ps", 1e3),
    ("ns", 1e6),
    ("us", 1e9),
    ("ms", 1e12),
    ("sec", 1e15),
    ("min", 60e15),
    ("hr", 3600e15),
];

/// The characters of a literal that is a character, a string or a bit string.
pub fn characters(expression: &Expression) -> Option<Vec<u8>> {
    match expression {
        Expression::Literal(Literal::Character(character)) => Some(vec![*character]),
        Expression::Literal(Literal::String(text)) => Some(text.chars().copied().collect()),
        Expression::Literal(Literal::BitString(bits)) => expanded(bits).ok(),
        _ => None,
    }
}

fn expanded(BitString { length, base, value }: &BitString) -> Result<Vec<u8>, Message> {
    let digits: Vec<u8> = value.chars().copied().filter(|&digit| digit != b'_').collect();
    if length.is_some_and(|length| length > limits::WIDTH) || digits.len() > limits::WIDTH as usize {
        return Err(message!(BitStringTooLong, limit = limits::WIDTH));
    }
    let bits_each = match base {
        BaseSpecifier::B | BaseSpecifier::UB | BaseSpecifier::SB => 1,
        BaseSpecifier::O | BaseSpecifier::UO | BaseSpecifier::SO => 3,
        _ => 4,
    };
    let written = |value: u64, count: u32| (0..count).rev().map(move |bit| b'0' + (value >> bit & 1) as u8);
    let mut bits = Vec::new();
    if *base == BaseSpecifier::D {
        let value: u64 = String::from_utf8_lossy(&digits).parse().map_err(|_| message!(DecimalTooWide))?;
        bits.extend(written(value, 64 - value.leading_zeros()));
    }
    for &digit in digits.iter().filter(|_| *base != BaseSpecifier::D) {
        match char::from(digit).to_digit(1 << bits_each) {
            Some(value) => bits.extend(written(value.into(), bits_each)),
            None => bits.extend((0..bits_each).map(|_| digit)),
        }
    }
    let is_signed = matches!(base, BaseSpecifier::SB | BaseSpecifier::SO | BaseSpecifier::SX);
    let (length, fill) = (
        length.map_or(bits.len(), |it| it as usize),
        bits.first().copied().filter(|_| is_signed).unwrap_or(b'0'),
    );
    let kept = &bits[bits.len().saturating_sub(length)..];
    Ok([&vec![fill; length - kept.len()], kept].concat())
}

impl Elaborator<'_> {
    pub fn literal(
        &mut self,
        literal: &Literal,
        hint: Option<&Rc<Type>>,
        place: SourceRange,
    ) -> Outcome<Value> {
        let number = |literal: &AbstractLiteral| match *literal {
            AbstractLiteral::Integer(whole) => whole as f64,
            AbstractLiteral::Real(real) => real,
        };
        match literal {
            Literal::AbstractLiteral(AbstractLiteral::Integer(whole)) => Ok(self.integer(*whole as i64)),
            Literal::AbstractLiteral(real) => Ok(self.real(number(real))),
            Literal::Physical(time) => {
                let name = time.unit.item.item.name_utf8();
                match self.time(number(&time.value), &name) {
                    Some(time) => Ok(time),
                    None => fail(place, message!(PhysicalUnits, name)),
                }
            }
            Literal::Character(character) => {
                let of_type = self.character_type(&[*character], hint);
                Ok(Value { node: self.character(*character, &of_type, place)?, of_type })
            }
            Literal::String(text) => self.string(&text.chars().copied().collect::<Vec<_>>(), hint, place),
            Literal::BitString(bits) => {
                self.string(&expanded(bits).or_else(|problem| fail(place, problem))?, hint, place)
            }
            Literal::Null => fail(place, message!(NullLiteral)),
        }
    }

    pub fn time(&mut self, count: f64, unit: &str) -> Option<Value> {
        let (_, femtoseconds) = TIME_UNITS.iter().find(|known| known.0.eq_ignore_ascii_case(unit))?;
        Some(Value {
            node: self.draft.logic.number(64, (count * femtoseconds).round() as i64 as u64),
            of_type: self.standard.time.clone(),
        })
    }

    pub fn predefined_literal(&mut self, key: &str) -> Option<Value> {
        let (of_type, position) = match key {
            "false" | "true" => (self.standard.boolean.clone(), usize::from(key == "true")),
            "del" => (self.standard.character.clone(), 127),
            _ if let Some(code) = CONTROL_CODES.iter().position(|name| *name == key) => {
                (self.standard.character.clone(), code)
            }
            _ => return self.time(1.0, key),
        };
        Some(self.at_position(&of_type, position as i64))
    }

    /// The innermost element of what is expected, if that takes characters; or else the likeliest type.
    fn character_type(&self, characters: &[u8], hint: Option<&Rc<Type>>) -> Rc<Type> {
        let innermost =
            std::iter::successors(hint, |of_type| of_type.array().map(|array| &array.element)).last();
        match innermost.filter(|it| matches!(it.kind, Kind::Logic | Kind::Character | Kind::Enum(_))) {
            Some(expected) => expected.clone(),
            None if characters.iter().all(|it| LOGIC_VALUES.contains(it)) => self.standard.logic.clone(),
            None => self.standard.character.clone(),
        }
    }

    fn character(&mut self, character: u8, of_type: &Type, place: SourceRange) -> Outcome<NodeId> {
        let position = match &of_type.kind {
            Kind::Logic if character == b'Z' => return Ok(self.draft.floating(1)),
            Kind::Logic => LOGIC_VALUES.contains(&character).then(|| usize::from(b"1H".contains(&character))),
            Kind::Enum(literals) => {
                literals.iter().position(|it| *it == format!("'{}'", char::from(character)))
            }
            _ => Some(character.into()),
        };
        match position {
            Some(position) => Ok(self.draft.logic.constant(Bits::new(of_type.width(), position as u64))),
            None => fail(
                place,
                message!(CharacterOfOtherType, character = char::from(character), needed = &*of_type.name),
            ),
        }
    }

    pub fn string(
        &mut self,
        characters: &[u8],
        hint: Option<&Rc<Type>>,
        place: SourceRange,
    ) -> Outcome<Value> {
        if characters.len() > limits::WIDTH as usize {
            return Err(message!(TextTooLong, limit = limits::WIDTH).at(place));
        }
        let element = self.character_type(characters, hint);
        let arrays = std::iter::successors(hint, |of_type| of_type.array().map(|array| &array.element));
        let expected = arrays
            .filter(|it| it.array().is_some_and(|array| array.element.is_same(&element)))
            .last()
            .cloned();
        let usual = if matches!(element.kind, Kind::Character) {
            &self.standard.string
        } else {
            &self.standard.vector
        };
        let model = expected.unwrap_or_else(|| usual.clone());
        let element = model.array().map_or(element, |array| array.element.clone());
        let nodes = characters
            .iter()
            .rev()
            .map(|&it| self.character(it, &element, place))
            .collect::<Outcome<Vec<_>>>()?;
        Ok(self.array_of(&nodes, &model, characters.len() as u64))
    }

    /// An array like `model` of these parts, lowest first. It starts at the first index that its type allows.
    pub fn array_of(&mut self, parts: &[NodeId], model: &Type, length: u64) -> Value {
        let first = model.array().and_then(|array| array.index.range()).map_or(0, |range| range.low().max(0));
        let node =
            if parts.is_empty() { self.draft.logic.bit(false) } else { self.draft.logic.concat(parts) };
        Value {
            node,
            of_type: model.bounded(Some(Bounds::up(first, first.saturating_add(length as i64) - 1))),
        }
    }
}

//! Type definitions, constraints and ranges.

use std::rc::Rc;

use lcdlab_messages::message;
use lcdlab_source::SourceRange;
use vhdl_lang::ast::{
    ArrayIndex, AttributeDesignator, AttributeName, Choice, Direction, DiscreteRange, EnumerationLiteral,
    Expression, Name, Range, RangeAttribute, SubtypeConstraint, SubtypeIndication, TypeDefinition,
};

use super::symbols::{Overload, Symbol};
use super::types::{Array, Bounds, Kind, Record, Type};
use super::{Elaborator, Outcome, Spanned, fail};
use crate::limits;

const MAX_DEPTH: u32 = 32;

/// Some values in a row, and their type.
pub type Span = (Bounds, Rc<Type>);

pub fn within_limits(of_type: Rc<Type>, place: SourceRange) -> Outcome<Rc<Type>> {
    if of_type.depth() > MAX_DEPTH {
        return Err(message!(TypeTooDeep, limit = MAX_DEPTH).at(place));
    }
    limits::check_size(of_type.is_vector(), of_type.bits(), of_type.length(), place)?;
    Ok(of_type)
}

impl<'a> Elaborator<'a> {
    pub fn type_mark(&mut self, name: &'a Spanned<Name>) -> Outcome<Rc<Type>> {
        let place = self.at(name.span);
        match self.denoted(&name.item, place, None)? {
            Symbol::Type(of_type) => Ok(of_type),
            _ => fail(place, message!(NotAType, name = name.item.to_string())),
        }
    }

    pub fn subtype(&mut self, indication: &'a SubtypeIndication) -> Outcome<Rc<Type>> {
        let base = self.type_mark(&indication.type_mark)?;
        indication
            .constraint
            .as_ref()
            .map_or(Ok(base.clone()), |constraint| self.constrained(&base, constraint))
    }

    fn constrained(
        &mut self,
        base: &Rc<Type>,
        constraint: &'a Spanned<SubtypeConstraint>,
    ) -> Outcome<Rc<Type>> {
        let place = self.at(constraint.span);
        match &constraint.item {
            SubtypeConstraint::Range(range) if base.is_integer() => {
                Ok(base.with(Kind::Integer(self.range(range, None)?.0)))
            }
            SubtypeConstraint::Range(range) if matches!(base.kind, Kind::Enum(_) | Kind::Character) => {
                let positions = Some(self.range(range, Some(base))?.0);
                Ok(Rc::new(Type { positions, ..Type::clone(base) }))
            }
            SubtypeConstraint::Range(_) if base.array().is_none() => Ok(base.clone()),
            SubtypeConstraint::Array(ranges, inner) => {
                self.with_bounds(base, ranges, inner.as_deref(), place)
            }
            _ => fail(place, message!(BadConstraint, name = &*base.name)),
        }
    }

    fn with_bounds(
        &mut self,
        base: &Rc<Type>,
        ranges: &'a [Spanned<DiscreteRange>],
        inner: Option<&'a Spanned<SubtypeConstraint>>,
        place: SourceRange,
    ) -> Outcome<Rc<Type>> {
        let Some((range, rest)) = ranges.split_first() else {
            return inner.map_or(Ok(base.clone()), |inner| self.constrained(base, inner));
        };
        let Some(array) = base.array() else {
            return fail(place, message!(TypeTakesNoBounds, name = &*base.name));
        };
        let (bounds, _) = self.discrete_range(&range.item, Some(&array.index))?;
        let element = self.with_bounds(&array.element, rest, inner, place)?;
        within_limits(base.with(Kind::Array(Array { bounds: Some(bounds), element, ..array.clone() })), place)
    }

    pub fn discrete_range(&mut self, range: &'a DiscreteRange, hint: Option<&Rc<Type>>) -> Outcome<Span> {
        match range {
            DiscreteRange::Range(range) => self.range(range, hint),
            DiscreteRange::Discrete(name, Some(range)) => {
                let of_type = self.type_mark(name)?;
                self.range(range, Some(&of_type))
            }
            DiscreteRange::Discrete(name, None) => {
                let of_type = self.type_mark(name)?;
                of_type.range().map_or(fail(self.at(name.span), message!(ExpectedRange)), |range| {
                    Ok((range, of_type.clone()))
                })
            }
        }
    }

    pub fn range(&mut self, range: &'a Range, hint: Option<&Rc<Type>>) -> Outcome<Span> {
        match range {
            Range::Range(range) => {
                let first = self.value(&range.left_expr, hint)?;
                let last = self.value(&range.right_expr, Some(&first.of_type))?;
                let (left, right) = (
                    self.constant(&first, self.at(range.left_expr.span))?,
                    self.constant(&last, self.at(range.right_expr.span))?,
                );
                let of_type =
                    if first.of_type.is_integer() { self.standard.integer.clone() } else { first.of_type };
                Ok((Bounds { left, right, ascends: range.direction == Direction::Ascending }, of_type))
            }
            Range::Attribute(attribute) => self.range_attribute(attribute),
        }
    }

    fn range_attribute(&mut self, attribute: &'a AttributeName) -> Outcome<Span> {
        let (bounds, of_type) = self.span_of(attribute)?;
        let is_reversed = attribute.attr.item == AttributeDesignator::Range(RangeAttribute::ReverseRange);
        Ok((if is_reversed { bounds.reversed() } else { bounds }, of_type))
    }

    /// The range that a subtype's name or `x'range` stands for. The parser takes both for values.
    pub fn named_range(&mut self, written: &'a Expression, place: SourceRange) -> Outcome<Option<Span>> {
        let Expression::Name(name) = written else { return Ok(None) };
        match &**name {
            Name::Attribute(attribute) if matches!(attribute.attr.item, AttributeDesignator::Range(_)) => {
                self.range_attribute(attribute).map(Some)
            }
            Name::Designator(_) if let Symbol::Type(of_type) = self.denoted(name, place, None)? => {
                Ok(of_type.range().map(|range| (range, of_type)))
            }
            _ => Ok(None),
        }
    }

    /// The values of a choice that is a range.
    pub fn range_of_choice(&mut self, choice: &'a Spanned<Choice>, hint: &Rc<Type>) -> Outcome<Option<Span>> {
        match &choice.item {
            Choice::DiscreteRange(range) => self.discrete_range(range, Some(hint)).map(Some),
            Choice::Expression(written) => self.named_range(written, self.at(choice.span)),
            Choice::Others => Ok(None),
        }
    }

    pub fn definition(
        &mut self,
        name: &str,
        definition: &'a TypeDefinition,
        place: SourceRange,
    ) -> Outcome<Rc<Type>> {
        let of_type = match definition {
            TypeDefinition::Subtype(indication) => self.subtype(indication)?,
            TypeDefinition::Numeric(range) => Type::new(name, Kind::Integer(self.range(range, None)?.0)),
            TypeDefinition::Enumeration(literals) => {
                let written = |literal: &EnumerationLiteral| match literal {
                    EnumerationLiteral::Identifier(name) => name.name_utf8(),
                    EnumerationLiteral::Character(character) => format!("'{}'", char::from(*character)),
                };
                let names: Rc<Vec<String>> =
                    Rc::new(literals.iter().map(|literal| written(&literal.tree.item)).collect());
                let of_type = Type::new(name, Kind::Enum(names.clone()));
                for (position, name) in (0..).zip(names.iter()) {
                    let value = self.at_position(&of_type, position);
                    self.define(name, Symbol::Overloads(vec![Overload::Literal(value)]));
                }
                of_type
            }
            TypeDefinition::Array(indices, _, element) => {
                let mut whole = self.subtype(element)?;
                for index in indices.iter().rev() {
                    let (bounds, index) = match index {
                        ArrayIndex::IndexSubtypeDefintion(name) => (None, self.type_mark(name)?),
                        ArrayIndex::Discrete(range) => {
                            self.discrete_range(&range.item, None).map(|span| (Some(span.0), span.1))?
                        }
                    };
                    whole = within_limits(
                        Type::new(name, Kind::Array(Array { element: whole, index, bounds, number: None })),
                        place,
                    )?;
                }
                whole
            }
            TypeDefinition::Record(declarations) => {
                let mut fields = Vec::new();
                for declaration in declarations {
                    let of_type = self.subtype(&declaration.subtype)?;
                    fields.extend(
                        declaration
                            .idents
                            .iter()
                            .map(|it| (it.tree.item.name_utf8().to_lowercase(), of_type.clone())),
                    );
                }
                if fields.is_empty() || fields.iter().any(|field| field.1.bits() == 0) {
                    return fail(place, message!(EmptyRecord));
                }
                let (width, depth) = (
                    fields.iter().map(|it| it.1.bits()).sum(),
                    1 + fields.iter().map(|it| it.1.depth()).max().unwrap_or(0),
                );
                Type::new(name, Kind::Record(Rc::new(Record { fields, width, depth })))
            }
            _ => return fail(place, message!(TypeDefinitions)),
        };
        within_limits(of_type, place)
    }
}

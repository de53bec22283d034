//! `(a, b, others => c)`.

use std::rc::Rc;

use lcdlab_engine::NodeId;
use lcdlab_messages::message;
use lcdlab_source::SourceRange;
use vhdl_lang::ast::{Choice, ElementAssociation, Expression, Name};

use super::names::text_of;
use super::subtypes::within_limits;
use super::types::{Array, Bounds, Kind, Record, Type, Value};
use super::values::completed;
use super::{Elaborator, Outcome, Spanned, fail};

type Elements = [Spanned<ElementAssociation>];

/// What an aggregate says about an array.
#[derive(Default)]
struct Contents {
    positional: Vec<NodeId>,
    named: Vec<(Bounds, Vec<NodeId>, SourceRange)>,
    others: Option<NodeId>,
}

pub fn has_others(elements: &Elements) -> bool {
    let Some(ElementAssociation::Named(choices, _)) = elements.last().map(|last| &last.item) else {
        return false;
    };
    choices.iter().any(|choice| matches!(choice.item, Choice::Others))
}

impl<'a> Elaborator<'a> {
    pub fn aggregate(
        &mut self,
        elements: &'a Elements,
        hint: Option<&Rc<Type>>,
        place: SourceRange,
    ) -> Outcome<Value> {
        let model = hint.filter(|it| !it.is_bit()).cloned().unwrap_or_else(|| self.standard.vector.clone());
        match &model.kind {
            Kind::Record(record) => {
                Ok(Value { node: self.record(elements, record, place)?, of_type: model.clone() })
            }
            // Beside `&`, an aggregate may be one record of an array of them.
            Kind::Array(array) if array.bounds.is_none() && matches!(array.element.kind, Kind::Record(_)) => {
                self.array(elements, &model, array.clone(), place)
                    .or_else(|error| self.aggregate(elements, Some(&array.element), place).or(Err(error)))
            }
            Kind::Array(array) => self.array(elements, &model, array.clone(), place),
            _ => fail(place, message!(UnexpectedAggregate, needed = &*model.name)),
        }
    }

    fn record(&mut self, elements: &'a Elements, record: &Record, place: SourceRange) -> Outcome<NodeId> {
        let mut parts = Vec::new();
        for (position, (name, of_type)) in record.fields.iter().enumerate().rev() {
            self.draft.logic.effort += elements.len() as u64;
            let is_meant = |choice: &Spanned<Choice>| match &choice.item {
                Choice::Expression(Expression::Name(it)) if let Name::Designator(it) = &**it => {
                    text_of(&it.item).eq_ignore_ascii_case(name)
                }
                other => matches!(other, Choice::Others),
            };
            let given = elements.iter().enumerate().find_map(|(index, element)| match &element.item {
                ElementAssociation::Positional(value) => (index == position).then_some(value),
                ElementAssociation::Named(choices, value) => choices.iter().any(is_meant).then_some(value),
            });
            let Some(given) = given else {
                return fail(place, message!(FieldWithoutValue, name));
            };
            let value = self.value(given, Some(of_type))?;
            parts.push(self.stored(&value, of_type, self.at(given.span))?);
        }
        if elements.len() > parts.len() + 1 {
            return fail(place, message!(RecordLength, found = elements.len(), needed = parts.len()));
        }
        Ok(self.draft.logic.concat(&parts))
    }

    fn array(
        &mut self,
        elements: &'a Elements,
        model: &Type,
        mut array: Array,
        place: SourceRange,
    ) -> Outcome<Value> {
        let mut contents = Contents::default();
        for element in elements {
            let (choices, given) = match &element.item {
                ElementAssociation::Positional(given) => (&[][..], given),
                ElementAssociation::Named(choices, given) => (&choices[..], given),
            };
            let nodes = self.elements_in(given, model, &mut array)?;
            for choice in choices {
                let place = self.at(choice.span);
                let indices = match &choice.item {
                    _ if let Some((range, _)) = self.range_of_choice(choice, &array.index)? => range,
                    Choice::Expression(index) => {
                        let index = self
                            .evaluate(index, place, Some(&array.index))
                            .and_then(|it| self.constant(&it, place))?;
                        Bounds::up(index, index)
                    }
                    _ => {
                        contents.others = nodes.first().copied();
                        continue;
                    }
                };
                contents.named.push((indices, nodes.clone(), place));
            }
            contents.positional.extend(nodes.into_iter().filter(|_| choices.is_empty()));
        }

        let (lowest, highest) = (
            contents.named.iter().map(|it| it.0.low()).min(),
            contents.named.iter().map(|it| it.0.high()).max(),
        );
        // With no bounds to follow, it runs as its index type does, unless it is given whole slices.
        let slice = contents.named.iter().find(|(_, nodes, _)| nodes.len() > 1).map(|named| named.0);
        let ascends = array.bounds.or(slice).or(array.index.range()).is_none_or(|it| it.ascends);
        let own = match (contents.others, lowest.zip(highest)) {
            (Some(_), _) => array.bounds,
            (None, Some((low, high))) if ascends => Some(Bounds::up(low, high)),
            (None, Some((low, high))) => Some(Bounds::up(low, high).reversed()),
            (None, None) => self
                .array_of(&[], model, contents.positional.len() as u64)
                .of_type
                .array()
                .and_then(|it| it.bounds),
        };
        let Some(bounds) = own else {
            return fail(place, message!(OthersWithoutLength));
        };
        let of_type = within_limits(model.with(Kind::Array(Array { bounds: Some(bounds), ..array })), place)?;
        let parts = self.lay_out(contents, bounds, place)?;
        Ok(Value {
            node: if of_type.bits() == 0 {
                self.draft.logic.bit(false)
            } else {
                self.draft.logic.concat(&parts)
            },
            of_type,
        })
    }

    /// One element; or, as VHDL-2008 allows, each of a vector's.
    fn elements_in(
        &mut self,
        given: &'a Spanned<Expression>,
        model: &Type,
        array: &mut Array,
    ) -> Outcome<Vec<NodeId>> {
        let value = self.value(given, Some(&array.element))?;
        if model.is_vector() && value.of_type.is_vector() {
            return Ok((0..value.of_type.width())
                .rev()
                .map(|bit| self.draft.logic.slice(value.node, bit, 1))
                .collect());
        }
        array.element = completed(&array.element, &value.of_type);
        Ok(vec![self.stored(&value, &array.element, self.at(given.span))?])
    }

    /// Every element, rightmost first.
    fn lay_out(&mut self, contents: Contents, bounds: Bounds, place: SourceRange) -> Outcome<Vec<NodeId>> {
        let mut slots: Vec<Option<NodeId>> = contents.positional.into_iter().map(Some).collect();
        if slots.len() as u64 > bounds.length() {
            return fail(place, message!(LengthMismatch, found = slots.len(), needed = bounds.length()));
        }
        self.draft.logic.effort += bounds.length();
        self.draft.spend(place)?;
        slots.resize(bounds.length() as usize, contents.others);
        for (indices, nodes, place) in contents.named {
            self.draft.logic.effort += indices.length().min(bounds.length());
            self.draft.spend(place)?;
            for (index, node) in indices.indices().zip(nodes.into_iter().cycle()) {
                let Some(position) = bounds.position(index) else {
                    return fail(place, message!(AggregateIndex, index));
                };
                slots[position] = Some(node);
            }
        }
        slots
            .into_iter()
            .rev()
            .collect::<Option<_>>()
            .map_or_else(|| fail(place, message!(AggregateIncomplete)), Ok)
    }
}

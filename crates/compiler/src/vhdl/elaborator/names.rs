//! Names with their indices, slices and fields.

use std::rc::Rc;

use lcdlab_engine::NodeId;
use lcdlab_messages::message;
use lcdlab_source::SourceRange;
use vhdl_lang::ast::{
    self, ActualPart, AssociationElement, CallOrIndexed, ConditionalExpression, Designator, DiscreteRange,
    Expression, Name, Range,
};

use super::packages::Packages;
use super::subtypes::within_limits;
use super::symbols::{Home, Object, Symbol};
use super::types::{Bounds, Kind, Type, Value};
use super::{Elaborator, Outcome, Spanned, fail};
use crate::elaborate::{Direction, Part, Timing};
use crate::suggest::suggest;

pub fn text_of(designator: &Designator) -> String {
    match designator {
        Designator::Identifier(name) => name.name_utf8(),
        other => other.to_string(),
    }
}

/// The expression of an association, unless it is `open`.
pub fn actual_of(association: &AssociationElement) -> Option<&Expression> {
    if let ActualPart::Expression(ConditionalExpression::Simple(expression)) = &association.actual.item {
        Some(expression)
    } else {
        None
    }
}

impl<'a> Elaborator<'a> {
    pub fn denoted(
        &mut self,
        name: &'a Name,
        place: SourceRange,
        hint: Option<&Rc<Type>>,
    ) -> Outcome<Symbol<'a>> {
        self.deeper(place, |it| match name {
            Name::Designator(designator) => it.symbol(&text_of(&designator.item), place),
            Name::Selected(prefix, suffix) => {
                it.selected(prefix, &text_of(&suffix.item.item), it.at_token(suffix.token))
            }
            Name::Slice(prefix, range) => {
                let whole =
                    it.denoted(&prefix.item, place, None).and_then(|symbol| it.as_object(symbol, place))?;
                it.slice(whole, range, place).map(Symbol::Object)
            }
            Name::CallOrIndexed(call) => it.applied(call, place, hint),
            Name::Attribute(attribute) => it.attribute(attribute, place),
            Name::SelectedAll(_) | Name::External(_) => fail(place, message!(AccessTypes)),
        })
    }

    fn selected(
        &mut self,
        prefix: &'a Spanned<Name>,
        suffix: &str,
        place: SourceRange,
    ) -> Outcome<Symbol<'a>> {
        let key = suffix.to_lowercase();
        let found = match self.denoted(&prefix.item, self.at(prefix.span), None)? {
            Symbol::Library if Packages::default().add(&key) => Some(Symbol::Library),
            Symbol::Library if let Some(symbol) = self.predefined(&key, Packages::ALL) => Some(symbol),
            Symbol::Library => Some(Symbol::Package(self.package(suffix, place)?)),
            Symbol::Package(package) => self[package].symbols.get(&key).cloned(),
            record => {
                return self
                    .as_object(record, place)
                    .and_then(|record| self.field(record, suffix, place))
                    .map(Symbol::Object);
            }
        };
        match found {
            Some(Symbol::Broken(error)) => Err((*error).clone()),
            Some(symbol) => Ok(symbol),
            None => fail(place, message!(NotInPackage, name = suffix)),
        }
    }

    fn field(&mut self, mut object: Object, name: &str, place: SourceRange) -> Outcome<Object> {
        let Kind::Record(record) = object.of_type.kind.clone() else {
            return fail(place, message!(NeedsRecord, name));
        };
        let position =
            record.fields.iter().position(|field| field.0.eq_ignore_ascii_case(name)).ok_or_else(|| {
                let error = message!(NoSuchField, record = &*object.of_type.name, name).at(place);
                suggest(error, name, record.fields.iter().map(|field| field.0.as_str()))
            })?;
        self.draft.logic.effort += record.fields.len() as u64;
        let offset = self
            .draft
            .logic
            .number(64, record.fields[position + 1..].iter().map(|field| field.1.bits()).sum());
        object.of_type = record.fields[position].1.clone();
        object.part.narrow(self.draft, offset, object.of_type.width(), place);
        Ok(object)
    }

    /// `name(...)`: a conversion, a call or an index.
    fn applied(
        &mut self,
        call: &'a CallOrIndexed,
        place: SourceRange,
        hint: Option<&Rc<Type>>,
    ) -> Outcome<Symbol<'a>> {
        let associations = &call.parameters.items;
        let mut object =
            match (self.denoted(&call.name.item, place, None)?, associations.first().and_then(actual_of)) {
                (Symbol::Type(of_type), Some(operand)) => {
                    return self.conversion(&of_type, operand, place).map(Symbol::Value);
                }
                (Symbol::Overloads(overloads), _) if !self.all_take_nothing(&overloads) => {
                    let arguments = self.arguments(associations)?;
                    return self.call_function(&overloads, arguments, hint, place).map(Symbol::Value);
                }
                (symbol, _) => self.as_object(symbol, place)?,
            };
        for association in associations {
            let place = self.at(association.actual.span);
            let Some(index) = actual_of(association) else { return fail(place, message!(ExpectedIndex)) };
            object = self.element(object, index, place)?;
        }
        Ok(Symbol::Object(object))
    }

    fn element(&mut self, mut object: Object, index: &'a Expression, place: SourceRange) -> Outcome<Object> {
        let (bounds, array) = match object.of_type.array() {
            Some(array) if object.of_type.bits() > 0 => {
                (array.bounds.unwrap_or(Bounds::down(0)), array.clone())
            }
            _ => {
                return fail(place, message!(NotIndexable, found = &*object.of_type.name));
            }
        };
        if let Some((range, _)) = self.named_range(index, place)? {
            return self.slice_at(object, range, None, place);
        }
        let index = self.evaluate(index, place, Some(&array.index))?;
        if !index.of_type.is_like(&array.index) {
            let error =
                message!(IndexType, needed = &*array.index.name, found = &*index.of_type.name).at(place);
            return Err(if index.of_type.is_vector() {
                error.with_help(message!(ConvertToInteger))
            } else {
                error
            });
        }
        let index = self.position_of(&index, 64);
        let index = self.draft.wrap_index(index, (bounds.low(), bounds.high()), place);
        let offset = self.draft.offset_of(index, bounds.right, bounds.ascends, array.element.width());
        object.part.narrow(self.draft, offset, array.element.width(), place);
        Ok(Object { of_type: array.element, ..object })
    }

    /// The ends of a slice may depend on signals, so long as they move together.
    fn slice(&mut self, object: Object, range: &'a DiscreteRange, place: SourceRange) -> Outcome<Object> {
        let index = object.of_type.array().map(|array| array.index.clone());
        let DiscreteRange::Range(Range::Range(ends)) = range else {
            let (bounds, _) = self.discrete_range(range, index.as_ref())?;
            return self.slice_at(object, bounds, None, place);
        };
        let (left, right) =
            (self.value(&ends.left_expr, index.as_ref())?, self.value(&ends.right_expr, index.as_ref())?);
        let nodes = [self.position_of(&left, 64), self.position_of(&right, 64)];
        let Some([left, right]) = self.draft.logic.sample_together(nodes) else {
            return fail(place, message!(SliceLengthVaries));
        };
        let bounds = Bounds { left, right, ascends: ends.direction == ast::Direction::Ascending };
        self.slice_at(object, bounds, Some(nodes[1]), place)
    }

    fn slice_at(
        &mut self,
        mut object: Object,
        bounds: Bounds,
        right: Option<NodeId>,
        place: SourceRange,
    ) -> Outcome<Object> {
        let Some((array, whole)) =
            object.of_type.array().and_then(|array| Some((array.clone(), array.bounds?)))
        else {
            return fail(place, message!(NotSliceable, found = &*object.of_type.name));
        };
        let of_type = within_limits(object.of_type.bounded(Some(bounds)), place)?;
        if of_type.bits() > 0 {
            if bounds.ascends != whole.ascends && bounds.length() > 1 || object.of_type.bits() == 0 {
                return fail(
                    place,
                    message!(SliceReversed, direction = if whole.ascends { "to" } else { "downto" }),
                );
            }
            let right = right.unwrap_or_else(|| self.draft.logic.number(64, bounds.right as u64));
            let offset = self.draft.offset_of(right, whole.right, whole.ascends, array.element.width());
            object.part.narrow(self.draft, offset, of_type.width(), place);
        }
        Ok(Object { of_type, ..object })
    }

    pub fn as_object(&mut self, symbol: Symbol<'a>, place: SourceRange) -> Outcome<Object> {
        if let Symbol::Object(object) = symbol {
            return Ok(object);
        }
        let value = self.as_value(symbol, None, place)?;
        let bits = self.stored(&value, &value.of_type, place)?;
        Ok(Object {
            home: Home::Bits(bits),
            part: Part::whole(value.of_type.width()),
            of_type: value.of_type,
        })
    }

    pub fn as_value(
        &mut self,
        symbol: Symbol<'a>,
        hint: Option<&Rc<Type>>,
        place: SourceRange,
    ) -> Outcome<Value> {
        match symbol {
            Symbol::Value(value) => Ok(value),
            Symbol::Object(object) => Ok(self.read(&object)),
            Symbol::Overloads(overloads) => self.call_function(&overloads, Vec::new(), hint, place),
            _ => fail(place, message!(ExpectedValue)),
        }
    }

    pub fn read(&mut self, Object { home, part, of_type }: &Object) -> Value {
        let node = match *home {
            _ if of_type.bits() == 0 => self.draft.logic.bit(false),
            Home::Bits(whole) => part.of_value(self.draft, whole),
            Home::Variable(net) => part.read(self.draft, &self.process, (net, Timing::Now)),
            Home::Signal { read, .. } => {
                let whole = self.draft.read(read);
                part.of_value(self.draft, whole)
            }
        };
        self.loaded(node, of_type.clone())
    }

    pub fn write(&mut self, target: &Object, bits: NodeId, place: SourceRange) -> Outcome<()> {
        let variable = match target.home {
            Home::Signal { direction: Some(Direction::Input), .. } => {
                return fail(place, message!(InputPortAssigned));
            }
            Home::Signal { written, .. } => (written, Timing::Later),
            Home::Variable(net) => (net, Timing::Now),
            Home::Bits(_) => {
                return fail(place, message!(ConstantAssigned));
            }
        };
        if target.of_type.bits() > 0 {
            target.part.write(self.draft, &mut self.process, variable, bits, place);
        }
        Ok(())
    }
}

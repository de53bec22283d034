//! Every type is laid out as one vector, with the leftmost element or the first member at the top.

use std::rc::Rc;

use lcdlab_engine::Bits;
use lcdlab_messages::message;
use lcdlab_source::SourceRange;

use super::shapes::{Axis, Member, Shape, Type};
use super::symbols::Symbol;
use super::{Elaborator, Outcome, fail};
use crate::limits;
use crate::verilog::syntax::{Base, DataType, Declaration, Dimension, Name};

const MAX_DEPTH: u32 = 32;

impl<'a> Elaborator<'a> {
    pub fn declared_type(
        &mut self,
        data_type: &'a DataType<'a>,
        unpacked: &'a [Dimension<'a>],
        place: SourceRange,
    ) -> Outcome<Rc<Type>> {
        let mut whole = self.deeper(place, |it| it.base_type(data_type, place))?;
        for dimension in data_type.packed.iter().rev() {
            whole = self.array_of(whole, dimension, true)?;
        }
        if let Some(is_signed) = data_type.is_signed {
            Rc::make_mut(&mut whole).is_signed = is_signed;
        }
        for dimension in unpacked.iter().rev() {
            whole = self.array_of(whole, dimension, false)?;
        }
        if whole.depth > MAX_DEPTH {
            return Err(message!(TypeTooDeep, limit = MAX_DEPTH).at(place));
        }
        Ok(whole)
    }

    fn base_type(&mut self, data_type: &'a DataType<'a>, place: SourceRange) -> Outcome<Rc<Type>> {
        Ok(match &data_type.base {
            Base::Keyword("byte") => Type::vector(8, true),
            Base::Keyword("shortint") => Type::vector(16, true),
            Base::Keyword("int" | "integer") => Type::vector(32, true),
            Base::Keyword("longint") => Type::vector(64, true),
            Base::Keyword("time") => Type::vector(64, false),
            Base::Keyword("real" | "realtime") => Type::real(),
            Base::Keyword("string") => {
                return fail(place, message!(StringVariable));
            }
            Base::Implicit | Base::Keyword(_) => Type::vector(1, false),
            Base::Named(name) => self.named_type(name)?,
            Base::Struct(members) => self.structure(members)?,
            Base::Enum(base, members) => {
                let base = self.declared_type(base, &[], place)?;
                let values = self.enumerators(data_type, members.len())?.into_iter().zip(members);
                let labels = values.map(|(value, (name, _))| (value.low(), name.text.into())).collect();
                Rc::new(Type {
                    shape: Shape::Enum(labels),
                    ..Type::vector(base.width, base.is_signed).as_ref().clone()
                })
            }
        })
    }

    fn named_type(&mut self, name: &Name<'a>) -> Outcome<Rc<Type>> {
        match self.symbol(name)? {
            Symbol::Type(named) => Ok(named),
            _ => fail(name.place, message!(NotAType, name = name.text)),
        }
    }

    /// The values of the first `count` names of an enum.
    pub fn enumerators(&mut self, data_type: &'a DataType<'a>, count: usize) -> Outcome<Vec<Bits>> {
        let Base::Enum(base, members) = &data_type.base else { return Ok(Vec::new()) };
        let base = self.declared_type(base, &[], members[0].0.place)?;
        let mut values: Vec<Bits> = Vec::new();
        for (name, written) in &members[..count] {
            self.draft.spend(name.place)?;
            values.push(match written {
                Some(written) => {
                    let node = self.assigned(written, &base)?;
                    self.constant_of(node, written.place)?
                }
                None => Bits::new(base.width, values.last().map_or(0, |last| last.low().wrapping_add(1))),
            });
        }
        Ok(values)
    }

    fn structure(&mut self, declarations: &'a [Declaration<'a>]) -> Outcome<Rc<Type>> {
        let (mut members, mut width, mut depth) = (Vec::new(), 0, 0);
        for Declaration { name, data_type, unpacked, .. } in declarations.iter().rev() {
            let of_type = self.declared_type(data_type, unpacked, name.place)?;
            let offset = width;
            (width, depth) = (width + of_type.width, depth.max(of_type.depth + 1));
            if width > limits::WIDTH {
                return Err(message!(StructTooWide, limit = limits::WIDTH).at(name.place));
            }
            members.push(Member { name: name.text.into(), offset, of_type });
        }
        members.reverse();
        Ok(Rc::new(Type { width, is_signed: false, shape: Shape::Struct(members), depth }))
    }

    pub fn bounds(&mut self, Dimension(first, second): &'a Dimension<'a>) -> Outcome<(i32, i32)> {
        let (left, right) = match second {
            Some(second) => (self.integer(first)?, self.integer(second)?),
            None => (0, self.integer(first)?.max(1) - 1),
        };
        match (i32::try_from(left), i32::try_from(right)) {
            (Ok(left), Ok(right)) if left.abs_diff(right) < limits::MEMORY => Ok((left, right)),
            _ => Err(message!(RangeTooLarge, left, right, limit = limits::MEMORY).at(first.place)),
        }
    }

    fn array_of(
        &mut self,
        element: Rc<Type>,
        dimension: &'a Dimension<'a>,
        is_packed: bool,
    ) -> Outcome<Rc<Type>> {
        let (left, right) = self.bounds(dimension)?;
        let axis = Axis { left, right, element };
        if matches!(axis.element.shape, Shape::Real) {
            return fail(dimension.0.place, message!(RealArrays));
        }
        let elements = u64::from(axis.count());
        limits::check_size(is_packed, elements * u64::from(axis.element.width), elements, dimension.0.place)?;
        Ok(Type::array(axis, is_packed, false))
    }
}

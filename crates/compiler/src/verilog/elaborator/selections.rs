//! Names with their indices, parts and members: where in what they lie, and reading them.

use std::rc::Rc;

use lcdlab_engine::NodeId;
use lcdlab_messages::{Message, message};
use lcdlab_source::SourceRange;

use super::shapes::{Axis, Shape, Type};
use super::symbols::{Signal, Symbol};
use super::terms::{Kind, Term};
use super::{Elaborator, Outcome, fail};
use crate::elaborate::{Part, Timing};
use crate::limits;
use crate::suggest::suggest;
use crate::verilog::syntax::{Expression, Form, Name, Selector};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Access {
    Read,
    Write,
}

impl<'a> Elaborator<'a> {
    /// What a name stands for, after any instances and blocks that lead to it, and the selectors that are left.
    pub fn named(
        &mut self,
        expression: &'a Expression<'a>,
    ) -> Outcome<Option<(Name<'a>, Symbol<'a>, &'a [Selector<'a>])>> {
        let (base, mut selectors) = match &expression.form {
            Form::Select(base, selectors) => (&base.form, &selectors[..]),
            form => (form, &[][..]),
        };
        let &Form::Name(mut name) = base else { return Ok(None) };
        let mut symbol = self.symbol(&name)?;
        loop {
            symbol = match (&symbol, selectors.first()) {
                (&Symbol::Scope(scope), Some(Selector::Member(member))) => {
                    name = *member;
                    self.member(scope, member)?
                }
                (Symbol::Scopes(scopes), Some(Selector::Index(index))) => {
                    match scopes.get(&self.integer(index)?) {
                        Some(&scope) => Symbol::Scope(scope),
                        None => return fail(index.place, message!(NoSuchGeneratedBlock, name = name.text)),
                    }
                }
                _ => return Ok(Some((name, symbol, selectors))),
            };
            selectors = &selectors[1..];
        }
    }

    pub fn read(&mut self, expression: &'a Expression<'a>) -> Outcome<Term<'a>> {
        let place = expression.place;
        let (whole, of_type, selectors) = match (self.named(expression)?, &expression.form) {
            (Some((_, Symbol::Signal(signal), selectors)), _) => {
                return self.read_signal(&signal, selectors, place);
            }
            (Some((_, Symbol::Constant(node, of_type), selectors)), _) => (node, of_type, selectors),
            (Some((_, Symbol::Real(real), [])), _) => return Ok(Term::real(real, place)),
            (Some((name, Symbol::Routine(..), [])), _) => return self.call_function(&name, &[]),
            (Some((name, Symbol::Genvar, _)), _) => {
                return fail(place, message!(GenvarOutsideLoop, name = name.text));
            }
            (Some((name, ..)), _) => return fail(place, message!(NotAValue, name = name.text)),
            (None, Form::Select(base, selectors)) => {
                let term = self.bind(base)?;
                let own = if let Kind::Value(_, of_type) = &term.kind { of_type.clone() } else { None };
                let of_type = own.unwrap_or_else(|| Type::vector(term.width, term.is_signed));
                (self.alone(term)?, of_type, &selectors[..])
            }
            (None, _) => return self.bind(expression),
        };
        if let [Selector::Member(Name { text: "len" | "size", .. })] = selectors {
            return Ok(self.integer_term(of_type.axis().count().into(), place));
        }
        let (part, of_type) = self.select(of_type, selectors, Access::Read)?;
        Ok(Term::typed(part.of_value(&mut self.draft, whole), of_type, place))
    }

    fn read_signal(
        &mut self,
        signal: &Signal,
        selectors: &'a [Selector<'a>],
        place: SourceRange,
    ) -> Outcome<Term<'a>> {
        if let ([Selector::Member(method)], Shape::Enum(labels)) = (selectors, &signal.of_type.shape) {
            return self.enum_method(signal, labels, method);
        }
        let (part, of_type) = self.select(signal.of_type.clone(), selectors, Access::Read)?;
        Ok(Term::typed(part.read(&mut self.draft, &self.process, (signal.read, Timing::Now)), of_type, place))
    }

    fn enum_method(&mut self, signal: &Signal, labels: &[(u64, String)], method: &Name) -> Outcome<Term<'a>> {
        let width = signal.of_type.width;
        let present = self.process.read(&mut self.draft, (signal.read, Timing::Now), 0..width);
        let values: Vec<NodeId> =
            labels.iter().map(|label| self.draft.logic.number(width, label.0)).collect();
        let (logic, last) = (&mut self.draft.logic, values.len() - 1);
        let mut stepped = |by: usize| {
            values.iter().enumerate().rev().fold(values[0], |otherwise, (position, &value)| {
                let is_here = logic.equal(present, value);
                logic.mux(is_here, values[(position + by) % values.len()], otherwise)
            })
        };
        let node = match method.text {
            "first" => values[0],
            "last" => values[last],
            "next" => stepped(1),
            "prev" => stepped(last),
            "num" => return Ok(self.integer_term(values.len() as i64, method.place)),
            other => return fail(method.place, message!(Method, name = other)),
        };
        Ok(self.value_term(node, signal.of_type.is_signed, method.place))
    }

    pub fn select(
        &mut self,
        mut of_type: Rc<Type>,
        selectors: &'a [Selector<'a>],
        access: Access,
    ) -> Outcome<(Part, Rc<Type>)> {
        let mut part = Part::whole(of_type.width);
        for selector in selectors {
            let (offset, inner) = self.select_once(&of_type, selector, access)?;
            part.narrow(&mut self.draft, offset, inner.width, selector.place());
            of_type = inner;
        }
        Ok((part, of_type))
    }

    /// The offset and the type of what one selector picks.
    fn select_once(
        &mut self,
        whole: &Type,
        selector: &'a Selector<'a>,
        access: Access,
    ) -> Outcome<(NodeId, Rc<Type>)> {
        let axis = whole.axis();
        let (index, further_right, count, place) = match selector {
            Selector::Member(name) => return self.select_member(whole, name),
            Selector::Index(written) => {
                let mut index = self.index(written)?;
                // A write to a bit that is not there does nothing, on the board too.
                if access == Access::Read || whole.is_unpacked() {
                    let ends = (axis.left.min(axis.right).into(), axis.left.max(axis.right).into());
                    index = self.draft.wrap_index(index, ends, written.place);
                }
                return Ok((self.offset(&axis, index, 0), axis.element));
            }
            Selector::Part(left, ":", right) => {
                let (place, ends) = (left.place, [self.index(left)?, self.index(right)?]);
                let (left, right) = self.sample_ends(ends, place)?;
                if left != right && (left < right) != axis.ascends() && axis.count() > 1 {
                    let message = message!(
                        PartReversed,
                        left,
                        right,
                        declared_left = axis.left,
                        declared_right = axis.right
                    );
                    return fail(place, message);
                }
                (ends[1], 0, left.abs_diff(right).saturating_add(1), place)
            }
            Selector::Part(base, direction, count) => {
                let count = u64::from(self.size(count)?);
                let starts_at_left = (*direction == "+:") == axis.ascends();
                (self.index(base)?, if starts_at_left { count - 1 } else { 0 }, count, base.place)
            }
        };
        let limit = if whole.is_unpacked() { limits::MEMORY } else { limits::WIDTH };
        if count.saturating_mul(axis.element.width.into()) > limit.into() {
            return Err(message!(PartTooWide, limit).at(place));
        }
        let part = Axis { left: count as i32 - 1, right: 0, element: axis.element.clone() };
        Ok((self.offset(&axis, index, further_right), Type::array(part, !whole.is_unpacked(), false)))
    }

    /// The two ends of a part. Yosys lets them move, so long as they move together.
    fn sample_ends(&mut self, ends: [NodeId; 2], place: SourceRange) -> Outcome<(i64, i64)> {
        let error = |message: Message| message.at(place).with_help(message!(UseIndexedPart));
        let Some([left, right]) = self.draft.logic.sample_together(ends) else {
            return Err(error(message!(PartWidthVaries)));
        };
        if ends.iter().any(|&end| self.draft.logic.value(end).is_none()) {
            self.draft.notice(error(message!(PartBoundsVary)));
        }
        Ok((left, right))
    }

    fn select_member(&mut self, whole: &Type, name: &Name) -> Outcome<(NodeId, Rc<Type>)> {
        let Shape::Struct(members) = &whole.shape else {
            return fail(name.place, message!(NeedsStruct, name = name.text));
        };
        let member = members.iter().find(|member| member.name == name.text).ok_or_else(|| {
            let error = message!(NoSuchMember, name = name.text).at(name.place);
            suggest(error, name.text, members.iter().map(|member| member.name.as_str()))
        })?;
        Ok((self.draft.logic.number(64, member.offset.into()), member.of_type.clone()))
    }

    fn index(&mut self, expression: &'a Expression<'a>) -> Outcome<NodeId> {
        let term = self.bind(expression)?;
        let (is_signed, node) = (term.is_signed, self.alone(term)?);
        Ok(self.draft.logic.resize(node, 64, is_signed))
    }

    /// The offset in bits of the element that is `further_right` of the one at `index`.
    fn offset(&mut self, axis: &Axis, index: NodeId, further_right: u64) -> NodeId {
        let step = if axis.ascends() { further_right.wrapping_neg() } else { further_right };
        let rightmost = i64::from(axis.right).wrapping_add(step as i64);
        self.draft.offset_of(index, rightmost, axis.ascends(), axis.element.width)
    }
}

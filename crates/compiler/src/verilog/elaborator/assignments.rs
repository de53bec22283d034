//! The two sides of an assignment.

use lcdlab_engine::NodeId;
use lcdlab_messages::message;
use lcdlab_source::SourceRange;

use super::selections::Access;
use super::shapes::{Shape, Type};
use super::symbols::Symbol;
use super::target::Target;
use super::{Elaborator, Outcome, fail};
use crate::elaborate::{Direction, NetId, NetKind, Timing};
use crate::limits;
use crate::verilog::syntax::{Assignment, Expression, Form, Name};

type Entry<'a> = (Option<&'a Expression<'a>>, &'a Expression<'a>);

impl<'a> Elaborator<'a> {
    pub fn assign(&mut self, assignment: &'a Assignment<'a>) -> Outcome<Target> {
        let target = Target { place: assignment.place, ..self.target(&assignment.target)? };
        let value = self.assigned(&assignment.value, &target.of_type)?;
        self.store(&target, value, assignment.timing);
        if let ([(net, _)], Form::Name(_)) = (&target.parts[..], &assignment.target.form) {
            self.note_label(*net, &assignment.value, value);
        }
        Ok(target)
    }

    /// Remembers that a value of `net` has a name, if `written` is a parameter or a macro.
    pub fn note_label(&mut self, net: NetId, written: &Expression, value: NodeId) {
        let label = match &written.form {
            Form::Name(Name { text, .. }) if self.is_parameter(text) => Some(*text),
            Form::Number(_) => self.library.macro_at(written.place),
            _ => None,
        };
        if let Some(label) = label {
            self.draft.add_label(net, value, label);
        }
    }

    fn is_parameter(&mut self, name: &str) -> bool {
        let home = self.home_of(name).ok().flatten();
        home.is_some_and(|home| matches!(self[home].symbols.get(name), Some(Symbol::Constant(..))))
    }

    pub fn target(&mut self, expression: &'a Expression<'a>) -> Outcome<Target> {
        let place = expression.place;
        if let Form::Concat(None, members) = &expression.form {
            let mut parts = Vec::new();
            for member in members.iter().rev() {
                parts.extend(self.deeper(place, |it| it.target(member))?.parts);
            }
            let width: u64 = parts.iter().map(|(_, part)| u64::from(part.width())).sum();
            if width > limits::WIDTH.into() {
                return Err(message!(VectorTooWide, bits = width, limit = limits::WIDTH).at(place));
            }
            return Ok(Target { parts, of_type: Type::vector(width as u32, false), place });
        }
        match self.named(expression)? {
            Some((name, Symbol::Signal(signal), selectors)) => {
                if signal.direction == Some(Direction::Input)
                    && self.draft[signal.read].kind != NetKind::Temporary
                {
                    return fail(place, message!(InputAssigned, name = name.text));
                }
                let (part, of_type) = self.select(signal.of_type, selectors, Access::Write)?;
                Ok(Target { of_type, parts: vec![(signal.written, part)], place })
            }
            Some((name, ..)) => fail(place, message!(NameNotAssignable, name = name.text)),
            None => fail(place, message!(ValueNotAssignable)),
        }
    }

    pub fn store(&mut self, target: &Target, value: NodeId, timing: Timing) {
        let mut start = 0;
        for (net, part) in &target.parts {
            let piece = self.draft.logic.slice(value, start, part.width());
            start += part.width();
            let is_immediate = self.process.is_at_power_on() || self.draft[*net].kind == NetKind::Temporary;
            let variable = (*net, if is_immediate { Timing::Now } else { timing });
            part.write(&mut self.draft, &mut self.process, variable, piece, target.place);
        }
    }

    /// Says so if a process assigns a wire, which the makers' tools refuse.
    pub fn expect_variables(&mut self, target: &Target) {
        for (net, _) in &target.parts {
            if self.draft[*net].kind == NetKind::Wire {
                let message = message!(WireInProcess, name = &self.draft[*net].name);
                let help = message!(DeclareItRegOrLogic);
                self.draft.notice(message.at(target.place).with_help(help));
            }
        }
    }

    /// The value of `expression` as it is assigned to something of this type.
    pub fn assigned(&mut self, expression: &'a Expression<'a>, of_type: &Type) -> Outcome<NodeId> {
        let place = expression.place;
        let (count, entries): (_, Vec<Entry>) = match &expression.form {
            Form::Pattern(count, entries) => {
                (count, entries.iter().map(|(key, value)| (key.as_ref(), value)).collect())
            }
            Form::Concat(count @ None, parts)
                if of_type.is_unpacked() && parts.len() == of_type.axis().count() as usize =>
            {
                (count, parts.iter().map(|part| (None, part)).collect())
            }
            Form::Text(text)
                if of_type.is_unpacked()
                    && of_type.axis().element.width == 8
                    && text.len() * 8 < of_type.width as usize =>
            {
                // A text fills an array of bytes from the left.
                let (text, width) = (self.value(expression)?, of_type.width);
                let padding = self.draft.logic.number(width - self.draft.logic.width(text).min(width - 1), 0);
                let padded = self.draft.logic.concat(&[padding, text]);
                return Ok(self.draft.logic.zero_extend(padded, width));
            }
            _ => {
                let term = self.bind(expression)?;
                if matches!(expression.form, Form::Text(_)) && term.width > of_type.width.next_multiple_of(8)
                {
                    let message = message!(TextCutShort, length = term.width / 8, kept = of_type.width / 8);
                    self.draft.notice(message.at(place));
                }
                return self.fitted(&term, of_type.width);
            }
        };
        let count = count.as_ref().map_or(Ok(1), |count| self.size(count))?;
        self.deeper(place, |it| it.pattern(&entries, count as usize, of_type, place))
    }

    fn pattern(
        &mut self,
        entries: &[Entry<'a>],
        repeats: usize,
        of_type: &Type,
        place: SourceRange,
    ) -> Outcome<NodeId> {
        let axis = of_type.axis();
        let members = if let Shape::Struct(members) = &of_type.shape { &members[..] } else { &[] };
        let count = if members.is_empty() { axis.count() as usize } else { members.len() };
        self.draft.logic.effort += count as u64;
        let (mut values, mut default) = (vec![None; count], None);
        if entries[0].0.is_none() {
            if entries.len() * repeats != count {
                return fail(place, message!(PatternLength, found = entries.len() * repeats, needed = count));
            }
            values = entries.iter().cycle().take(count).map(|entry| Some(entry.1)).collect();
        }
        for &(key, value) in entries {
            let Some(key) = key else { continue };
            let position = match key.form {
                Form::Name(Name { text: "default", .. }) => {
                    default = Some(value);
                    continue;
                }
                Form::Name(name) if !members.is_empty() => {
                    members.iter().position(|member| member.name == name.text)
                }
                _ => {
                    usize::try_from((count as i64 - 1).saturating_sub(axis.position(self.integer(key)?))).ok()
                }
            };
            match position.and_then(|position| values.get_mut(position)) {
                Some(slot) => *slot = Some(value),
                None => return fail(key.place, message!(NoSuchPatternKey)),
            }
        }

        let (mut nodes, mut filler) = (Vec::new(), None);
        for (position, value) in values.into_iter().enumerate().rev() {
            let element = members.get(position).map_or(&axis.element, |member| &member.of_type);
            nodes.push(match (value, default, filler.filter(|_| members.is_empty())) {
                (Some(value), ..) => self.assigned(value, element)?,
                (_, _, Some(filler)) => filler,
                (_, Some(default), _)
                    if element.is_unpacked() && !matches!(default.form, Form::Pattern(..)) =>
                {
                    let keyed = entries.iter().find(|entry| std::ptr::eq(entry.1, default)).copied();
                    *filler.insert(self.pattern(keyed.as_slice(), 1, element, place)?)
                }
                (_, Some(default), _) => *filler.insert(self.assigned(default, element)?),
                _ => return fail(place, message!(PatternIncomplete)),
            });
        }
        Ok(self.draft.logic.concat(&nodes))
    }
}

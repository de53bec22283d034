//! Functions and procedures. Each call is written out in place, with variables of its own.

use std::rc::Rc;

use lcdlab_messages::message;
use lcdlab_source::SourceRange;
use vhdl_lang::ast::{
    AssociationElement, CallOrIndexed, Expression, InterfaceList, Literal, Mode, Name, ObjectClass,
    SubprogramBody, SubprogramSpecification,
};

use super::declarations::{Formal, formals};
use super::names::{actual_of, text_of};
use super::symbols::{Home, Object, Overload, Site, Symbol};
use super::types::{Kind, Type, Value};
use super::values::completed;
use super::{Elaborator, Outcome, Spanned, fail};
use crate::elaborate::NetKind;

/// The type that a function returns, and then the variable that holds its result. No name in a source can be this.
const RESULT: &str = "return value";

pub struct Argument<'a> {
    formal: Option<String>,
    pub expression: Option<&'a Expression>,
    /// Unless it has no type of its own.
    known: Option<Symbol<'a>>,
    place: SourceRange,
}

impl Argument<'_> {
    pub const fn of(value: Value, place: SourceRange) -> Self {
        Self { formal: None, expression: None, known: Some(Symbol::Value(value)), place }
    }

    fn known_type(&self) -> Option<&Rc<Type>> {
        match &self.known {
            Some(Symbol::Value(Value { of_type, .. }) | Symbol::Object(Object { of_type, .. })) => {
                Some(of_type)
            }
            _ => None,
        }
    }

    /// How well it suits a parameter, if at all.
    fn fit(&self, formal: &Type) -> Option<u32> {
        match (self.known_type(), self.expression) {
            (Some(own), _) => own.is_like(formal).then(|| 2 * u32::from(own.is_same(formal))),
            (None, Some(Expression::Literal(Literal::Character(it)))) => match formal.kind {
                Kind::Logic => b"01ZX-".contains(it).then_some(2),
                _ => matches!(formal.kind, Kind::Character | Kind::Enum(_)).then_some(2),
            },
            (None, Some(Expression::Literal(Literal::String(text)))) if formal.is_vector() => {
                text.chars().all(|it| b"01ZX-".contains(it)).then_some(2)
            }
            (None, Some(Expression::Literal(Literal::BitString(_)))) => formal.is_vector().then_some(2),
            (None, Some(Expression::Name(_))) => matches!(formal.kind, Kind::Enum(_)).then_some(2),
            _ => matches!(formal.kind, Kind::Array(_) | Kind::Record(_)).then_some(2),
        }
    }
}

const fn signature(body: &SubprogramBody) -> (Option<&InterfaceList>, Option<&Spanned<Name>>) {
    match &body.specification {
        SubprogramSpecification::Function(function) => {
            (function.parameter_list.as_ref(), Some(&function.return_type))
        }
        SubprogramSpecification::Procedure(procedure) => (procedure.parameter_list.as_ref(), None),
    }
}

fn argument_for<'l, 'a>(
    formal: &Formal,
    position: usize,
    arguments: &'l [Argument<'a>],
) -> Option<&'l Argument<'a>> {
    let by_name = arguments
        .iter()
        .find(|it| it.formal.as_ref().is_some_and(|name| name.eq_ignore_ascii_case(&formal.name)));
    by_name.or(arguments.get(position).filter(|it| it.formal.is_none()))
}

impl<'a> Elaborator<'a> {
    /// Then brackets after the name index its result.
    pub fn all_take_nothing(&self, overloads: &[Overload]) -> bool {
        overloads.iter().all(|it| matches!(it, Overload::Routine(body, _) if signature(body).0.is_none()))
    }

    pub fn arguments(&mut self, associations: &'a [AssociationElement]) -> Outcome<Vec<Argument<'a>>> {
        let mut arguments = Vec::new();
        for (association, expression) in associations.iter().filter_map(|it| Some((it, actual_of(it)?))) {
            let place = self.at(association.actual.span);
            let known = match expression {
                _ if self.needs_hint(expression) => None,
                Expression::Name(name) => Some(match self.denoted(name, place, None)? {
                    object @ Symbol::Object(_) => object,
                    other => Symbol::Value(self.as_value(other, None, place)?),
                }),
                _ => Some(Symbol::Value(self.evaluate(expression, place, None)?)),
            };
            let formal = association.formal.as_ref().map(|formal| match &formal.item {
                Name::Designator(name) => text_of(&name.item),
                other => other.to_string(),
            });
            arguments.push(Argument { formal, expression: Some(expression), known, place });
        }
        Ok(arguments)
    }

    pub fn argument_value(&mut self, argument: &Argument<'a>, hint: Option<&Rc<Type>>) -> Outcome<Value> {
        match (&argument.known, argument.expression) {
            (Some(known), _) => self.as_value(known.clone(), hint, argument.place),
            (None, Some(expression)) => self.evaluate(expression, argument.place, hint),
            (None, None) => fail(argument.place, message!(ExpectedValue)),
        }
    }

    /// The overload that suits best. With `is_strict`, only one whose types are the very same.
    pub fn choose(
        &mut self,
        overloads: &[Overload<'a>],
        arguments: &[Argument<'a>],
        hint: Option<&Rc<Type>>,
        is_strict: bool,
    ) -> Outcome<Option<Overload<'a>>> {
        let mut best: Option<(u32, &Overload)> = None;
        for overload in overloads {
            let gives = |of_type: &Type| {
                hint.map_or(0, |hint| u32::from(hint.is_like(of_type)) + u32::from(hint.is_same(of_type)))
            };
            let perfect = 8 * arguments.len() as u32;
            let score = match overload {
                Overload::Literal(value) => arguments.is_empty().then(|| gives(&value.of_type)),
                Overload::Builtin(_) => Some(perfect.saturating_sub(1)),
                Overload::Routine(body, site) => self.within(*site, |it| {
                    let result = signature(body).1.map(|name| it.type_mark(name)).transpose()?;
                    Outcome::Ok(
                        it.fit_of(body, arguments)?.map(|fit| 4 * fit + result.map_or(0, |it| gives(&it))),
                    )
                })?,
            };
            if let Some(score) = score
                .filter(|&score| (!is_strict || score >= perfect) && best.is_none_or(|best| score > best.0))
            {
                best = Some((score, overload));
            }
        }
        Ok(best.map(|(_, overload)| overload.clone()))
    }

    fn fit_of(&mut self, body: &'a SubprogramBody, arguments: &[Argument<'a>]) -> Outcome<Option<u32>> {
        let (mut total, mut taken) = (0, 0);
        for (position, formal) in formals(signature(body).0).iter().enumerate() {
            let of_type = self.type_mark(&formal.mode.subtype_indication.type_mark)?;
            match argument_for(formal, position, arguments).map(|argument| argument.fit(&of_type)) {
                Some(Some(fit)) => (total, taken) = (total + fit, taken + 1),
                None if formal.mode.expression.is_some() => {}
                _ => return Ok(None),
            }
        }
        Ok((taken == arguments.len()).then_some(total))
    }

    pub fn call_function(
        &mut self,
        overloads: &[Overload<'a>],
        arguments: Vec<Argument<'a>>,
        hint: Option<&Rc<Type>>,
        place: SourceRange,
    ) -> Outcome<Value> {
        let result = match self.chosen(overloads, &arguments, hint, place)? {
            Overload::Literal(value) => Some(value),
            Overload::Builtin(name) => Some(self.builtin(name, &arguments, place)?),
            Overload::Routine(body, site) => {
                self.deeper(place, |it| it.call(body, site, &arguments, place))?
            }
        };
        result.map_or_else(|| fail(place, message!(ProcedureHasNoValue)), Ok)
    }

    pub fn call_procedure(&mut self, call: &'a CallOrIndexed, place: SourceRange) -> Outcome<()> {
        let Symbol::Overloads(overloads) = self.denoted(&call.name.item, place, None)? else {
            return fail(place, message!(NotAProcedure));
        };
        let arguments = self.arguments(&call.parameters.items)?;
        match self.chosen(&overloads, &arguments, None, place)? {
            Overload::Routine(body, site) => {
                self.deeper(place, |it| it.call(body, site, &arguments, place)).map(drop)
            }
            _ => fail(place, message!(NotAProcedure)),
        }
    }

    fn chosen(
        &mut self,
        overloads: &[Overload<'a>],
        arguments: &[Argument<'a>],
        hint: Option<&Rc<Type>>,
        place: SourceRange,
    ) -> Outcome<Overload<'a>> {
        self.choose(overloads, arguments, hint, false)?.map_or_else(
            || {
                let type_of = |argument: &Argument| match argument.known_type() {
                    Some(of_type) => lcdlab_messages::Argument::from(&*of_type.name),
                    None => message!(TypeOfLiteral).into(),
                };
                let types: Vec<_> = arguments.iter().map(type_of).collect();
                fail(place, message!(NoSuchOverload, types))
            },
            Ok,
        )
    }

    fn call(
        &mut self,
        body: &'a SubprogramBody,
        home: Site<'a>,
        arguments: &[Argument<'a>],
        place: SourceRange,
    ) -> Outcome<Option<Value>> {
        let (site, (parameters, result)) = (self.add_scope(home, None, place)?, signature(body));
        self[site.scope].is_in_routine = true;
        for (position, formal) in formals(parameters).iter().enumerate() {
            let of_type = self.within(site, |it| it.subtype(&formal.mode.subtype_indication))?;
            let argument = argument_for(formal, position, arguments);
            let wildcards = match argument.and_then(|argument| argument.expression) {
                Some(written) => self.wildcards_in(written, place)?,
                None => None,
            };
            self.within(site, |it| it.name_wildcards(&formal.name, wildcards));
            let symbol = match (argument, &formal.mode.expression) {
                (Some(argument), _) => self.passed(argument, formal, &of_type)?,
                (None, Some(default)) => Symbol::Value(self.within(site, |it| {
                    it.simple(default, Some(&of_type)).and_then(|value| it.fitted(value, &of_type, place))
                })?),
                (None, None) => return fail(place, message!(ArgumentMissing, name = &formal.name)),
            };
            self.within(site, |it| it.define(&formal.name, symbol));
        }
        self.within(site, |it| {
            let result = result.map(|name| it.type_mark(name)).transpose()?;
            it.define(RESULT, result.map_or(Symbol::Library, Symbol::Type));
            body.declarations.iter().try_for_each(|declaration| it.declare(declaration))?;
            it.process.enter("return", None);
            it.sequence(&body.statements, place)?;
            it.process.exit();
            let result = if let Some(Symbol::Object(result)) = it.look_up(RESULT) { Some(it.read(&result)) } else { None };
            for symbol in std::mem::take(&mut it.here().symbols).into_values() {
                if let Symbol::Object(Object { home: Home::Variable(net), .. }) = symbol
                    && it.draft[net].kind == NetKind::Temporary
                    && !arguments.iter().any(|it| matches!(it.known, Some(Symbol::Object(Object { home: Home::Variable(own), .. })) if own == net))
                {
                    it.process.forget(net);
                }
            }
            Ok(result)
        })
    }

    /// Signals and outputs are passed as themselves, and all else by value.
    fn passed(
        &mut self,
        argument: &Argument<'a>,
        formal: &Formal,
        of_type: &Rc<Type>,
    ) -> Outcome<Symbol<'a>> {
        let is_input = formal.mode.mode.as_ref().is_none_or(|mode| mode.item == Mode::In);
        match &argument.known {
            Some(Symbol::Object(object)) if !is_input || formal.mode.class == ObjectClass::Signal => {
                let own = completed(of_type, &object.of_type);
                if own.length() != object.of_type.length() {
                    return fail(
                        argument.place,
                        message!(LengthMismatch, found = object.of_type.length(), needed = own.length()),
                    );
                }
                let of_type = if own.array().is_some() && own.bits() == object.of_type.bits() {
                    own
                } else {
                    object.of_type.clone()
                };
                Ok(Symbol::Object(Object { of_type, ..object.clone() }))
            }
            _ => self
                .argument_value(argument, Some(of_type))
                .and_then(|it| self.fitted(it, of_type, argument.place))
                .map(Symbol::Value),
        }
    }

    pub fn give_back(&mut self, value: Option<&'a Spanned<Expression>>, place: SourceRange) -> Outcome<()> {
        if let Some(expression) = value {
            let Some(Symbol::Type(declared) | Symbol::Object(Object { of_type: declared, .. })) =
                self.look_up(RESULT)
            else {
                return fail(place, message!(ReturnOutsideFunction));
            };
            let value = self.value(expression, Some(&declared))?;
            let mut scope = self.site.scope;
            while !self[scope].symbols.contains_key(RESULT) {
                scope = self[scope].parent.unwrap_or(scope);
            }
            // The first `return` that can be reached says how long the result is.
            let result = match self[scope].symbols[RESULT].clone() {
                Symbol::Object(result) => result,
                _ => self.add_variable("", completed(&declared, &value.of_type), place)?,
            };
            self[scope].symbols.insert(RESULT.into(), Symbol::Object(result.clone()));
            let bits = self.stored(&value, &result.of_type, place)?;
            self.write(&result, bits, place)?;
        }
        let always = self.draft.logic.bit(true);
        self.process.leave(self.draft, Some("return"), None, always, place)
    }
}

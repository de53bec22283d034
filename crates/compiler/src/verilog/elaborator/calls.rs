//! Functions and tasks. Each call is written out in place, with variables of its own.

use lcdlab_engine::NodeId;
use lcdlab_messages::message;
use lcdlab_source::SourceRange;

use super::shapes::Shape;
use super::symbols::{ScopeId, Signal, Symbol};
use super::target::Target;
use super::terms::Term;
use super::{Elaborator, Outcome, fail};
use crate::elaborate::{Direction, NetKind, Timing};
use crate::verilog::syntax::{Class, Connection, Expression, Form, Name, Routine};

/// What `return` assigns to. No name in a source can be this.
const RESULT: &str = "return value";

impl<'a> Elaborator<'a> {
    pub fn call_function(&mut self, name: &Name<'a>, arguments: &'a [Connection<'a>]) -> Outcome<Term<'a>> {
        match self.call(name, arguments)? {
            Some((node, Signal { of_type, .. })) => Ok(Term::typed(node, of_type, name.place)),
            None => fail(name.place, message!(TaskHasNoValue, name = name.text)),
        }
    }

    pub fn call_statement(&mut self, call: &'a Expression<'a>) -> Outcome<()> {
        match &call.form {
            Form::Name(name) => self.call(name, &[]).map(drop),
            Form::Call(name, arguments) => self.call(name, arguments).map(drop),
            Form::System(name, arguments) => self.system_task(name, arguments, call.place),
            Form::Cast(_, discarded) => self.bind(discarded).map(drop),
            _ => fail(call.place, message!(ExpectedCall)),
        }
    }

    pub fn give_back(&mut self, value: Option<&'a Expression<'a>>, place: SourceRange) -> Outcome<()> {
        if let Some(value) = value {
            let Ok(Symbol::Signal(result)) = self.symbol(&Name { package: None, text: RESULT, place }) else {
                return fail(place, message!(ReturnOutsideFunction));
            };
            let value = self.assigned(value, &result.of_type)?;
            self.store(&Target::whole(&result, place), value, Timing::Now);
        }
        self.leave("return", place)
    }

    fn call(
        &mut self,
        name: &Name<'a>,
        arguments: &'a [Connection<'a>],
    ) -> Outcome<Option<(NodeId, Signal)>> {
        let (routine, home) = self.routine_named(name)?;
        let (caller, scope) = (self.scope, self.add_scope(home, None, name.place)?);
        self[scope].is_in_routine = true;
        let result = self.within(scope, |it| it.declare_routine(routine))?;
        let copied_back = self.pass_arguments(routine, scope, name, arguments)?;

        let temporaries = self.within(scope, |it| {
            let temporaries = it.start_variables(&routine.declarations)?;
            it.leavable("return", Some(routine.name.text), |it| it.sequence(&routine.body, name.place))
                .map(|()| temporaries)
        })?;

        for (argument, actual) in copied_back {
            let (value, target) = (self.held_by(&argument), self.within(caller, |it| it.target(actual))?);
            let value = self.draft.logic.resize(value, target.of_type.width, argument.of_type.is_signed);
            self.store(&target, value, Timing::Now);
        }
        let result = result.map(|result| (self.held_by(&result), result));
        for temporary in temporaries.into_iter().chain(result.as_ref().map(|(_, result)| result.read)) {
            self.process.forget(temporary);
        }
        Ok(result)
    }

    /// Within a function its own name is its result, unless it is called.
    fn routine_named(&mut self, name: &Name<'a>) -> Outcome<(&'a Routine<'a>, ScopeId)> {
        let mut scope = Some(self.scope);
        while let Some(from) = scope {
            match self.within(from, |it| it.symbol(name))? {
                Symbol::Routine(routine, home) => return Ok((routine, home)),
                _ => scope = self[from].parent.filter(|_| self[from].is_in_routine),
            }
        }
        fail(name.place, message!(NotCallable, name = name.text))
    }

    fn declare_routine(&mut self, routine: &'a Routine<'a>) -> Outcome<Option<Signal>> {
        routine.declarations.iter().try_for_each(|declaration| self.declare(declaration))?;
        let Some(result) = &routine.result else { return Ok(None) };
        let of_type = self.declared_type(result, &[], routine.name.place)?;
        if matches!(of_type.shape, Shape::Real) {
            return fail(routine.name.place, message!(RealFunctions));
        }
        let result = self.add_signal(routine.name, of_type, NetKind::Temporary);
        self.define(routine.name.text, Symbol::Signal(result.clone()));
        self.define(RESULT, Symbol::Signal(result.clone()));
        Ok(Some(result))
    }

    /// Copies the inputs in. Returns each output, with where it goes.
    fn pass_arguments(
        &mut self,
        routine: &'a Routine<'a>,
        scope: ScopeId,
        call: &Name,
        arguments: &'a [Connection<'a>],
    ) -> Outcome<Vec<(Signal, &'a Expression<'a>)>> {
        let formals: Vec<_> =
            routine.declarations.iter().filter(|it| matches!(it.class, Class::Signal(Some(_), _))).collect();
        let count = formals.len();
        let mismatch = || fail(call.place, message!(ArgumentCount, name = call.text, count));
        if arguments.len() > count {
            return mismatch();
        }
        let mut outputs = Vec::new();
        for (position, formal) in formals.into_iter().enumerate() {
            let by_name = arguments.iter().find(|argument| argument.name == Some(formal.name.text));
            let given = by_name.or(arguments.get(position).filter(|argument| argument.name.is_none()));
            let Some(actual) = given.and_then(|it| it.value.as_ref()).or(formal.value.as_ref()) else {
                return mismatch();
            };
            let Symbol::Signal(argument) = self.member(scope, &formal.name)? else { continue };
            if argument.direction != Some(Direction::Output) {
                let value = self.assigned(actual, &argument.of_type)?;
                self.store(&Target::whole(&argument, actual.place), value, Timing::Now);
            }
            if argument.direction != Some(Direction::Input) {
                outputs.push((argument, actual));
            }
        }
        Ok(outputs)
    }

    fn held_by(&mut self, variable: &Signal) -> NodeId {
        self.process.read(&mut self.draft, (variable.read, Timing::Now), 0..variable.of_type.width)
    }
}

//! Expands a scope's items, `generate` included, and leaves jobs for the last pass.

use std::collections::BTreeMap;
use std::rc::Rc;

use lcdlab_messages::message;
use lcdlab_source::SourceRange;

use super::job::Job;
use super::symbols::{ScopeId, Signal, Symbol};
use super::target::Target;
use super::{Elaborator, Outcome, fail};
use crate::elaborate::{Direction, Guards, NetKind, Process, Timing};
use crate::verilog::syntax::{Class, Declaration, Expression, Form, GenerateFor, Group, Item, Name};

impl<'a> Elaborator<'a> {
    pub fn expand_items(&mut self, items: &'a [Item<'a>]) {
        // Parameters go first and in order, so that a long chain of them needs no deep recursion.
        for item in items {
            if let Item::Declare(Declaration {
                class: Class::Parameter { .. } | Class::Typedef, name, ..
            }) = item
            {
                self.attempt(self.scope, |it| it.symbol(name).map(drop));
            }
        }
        for item in items {
            self.attempt(self.scope, |it| it.expand(item));
        }
    }

    pub fn defer(&mut self, job: Job<'a>) {
        self.draft.logic.effort += 16;
        self.jobs.push((self.scope, job));
    }

    fn expand(&mut self, item: &'a Item<'a>) -> Outcome<()> {
        match item {
            Item::Declare(declaration @ Declaration { class: Class::Signal(..), .. }) => {
                self.start_signal(declaration)?
            }
            Item::Declare(_) | Item::Import(_) | Item::Routine(_) | Item::Defparam(_) => {}
            Item::Assign(assignment) => {
                self.declare_implicitly(&assignment.target)?;
                self.defer(Job::Assign(assignment));
            }
            Item::Always(keyword, statement) => self.defer(Job::Always(keyword, statement)),
            Item::Initial(statement) => self.defer(Job::Initial(statement)),
            Item::Instance(instance) => self.deeper(instance.module.place, |it| it.instantiate(instance))?,
            Item::If(arms, otherwise) => {
                for (condition, group) in arms {
                    if self.constant_truth(condition)? {
                        return self.generate(Some(group), condition.place);
                    }
                }
                self.generate(otherwise.as_ref(), arms[0].0.place)?;
            }
            Item::Case(case) => {
                let place = case.subject.place;
                for (condition, (_, group)) in self.case_conditions(case)?.into_iter().zip(&case.arms) {
                    if !self.constant_of(condition, place)?.is_zero() {
                        return self.generate(Some(group), place);
                    }
                }
                self.generate(case.default.as_ref(), place)?;
            }
            Item::For(generate) => self.generate_for(generate)?,
            Item::Block(group) => self.generate(Some(group), SourceRange::default())?,
        }
        Ok(())
    }

    fn start_signal(&mut self, declaration: &'a Declaration<'a>) -> Outcome<()> {
        let Symbol::Signal(signal) = self.symbol(&declaration.name)? else { return Ok(()) };
        let Some(value) = &declaration.value else { return Ok(()) };
        if signal.direction == Some(Direction::Input) {
            // A default, which counts only if nothing is connected.
            self.draft[signal.read].initial = Some(self.assigned(value, &signal.of_type)?);
        } else if self.draft[signal.read].kind == NetKind::Variable {
            self.start_variable(&signal, declaration.name, value)?;
        } else {
            self.defer(Job::Drive(signal, value, declaration.name.place.to(value.place)));
        }
        Ok(())
    }

    pub fn start_variable(&mut self, signal: &Signal, name: Name, value: &'a Expression<'a>) -> Outcome<()> {
        self.process = Process::at_power_on();
        let initial = self.assigned(value, &signal.of_type)?;
        if !self.draft.nets_read_by([initial]).is_empty() {
            let message = message!(OnlyInitialValue, name = name.text);
            self.draft.notice(message.at(value.place).with_help(message!(MakeItAWire)));
        }
        self.draft.set_initial(signal.written, initial, name.place.to(value.place));
        Ok(())
    }

    fn generate(&mut self, group: Option<&'a Group<'a>>, place: SourceRange) -> Outcome<()> {
        let Some(group) = group else { return Ok(()) };
        let scope = self.add_scope(self.scope, group.label, place)?;
        if let Some(label) = group.label {
            self.define(label, Symbol::Scope(scope));
        }
        self.fill_scope(scope, group, place)
    }

    pub fn fill_scope(&mut self, scope: ScopeId, group: &'a Group<'a>, place: SourceRange) -> Outcome<()> {
        self.deeper(place, |it| {
            it.within(scope, |it| it.declare_items(&group.items).map(|()| it.expand_items(&group.items)))
        })
    }

    fn generate_for(
        &mut self,
        GenerateFor { start, condition, step, body }: &'a GenerateFor<'a>,
    ) -> Outcome<()> {
        let place = start.target.place;
        let Form::Name(counter) = start.target.form else {
            return fail(place, message!(ExpectedGenvar));
        };
        let (mut index, mut turns) = (self.integer(&start.value)?, BTreeMap::new());
        while self.errors.is_empty() || turns.is_empty() {
            let label = format!("{}[{index}]", body.label.unwrap_or(counter.text));
            let scope = self.add_scope(self.scope, Some(&label), place)?;
            self.within(scope, |it| it.define_integer(counter.text, index));
            if !self.within(scope, |it| it.constant_truth(condition))? {
                break;
            } else if turns.insert(index, scope).is_some() {
                return fail(place, message!(LoopRepeats, name = counter.text, index));
            }
            Guards::default().check_turns(turns.len() as u32, place)?;
            self.fill_scope(scope, body, place)?;
            index = self.within(scope, |it| it.integer(&step.value))?;
        }
        if let Some(label) = body.label {
            self.define(label, Symbol::Scopes(Rc::new(turns)));
        }
        Ok(())
    }

    pub fn perform(&mut self, job: Job<'a>) -> Outcome<()> {
        let place = match job {
            Job::Always(keyword, statement) => return self.always(keyword, statement),
            Job::Initial(statement) => return self.initial(statement),
            Job::Unknown(instance) => return self.instantiate_foreign(instance),
            Job::Assign(assignment) => self.assign(assignment).map(|_| assignment.place)?,
            Job::Gate(instance) => self.gate(instance).map(|()| instance.module.place)?,
            Job::Connect(ports, connection) => self.connect(&ports, connection).map(|()| connection.place)?,
            Job::ConnectNamesake(ports, name) => self.connect_namesake(&ports, &name).map(|()| name.place)?,
            Job::Drive(signal, value, place) => {
                let node = self.assigned(value, &signal.of_type)?;
                self.store(&Target::whole(&signal, place), node, Timing::Now);
                place
            }
        };
        self.draft.add_logic(&self.process, place);
        Ok(())
    }
}

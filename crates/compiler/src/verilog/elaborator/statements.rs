//! Runs statements in the process that is under way.

use lcdlab_engine::{NodeId, Place};

use super::symbols::Symbol;
use super::target::Target;
use super::{Elaborator, Outcome, fail};
use crate::elaborate::{Guards, Layer, NetId, NetKind, Timing};
use crate::verilog::syntax::{Action, Declaration, Expression, Statement};

impl<'a> Elaborator<'a> {
    pub fn execute(&mut self, statement: &'a Statement<'a>) -> Outcome<()> {
        let place = statement.place;
        self.deeper(place, |it| match &statement.action {
            Action::Nothing => Ok(()),
            Action::Block { label, declarations, body } => it.block(*label, declarations, body, place),
            Action::Assign(assignment) => {
                it.declare_flag(assignment);
                it.assign(assignment).map(|target| it.expect_variables(&target))
            }
            Action::If(arms, otherwise) => it.conditional(arms, otherwise.as_deref(), place),
            Action::Case(case) => it.case(case, place),
            Action::Loop(body) => it.run_loop(body, place),
            Action::Foreach(array, indices, body) => it.foreach(array, indices, body),
            Action::Call(call) => it.call_statement(call),
            Action::Return(value) => it.give_back(value.as_deref(), place),
            Action::Leave(label) => it.leave(label, place),
            Action::Wait(..) => fail(
                place,
                "a process can wait only at its start; a synthesiser needs a state machine for this",
            ),
            Action::Unsupported(keyword) => fail(
                place,
                format!("`{keyword}` in a process is for simulators, and cannot be built in hardware"),
            ),
        })
    }

    fn block(
        &mut self,
        label: Option<&'a str>,
        declarations: &'a [Declaration<'a>],
        body: &'a [Statement<'a>],
        place: Place,
    ) -> Outcome<()> {
        let scope =
            if declarations.is_empty() { self.scope } else { self.add_scope(self.scope, label, place)? };
        self.within(scope, |it| {
            declarations.iter().try_for_each(|declaration| it.declare(declaration))?;
            let temporaries = it.start_variables(declarations)?;
            match label {
                Some(label) => it.leavable("disable", Some(label), |it| it.sequence(body, place))?,
                None => it.sequence(body, place)?,
            }
            for temporary in temporaries {
                it.process.forget(temporary);
            }
            Ok(())
        })
    }

    /// Gives a block's variables their first values. Returns those that end with the block.
    pub fn start_variables(&mut self, declarations: &'a [Declaration<'a>]) -> Outcome<Vec<NetId>> {
        let mut temporaries = Vec::new();
        for declaration in declarations {
            let Symbol::Signal(signal) = self.symbol(&declaration.name)? else { continue };
            let is_temporary = self.draft[signal.read].kind == NetKind::Temporary;
            temporaries.extend(is_temporary.then_some(signal.read));
            if let Some(value) = declaration.value.as_ref().filter(|_| signal.direction.is_none()) {
                let value = self.assigned(value, &signal.of_type)?;
                if is_temporary || self.draft.logic.value(value).is_none() {
                    self.store(&Target::whole(&signal, declaration.name.place), value, Timing::Now);
                } else {
                    self.draft[signal.read].initial = Some(value);
                }
            }
        }
        Ok(temporaries)
    }

    pub fn sequence(&mut self, statements: &'a [Statement<'a>], place: Place) -> Outcome<()> {
        let mut guards = Guards::default();
        for statement in statements {
            if !self.process.goes_on(&mut self.draft, &mut guards, place) {
                break;
            }
            self.execute(statement)?;
        }
        self.process.close(&mut self.draft, guards, place)
    }

    fn conditional(
        &mut self,
        arms: &'a [(Expression<'a>, Statement<'a>)],
        otherwise: Option<&'a Statement<'a>>,
        place: Place,
    ) -> Outcome<()> {
        let mut tested = Vec::new();
        for (condition, body) in arms {
            let condition = self.truth(condition)?;
            tested.push((condition, body));
            if self.draft.logic.truth(condition) == Some(true) {
                break;
            }
        }
        self.first_of(tested, otherwise, place)
    }

    /// Runs the first arm whose condition holds.
    pub fn first_of(
        &mut self,
        arms: Vec<(NodeId, &'a Statement<'a>)>,
        mut otherwise: Option<&'a Statement<'a>>,
        place: Place,
    ) -> Outcome<()> {
        let mut layers = Vec::new();
        for (condition, body) in arms {
            match self.draft.logic.truth(condition) {
                Some(false) => {}
                Some(true) => {
                    otherwise = Some(body);
                    break;
                }
                None => layers.push((condition, self.branch(body)?)),
            }
        }
        match otherwise {
            Some(body) if layers.is_empty() => self.execute(body),
            _ => {
                let last = otherwise.map_or(Ok(Layer::default()), |body| self.branch(body))?;
                self.process.join(&mut self.draft, layers, last, place)
            }
        }
    }

    fn branch(&mut self, body: &'a Statement<'a>) -> Outcome<Layer> {
        self.process.open_branch();
        self.execute(body)?;
        Ok(self.process.close_branch())
    }

    pub fn leavable(
        &mut self,
        keyword: &'static str,
        label: Option<&str>,
        work: impl FnOnce(&mut Self) -> Outcome<()>,
    ) -> Outcome<()> {
        self.process.enter(keyword, label);
        work(self)?;
        self.process.exit();
        Ok(())
    }

    /// `what` is a keyword, or the name of a block or a task.
    pub fn leave(&mut self, what: &str, place: Place) -> Outcome<()> {
        let keyword = ["break", "continue", "return"].into_iter().find(|keyword| *keyword == what);
        let always = self.draft.logic.bit(true);
        self.process.leave(&mut self.draft, keyword, Some(what).filter(|_| keyword.is_none()), always, place)
    }
}

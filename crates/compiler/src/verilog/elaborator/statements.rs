//! Runs statements in the process that is under way.

use lcdlab_engine::NodeId;
use lcdlab_messages::message;
use lcdlab_source::SourceRange;

use super::symbols::Symbol;
use super::target::Target;
use super::{Elaborator, Outcome, fail};
use crate::elaborate::{Arm, Choice, Guards, NetId, NetKind, Timing};
use crate::verilog::syntax::{Action, Declaration, Expression, Statement};

/// The condition of an [`Arm`], and its statement.
type TestedArm<'a> = (Option<(SourceRange, NodeId)>, &'a Statement<'a>);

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
            Action::Wait(..) => fail(place, message!(WaitInsideProcess)),
            Action::Unsupported(keyword) => fail(place, message!(SimulationStatement, keyword = *keyword)),
        })
    }

    fn block(
        &mut self,
        label: Option<&'a str>,
        declarations: &'a [Declaration<'a>],
        body: &'a [Statement<'a>],
        place: SourceRange,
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
                let place = declaration.name.place.to(value.place);
                let value = self.assigned(value, &signal.of_type)?;
                if is_temporary || self.draft.logic.value(value).is_none() {
                    self.store(&Target::whole(&signal, place), value, Timing::Now);
                } else {
                    self.draft.set_initial(signal.read, value, place);
                }
            }
        }
        Ok(temporaries)
    }

    pub fn sequence(&mut self, statements: &'a [Statement<'a>], place: SourceRange) -> Outcome<()> {
        let mut guards = Guards::default();
        for statement in statements {
            if !self.process.goes_on(&mut self.draft, &mut guards, place) {
                self.process
                    .remove(&mut self.draft, statement.place.to(statements[statements.len() - 1].place));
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
        place: SourceRange,
    ) -> Outcome<()> {
        let mut tested = Vec::new();
        let mut is_decided = false;
        for (written, body) in arms {
            if is_decided {
                tested.push((None, body));
            } else {
                let condition = self.truth(written)?;
                is_decided = self.draft.logic.truth(condition) == Some(true);
                tested.push((Some((written.place, condition)), body));
            }
        }
        tested.extend(otherwise.map(|body| (None, body)));
        self.first_of(tested, place)
    }

    /// Runs the first arm whose condition holds.
    pub fn first_of(&mut self, arms: Vec<TestedArm<'a>>, place: SourceRange) -> Outcome<()> {
        let mut choice = Choice::default();
        for (condition, body) in arms {
            if choice.enter(&mut self.draft, &mut self.process, Arm { condition, body: Some(body.place) }) {
                self.execute(body)?;
                choice.leave(&mut self.process);
            }
        }
        choice.finish(&mut self.draft, &mut self.process, place)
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
    pub fn leave(&mut self, what: &str, place: SourceRange) -> Outcome<()> {
        let keyword = ["break", "continue", "return"].into_iter().find(|keyword| *keyword == what);
        let always = self.draft.logic.bit(true);
        self.process.leave(&mut self.draft, keyword, Some(what).filter(|_| keyword.is_none()), always, place)
    }
}

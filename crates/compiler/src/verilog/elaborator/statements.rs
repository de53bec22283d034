//! Runs statements in the process that is under way.

use lcdlab_engine::{NodeId, Place};

use super::assignments::Target;
use super::scopes::Symbol;
use super::{Elaborator, Outcome, fail};
use crate::elaborate::{Layer, NetId, NetKind, Timing};
use crate::verilog::syntax::{Action, Declaration, Expression, Statement};

/// A block, a loop or a call that a statement within it may leave.
pub struct Exit<'a> {
    /// A block's or a task's name, or the keyword that leaves it.
    pub labels: [&'a str; 2],
    /// One bit that says whether it has been left. It is made when that first may happen.
    flag: Option<NetId>,
}

/// Branches that are open because what follows runs only if a condition holds.
#[derive(Default)]
pub struct Guards(pub Vec<NodeId>);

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
                Some(label) => it.leavable([label; 2], |it| it.sequence(body, place))?,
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
            if !self.goes_on(&mut guards, place) {
                break;
            }
            self.execute(statement)?;
        }
        self.close(guards, place)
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
        labels: [&'a str; 2],
        work: impl FnOnce(&mut Self) -> Outcome<()>,
    ) -> Outcome<()> {
        self.exits.push(Exit { labels, flag: None });
        work(self)?;
        if let Some(flag) = self.exits.pop().and_then(|exit| exit.flag) {
            self.process.forget(flag);
        }
        Ok(())
    }

    pub fn leave(&mut self, label: &str, place: Place) -> Outcome<()> {
        let Some(exit) = self.exits.iter_mut().rfind(|exit| exit.labels.contains(&label)) else {
            return fail(place, format!("there is nothing here for `{label}` to leave"));
        };
        let flag =
            *exit.flag.get_or_insert_with(|| self.draft.add_net(String::new(), place, 1, NetKind::Temporary));
        self.set_flag(flag, true, place);
        Ok(())
    }

    /// Whether anything after this point can run. If that depends on a signal, a guard is opened.
    pub fn goes_on(&mut self, guards: &mut Guards, place: Place) -> bool {
        let flags: Vec<NetId> = self.exits.iter().filter_map(|exit| exit.flag).collect();
        for flag in flags {
            let has_left = self.process.read(&mut self.draft, (flag, Timing::Now), 0..1);
            let stays = self.draft.logic.not(has_left);
            if !self.guard(guards, stays) {
                return false;
            }
            self.set_flag(flag, false, place);
        }
        true
    }

    /// Makes what follows depend on `condition`. Says whether it can hold.
    pub fn guard(&mut self, guards: &mut Guards, condition: NodeId) -> bool {
        self.draft.logic.truth(condition).unwrap_or_else(|| {
            self.process.open_branch();
            guards.0.push(condition);
            true
        })
    }

    pub fn close(&mut self, guards: Guards, place: Place) -> Outcome<()> {
        for condition in guards.0.into_iter().rev() {
            let guarded = self.process.close_branch();
            self.process.join(&mut self.draft, vec![(condition, guarded)], Layer::default(), place)?;
        }
        Ok(())
    }

    fn set_flag(&mut self, flag: NetId, value: bool, place: Place) {
        let value = self.draft.logic.bit(value);
        self.process.write(&mut self.draft, (flag, Timing::Now), 0, value, place);
    }
}

//! Unrolls loops.

use lcdlab_circuit::Guard;
use lcdlab_engine::NodeId;
use lcdlab_messages::message;
use lcdlab_source::SourceRange;
use rustc_hash::FxHashSet;

use super::shapes::Type;
use super::symbols::Symbol;
use super::terms::{Kind, Term};
use super::{Elaborator, Outcome, fail};
use crate::elaborate::Guards;
use crate::verilog::syntax::{Expression, Form, Loop, LoopEnd, Name, Statement};

/// Nearly every loop ends sooner, and pays nothing for the check.
const TURNS_BEFORE_CHECKING: u32 = 1024;

impl<'a> Elaborator<'a> {
    pub fn run_loop(&mut self, body: &'a Loop<'a>, place: SourceRange) -> Outcome<()> {
        let count = if let LoopEnd::Count(count) = &body.end { Some(self.bind(count)?) } else { None };
        let source = match &body.end {
            LoopEnd::While(tested) | LoopEnd::DoWhile(tested) | LoopEnd::Count(tested) => tested.place,
            LoopEnd::Never => place,
        };
        self.leavable("break", None, |it| {
            let mut guards = Guards::default();
            let mut values_seen = FxHashSet::default();
            for turn in 0.. {
                if turn >= TURNS_BEFORE_CHECKING {
                    it.check_for_a_wrap(&body.end, &mut values_seen)?;
                }
                let condition = it.takes_turn(&body.end, count.as_ref(), turn, place)?;

                if !it.process.guard(&mut it.draft, &mut guards, Guard::new(source, condition, true)) {
                    if turn == 0 {
                        it.process.remove(&mut it.draft, body.body.place);
                    }
                    break;
                }
                guards.check_turns(turn, place)?;
                it.leavable("continue", None, |it| it.execute(&body.body))?;
                if !it.process.goes_on(&mut it.draft, &mut guards, place) {
                    break;
                }
                body.steps.iter().try_for_each(|step| it.execute(step))?;
            }
            it.process.close(&mut it.draft, guards, place)
        })
    }

    /// Refuses a loop that compares the same two constants again, as when its counter is too narrow to reach the end.
    fn check_for_a_wrap(&mut self, end: &'a LoopEnd<'a>, seen: &mut FxHashSet<[NodeId; 2]>) -> Outcome<()> {
        if let LoopEnd::While(Expression { form: Form::Binary(counter, rest), .. }) = end
            && let (Form::Name(name), [(_, limit)]) = (&counter.form, &rest[..])
        {
            let compared = [self.value(counter)?, self.value(limit)?];
            if let Some(index) = self.draft.logic.value(compared[0]).map(|value| value.low() as i64)
                && !seen.insert(compared)
            {
                let error = message!(LoopRepeats, name = name.text, index);
                return fail(name.place, error.with_help(message!(WidenTheLoopCounter)));
            }
        }
        Ok(())
    }

    fn takes_turn(
        &mut self,
        end: &'a LoopEnd<'a>,
        count: Option<&Term<'a>>,
        turn: u32,
        place: SourceRange,
    ) -> Outcome<NodeId> {
        match (end, count) {
            (LoopEnd::While(condition), _) => self.truth(condition),
            (LoopEnd::DoWhile(condition), _) if turn > 0 => self.truth(condition),
            (_, Some(count)) => {
                let turn = self.integer_term(turn.into(), place);
                self.compare(&turn, "<", count)
            }
            _ => Ok(self.draft.logic.bit(true)),
        }
    }

    pub fn foreach(
        &mut self,
        array: &'a Expression<'a>,
        indices: &'a [Name<'a>],
        body: &'a Statement<'a>,
    ) -> Outcome<()> {
        let Kind::Value(_, Some(of_type)) = self.bind(array)?.kind else {
            return fail(array.place, message!(ExpectedArray));
        };
        let scope = self.add_scope(self.scope, None, array.place)?;
        self.within(scope, |it| it.leavable("break", None, |it| it.each_index(&of_type, indices, body)))
    }

    fn each_index(&mut self, array: &Type, indices: &'a [Name<'a>], body: &'a Statement<'a>) -> Outcome<()> {
        let Some((name, inner)) = indices.split_first() else {
            return self.leavable("continue", None, |it| it.execute(body));
        };
        let (axis, mut guards) = (array.axis(), Guards::default());
        for index in axis.indices() {
            if !self.process.goes_on(&mut self.draft, &mut guards, name.place) {
                break;
            }
            self.define_integer(name.text, index);
            self.deeper(name.place, |it| it.each_index(&axis.element, inner, body))?;
        }
        self.process.close(&mut self.draft, guards, name.place)
    }

    pub fn define_integer(&mut self, name: &'a str, value: i64) {
        let value = self.draft.logic.number(32, value as u64);
        self.define(name, Symbol::Constant(value, Type::vector(32, true)));
    }
}

//! Processes, concurrent assignments, blocks and `generate`.

use lcdlab_circuit::Guard;
use lcdlab_engine::NodeId;
use lcdlab_messages::message;
use lcdlab_source::SourceRange;
use vhdl_lang::ast::{
    ConcurrentStatement, Declaration, GenerateBody, LabeledConcurrentStatement, LabeledSequentialStatement,
    Name, ProcessStatement, SensitivityList, SequentialStatement, WaitStatement,
};

use super::statements::Arms;
use super::symbols::{Site, Symbol};
use super::types::Value;
use super::{Elaborator, Outcome, Spanned, fail};
use crate::elaborate::Guards;

/// The `wait` at the start or the end of a process, and its other statements.
fn split_at_wait(
    statements: &[LabeledSequentialStatement],
) -> (Option<&WaitStatement>, &[LabeledSequentialStatement]) {
    for (statement, rest) in statements.split_first().into_iter().chain(statements.split_last()) {
        if let SequentialStatement::Wait(wait @ WaitStatement { timeout_clause: None, .. }) =
            &statement.statement.item
        {
            return (Some(wait), rest);
        }
    }
    (None, statements)
}

impl<'a> Elaborator<'a> {
    pub fn region(
        &mut self,
        declarations: &'a [Spanned<Declaration>],
        statements: &'a [LabeledConcurrentStatement],
    ) {
        for declaration in declarations {
            self.attempt(|it| it.declare(declaration));
        }
        for statement in statements {
            let place = self.at(statement.statement.span);
            self.attempt(|it| it.deeper(place, |it| it.concurrent(statement, place)));
        }
    }

    fn concurrent(
        &mut self,
        LabeledConcurrentStatement { label, statement }: &'a LabeledConcurrentStatement,
        place: SourceRange,
    ) -> Outcome<()> {
        let label = label.tree.as_ref().map(|label| label.item.name_utf8());
        let first_guard = self.draft.record.guard_count();
        match &statement.item {
            ConcurrentStatement::Assignment(it) if !it.guarded => {
                self.assign_signal(&it.assignment, place)?
            }
            ConcurrentStatement::ProcedureCall(it) => self.call_procedure(&it.call.item, place)?,
            ConcurrentStatement::Assert(_) => self.ignore_assertion(place),
            ConcurrentStatement::Instance(instance) => {
                self.instantiate(instance, label.as_deref().unwrap_or_default(), place)?
            }
            ConcurrentStatement::Process(process) => {
                let site = self.add_scope(self.site, label.as_deref(), place)?;
                self.within(site, |it| it.run_process(process, place))?;
            }
            ConcurrentStatement::Block(block)
                if block.guard_condition.is_none() && block.header.port_clause.is_none() =>
            {
                let site = self.add_scope(self.site, label.as_deref(), place)?;
                self.within(site, |it| it.region(&block.decl, &block.statements));
            }
            ConcurrentStatement::ForGenerate(generate) => {
                let (bounds, of_type) = self.discrete_range(&generate.discrete_range, None)?;
                for (turn, index) in (0..).zip(bounds.indices()) {
                    Guards::default().check_turns(turn, place)?;
                    let site = self.add_scope(
                        self.site,
                        Some(&format!("{}[{index}]", label.as_deref().unwrap_or_default())),
                        place,
                    )?;
                    let value = Symbol::Value(self.at_position(&of_type, index));
                    self.within(site, |it| it.define(&generate.index_name.tree.item.name_utf8(), value));
                    self.generate(site, &generate.body);
                }
            }
            ConcurrentStatement::IfGenerate(it) => {
                self.conditions(&it.conds).and_then(|arms| self.generate_one(arms, label, place))?
            }
            ConcurrentStatement::CaseGenerate(it) => {
                let arms = self.alternatives(&it.sels.expression, &it.sels.alternatives, false)?;
                self.generate_one(arms, label, place)?;
            }
            _ => return fail(place, message!(GuardedBlocks)),
        }
        self.draft.add_process(&self.process, &self.events, first_guard, place)
    }

    fn generate_one(
        &mut self,
        arms: Arms<'a, GenerateBody>,
        label: Option<String>,
        place: SourceRange,
    ) -> Outcome<()> {
        for (condition, body) in arms {
            match condition.map_or(Some(true), |(_, condition)| self.draft.logic.truth(condition)) {
                None => {
                    return fail(place, message!(GenerateNotConstant));
                }
                Some(false) => {}
                Some(true) => {
                    return self
                        .add_scope(self.site, label.as_deref(), place)
                        .map(|site| self.generate(site, body));
                }
            }
        }
        Ok(())
    }

    fn generate(&mut self, site: Site<'a>, body: &'a GenerateBody) {
        self.within(site, |it| {
            it.region(body.decl.as_ref().map_or(&[], |(declarations, _)| declarations), &body.statements)
        });
    }

    fn run_process(&mut self, process: &'a ProcessStatement, place: SourceRange) -> Outcome<()> {
        process.decl.iter().try_for_each(|declaration| self.declare(declaration))?;
        let (wait, statements) = split_at_wait(&process.statements);
        let listed = match (process.sensitivity_list.as_ref().map(|list| &list.item), wait) {
            (Some(SensitivityList::Names(names)), _)
            | (_, Some(WaitStatement { sensitivity_clause: Some(names), .. })) => Some(self.signals(names)?),
            _ => None,
        };
        let mut guards = Guards::default();
        let mut can_run = true;
        if let Some(written) = wait.and_then(|wait| wait.condition_clause.as_ref()) {
            let condition = self.condition(written)?;
            let guard = Guard::new(
                self.at(written.span),
                self.with_an_event(condition, listed.as_deref(), place)?,
                true,
            );
            can_run = self.process.guard(self.draft, &mut guards, guard);
        }
        if can_run {
            self.sequence(statements, place)?;
        }
        self.process.close(self.draft, guards, place)?;
        match listed {
            Some(listed) if self.events.is_empty() => self.check_sensitivity(&listed, statements, place),
            _ => Ok(()),
        }
    }

    fn signals(&mut self, names: &'a [Spanned<Name>]) -> Outcome<Vec<Value>> {
        let mut signal = |name: &'a Spanned<Name>| {
            let place = self.at(name.span);
            self.denoted(&name.item, place, None).and_then(|symbol| self.as_value(symbol, None, place))
        };
        names.iter().map(&mut signal).collect()
    }

    /// `wait until clk = '1'` waits for an edge, though it names none.
    fn with_an_event(
        &mut self,
        condition: NodeId,
        listed: Option<&[Value]>,
        place: SourceRange,
    ) -> Outcome<NodeId> {
        if !self.events.is_empty() {
            return Ok(condition);
        }
        let clock = match (listed, &self.draft.nets_read_by([condition])[..]) {
            (Some([only]), _) => only.clone(),
            (_, &[only]) if self.draft[only].width == 1 => {
                Value { node: self.draft.read(only), of_type: self.standard.logic.clone() }
            }
            _ => {
                return fail(place, message!(WaitWithoutClock));
            }
        };
        let event = self.event_on(&clock, place)?;
        Ok(self.draft.logic.and(event, condition))
    }

    fn check_sensitivity(
        &mut self,
        listed: &[Value],
        statements: &'a [LabeledSequentialStatement],
        place: SourceRange,
    ) -> Outcome<()> {
        // `process (clk) ... if clk = '1'` is a register to a simulator and to most synthesisers.
        if let [clock] = listed
            && clock.of_type.is_bit()
            && self.draft.acts_at_one_level(&self.process, clock.node)
        {
            self.draft.notice(message!(ProcessTakenAsClocked).at(place).with_help(message!(UseRisingEdge)));
            let (event, mut guards) = (self.event_on(clock, place)?, Guards::default());
            self.process = Default::default();
            self.process.guard(self.draft, &mut guards, Guard::new(place, event, true));
            self.sequence(statements, place)?;
            return self.process.close(self.draft, guards, place);
        }
        self.draft.check_sensitivity(
            &self.process,
            listed.iter().map(|value| value.node).collect(),
            place,
            message!(UseProcessAll),
        );
        Ok(())
    }
}

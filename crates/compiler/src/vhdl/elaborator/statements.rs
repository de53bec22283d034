//! Runs sequential statements in the process that is under way.

use lcdlab_circuit::Guard;
use lcdlab_engine::NodeId;
use lcdlab_messages::message;
use lcdlab_source::SourceRange;
use vhdl_lang::TokenSpan;
use vhdl_lang::ast::{
    Alternative, AssignmentRightHand, Choice, Conditionals, ElementAssociation, Expression, IterationScheme,
    LabeledSequentialStatement, Literal, LoopStatement, Name, Operator, SequentialStatement,
    SignalAssignment, Target, Waveform,
};

use super::expressions::has_metavalue;
use super::symbols::{Home, Object, Symbol};
use super::types::Value;
use super::{Elaborator, Outcome, Spanned, fail};
use crate::elaborate::{self, Arm, Guards, NetId, NetKind};

/// Each with the condition of an [`Arm`].
pub type Arms<'t, T> = Vec<(Option<(SourceRange, NodeId)>, &'t T)>;

/// What an arm can hold.
trait Body {
    /// None if it does nothing.
    fn span(&self) -> Option<TokenSpan>;
}

impl Body for [LabeledSequentialStatement] {
    fn span(&self) -> Option<TokenSpan> {
        Some(TokenSpan::new(self.first()?.statement.span.start_token, self.last()?.statement.span.end_token))
    }
}

impl Body for Vec<LabeledSequentialStatement> {
    fn span(&self) -> Option<TokenSpan> {
        self[..].span()
    }
}

impl Body for Spanned<Expression> {
    fn span(&self) -> Option<TokenSpan> {
        Some(self.span)
    }
}

impl Body for Waveform {
    fn span(&self) -> Option<TokenSpan> {
        let Self::Elements(elements) = self else { return None };
        Some(elements.first()?.value.span)
    }
}

impl<'a> Elaborator<'a> {
    pub fn sequence(
        &mut self,
        statements: &'a [LabeledSequentialStatement],
        place: SourceRange,
    ) -> Outcome<()> {
        let mut guards = Guards::default();
        for (position, statement) in statements.iter().enumerate() {
            if !self.process.goes_on(self.draft, &mut guards, place) {
                self.remove(&statements[position..]);
                break;
            }
            let place = self.at(statement.statement.span);
            self.deeper(place, |it| it.execute(statement, place))?;
        }
        self.process.close(self.draft, guards, place)
    }

    fn remove(&mut self, statements: &[LabeledSequentialStatement]) {
        if let Some(body) = statements.span().map(|span| self.at(span)) {
            self.process.remove(self.draft, body);
        }
    }

    fn execute(
        &mut self,
        LabeledSequentialStatement { label, statement }: &'a LabeledSequentialStatement,
        place: SourceRange,
    ) -> Outcome<()> {
        match &statement.item {
            SequentialStatement::Null => Ok(()),
            SequentialStatement::SignalAssignment(assignment) => self.assign_signal(assignment, place),
            SequentialStatement::VariableAssignment(it) => {
                self.right_hand(&it.rhs, place, &|own, value| own.assign(&it.target, value, false))
            }
            SequentialStatement::If(it) => self
                .conditions(&it.conds)
                .and_then(|arms| self.first_of(arms, place, &|own, body| own.sequence(body, place))),
            SequentialStatement::Case(it) => {
                let arms = self.alternatives(&it.expression, &it.alternatives, it.is_matching)?;
                self.first_of(arms, place, &|own, body| own.sequence(body, place))
            }
            SequentialStatement::Loop(it) => {
                self.run_loop(it, label.tree.as_ref().map(|it| it.item.name_utf8().to_lowercase()), place)
            }
            SequentialStatement::Next(it) => self.leave(
                "next",
                it.loop_label.as_ref().map(|it| it.item.item.name_utf8()),
                it.condition.as_ref(),
                place,
            ),
            SequentialStatement::Exit(it) => self.leave(
                "exit",
                it.loop_label.as_ref().map(|it| it.item.item.name_utf8()),
                it.condition.as_ref(),
                place,
            ),
            SequentialStatement::Return(it) => self.give_back(it.expression.as_ref(), place),
            SequentialStatement::ProcedureCall(call) => self.call_procedure(&call.item, place),
            SequentialStatement::Assert(_) | SequentialStatement::Report(_) => {
                self.ignore_assertion(place);
                Ok(())
            }
            SequentialStatement::Wait(_) => fail(place, message!(MisplacedWait)),
            _ => fail(place, message!(ForceOrRelease)),
        }
    }

    pub fn ignore_assertion(&mut self, place: SourceRange) {
        self.draft.notice(message!(AssertionsAndReportsIgnored).at(place));
    }

    pub fn assign_signal(&mut self, assignment: &'a SignalAssignment, place: SourceRange) -> Outcome<()> {
        self.right_hand(&assignment.rhs, place, &|own, waveform| {
            let Waveform::Elements(elements) = waveform else { return Ok(()) };
            if elements.iter().any(|element| element.after.is_some()) {
                own.draft.notice(message!(AfterIgnored).at(place));
            }
            elements.first().map_or(Ok(()), |first| own.assign(&assignment.target, &first.value, true))
        })
    }

    fn right_hand<T: Body>(
        &mut self,
        side: &'a AssignmentRightHand<T>,
        place: SourceRange,
        assign: &dyn Fn(&mut Self, &'a T) -> Outcome<()>,
    ) -> Outcome<()> {
        let arms = match side {
            AssignmentRightHand::Simple(value) => return assign(self, value),
            AssignmentRightHand::Conditional(conditionals) => self.conditions(conditionals)?,
            AssignmentRightHand::Selected(it) => {
                self.alternatives(&it.expression, &it.alternatives, it.is_matching)?
            }
        };
        self.first_of(arms, place, assign)
    }

    fn assign(
        &mut self,
        target: &'a Spanned<Target>,
        expression: &'a Spanned<Expression>,
        is_signal: bool,
    ) -> Outcome<()> {
        let (place, value_place) = (self.at(target.span), self.at(expression.span));
        let statement = place.to(value_place);
        let elements = match &target.item {
            Target::Name(name) => {
                let target = self.target(name, is_signal, place)?;
                if let (Expression::Literal(Literal::Character(b'H')), Home::Signal { written, .. }) =
                    (&expression.item, target.home)
                    && self.draft[written].width == 1
                {
                    return self.pull_up(&target, written, statement);
                }
                let value = self.value(expression, Some(&target.of_type))?;
                self.expect_same_kind(&value, &target, value_place);
                let bits = self.stored(&value, &target.of_type, value_place)?;
                return self.write(&target, bits, statement);
            }
            Target::Aggregate(elements) => elements,
        };
        let (value, mut offset) = (self.value(expression, None)?, 0);
        for element in elements.iter().rev() {
            let ElementAssociation::Positional(Spanned { item: Expression::Name(name), .. }) = &element.item
            else {
                return fail(place, message!(NamedAggregateTargets));
            };
            let target = self.target(name, is_signal, place)?;
            let at = self.draft.logic.number(64, offset);
            let bits = self.draft.logic.extract(value.node, at, target.of_type.width().max(1));
            self.write(&target, bits, statement)?;
            offset += target.of_type.bits();
        }
        if offset == value.of_type.bits() {
            Ok(())
        } else {
            fail(value_place, message!(WidthMismatch, found = value.of_type.bits(), needed = offset))
        }
    }

    /// 'H' gives way to any other driver.
    fn pull_up(&mut self, target: &Object, net: NetId, place: SourceRange) -> Outcome<()> {
        self.draft[net].kind = NetKind::PulledUp;
        let floating = self.draft.floating(1);
        self.write(target, floating, place)
    }

    /// The Synopsys packages give each result as either kind, so only `numeric_std` is held to this.
    fn expect_same_kind(&mut self, value: &Value, target: &Object, place: SourceRange) {
        let [found, needed] = [&value.of_type, &target.of_type].map(|it| it.numeric());
        if found != needed
            && value.of_type.is_like(&target.of_type)
            && !self.in_sight().has("std_logic_arith")
        {
            let (found, needed) = (&value.of_type.name, &target.of_type.name);
            self.lenient(
                place,
                message!(VectorKindsDiffer, found = &**found, needed = &**needed),
                message!(UseConversion, needed = &**needed),
            );
        }
    }

    fn target(&mut self, name: &'a Name, is_signal: bool, place: SourceRange) -> Outcome<Object> {
        let target = self.denoted(name, place, None).and_then(|symbol| self.as_object(symbol, place))?;
        match (target.home, is_signal) {
            (Home::Signal { .. }, false) => fail(place, message!(SignalAssignedAsVariable)),
            (Home::Variable(_), true) => fail(place, message!(VariableAssignedAsSignal)),
            _ => Ok(target),
        }
    }

    pub fn conditions<T>(&mut self, conditionals: &'a Conditionals<T>) -> Outcome<Arms<'a, T>> {
        let mut arms = Vec::new();
        let mut is_decided = false;
        for conditional in &conditionals.conditionals {
            if is_decided {
                arms.push((None, &conditional.item));
            } else {
                let condition = self.condition(&conditional.condition)?;
                is_decided = self.draft.logic.truth(condition) == Some(true);
                arms.push((Some((self.at(conditional.condition.span), condition)), &conditional.item));
            }
        }
        arms.extend(conditionals.else_item.as_ref().map(|(item, _)| (None, item)));
        Ok(arms)
    }

    pub fn alternatives<T>(
        &mut self,
        written: &'a Spanned<Expression>,
        alternatives: &'a [Alternative<T>],
        has_wildcards: bool,
    ) -> Outcome<Arms<'a, T>> {
        let subject = self.value(written, None)?;
        let whole = self.draft.logic.source_of_bit(subject.node, 0).0;
        let state = self
            .draft
            .net_at(whole)
            .filter(|&net| u64::from(self.draft[net].width) == subject.of_type.bits());
        let values = match subject.of_type.range() {
            Some(range) => range.length(),
            None => 1u64.checked_shl(subject.of_type.width()).unwrap_or(u64::MAX),
        };
        let (mut arms, mut covered, mut can_be_counted) = (Vec::new(), 0u64, !has_wildcards);
        for alternative in alternatives {
            let mut any = self.draft.logic.bit(false);
            for choice in &alternative.choices {
                let matches = self.is_choice(&subject, choice, has_wildcards, state)?;
                any = self.draft.logic.or(any, matches);
                match (self.range_of_choice(choice, &subject.of_type)?, &choice.item) {
                    (Some((range, _)), _) => covered = covered.saturating_add(range.length()),
                    (None, Choice::Expression(written)) if has_metavalue(written, &subject.of_type) => {}
                    (None, Choice::Expression(_)) => covered = covered.saturating_add(1),
                    (None, _) => can_be_counted = false,
                }
            }
            // With every value listed, there is no path on which nothing is assigned, and so no latch.
            let is_last = !subject.of_type.is_integer() && covered == values;
            let condition = if is_last { self.draft.logic.bit(true) } else { any };
            let source =
                alternative.choices.iter().map(|choice| self.at(choice.span)).reduce(SourceRange::to);
            arms.push((Some((source.unwrap_or_default(), condition)), &alternative.item));
        }
        if can_be_counted && covered < values {
            self.lenient(self.at(written.span), message!(ChoicesIncomplete), message!(AddWhenOthers));
        }
        Ok(arms)
    }

    fn is_choice(
        &mut self,
        subject: &Value,
        choice: &'a Spanned<Choice>,
        has_wildcards: bool,
        state: Option<NetId>,
    ) -> Outcome<NodeId> {
        let place = self.at(choice.span);
        if let Some((bounds, of_type)) = self.range_of_choice(choice, &subject.of_type)? {
            let [low, high] = [bounds.low(), bounds.high()].map(|end| self.at_position(&of_type, end));
            let above = self.binary(Operator::GTE, subject, &low, place)?;
            let below = self.binary(Operator::LTE, subject, &high, place)?;
            return Ok(self.draft.logic.and(above.node, below.node));
        }
        let Choice::Expression(written) = &choice.item else { return Ok(self.draft.logic.bit(true)) };
        let label = self.evaluate(written, place, Some(&subject.of_type))?;
        if let Some(state) = state {
            self.draft[state].is_selector = true;
            if let Expression::Name(name) = written {
                self.draft.add_label(state, label.node, &name.to_string());
            }
        }
        match (has_wildcards, has_metavalue(written, &subject.of_type)) {
            (true, _) => self.matches(subject, &label, written, place),
            (false, true) => Ok(self.draft.logic.bit(false)),
            (false, false) => self
                .stored(&label, &subject.of_type, place)
                .and_then(|_| Ok(self.binary(Operator::EQ, subject, &label, place)?.node)),
        }
    }

    /// Runs the first arm whose condition holds.
    fn first_of<T: Body>(
        &mut self,
        arms: Arms<'a, T>,
        place: SourceRange,
        run: &dyn Fn(&mut Self, &'a T) -> Outcome<()>,
    ) -> Outcome<()> {
        let mut choice = elaborate::Choice::default();
        for (condition, body) in arms {
            let arm = Arm { condition, body: body.span().map(|span| self.at(span)) };
            if choice.enter(self.draft, &mut self.process, arm) {
                run(self, body)?;
                choice.leave(&mut self.process);
            }
        }
        choice.finish(self.draft, &mut self.process, place)
    }

    fn run_loop(
        &mut self,
        statement: &'a LoopStatement,
        label: Option<String>,
        place: SourceRange,
    ) -> Outcome<()> {
        let mut counted = match &statement.iteration_scheme {
            Some(IterationScheme::For(name, range)) => self
                .discrete_range(range, None)
                .map(|(bounds, of_type)| Some((name.tree.item.name_utf8(), bounds.indices(), of_type)))?,
            _ => None,
        };
        let (site, mut guards) = (self.add_scope(self.site, None, place)?, Guards::default());
        self.process.enter("exit", label.as_deref());
        for turn in 0.. {
            if let Some((name, indices, of_type)) = &mut counted {
                let Some(index) = indices.next() else { break };
                let value = Symbol::Value(self.at_position(of_type, index));
                self.within(site, |it| it.define(name, value));
            } else if let Some(IterationScheme::While(condition)) = &statement.iteration_scheme {
                let guard = Guard::new(self.at(condition.span), self.condition(condition)?, true);
                if !self.process.guard(self.draft, &mut guards, guard) {
                    if turn == 0 {
                        self.remove(&statement.statements);
                    }
                    break;
                }
            }
            guards.check_turns(turn, place)?;
            self.draft.spend(place)?;
            self.process.enter("next", label.as_deref());
            self.within(site, |it| it.sequence(&statement.statements, place))?;
            self.process.exit();
            if !self.process.goes_on(self.draft, &mut guards, place) {
                break;
            }
        }
        self.process.close(self.draft, guards, place)?;
        self.process.exit();
        Ok(())
    }

    fn leave(
        &mut self,
        keyword: &str,
        label: Option<String>,
        condition: Option<&'a Spanned<Expression>>,
        place: SourceRange,
    ) -> Outcome<()> {
        let condition =
            condition.map_or(Ok(self.draft.logic.bit(true)), |condition| self.condition(condition))?;
        self.process.leave(
            self.draft,
            Some(keyword),
            label.map(|it| it.to_lowercase()).as_deref(),
            condition,
            place,
        )
    }
}

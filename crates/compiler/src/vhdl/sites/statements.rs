use lcdlab_source::Syntax;
use vhdl_lang::ast::token_range::WithTokenSpan;
use vhdl_lang::ast::{
    Alternative, AssignmentRightHand, CallOrIndexed, ConcurrentStatement, Conditionals, ExitStatement,
    Expression, GenerateBody, InstantiationStatement, IterationScheme, LabeledConcurrentStatement,
    LabeledSequentialStatement, NextStatement, ProcessStatement, SensitivityList, SequentialStatement,
    SignalAssignment, Target, Waveform,
};

use super::Collector;

impl Collector<'_> {
    pub(super) fn concurrent(&mut self, statements: &[LabeledConcurrentStatement]) {
        for LabeledConcurrentStatement { statement, .. } in statements {
            self.add(statement.span, Syntax::Statement);
            match &statement.item {
                ConcurrentStatement::Assignment(it) => self.signal_assignment(&it.assignment),
                ConcurrentStatement::ProcedureCall(it) => self.call(&it.call.item),
                ConcurrentStatement::Process(process) => self.process(process),
                ConcurrentStatement::Instance(instance) => self.instance(instance),
                ConcurrentStatement::Block(it) => {
                    self.declarations(&it.decl);
                    self.concurrent(&it.statements);
                }
                ConcurrentStatement::ForGenerate(it) => {
                    self.discrete_range(&it.discrete_range);
                    self.generated(&it.body);
                }
                ConcurrentStatement::IfGenerate(it) => self.conditionals(&it.conds, Self::generated),
                ConcurrentStatement::CaseGenerate(it) => {
                    self.alternatives(&it.sels.expression, &it.sels.alternatives, Self::generated);
                }
                ConcurrentStatement::Assert(_) => {}
            }
        }
    }

    pub(super) fn sequential(&mut self, statements: &[LabeledSequentialStatement]) {
        for LabeledSequentialStatement { statement, .. } in statements {
            self.add(statement.span, Syntax::Statement);
            match &statement.item {
                SequentialStatement::SignalAssignment(assignment) => self.signal_assignment(assignment),
                SequentialStatement::VariableAssignment(it) => {
                    self.assignment(&it.target, &it.rhs, Self::expression)
                }
                SequentialStatement::ProcedureCall(call) => self.call(&call.item),
                SequentialStatement::If(it) => self.conditionals(&it.conds, |own, body| own.sequential(body)),
                SequentialStatement::Case(it) => {
                    self.alternatives(&it.expression, &it.alternatives, |own, body| own.sequential(body));
                }
                SequentialStatement::Loop(it) => {
                    match &it.iteration_scheme {
                        Some(IterationScheme::While(condition)) => self.condition(condition),
                        Some(IterationScheme::For(_, range)) => self.discrete_range(range),
                        None => {}
                    }
                    self.sequential(&it.statements);
                }
                SequentialStatement::Next(NextStatement { condition: Some(condition), .. })
                | SequentialStatement::Exit(ExitStatement { condition: Some(condition), .. }) => {
                    self.condition(condition)
                }
                SequentialStatement::Wait(it) if let Some(condition) = &it.condition_clause => {
                    self.condition(condition)
                }
                SequentialStatement::Return(it) if let Some(value) = &it.expression => self.expression(value),
                _ => {}
            }
        }
    }

    fn process(&mut self, process: &ProcessStatement) {
        if let Some(list) = &process.sensitivity_list
            && let SensitivityList::Names(names) = &list.item
        {
            for name in names {
                self.name(&name.item, name.span);
            }
        }
        self.declarations(&process.decl);
        self.sequential(&process.statements);
    }

    fn instance(&mut self, instance: &InstantiationStatement) {
        for generic in instance.generic_map.iter().flat_map(|map| &map.list.items) {
            if let Some(formal) = &generic.formal {
                self.add(formal.span, Syntax::Constant { value: self.unit.range(generic.actual.span) });
            }
            self.actual(generic);
        }
        if let Some(ports) = &instance.port_map {
            self.associations(&ports.list.items);
        }
    }

    fn generated(&mut self, body: &GenerateBody) {
        if let Some((declarations, _)) = &body.decl {
            self.declarations(declarations);
        }
        self.concurrent(&body.statements);
    }

    fn call(&mut self, call: &CallOrIndexed) {
        self.name(&call.name.item, call.name.span);
        self.associations(&call.parameters.items);
    }

    fn signal_assignment(&mut self, assignment: &SignalAssignment) {
        self.assignment(&assignment.target, &assignment.rhs, |own, waveform| {
            if let Waveform::Elements(elements) = waveform
                && let Some(first) = elements.first()
            {
                own.expression(&first.value);
            }
        });
    }

    fn assignment<T>(
        &mut self,
        target: &WithTokenSpan<Target>,
        side: &AssignmentRightHand<T>,
        value: fn(&mut Self, &T),
    ) {
        match &target.item {
            Target::Name(name) => self.name(name, target.span),
            Target::Aggregate(elements) => self.aggregate(elements),
        }
        match side {
            AssignmentRightHand::Simple(only) => value(self, only),
            AssignmentRightHand::Conditional(conditionals) => self.conditionals(conditionals, value),
            AssignmentRightHand::Selected(it) => self.alternatives(&it.expression, &it.alternatives, value),
        }
    }

    fn conditionals<T>(&mut self, arms: &Conditionals<T>, body: fn(&mut Self, &T)) {
        for arm in &arms.conditionals {
            self.condition(&arm.condition);
            body(self, &arm.item);
        }
        if let Some((last, _)) = &arms.else_item {
            body(self, last);
        }
    }

    fn alternatives<T>(
        &mut self,
        subject: &WithTokenSpan<Expression>,
        arms: &[Alternative<T>],
        body: fn(&mut Self, &T),
    ) {
        self.condition(subject);
        for arm in arms {
            self.choices(&arm.choices);
            body(self, &arm.item);
        }
    }
}

use lcdlab_source::Syntax;
use vhdl_lang::TokenSpan;
use vhdl_lang::ast::token_range::WithTokenSpan;
use vhdl_lang::ast::{
    ActualPart, AssociationElement, Choice, ConditionalExpression, DiscreteRange, ElementAssociation,
    Expression, Literal, Name, Range,
};

use super::Collector;

impl Collector<'_> {
    pub(super) fn expression(&mut self, expression: &WithTokenSpan<Expression>) {
        self.expression_at(&expression.item, expression.span);
    }

    pub(super) fn condition(&mut self, condition: &WithTokenSpan<Expression>) {
        self.add(condition.span, Syntax::Condition);
        self.expression(condition);
    }

    pub(super) fn value(&mut self, value: &ConditionalExpression, span: TokenSpan) {
        if let ConditionalExpression::Simple(expression) = value {
            self.expression_at(expression, span);
        }
    }

    fn expression_at(&mut self, mut expression: &Expression, mut span: TokenSpan) {
        // A long chain leans to the left, so that side is walked without recursion.
        while let Expression::Binary(operator, left, right) = expression {
            self.add(operator.token, Syntax::Operator);
            self.expression(right);
            expression = &left.item;
            span = left.span;
        }
        match expression {
            Expression::Unary(operator, operand) => {
                self.add(operator.token, Syntax::Operator);
                self.expression(operand);
            }
            Expression::Aggregate(elements) => self.aggregate(elements),
            Expression::Qualified(qualified) => self.expression(&qualified.expr),
            Expression::Name(name) => self.name(name, span),
            Expression::Literal(Literal::Physical(_)) => {
                self.add(span.start_token, Syntax::Literal);
                self.add(span.end_token, Syntax::Name);
            }
            Expression::Literal(_) => self.add(span, Syntax::Literal),
            Expression::Parenthesized(inner) => self.value(&inner.item, inner.span),
            Expression::Binary(..) | Expression::New(_) => {}
        }
    }

    pub(super) fn aggregate(&mut self, elements: &[WithTokenSpan<ElementAssociation>]) {
        for element in elements {
            match &element.item {
                ElementAssociation::Positional(value) => self.expression(value),
                ElementAssociation::Named(choices, value) => {
                    self.choices(choices);
                    self.expression(value);
                }
            }
        }
    }

    pub(super) fn choices(&mut self, choices: &[WithTokenSpan<Choice>]) {
        for choice in choices {
            match &choice.item {
                Choice::Expression(expression) => self.expression_at(expression, choice.span),
                Choice::DiscreteRange(range) => self.discrete_range(range),
                Choice::Others => {}
            }
        }
    }

    pub(super) fn name(&mut self, mut name: &Name, mut span: TokenSpan) {
        loop {
            let prefix = match name {
                Name::Designator(_) => return self.add(span, Syntax::Name),
                Name::Selected(prefix, suffix) => {
                    self.add(suffix.token, Syntax::Name);
                    prefix
                }
                Name::Slice(prefix, range) => {
                    self.discrete_bounds(range);
                    prefix
                }
                Name::Attribute(attribute) => {
                    if let Some(argument) = &attribute.expr {
                        self.expression(argument);
                    }
                    &attribute.name
                }
                Name::CallOrIndexed(call) => {
                    self.associations(&call.parameters.items);
                    &call.name
                }
                Name::SelectedAll(_) | Name::External(_) => return,
            };
            name = &prefix.item;
            span = prefix.span;
        }
    }

    pub(super) fn associations(&mut self, associations: &[AssociationElement]) {
        for association in associations {
            if let Some(formal) = &association.formal {
                self.name(&formal.item, formal.span);
            }
            self.actual(association);
        }
    }

    pub(super) fn actual(&mut self, association: &AssociationElement) {
        if let ActualPart::Expression(value) = &association.actual.item {
            self.value(value, association.actual.span);
        }
    }

    /// A range of values that are counted through or chosen between.
    pub(super) fn discrete_range(&mut self, range: &DiscreteRange) {
        if let DiscreteRange::Range(range) | DiscreteRange::Discrete(_, Some(range)) = range {
            self.range(range);
        }
    }

    /// One that gives a type or a slice its size.
    pub(super) fn discrete_bounds(&mut self, range: &DiscreteRange) {
        if let DiscreteRange::Range(range) | DiscreteRange::Discrete(_, Some(range)) = range {
            self.bounds(range);
        }
    }

    pub(super) fn bounds(&mut self, range: &Range) {
        if let Range::Range(ends) = range {
            self.add(
                TokenSpan::new(ends.left_expr.span.start_token, ends.right_expr.span.end_token),
                Syntax::Range,
            );
        }
        self.range(range);
    }

    fn range(&mut self, range: &Range) {
        match range {
            Range::Range(ends) => {
                self.expression(&ends.left_expr);
                self.expression(&ends.right_expr);
            }
            Range::Attribute(attribute) => self.name(&attribute.name.item, attribute.name.span),
        }
    }
}

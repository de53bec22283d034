//! The '-' of patterns. It is 0 in every value, but `std_match`, `?=` and `case?` skip its bit.

use lcdlab_engine::{Bits, NodeId};
use lcdlab_source::SourceRange;
use vhdl_lang::ast::{ConditionalExpression, Expression, Name, ObjectDeclaration, Operator};

use super::names::text_of;
use super::symbols::Symbol;
use super::types::Value;
use super::{Elaborator, Outcome, literals};

/// What the wildcards of a constant are kept as. No name in a source can be this.
fn key_for(constant: &str) -> String {
    format!("{} wildcards", constant.to_lowercase())
}

impl<'a> Elaborator<'a> {
    /// Whether `value` equals `pattern`, apart from where that is written with '-'.
    pub fn matches(
        &mut self,
        value: &Value,
        pattern: &Value,
        written: &'a Expression,
        place: SourceRange,
    ) -> Outcome<NodeId> {
        let mut pattern = self.stored(pattern, &value.of_type, place)?;
        let mut value = self.stored(value, &value.of_type, place)?;
        if let Some(wildcards) = self.wildcards_in(written, place)? {
            let logic = &mut self.draft.logic;
            let wildcards = logic.zero_extend(wildcards, logic.width(value));
            let mask = logic.not(wildcards);
            (value, pattern) = (logic.and(value, mask), logic.and(pattern, mask));
        }
        Ok(self.draft.logic.equal(value, pattern))
    }

    pub fn keep_wildcards(&mut self, constant: &str, declaration: &'a ObjectDeclaration) -> Outcome<()> {
        if let Some(written) = &declaration.expression
            && let ConditionalExpression::Simple(expression) = &written.item
        {
            let wildcards = self.wildcards_in(expression, self.at(written.span))?;
            self.name_wildcards(constant, wildcards);
        }
        Ok(())
    }

    /// For a constant or a parameter. One that has none hides those of an outer namesake.
    pub fn name_wildcards(&mut self, name: &str, wildcards: Option<NodeId>) {
        let key = key_for(name);
        if let Some(node) = wildcards {
            let wildcards = self.vector(node, &self.standard.vector);
            self.define(&key, Symbol::Value(wildcards));
        } else if self.look_up(&key).is_some() {
            self.define(&key, Symbol::Library);
        }
    }

    /// A 1 for each '-' of a literal, a constant or a concatenation, if it has any.
    pub fn wildcards_in(&mut self, written: &'a Expression, place: SourceRange) -> Outcome<Option<NodeId>> {
        let mut parts = Vec::new();
        let mut rest = written;
        while let Expression::Binary(operator, left, right) = rest
            && operator.item.item == Operator::Concat
        {
            parts.push(&right.item);
            rest = &left.item;
        }
        parts.push(rest);
        let masks =
            parts.iter().map(|part| self.wildcards_of_part(part, place)).collect::<Outcome<Vec<_>>>()?;
        if masks.iter().all(Option::is_none) {
            return Ok(None);
        }
        let mut nodes = Vec::new();
        for (part, mask) in parts.into_iter().zip(masks) {
            match (mask, self.evaluate(part, place, None)) {
                (Some(mask), _) => nodes.push(mask),
                (None, Ok(value)) if value.of_type.bits() == 0 => {}
                (None, Ok(value)) => nodes.push(self.draft.logic.number(value.of_type.width(), 0)),
                (None, Err(_)) => return Ok(None),
            }
        }
        Ok(Some(self.draft.logic.concat(&nodes)))
    }

    fn wildcards_of_part(&mut self, part: &'a Expression, place: SourceRange) -> Outcome<Option<NodeId>> {
        Ok(match part {
            Expression::Parenthesized(inner) if let ConditionalExpression::Simple(inner) = &inner.item => {
                self.wildcards_in(inner, place)?
            }
            Expression::Qualified(qualified) => self.wildcards_in(&qualified.expr.item, place)?,
            Expression::Name(name) if let Name::Designator(name) = &**name => {
                match self.look_up(&key_for(&text_of(&name.item))) {
                    Some(Symbol::Value(wildcards)) => Some(wildcards.node),
                    _ => None,
                }
            }
            _ => literals::characters(part).filter(|all| all.contains(&b'-')).map(|all| {
                let digits = all.iter().map(|&character| u32::from(character == b'-'));
                self.draft.logic.constant(Bits::from_digits(all.len() as u32, 2, digits))
            }),
        })
    }
}

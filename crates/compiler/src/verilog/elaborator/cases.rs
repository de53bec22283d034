//! `case` in all its forms, and `inside`.

use std::collections::BTreeSet;

use lcdlab_engine::NodeId;
use lcdlab_source::SourceRange;

use super::symbols::Symbol;
use super::terms::{Context, Kind, Term};
use super::{Elaborator, Outcome};
use crate::elaborate::NetId;

use crate::verilog::syntax::{Case, Expression, Form, Statement};

impl<'a> Elaborator<'a> {
    pub fn case(&mut self, case: &'a Case<'a, Statement<'a>>, place: SourceRange) -> Outcome<()> {
        let mut arms = Vec::new();
        for (condition, (labels, body)) in self.case_conditions(case)?.into_iter().zip(&case.arms) {
            let written = labels.iter().map(|label| label.place).reduce(SourceRange::to).unwrap_or(place);
            arms.push((Some((written, condition)), body));
        }
        arms.extend(case.default.as_ref().map(|body| (None, body)));
        self.first_of(arms, place)
    }

    /// For each arm, whether one of its labels matches.
    pub fn case_conditions<Body>(&mut self, case: &'a Case<'a, Body>) -> Outcome<Vec<NodeId>> {
        let subject = self.bind(&case.subject)?;
        if case.keyword == "inside" {
            return case.arms.iter().map(|(labels, _)| self.is_inside(&subject, labels)).collect();
        }
        let written = case.arms.iter().flat_map(|(labels, _)| labels);
        let labels: Vec<Term> = written.map(|label| self.bind(label)).collect::<Outcome<_>>()?;
        let context = Context::of(labels.iter().chain([&subject]));
        let (value, state) = (self.finish(&subject, context, context.width)?, self.as_state(&case.subject));

        let (mut labels, mut conditions, mut covered) = (labels.iter(), Vec::new(), BTreeSet::new());
        for (arm, _) in &case.arms {
            let mut any = self.draft.logic.bit(false);
            for (written, label) in arm.iter().zip(&mut labels) {
                let (place, label) = (label.place, self.finish(label, context, context.width)?);
                self.draft.note_comparison(value, label, true, place);
                let matches = self.matches(value, label, written, case.keyword)?;
                any = self.draft.logic.or(any, matches);
                if self.draft.logic.value(label).is_some()
                    && self.draft.logic.value(matches).is_none()
                    && !context.is_signed
                {
                    covered.insert(label);
                }
                if let Some(state) = state {
                    self.note_label(state, written, label);
                }
            }
            // With every value listed, there is no path on which nothing is assigned, and so no latch.
            let is_plain = matches!(subject.kind, Kind::Value(..));
            let is_full = is_plain && 1usize.checked_shl(subject.width) == Some(covered.len());
            conditions.push(if is_full { self.draft.logic.bit(true) } else { any });
        }
        Ok(conditions)
    }

    fn as_state(&mut self, subject: &'a Expression<'a>) -> Option<NetId> {
        let Form::Name(name) = &subject.form else { return None };
        let Ok(Symbol::Signal(signal)) = self.symbol(name) else { return None };
        self.draft[signal.read].is_selector = true;
        Some(signal.read)
    }

    pub fn is_inside(&mut self, subject: &Term<'a>, members: &'a [Expression<'a>]) -> Outcome<NodeId> {
        let mut any = self.draft.logic.bit(false);
        for member in members {
            let matches = if let Form::Interval(low, high) = &member.form {
                let (low, high) = (self.bind(low)?, self.bind(high)?);
                let (above, below) =
                    (self.compare(subject, ">=", &low)?, self.compare(subject, "<=", &high)?);
                self.draft.logic.and(above, below)
            } else {
                let term = self.bind(member)?;
                let context = Context::of([subject, &term]);
                let (value, label) = (
                    self.finish(subject, context, context.width)?,
                    self.finish(&term, context, context.width)?,
                );
                self.matches(value, label, member, "casex")?
            };
            any = self.draft.logic.or(any, matches);
        }
        Ok(any)
    }
}

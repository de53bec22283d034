//! The arms that a `case` lacks: for a gap in its numbers, or for a state that is entered and has none.

use std::collections::BTreeMap;

use lcdlab_source::{Place, SourceRange, Syntax};

use super::symbols::Symbols;
use crate::fix::outline::{Outline, Role};
use crate::repair::{Edit, Literal};

const MAX_FOR_ONE_CASE: usize = 2;

/// An arm that could go before another.
pub struct MissingArm {
    pub selector: SourceRange,
    pub choice: String,
    /// The first choice of the arm that it goes before.
    pub before: SourceRange,
}

pub fn missing(outline: &Outline, symbols: &Symbols) -> Vec<MissingArm> {
    let mut cases: BTreeMap<SourceRange, Vec<SourceRange>> = BTreeMap::new();
    for site in
        outline.names.map.sites.iter().filter(|site| matches!(site.syntax, Syntax::Literal | Syntax::Name))
    {
        if let Role::Label(selector) = outline.role(site.range) {
            cases.entry(selector).or_default().push(site.range);
        }
    }
    let mut all = Vec::new();
    for (selector, labels) in cases {
        let choices =
            gaps(outline, &labels).into_iter().chain(states_without_an_arm(outline, symbols, &labels));
        all.extend(choices.take(MAX_FOR_ONE_CASE).map(|(choice, before)| MissingArm {
            selector,
            choice,
            before,
        }));
    }
    all
}

fn gaps(outline: &Outline, labels: &[SourceRange]) -> Vec<(String, SourceRange)> {
    let numbers: Vec<(SourceRange, Literal)> =
        labels.iter().filter_map(|&it| Some((it, Literal::read(outline.text(it))?))).collect();
    let is_a_gap = |value: u64| numbers.iter().all(|(_, number)| number.value != value);
    let after_gaps = numbers
        .windows(2)
        .filter(|pair| pair[0].1.value + 2 == pair[1].1.value && is_a_gap(pair[0].1.value + 1));
    after_gaps.filter_map(|pair| Some((pair[1].1.changed_to(pair[1].1.value - 1)?, pair[1].0))).collect()
}

fn states_without_an_arm(
    outline: &Outline,
    symbols: &Symbols,
    labels: &[SourceRange],
) -> Vec<(String, SourceRange)> {
    let arms: Vec<_> =
        labels.iter().filter_map(|&label| Some((label, symbols.at(outline, label)?))).collect();
    let Some(&(last, any)) = arms.last().filter(|(_, state)| state.state_of.is_some()) else {
        return Vec::new();
    };
    let lacking = symbols.all.iter().filter(|state| {
        state.state_of == any.state_of && state.uses.as_label == 0 && state.uses.as_value > 0
    });
    let place_of =
        |value| arms.iter().find(|(_, state)| state.value > value).map_or(last, |&(label, _)| label);
    lacking.map(|state| (state.name.into(), place_of(state.value))).collect()
}

impl MissingArm {
    /// Nothing, unless the arm that follows starts its line.
    pub fn with(&self, outline: &Outline, statement: &str) -> Option<Edit> {
        let line_start = Place { column: 1, ..self.before.start() };
        let lead = outline.text(SourceRange::new(line_start, self.before.start()));
        let indent = &lead[..lead.len() - lead.trim_ascii_start().len()];
        let arm = match lead.trim() {
            "" if !outline.is_vhdl(self.before) => format!("{}: {statement}", self.choice),
            when if when.eq_ignore_ascii_case("when") => format!("{when} {} => {statement}", self.choice),
            _ => return None,
        };
        let place = Place { column: indent.len() as u32 + 1, ..line_start };
        Some(Edit::of_source(place, "", format!("{arm}\n{indent}")))
    }
}

//! The source as a search sees it: its assignments, and the part that each site plays.

use std::collections::BTreeMap;

use lcdlab_circuit::Effect;
use lcdlab_source::{SourceRange, SourceSite, Syntax};

use crate::names::Names;

/// How many ranges back the one around a site is looked for. Only conditions nest, and not deeply.
const MAX_NESTING: usize = 4;

/// An assigning statement, without its semicolon.
pub struct Write<'a> {
    pub range: SourceRange,
    pub signal: Option<usize>,
    pub target: &'a str,
    pub operator: &'a str,
    pub value: &'a str,
    pub value_range: SourceRange,
    pub is_initial: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// The name that an assignment starts with.
    Target,
    /// Elsewhere in an assignment.
    Value,
    /// In the choices of an arm, with the selector of its `case`.
    Label(SourceRange),
    Condition,
    /// In the value of the constant with this name.
    Constant(SourceRange),
    /// In the bounds of a type.
    Size,
    /// Such as in the connections of an instance.
    Other,
}

pub struct Outline<'a> {
    pub names: &'a Names<'a>,
    /// In the order of the source, as are the lists below.
    pub writes: Vec<Write<'a>>,
    write_ranges: Vec<SourceRange>,
    statements: Vec<SourceRange>,
    conditions: Vec<SourceRange>,
    bounds: Vec<SourceRange>,
    labels: BTreeMap<SourceRange, SourceRange>,
    /// The value of each constant, and its name.
    constants: BTreeMap<SourceRange, SourceRange>,
    is_vhdl: Vec<bool>,
}

impl<'a> Outline<'a> {
    pub fn new(names: &'a Names<'a>) -> Self {
        let map = names.map;
        let mut writes = BTreeMap::new();
        for assignment in &map.assignments {
            if !writes.contains_key(&assignment.statement)
                && let Some(write) =
                    Write::read(names, assignment.statement, assignment.signal, assignment.effect)
            {
                writes.insert(assignment.statement, write);
            }
        }
        let mut labels = BTreeMap::new();
        for guard in map.guards.iter().filter(|guard| !names.is_an_if(guard)) {
            labels.entry(guard.source).or_insert_with(|| names.subject_of(guard));
        }
        let ranges_of =
            |syntax| map.sites.iter().filter(|site| site.syntax == syntax).map(|site| site.range).collect();
        let constant = |site: &SourceSite| match site.syntax {
            Syntax::Constant { value } => Some((value, site.range)),
            _ => None,
        };
        Self {
            names,
            write_ranges: writes.keys().copied().collect(),
            writes: writes.into_values().collect(),
            statements: ranges_of(Syntax::Statement),
            conditions: ranges_of(Syntax::Condition),
            bounds: ranges_of(Syntax::Range),
            labels,
            constants: map.sites.iter().filter_map(constant).collect(),
            is_vhdl: names.files.iter().map(lcdlab_compiler::is_vhdl).collect(),
        }
    }

    pub fn text(&self, range: SourceRange) -> &'a str {
        self.names.source.get(range).unwrap_or_default()
    }

    pub fn is_vhdl(&self, range: SourceRange) -> bool {
        self.is_vhdl.get(range.file as usize) == Some(&true)
    }

    pub fn sites(&self, syntax: Syntax) -> impl Iterator<Item = SourceRange> + use<'a> {
        self.names.map.sites.iter().filter(move |site| site.syntax == syntax).map(|site| site.range)
    }

    pub fn write_around(&self, range: SourceRange) -> Option<&Write<'a>> {
        Some(&self.writes[position_around(&self.write_ranges, range)?])
    }

    pub fn writes_in(&self, range: SourceRange) -> &[Write<'a>] {
        let first = self.write_ranges.partition_point(|write| write.start() < range.start());
        let end = self.write_ranges.partition_point(|write| write.start() < range.end());
        &self.writes[first..end]
    }

    pub fn is_in_bounds(&self, range: SourceRange) -> bool {
        position_around(&self.bounds, range).is_some()
    }

    pub fn role(&self, range: SourceRange) -> Role {
        if let Some(subject) = value_around(&self.labels, range) {
            return Role::Label(subject);
        }
        if position_around(&self.conditions, range).is_some() {
            return Role::Condition;
        }
        if let Some(name) = value_around(&self.constants, range) {
            return Role::Constant(name);
        }
        match self.write_around(range) {
            Some(write) if write.range.start() == range.start() => Role::Target,
            Some(write) if !write.is_initial || write.value_range.contains(range) => Role::Value,
            _ if self.is_in_bounds(range) => Role::Size,
            _ => self.selector_around(range).map_or(Role::Other, Role::Label),
        }
    }

    /// An edit there can make the loop endless, and a compiler takes long to find that out.
    pub fn is_in_the_head_of_a_loop(&self, range: SourceRange) -> bool {
        let first_word = self
            .statement_around(range)
            .and_then(|it| self.text(it).split(|it: char| !it.is_alphabetic() && it != '_').next());
        first_word.is_some_and(|word| word.eq_ignore_ascii_case("for") || word.eq_ignore_ascii_case("while"))
    }

    fn statement_around(&self, range: SourceRange) -> Option<SourceRange> {
        let earlier = &self.statements[..self.statements.partition_point(|it| it.start() <= range.start())];
        earlier.iter().copied().rfind(|statement| statement.contains(range))
    }

    /// An arm that assigns nothing has no guard, so its choices are known only by being directly in a `case`.
    fn selector_around(&self, range: SourceRange) -> Option<SourceRange> {
        let statement = self.statement_around(range)?;

        let is_a_case = self.text(statement).get(..4).is_some_and(|word| word.eq_ignore_ascii_case("case"));
        self.names.sites(statement, Syntax::Condition).next().filter(|_| is_a_case)
    }
}

impl<'a> Write<'a> {
    fn read(names: &Names<'a>, range: SourceRange, signal: Option<usize>, effect: Effect) -> Option<Self> {
        let text = names.source.get(range)?;
        let equals = text.find('=')?;
        let operator = if text[..equals].ends_with(['<', ':']) { equals - 1 } else { equals };
        let value = text[equals + 1..].trim_start();
        let value_start = SourceRange::of_text(range.start(), &text[..text.len() - value.len()]).end();
        Some(Self {
            range,
            signal,
            target: text[..operator].trim_end(),
            operator: &text[operator..=equals],
            value,
            value_range: SourceRange::new(value_start, range.end()),
            is_initial: effect == Effect::Initial,
        })
    }
}

fn position_around(ranges: &[SourceRange], inner: SourceRange) -> Option<usize> {
    let end = ranges.partition_point(|range| range.start() <= inner.start());
    (end.saturating_sub(MAX_NESTING)..end).rfind(|&position| ranges[position].contains(inner))
}

fn value_around(ranges: &BTreeMap<SourceRange, SourceRange>, inner: SourceRange) -> Option<SourceRange> {
    let mut earlier = ranges.range(..SourceRange::point(inner.end())).rev().take(MAX_NESTING);
    earlier.find(|(range, _)| range.contains(inner)).map(|(_, &value)| value)
}

//! The small edits that undo the usual slips. Each file makes one kind, and says what each edit costs.

mod arms;
mod assignable;
mod bit_order;
mod branches;
mod bytes;
mod conditions;
mod missing;
mod names;
mod numbers;
mod operators;
mod slices;
mod statements;
mod swaps;
mod symbols;
mod terms;
mod text;

use std::collections::HashMap;

use lcdlab_source::{Place, SourceRange};

pub use self::bytes::edits as byte_edits;
use self::symbols::Symbols;
use super::baseline::Baseline;
use super::outline::Outline;
use super::suspicion::Suspicion;
use super::wanted;
use crate::analysis::Analysis;
use crate::repair::Edit;

/// No budget reaches further than this.
const MAX_COST: u32 = 34;
const MAX_CANDIDATES: usize = 200_000;

/// Edits to try together.
#[derive(Clone, Debug)]
pub struct Candidate {
    pub edits: Vec<Edit>,
    pub cost: u32,
}

/// Collects candidates, each once and at its lowest cost.
pub struct Candidates<'a> {
    pub outline: &'a Outline<'a>,
    pub suspicion: &'a Suspicion,
    list: Vec<Candidate>,
    positions: HashMap<Vec<(Option<Place>, usize, String)>, usize>,
}

pub fn all(
    outline: &Outline,
    suspicion: &Suspicion,
    baseline: &Baseline,
    design: &Analysis,
) -> Vec<Candidate> {
    let mut candidates = Candidates::new(outline, suspicion);
    let symbols = Symbols::new(outline);
    let byte_swaps = wanted::swaps(baseline);
    bytes::edits(&mut candidates, &byte_swaps);
    text::edits(&mut candidates, baseline);
    text::paddings(&mut candidates, &symbols);
    terms::edits(&mut candidates, baseline);
    conditions::edits(&mut candidates, &symbols);
    swaps::edits(&mut candidates, &symbols);
    slices::edits(&mut candidates, design);
    numbers::edits(&mut candidates, &symbols, baseline);
    operators::edits(&mut candidates);
    names::edits(&mut candidates, &symbols, &byte_swaps);
    bit_order::edits(&mut candidates);
    statements::edits(&mut candidates);
    missing::edits(&mut candidates, &symbols, baseline);
    candidates.list
}

impl<'a> Candidates<'a> {
    pub fn new(outline: &'a Outline<'a>, suspicion: &'a Suspicion) -> Self {
        Self { outline, suspicion, list: Vec::new(), positions: HashMap::new() }
    }

    pub fn into_list(self) -> Vec<Candidate> {
        self.list
    }

    /// `cost` is that of the kind of edit. Its line's is added.
    fn replace(&mut self, range: SourceRange, to: &str, cost: u32) {
        self.replace_all(&[(range, to)], cost);
    }

    fn replace_all(&mut self, replacements: &[(SourceRange, &str)], cost: u32) {
        let Some(of_line) = replacements.iter().filter_map(|(range, _)| self.suspicion.cost(*range)).min()
        else {
            return;
        };
        let is_risky = |&(range, to): &(SourceRange, &str)| {
            self.outline.is_in_the_head_of_a_loop(range) && !is_one_turn(self.outline.text(range), to)
        };
        if replacements.iter().any(is_risky) {
            return;
        }
        let edit = |&(range, to): &(SourceRange, &str)| {
            Edit::of_source(range.start(), self.outline.text(range), to.into())
        };
        self.add(replacements.iter().map(edit).filter(|edit| edit.from != edit.to).collect(), cost + of_line);
    }

    fn add(&mut self, edits: Vec<Edit>, cost: u32) {
        if edits.is_empty() || cost > MAX_COST || self.list.len() == MAX_CANDIDATES {
            return;
        }
        let key = edits.iter().map(|edit| (edit.place(), edit.from.len(), edit.to.clone())).collect();
        let position = *self.positions.entry(key).or_insert(self.list.len());
        match self.list.get_mut(position) {
            Some(known) => known.cost = known.cost.min(cost),
            None => self.list.push(Candidate { edits, cost }),
        }
    }
}

/// Whether an edit of a loop's head gives it one turn more or less.
fn is_one_turn(from: &str, to: &str) -> bool {
    match (from.parse::<u32>(), to.parse::<u32>()) {
        (Ok(from), Ok(to)) => from.abs_diff(to) == 1 && to > 0,
        _ => matches!((from, to), ("<", "<=") | ("<=", "<") | (">", ">=")),
    }
}

impl Candidate {
    pub fn range(&self) -> Option<SourceRange> {
        let edit = self.edits.first()?;
        Some(SourceRange::of_text(edit.place()?, &edit.from))
    }

    /// Whether every other line has the same number once it is made.
    pub fn keeps_the_lines(&self) -> bool {
        self.edits.iter().all(|edit| !edit.from.contains('\n') && !edit.to.contains('\n'))
    }

    /// Whether its place may have been moved by `earlier` edits, or it overlaps them.
    pub fn is_moved_by(&self, earlier: &[Edit]) -> bool {
        let ranges =
            self.edits.iter().filter_map(|edit| Some(SourceRange::of_text(edit.place()?, &edit.from)));
        let mut pairs = ranges.flat_map(|range| earlier.iter().map(move |edit| (range, edit)));
        pairs.any(|(range, edit)| {
            edit.place().is_some_and(|place| {
                let moves_it = edit.from.chars().count() != edit.to.chars().count();
                let theirs = SourceRange::of_text(place, &edit.to);
                let overlaps = range.start() < theirs.end() && place < range.end();
                range.touches_line(place.file, place.line) && (moves_it || overlaps)
            })
        })
    }
}

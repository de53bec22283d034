//! The usual missing statements: set the flag, clear it, count, go to the next state, give the byte.

use std::collections::BTreeMap;

use lcdlab_source::{SourceRange, Syntax};

use super::Candidates;
use super::arms::{self, MissingArm};
use super::assignable::Assignable;
use super::branches::{self, Branch};
use super::symbols::Symbols;
use crate::fix::baseline::Baseline;
use crate::fix::outline::{Outline, Write};
use crate::fix::wanted;
use crate::repair::Edit;

/// For a branch and a signal that nothing ties together.
const FOR_A_GUESS: u32 = 14;
const FOR_A_NEW_ARM: u32 = 6;
const FOR_A_NEW_BLOCK: u32 = 5;

pub fn edits(candidates: &mut Candidates, symbols: &Symbols, baseline: &Baseline) {
    let outline = candidates.outline;
    let mut bytes: Vec<u64> = wanted::missing_instructions(baseline).into_iter().map(u64::from).collect();
    bytes.extend(baseline.wrong.first().map(|cell| u64::from(cell.expected)));
    let mut by_owner: BTreeMap<SourceRange, Vec<Branch>> = BTreeMap::new();
    for branch in branches::all(outline) {
        by_owner.entry(branch.owner).or_default().push(branch);
    }
    let arms = arms::missing(outline, symbols);
    for symbol in &symbols.all {
        let Some(assignable) = Assignable::new(outline, symbols, symbol, &bytes) else { continue };
        for siblings in by_owner.values() {
            if let Some(operator) = operator_for(outline, symbols, &assignable, siblings[0].process) {
                among(candidates, &assignable, operator, siblings);
                let selector = outline.names.sites(siblings[0].owner, Syntax::Condition).next();
                for arm in arms.iter().filter(|arm| Some(arm.selector) == selector) {
                    in_a_new_arm(candidates, &assignable, operator, arm);
                }
            }
        }
    }
}

/// Nothing if the signal belongs to another process.
fn operator_for<'a>(
    outline: &'a Outline,
    symbols: &Symbols,
    assignable: &Assignable<'a>,
    process: SourceRange,
) -> Option<&'a str> {
    if !assignable.writes.is_empty() {
        return assignable
            .writes
            .iter()
            .find(|write| process.contains(write.range))
            .map(|write| write.operator);
    }
    let neighbour = outline.writes_in(process).first()?;
    let is_beside_it =
        symbols.all.iter().any(|it| it.signal == neighbour.signal && it.scope == assignable.symbol.scope);
    (is_beside_it && assignable.symbol.place.file == process.file).then_some(neighbour.operator)
}

/// `siblings` are the branches of one `if`, `case` or process.
fn among(candidates: &mut Candidates, assignable: &Assignable, operator: &str, siblings: &[Branch]) {
    let outline = candidates.outline;
    let is_its_write = |write: &&Write| write.signal == assignable.symbol.signal;
    let sets_it = |branch: &Branch| {
        outline.writes_in(branch.range()).iter().filter(is_its_write).any(|write| branch.has(write))
    };
    let setting_it = siblings.iter().filter(|branch| sets_it(branch)).count();
    let condition = outline.names.sites(siblings[0].owner, Syntax::Condition).next().unwrap_or_default();
    let is_tested = outline
        .names
        .signals_in(condition, assignable.symbol.scope)
        .into_iter()
        .any(|it| Some(it) == assignable.symbol.signal);
    let of_siblings = match setting_it {
        3.. if 4 * setting_it >= 3 * siblings.len() => 9,
        // As for a counter that is compared with its limit, and only counted in the other branch.
        1 if is_tested && siblings.len() == 2 => 9,
        _ if is_tested || setting_it > 0 && 2 * setting_it + 1 >= siblings.len() => 4,
        0 => 0,
        _ => 2,
    };

    for branch in siblings.iter().filter(|branch| !sets_it(branch)) {
        let empty =
            branch.statements.iter().copied().find(|&statement| branches::is_empty(outline, statement));
        let inside = outline.writes_in(branch.range());
        if !inside.is_empty() && inside.iter().all(|write| candidates.suspicion.cost(write.range).is_none()) {
            continue;
        }
        let of_line =
            branch.statements.iter().map(|&it| candidates.suspicion.cost_of_line(it)).min().unwrap_or(0);
        let evidence = of_siblings + if assignable.is_stuck { 4 } else { 0 };
        let wraps_many_lines = branch.is_bare && branch.range().line != branch.range().end().line;
        let cost = match empty {
            Some(_) if branch.statements.len() > 1 => 2u32.saturating_sub(evidence / 2),
            // A branch that does nothing at all is often meant to.
            Some(_) => 6 - (evidence / 3).min(3),
            None => {
                of_line
                    + FOR_A_GUESS.saturating_sub(evidence)
                    + if wraps_many_lines { FOR_A_NEW_BLOCK } else { 0 }
            }
        };
        for (value, of_value) in &assignable.values {
            let statement = format!("{} {operator} {value};", assignable.symbol.name);
            candidates.add(vec![addition(outline, branch, empty, &statement)], cost + of_value);
        }
    }
}

fn in_a_new_arm(candidates: &mut Candidates, assignable: &Assignable, operator: &str, arm: &MissingArm) {
    let cost = FOR_A_NEW_ARM + candidates.suspicion.cost_of_line(arm.selector);
    for (value, of_value) in &assignable.values {
        let statement = format!("{} {operator} {value};", assignable.symbol.name);
        candidates.add(arm.with(candidates.outline, &statement).into_iter().collect(), cost + of_value);
    }
}

/// It goes first, so that whatever the branch already does for the signal overrides it.
fn addition(outline: &Outline, branch: &Branch, empty: Option<SourceRange>, statement: &str) -> Edit {
    let first = branch.statements[0];
    let gap = branches::gap_before(outline, first);
    match empty {
        Some(empty) => Edit::of_source(empty.start(), outline.text(empty), statement.into()),
        None if branch.is_bare => Edit::of_source(
            first.start(),
            outline.text(first),
            format!("begin {statement} {} end", outline.text(first)),
        ),
        None => Edit::of_source(first.start(), "", format!("{statement}{gap}")),
    }
}

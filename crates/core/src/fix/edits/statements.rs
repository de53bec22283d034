//! A statement too many, one that is outside the branch that it looks to be in, and a default that comes too late.

use lcdlab_source::SourceRange;

use super::Candidates;
use super::branches::{self, Branch};
use crate::fix::outline::Write;
use crate::repair::Edit;

const FOR_A_MISSING_BLOCK: u32 = 1;
const FOR_A_LATE_DEFAULT: u32 = 1;
const FOR_A_REMOVAL: u32 = 14;
/// The statement before it then has no effect.
const FOR_REMOVING_AN_OVERRIDE: u32 = 3;

pub fn edits(candidates: &mut Candidates) {
    let outline = candidates.outline;
    let all = branches::all(outline);
    missing_blocks(candidates, &all);
    for branch in &all {
        for &statement in &branch.statements {
            if let [write] = outline.writes_in(statement)
                && write.range.start() == statement.start()
                && candidates.suspicion.cost(write.range).is_some()
            {
                let is_overridden = |earlier: &Write| {
                    earlier.range < write.range && earlier.target == write.target && branch.has(earlier)
                };
                let overrides = outline.writes_in(branch.range()).iter().any(is_overridden);
                let cost = if overrides { FOR_REMOVING_AN_OVERRIDE } else { FOR_A_REMOVAL };
                candidates.replace(statement, if branch.is_bare { ";" } else { "" }, cost);
                late_default(candidates, branch, statement, write);
            }
        }
    }
}

/// Moves `statement` to before the `if` or `case` whose assignments it overrides.
fn late_default(candidates: &mut Candidates, branch: &Branch, statement: SourceRange, write: &Write) {
    let outline = candidates.outline;
    let is_overridden = |earlier: &Write| earlier.target == write.target && !branch.has(earlier);
    let mut earlier = branch.statements.iter().take_while(|&&it| it != statement);
    if let Some(&choice) = earlier.find(|&&it| outline.writes_in(it).iter().any(is_overridden)) {
        let text = outline.text(statement);
        let edits = vec![
            Edit::of_source(statement.start(), text, String::new()),
            Edit::of_source(choice.start(), "", format!("{text}{}", branches::gap_before(outline, choice))),
        ];
        candidates.add(edits, FOR_A_LATE_DEFAULT + candidates.suspicion.cost_of_line(statement));
    }
}

/// Without `begin` and `end`, only the first of the statements that are indented under an `if` belongs to it.
fn missing_blocks(candidates: &mut Candidates, all: &[Branch]) {
    for bare in all.iter().filter(|branch| branch.is_bare && branch.range().end() == branch.owner.end()) {
        let first = bare.statements[0];
        let Some(outer) = all.iter().find(|branch| branch.statements.contains(&bare.owner)) else { continue };
        let following = outer.statements.iter().filter(|statement| statement.start() >= first.end());
        let looks_inside = |it: &&SourceRange| it.line == first.end().line || it.column > bare.owner.column;
        if let Some(last) = following.take_while(looks_inside).last() {
            let edits = vec![
                Edit::of_source(first.start(), "", "begin ".into()),
                Edit::of_source(last.end(), "", " end".into()),
            ];
            candidates.add(edits, FOR_A_MISSING_BLOCK + candidates.suspicion.cost_of_line(first));
        }
    }
}

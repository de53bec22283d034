//! A statement too many.

use super::{Candidates, branches};
use crate::fix::outline::Write;

const FOR_A_REMOVAL: u32 = 14;
/// The statement before it then has no effect.
const FOR_REMOVING_AN_OVERRIDE: u32 = 3;

pub fn edits(candidates: &mut Candidates) {
    let outline = candidates.outline;
    for branch in branches::all(outline) {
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
            }
        }
    }
}

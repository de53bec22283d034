//! A statement too many, and two values that have changed places.

use lcdlab_source::Syntax;

use super::{Candidates, branches};
use crate::fix::outline::Write;

const FOR_A_REMOVAL: u32 = 14;
/// The statement before it then has no effect.
const FOR_REMOVING_AN_OVERRIDE: u32 = 3;
const FOR_SWAPPED_SLICES: u32 = 6;
const FOR_SWAPPED_VALUES: u32 = 14;
/// The value that the same signal is given next or last, as when a copied line was not changed.
const FOR_A_NEIGHBOURS_VALUE: u32 = 19;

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

    for (position, first) in outline.writes.iter().enumerate() {
        let mut later = outline.writes[position + 1..].iter().take(16);
        let Some(second) = later.find(|it| it.signal == first.signal && it.signal.is_some()) else {
            continue;
        };
        if first.is_initial || second.is_initial || first.value.contains('\n') || second.value.contains('\n')
        {
            continue;
        }
        let sliced = |write: &Write| {
            let slice = outline.names.sites(write.value_range, Syntax::Range).next()?;
            Some(write.value.replacen(outline.text(slice), "", 1))
        };
        let are_slices = sliced(first).is_some() && sliced(first) == sliced(second);
        let cost = if are_slices { FOR_SWAPPED_SLICES } else { FOR_SWAPPED_VALUES };
        candidates.replace_all(&[(first.value_range, second.value), (second.value_range, first.value)], cost);
        candidates.replace(first.value_range, second.value, FOR_A_NEIGHBOURS_VALUE);
        candidates.replace(second.value_range, first.value, FOR_A_NEIGHBOURS_VALUE);
    }

    // As in `high ? word[3:0] : word[7:4]`.
    for write in &outline.writes {
        if let [first, second] = outline.names.sites(write.value_range, Syntax::Range).collect::<Vec<_>>()[..]
        {
            candidates.replace_all(
                &[(first, outline.text(second)), (second, outline.text(first))],
                FOR_SWAPPED_SLICES,
            );
        }
    }
}

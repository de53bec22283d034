//! Two things that have changed places: connections, parts of a concatenation, slices, or the values of two statements.

use lcdlab_source::{SourceRange, Syntax};

use super::Candidates;
use super::symbols::Symbols;
use crate::fix::outline::{Role, Write};

const FOR_SLICES: u32 = 6;
const FOR_NAMES: u32 = 9;
const FOR_VALUES: u32 = 14;
/// The value that the same signal is given next or last, as when a copied line was not changed.
const FOR_A_NEIGHBOURS_VALUE: u32 = 19;
/// How many names or statements further on the other is looked for.
const REACH: usize = 6;

pub fn edits(candidates: &mut Candidates, symbols: &Symbols) {
    names(candidates, symbols);
    let outline = candidates.outline;
    let slices_in = |write: &Write| outline.names.sites(write.value_range, Syntax::Range).collect::<Vec<_>>();
    for (position, first) in outline.writes.iter().enumerate().filter(|(_, write)| !write.is_initial) {
        // As in `high ? word[3:0] : word[7:4]`.
        if let [one, other] = slices_in(first)[..] {
            swap(candidates, one, other, FOR_SLICES);
        }
        let mut later = outline.writes[position + 1..].iter().take(3 * REACH);
        let Some(second) = later.find(|it| it.signal == first.signal && it.signal.is_some()) else {
            continue;
        };
        if let ([one], [other]) = (&slices_in(first)[..], &slices_in(second)[..]) {
            swap(candidates, *one, *other, FOR_SLICES);
        }
        if !first.value.contains('\n') && !second.value.contains('\n') {
            swap(candidates, first.value_range, second.value_range, FOR_VALUES);
            candidates.replace(first.value_range, second.value, FOR_A_NEIGHBOURS_VALUE);
            candidates.replace(second.value_range, first.value, FOR_A_NEIGHBOURS_VALUE);
        }
    }
}

fn names(candidates: &mut Candidates, symbols: &Symbols) {
    let outline = candidates.outline;
    let signals: Vec<_> = outline
        .sites(Syntax::Name)
        .filter_map(|range| Some((range, symbols.at(outline, range).filter(|it| it.signal.is_some())?)))
        .collect();
    let statement_of = |range| {
        outline.write_around(range).filter(|_| outline.role(range) == Role::Value).map(|write| write.range)
    };
    for (position, &(first, one)) in signals.iter().enumerate() {
        for &(second, other) in signals[position + 1..].iter().take(REACH) {
            let are_connections = outline.role(first) == Role::Other
                && outline.role(second) == Role::Other
                && first.file == second.file;
            let are_together = are_connections
                || statement_of(first).is_some() && statement_of(first) == statement_of(second);
            if are_together && one.width == other.width && one.scope == other.scope {
                swap(candidates, first, second, FOR_NAMES);
            }
        }
    }
}

fn swap(candidates: &mut Candidates, one: SourceRange, other: SourceRange, cost: u32) {
    let outline = candidates.outline;
    candidates.replace_all(&[(one, outline.text(other)), (other, outline.text(one))], cost);
}

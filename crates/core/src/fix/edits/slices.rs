//! Signals that are too narrow, and slices of the wrong bits.

use lcdlab_source::{SourceRange, Syntax};

use super::Candidates;
use crate::analysis::Analysis;
use crate::fix::outline::{Outline, Role};
use crate::repair::{Literal, widening};

const FOR_A_COUNTER_THAT_IS_TOO_NARROW: u32 = 2;
const FOR_ONE_MORE_BIT: u32 = 10;

pub fn edits(candidates: &mut Candidates, design: &Analysis) {
    widths(candidates, design);
    let outline = candidates.outline;
    for range in outline.sites(Syntax::Range).filter(|&range| outline.role(range) != Role::Size) {
        let Some([(_, left), (_, right)]) = bounds(outline, range) else { continue };
        let width = left.value.abs_diff(right.value) as i64 + 1;
        for (step, cost) in [(width, 8), (-width, 8), (1, 10), (-1, 10)] {
            if let Some(moved) = moved(outline, range, step) {
                candidates.replace(range, &moved, cost);
            }
        }
    }
}

fn widths(candidates: &mut Candidates, design: &Analysis) {
    let circuit = candidates.outline.names.circuit;
    let mut widen = |name: &str, place, width, cost| {
        let of_line = candidates.suspicion.cost_of_line(SourceRange::point(place));
        candidates.add(widening(design, name, place, width).into_iter().collect(), cost + of_line);
    };
    for wait in &circuit.narrow_waits {
        let of_the_counter =
            circuit.narrow_waits.iter().filter(|other| other.declaration == wait.declaration);
        let width = of_the_counter.map(|other| other.needed_width).max().unwrap_or(wait.needed_width);
        widen(&wait.counter, wait.declaration, width, FOR_A_COUNTER_THAT_IS_TOO_NARROW);
    }
    for signal in &circuit.signals {
        let width = circuit.netlist[signal.node].width;
        if (2..32).contains(&width) {
            for (more, cost) in [(1, FOR_ONE_MORE_BIT), (2, FOR_ONE_MORE_BIT + 7), (4, FOR_ONE_MORE_BIT + 10)]
            {
                widen(&signal.name, signal.place, width + more, cost);
            }
        }
    }
}

fn bounds(outline: &Outline, range: SourceRange) -> Option<[(SourceRange, Literal); 2]> {
    let sites: Vec<_> = outline.names.map.sites_in(range).filter(|site| site.range != range).collect();
    let [left, right] = sites[..] else { return None };
    Some([
        (left.range, Literal::read(outline.text(left.range))?),
        (right.range, Literal::read(outline.text(right.range))?),
    ])
}

/// The text of a slice between two numbers, once both are `step` higher.
pub fn moved(outline: &Outline, range: SourceRange, step: i64) -> Option<String> {
    let [(left_range, left), (right_range, right)] = bounds(outline, range)?;
    let between = outline.text(SourceRange::new(left_range.end(), right_range.start()));
    let [left, right] = [left, right].map(|bound| bound.changed_to(bound.value.checked_add_signed(step)?));
    Some(format!("{}{between}{}", left?, right?))
}

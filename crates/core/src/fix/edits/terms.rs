//! A sum that lacks a term, as `"A" + digit` lacks its `- 10`, a digit that lacks its `% 10`, and a word that
//! lacks its top bit.

use lcdlab_source::Syntax;

use super::Candidates;
use crate::fix::baseline::Baseline;
use crate::repair::Literal;

/// Any one wrong character could be put right so, whatever its cause.
const FOR_ANY_TERM: u32 = 20;
const FOR_A_REGISTER_SELECT: u32 = 2;
const FOR_A_USUAL_TERM: u32 = 9;
const FOR_A_REMAINDER: u32 = 4;
const FOR_A_CARRY: u32 = 2;

pub fn edits(candidates: &mut Candidates, baseline: &Baseline) {
    register_selects(candidates);
    remainders(candidates);
    carries(candidates);
    let outline = candidates.outline;
    let Some((_, cell)) = baseline.first_wrong_write() else { return };
    let size = cell.expected.abs_diff(cell.shown);
    let sign = if cell.expected > cell.shown { '+' } else { '-' };
    // From a digit to its character, and from 10 to its letter.
    let cost =
        if matches!((sign, size), ('+', b'0' | 7) | ('-', 10)) { FOR_A_USUAL_TERM } else { FOR_ANY_TERM };
    for write in outline.writes.iter().filter(|write| !write.is_initial && !write.value.contains(['?', '\n']))
    {
        let reads_a_signal = outline.names.sites(write.value_range, Syntax::Name).next().is_some();
        if reads_a_signal && candidates.suspicion.is_on_the_way_back(write.range) {
            candidates.replace(
                write.value_range,
                &format!("{} {sign} {size}", write.value),
                cost + u32::from(!write.value.contains('+')),
            );
        }
    }
}

/// A character in a word of nine bits, with nothing for RS.
fn register_selects(candidates: &mut Candidates) {
    let outline = candidates.outline;
    let circuit = outline.names.circuit;
    for write in outline.writes.iter().filter(|write| write.value.len() == 3 && write.value.starts_with('"'))
    {
        let width = write.signal.map_or(0, |signal| circuit.netlist[circuit.signals[signal].node].width);
        if width.is_multiple_of(9) && !outline.is_vhdl(write.range) {
            candidates.replace(
                write.value_range,
                &format!("{{1'b1, {}}}", write.value),
                FOR_A_REGISTER_SELECT,
            );
        }
    }
}

/// `value / 10` is the tens digit only up to 99.
fn remainders(candidates: &mut Candidates) {
    let outline = candidates.outline;
    for pair in outline.names.map.sites.windows(3) {
        let [dividend, operator, divisor] = [pair[0].range, pair[1].range, pair[2].range];
        let by_tens =
            Literal::read(outline.text(divisor)).is_some_and(|it| matches!(it.value, 10 | 100 | 1000));
        if by_tens && outline.text(operator) == "/" && outline.write_around(dividend).is_some() {
            let remainder = if outline.is_vhdl(divisor) { "mod" } else { "%" };
            candidates.replace(
                divisor,
                &format!("{} {remainder} 10", outline.text(divisor)),
                FOR_A_REMAINDER,
            );
        }
    }
}

/// Inside braces, a sum is only as wide as its terms.
fn carries(candidates: &mut Candidates) {
    for write in &candidates.outline.writes {
        let inside = write.value.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
        if let Some(sum) = inside.filter(|it| it.contains(['+', '*']) && !it.contains([',', '{'])) {
            candidates.replace(write.value_range, sum, FOR_A_CARRY);
        }
    }
}

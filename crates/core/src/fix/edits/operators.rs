//! One operator for another, and conditions the other way round.

use lcdlab_source::{SourceRange, Syntax};

use super::Candidates;
use crate::fix::outline::Write;

/// What is written, what may have been meant, and the cost.
type Slip = (&'static str, &'static str, u32);

const IN_BOTH: &[Slip] = &[
    ("<", "<=", 7),
    ("<=", "<", 7),
    (">", ">=", 7),
    (">=", ">", 7),
    ("<", ">", 7),
    (">", "<", 7),
    ("<=", ">=", 10),
    (">=", "<=", 10),
    ("<", ">=", 12),
    (">=", "<", 12),
    ("+", "-", 8),
    ("-", "+", 6),
    ("*", "+", 16),
    ("+", "*", 18),
];
const IN_VERILOG: &[Slip] = &[
    ("==", "!=", 7),
    ("!=", "==", 5),
    ("==", ">=", 15),
    ("&&", "||", 7),
    ("||", "&&", 6),
    ("&", "|", 9),
    ("|", "&", 9),
    ("&", "&&", 12),
    ("<<", ">>", 7),
    (">>", "<<", 7),
    ("/", "%", 9),
    ("%", "/", 9),
    ("!", "", 7),
    ("~", "", 7),
    ("!", "~", 12),
];
const IN_VHDL: &[Slip] = &[
    ("=", "/=", 8),
    ("/=", "=", 5),
    ("=", ">=", 15),
    ("and", "or", 7),
    ("or", "and", 6),
    ("not", "", 7),
    ("sll", "srl", 7),
    ("srl", "sll", 7),
    ("/", "mod", 9),
    ("mod", "/", 9),
];
const FOR_A_NEGATION: u32 = 7;

pub fn edits(candidates: &mut Candidates) {
    let outline = candidates.outline;
    for range in outline.sites(Syntax::Operator) {
        let written = outline.text(range);
        let is_its_operator =
            |write: &&Write| write.operator == written && range.end() <= write.value_range.start();
        if let Some(write) = outline.write_around(range).filter(is_its_operator) {
            let other = if written == "=" { "<=" } else { "=" };
            let is_the_odd_one = outline
                .writes
                .iter()
                .any(|it| it.signal == write.signal && it.operator == other && !it.is_initial);
            candidates.replace(range, other, if is_the_odd_one && other == "<=" { 2 } else { 19 });
            continue;
        }
        let of_its_language = if outline.is_vhdl(range) { IN_VHDL } else { IN_VERILOG };
        for &(_, meant, cost) in
            IN_BOTH.iter().chain(of_its_language).filter(|it| it.0.eq_ignore_ascii_case(written))
        {
            candidates.replace(range, meant, cost);
        }
    }

    // A condition with a comparison is turned round by its operator, and a bit of VHDL by its literal.
    for condition in outline.sites(Syntax::Condition) {
        let sites: Vec<_> = outline.names.map.sites_in(condition).collect();
        let is_plain = sites.iter().all(|it| {
            it.syntax != Syntax::Operator || ["&&", "||", "&", "|"].contains(&outline.text(it.range))
        });
        for name in sites.iter().filter(|site| is_plain && site.syntax == Syntax::Name) {
            if is_one_bit(candidates, name.range) {
                negate(candidates, name.range, FOR_A_NEGATION);
            }
        }
    }
    for write in &outline.writes {
        if is_one_bit(candidates, write.value_range) {
            negate(candidates, write.value_range, FOR_A_NEGATION + 5);
        }
    }
}

fn is_one_bit(candidates: &Candidates, name: SourceRange) -> bool {
    let names = candidates.outline.names;
    let is_indexed =
        names.map.sites_at(name.start()).iter().any(|site| {
            site.syntax == Syntax::Condition && candidates.outline.text(site.range).ends_with(']')
        });
    names
        .signal_named(name, "")
        .is_some_and(|it| is_indexed || names.circuit.netlist[names.circuit.signals[it].node].width == 1)
}

fn negate(candidates: &mut Candidates, name: SourceRange, cost: u32) {
    let outline = candidates.outline;
    let not = if outline.is_vhdl(name) { "not " } else { "!" };
    candidates.replace(name, &format!("{not}{}", outline.text(name)), cost);
}

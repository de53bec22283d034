//! A condition that lacks a part: a level is tested where its edge was meant, or a flag is not waited for.

use lcdlab_source::{SourceRange, Syntax};

use super::Candidates;
use super::symbols::{Symbol, Symbols};

const FOR_AN_EDGE: u32 = 8;
/// For a flag that nothing reads.
const FOR_AN_UNUSED_FLAG: u32 = 14;

pub fn edits(candidates: &mut Candidates, symbols: &Symbols) {
    let outline = candidates.outline;
    let flags: Vec<&Symbol> = symbols.all.iter().filter(|it| it.signal.is_some() && it.width == 1).collect();
    for guard in outline.names.map.guards.iter().filter(|guard| guard.needs && outline.names.is_an_if(guard))
    {
        let condition = guard.source;
        let Some(tested) =
            outline.names.sites(condition, Syntax::Name).find_map(|name| symbols.at(outline, name))
        else {
            continue;
        };
        for flag in flags.iter().filter(|flag| flag.scope == tested.scope && flag.name != tested.name) {
            let is_its_copy =
                outline.writes.iter().any(|write| write.signal == flag.signal && write.value == tested.name);
            let is_unused =
                flag.uses.reads() == 0 && !outline.names.circuit.outputs.iter().any(|port| port == flag.name);
            match (is_its_copy, is_unused) {
                (true, true) => with_a_term(candidates, condition, flag.name, 0),
                (true, false) => with_a_term(candidates, condition, flag.name, FOR_AN_EDGE),
                (false, true) => with_a_term(candidates, condition, flag.name, FOR_AN_UNUSED_FLAG),
                (false, false) => {}
            }
        }
    }
}

fn with_a_term(candidates: &mut Candidates, condition: SourceRange, flag: &str, cost: u32) {
    let outline = candidates.outline;
    let terms = if outline.is_vhdl(condition) {
        [format!("and {flag} = '0'"), format!("and {flag} = '1'")]
    } else {
        [format!("&& !{flag}"), format!("&& {flag}")]
    };
    for term in terms {
        candidates.replace(condition, &format!("{} {term}", outline.text(condition)), cost);
    }
}

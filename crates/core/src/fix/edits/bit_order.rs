//! A byte that is shifted out from the wrong end.

use lcdlab_source::{SourceRange, Syntax};

use super::Candidates;

const FOR_THE_OTHER_END: u32 = 6;
const FOR_A_MIRRORED_INDEX: u32 = 12;

pub fn edits(candidates: &mut Candidates) {
    let outline = candidates.outline;
    let shifts: Vec<SourceRange> =
        outline.sites(Syntax::Operator).filter(|&it| matches!(outline.text(it), "<<" | ">>")).collect();
    for write in &outline.writes {
        // As in `din <= word[0]`.
        let sites: Vec<_> = outline.names.map.sites_in(write.value_range).collect();
        let [name, index] = sites[..] else { continue };
        let Some(word) =
            outline.names.signal_named(name.range, "").filter(|_| write.value.ends_with([']', ')']))
        else {
            continue;
        };
        let top =
            outline.names.circuit.netlist[outline.names.circuit.signals[word].node].width.saturating_sub(1);
        let written = outline.text(index.range);
        if index.syntax == Syntax::Name && top == 7 {
            candidates.replace(index.range, &format!("{top} - {written}"), FOR_A_MIRRORED_INDEX);
        }
        let other_end = match written.parse::<u32>() {
            Ok(0) => top.to_string(),
            Ok(bit) if bit == top => "0".into(),
            _ => continue,
        };
        candidates.replace(index.range, &other_end, 2 * FOR_THE_OTHER_END);
        for &shift in shifts
            .iter()
            .filter(|&&it| outline.write_around(it).is_some_and(|write| write.signal == Some(word)))
        {
            let other_way = if outline.text(shift) == "<<" { ">>" } else { "<<" };
            candidates.replace_all(&[(index.range, &other_end), (shift, other_way)], FOR_THE_OTHER_END);
        }
    }
}

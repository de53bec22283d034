//! A byte that is shifted out from the wrong end, and a string that is read from its last character.

use lcdlab_source::{SourceRange, Syntax};

use super::Candidates;

const FOR_THE_OTHER_END: u32 = 6;
const FOR_A_MIRRORED_INDEX: u32 = 12;
const FOR_A_REVERSED_STRING: u32 = 4;

pub fn edits(candidates: &mut Candidates) {
    bits(candidates);
    characters(candidates);
}

/// A string's first character is its highest byte, so `text[8 * i +: 8]` starts with its last.
fn characters(candidates: &mut Candidates) {
    let outline = candidates.outline;
    let circuit = outline.names.circuit;
    for name in outline.sites(Syntax::Name) {
        let Some(write) = outline.write_around(name).filter(|write| write.value_range.contains(name)) else {
            continue;
        };
        let rest = outline.text(SourceRange::new(name.end(), write.range.end()));
        let Some((start, _)) = rest.strip_prefix('[').and_then(|it| it.split_once("+:")) else { continue };
        let signal = outline.names.signal_named(name, "").map(|signal| circuit.signals[signal].node);
        let constant = outline.names.constants_named(name).first().map(|constant| constant.value);
        let Some(text) = signal.or(constant).filter(|_| !start.contains(['[', ']'])) else { continue };
        let top = circuit.netlist[text].width.saturating_sub(1);
        let index = if is_one_term(start) { start.trim().into() } else { format!("({})", start.trim()) };
        let written = SourceRange::of_text(name.end(), &format!("[{start}+:"));
        candidates.replace(written, &format!("[{top} - {index} -:"), FOR_A_REVERSED_STRING);
    }
}

/// Whether it can be subtracted as it stands.
fn is_one_term(expression: &str) -> bool {
    let mut depth = 0;
    expression.chars().all(|character| {
        depth += i32::from(character == '(') - i32::from(character == ')');
        depth > 0 || !"+-<>?".contains(character)
    })
}

fn bits(candidates: &mut Candidates) {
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

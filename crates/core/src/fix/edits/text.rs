//! Corrects a text that shows just as it is written. Text that is right in the source is never rewritten, since then
//! the fault is elsewhere.

use lcdlab_bench::Device;
use lcdlab_source::{SourceRange, Syntax};

use super::Candidates;
use super::symbols::{Symbol, Symbols};
use crate::fix::baseline::Baseline;
use crate::fix::outline::Role;
use crate::wanted::Wanted;

const MAX_PADDED: usize = 80;
const MOST_FOR_LETTERS: u32 = 12;

pub fn edits(candidates: &mut Candidates, baseline: &Baseline) {
    let device = baseline.trial().device();
    if !matches!(device, Device::Hd44780(_)) {
        return;
    }
    let outline = candidates.outline;
    let texts: Vec<(SourceRange, &str)> = outline
        .sites(Syntax::Literal)
        .filter_map(|range| Some((range, unquoted(outline.text(range))?)))
        .collect();
    let shown = device.codes().concat();
    let cells = &baseline.cells;
    let expected: Vec<u8> = (0..shown.len())
        .map(|cell| match cells.wanted[cell] {
            Wanted::Code(code) if !cells.is_right(device, cell) => code,
            _ => shown[cell],
        })
        .collect();

    for &(range, text) in &texts {
        for start in (0..shown.len()).filter(|&start| shown[start..].starts_with(text.as_bytes())) {
            let Some(corrected) = printable(&expected[start..start + text.len()]) else { continue };
            let is_already_written = |(_, other): &(SourceRange, &str)| only_moves(other, corrected);
            if corrected == text
                || text.len() > 1 && (text.trim().is_empty() || texts.iter().any(is_already_written))
            {
                continue;
            }
            let letters = text.bytes().zip(corrected.bytes()).filter(|(old, new)| old != new).count() as u32;
            let quote = &outline.text(range)[..1];
            candidates.replace(range, &format!("{quote}{corrected}{quote}"), letters.min(MOST_FOR_LETTERS));
        }
    }
}

/// Verilog fills a vector from the right, so a string that is too short for it starts with zeros.
pub fn paddings(candidates: &mut Candidates, symbols: &Symbols) {
    let outline = candidates.outline;
    for range in outline.sites(Syntax::Literal).filter(|&range| !outline.is_vhdl(range)) {
        let Some(text) = unquoted(outline.text(range)).filter(|text| text.len() > 1) else { continue };
        let holder = match outline.role(range) {
            Role::Constant(name) => symbols.at(outline, name),
            _ => {
                let start = outline.write_around(range).map(|write| write.range.start());
                let target = start.and_then(|start| symbols.at(outline, outline.names.map.range_at(start)));
                let is_declared_before_it = |it: &&Symbol| {
                    range.touches_line(it.place.file, it.place.line) && it.place < range.start()
                };
                target.or_else(|| symbols.all.iter().rfind(is_declared_before_it))
            }
        };
        let length = holder.map_or(0, |holder| holder.width as usize / 8);
        if (text.len() + 1..=MAX_PADDED).contains(&length) {
            candidates.replace(range, &format!("\"{text:length$}\""), 0);
        }
    }
}

/// A string or a character, unless it has escapes or is made of bits.
fn unquoted(literal: &str) -> Option<&str> {
    let inside = |quote: char| literal.strip_prefix(quote)?.strip_suffix(quote);
    let text = inside('"').or_else(|| inside('\''))?;
    printable(text.as_bytes()).filter(|text| !text.is_empty())
}

fn printable(codes: &[u8]) -> Option<&str> {
    let is_plain = |code: &u8| (b' '..=b'}').contains(code) && !b"\"\\".contains(code);
    str::from_utf8(codes).ok().filter(|_| codes.iter().all(is_plain))
}

/// Whether `corrected` is `written` moved along, with spaces or its own other end filling the gap.
fn only_moves(written: &str, corrected: &str) -> bool {
    let (words, wanted) = (written.trim(), corrected.trim());
    let is_a_part = wanted.len() > 1 && words.contains(wanted) && !words.starts_with(wanted);
    words == wanted || is_a_part || written.len() == corrected.len() && written.repeat(2).contains(corrected)
}

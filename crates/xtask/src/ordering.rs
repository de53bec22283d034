//! Puts a module's functions in an order that compresses well. gzip looks back only 32 KB, so it finds what two
//! functions have in common only if they are neighbours.

use anyhow::Result;
use rustc_hash::FxHashMap;
use wasm_encoder::{NameMap, NameSection, Section};
use wasmparser::{Parser, Payload, TypeRef};

/// Functions are compared by the runs of this many bytes that they share.
const RUN: usize = 5;
/// A run that more functions have is in reach wherever they are.
const MOST_SHARERS: usize = 200;
/// After this many bytes, a function counts half as much in choosing the next.
const HALF_LIFE: f64 = 10_000.0;
/// Added to each function's length, so that the tiny ones do not all go first.
const EXTRA_LENGTH: f64 = 1000.0;

/// Names each function of a module without names by its place in that order, for wasm-opt to sort by.
pub fn name_by_likeness(module: &mut Vec<u8>) -> Result<()> {
    let (mut imported, mut bodies) = (0, Vec::new());
    for payload in Parser::new(0).parse_all(module) {
        match payload? {
            Payload::ImportSection(section) => {
                for import in section.into_imports() {
                    imported += u32::from(matches!(import?.ty, TypeRef::Func(_)));
                }
            }
            Payload::CodeSectionEntry(body) => bodies.push(body.as_bytes()),
            _ => {}
        }
    }
    let mut functions = NameMap::new();
    for (index, place) in (imported..).zip(places(&bodies)) {
        functions.append(index, &format!("{place:06}"));
    }
    let mut names = NameSection::new();
    names.functions(&functions);
    names.append_to(module);
    Ok(())
}

/// Each function is followed by the one that has most in common with those just before, for its length.
fn places(bodies: &[&[u8]]) -> Vec<usize> {
    let mut sharers = FxHashMap::<&[u8], Vec<usize>>::default();
    for (function, body) in bodies.iter().enumerate() {
        for run in body.windows(RUN) {
            let functions = sharers.entry(run).or_default();
            if functions.last() != Some(&function) {
                functions.push(function);
            }
        }
    }
    let (mut places, mut likeness) = (vec![0; bodies.len()], vec![0.0; bodies.len()]);
    let mut left: Vec<usize> = (0..bodies.len()).collect();
    for place in 0..bodies.len() {
        let merit =
            |position: usize| likeness[left[position]] / (bodies[left[position]].len() as f64 + EXTRA_LENGTH);
        let best = (0..left.len()).max_by(|&a, &b| merit(a).total_cmp(&merit(b))).unwrap_or(0);
        let function = left.remove(best);
        places[function] = place;

        let fading = 0.5f64.powf(bodies[function].len() as f64 / HALF_LIFE);
        likeness.iter_mut().for_each(|likeness| *likeness *= fading);
        let mut runs: Vec<&[u8]> = bodies[function].windows(RUN).collect();
        runs.sort_unstable();
        runs.dedup();
        for others in runs.into_iter().map(|run| &sharers[run]).filter(|others| others.len() <= MOST_SHARERS)
        {
            let rarity = (others.len() as f64).recip();
            others.iter().for_each(|&other| likeness[other] += rarity);
        }
    }
    places
}

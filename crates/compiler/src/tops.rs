//! Which module or entity is the top.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use lcdlab_source::{SourceFile, SourceRange};
use lcdlab_trace::Survey;

use crate::files::standing;
use crate::linking::{Candidate, FrontEnd, Linker};

const MAX_CANDIDATES: usize = 2000;

/// A unit that could be the top.
pub struct Top<'l> {
    pub front_end: &'l dyn FrontEnd,
    pub name: String,
    pub place: SourceRange,
    /// Whether its ports are named like a display's.
    pub is_likely: bool,
    /// Whether nothing but a test bench uses it.
    pub is_outermost: bool,
    /// How many of the ports that are wanted it has, if it is outermost.
    pub wanted_ports: usize,
}

/// Every unit with outputs, likeliest first: the outermost one that has the `wanted` ports, or whose ports are named like
/// a display's.
pub fn tops<'l>(linker: &Linker<'l>, files: &[SourceFile], wanted: &[String]) -> Vec<Top<'l>> {
    let mut all: Vec<(Candidate, &dyn FrontEnd)> = Vec::new();
    for &front_end in &linker.0 {
        all.extend(front_end.candidates().take(MAX_CANDIDATES).map(|unit| (unit, front_end)));
    }
    if all.iter().any(|(unit, _)| !unit.is_test_bench) {
        all.retain(|(unit, _)| !unit.is_test_bench);
    }
    let (units, front_ends): (Vec<Candidate>, Vec<_>) = all.into_iter().unzip();
    let keys: Vec<String> = units.iter().map(|unit| unit.name.to_lowercase()).collect();
    let children_of = |unit: &Candidate| {
        (0..units.len()).filter(|&it| units[it].name != unit.name && unit.uses.contains(&keys[it])).collect()
    };
    let uses: Vec<Vec<usize>> = units.iter().map(children_of).collect();
    let used: BTreeSet<usize> = uses.iter().flatten().copied().collect();

    let by_ports: Vec<u8> = units.iter().map(|unit| likeness(&unit.port_names)).collect();
    let mut by_words: Vec<u8> = units.iter().map(|unit| likeness(&unit.words)).collect();
    let mut sizes = vec![1usize; units.len()];
    // A few rounds carry what is known up a hierarchy of any usual depth.
    for _ in 0..6 {
        for (index, children) in uses.iter().enumerate() {
            by_words[index] = children.iter().map(|&it| by_words[it]).fold(by_words[index], u8::max);
            sizes[index] = children.iter().map(|&it| sizes[it]).fold(1, usize::saturating_add);
        }
    }

    let mut order: Vec<usize> = (0..units.len()).collect();
    order.sort_by_cached_key(|&it| {
        (units[it].is_empty, Reverse(standing(files, units[it].place.file, &units[it].name)))
    });
    let mut names = BTreeSet::new();
    order.retain(|&it| names.insert(&units[it].name));
    let wanted_ports = |it: usize| {
        let is_wanted = |port: &&String| wanted.iter().any(|name| name.eq_ignore_ascii_case(port));
        if used.contains(&it) { 0 } else { units[it].port_names.iter().filter(is_wanted).count() }
    };
    order.sort_by_cached_key(|&it| {
        Reverse((
            wanted_ports(it),
            !used.contains(&it) && by_words[it] > 0,
            by_ports[it],
            by_words[it],
            sizes[it],
        ))
    });
    let top = |it: usize| Top {
        front_end: front_ends[it],
        name: units[it].name.clone(),
        place: units[it].place,
        is_likely: by_ports[it] > 0,
        is_outermost: !used.contains(&it),
        wanted_ports: wanted_ports(it),
    };
    order.into_iter().map(top).collect()
}

fn likeness(names: &[String]) -> u8 {
    Survey::likeness(&names.iter().map(String::as_str).collect::<Vec<_>>())
}

//! Which module is the top.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use lcdlab_trace::Survey;

use super::library::{Library, Unit, UnitKind};

/// A module that could be the top.
pub struct Top<'l, 'a> {
    pub unit: &'l Unit<'a>,
    /// Whether its ports are named like a display's.
    pub is_likely: bool,
    /// Whether nothing but a test bench uses it.
    pub is_outermost: bool,
}

/// Every module with outputs, likeliest first: the outermost one whose ports are named like a display's.
pub fn tops<'l, 'a>(library: &'l Library<'a>) -> Vec<Top<'l, 'a>> {
    let is_candidate =
        |unit: &&Unit| unit.kind == UnitKind::Module && !unit.is_primitive && !unit.port_names().is_empty();
    let modules: Vec<&Unit> = library.units.iter().filter(is_candidate).take(2000).collect();
    let modules: Vec<&Unit> = if modules.iter().all(|unit| unit.is_test_bench()) {
        modules
    } else {
        modules.into_iter().filter(|unit| !unit.is_test_bench()).collect()
    };
    let uses: Vec<BTreeSet<&str>> = modules.iter().map(|unit| library.used_by(unit)).collect();
    let used: BTreeSet<&str> = uses.iter().flatten().copied().collect();

    let by_ports: Vec<u8> = modules.iter().map(|unit| Survey::likeness(&unit.port_names())).collect();
    let mut by_words: Vec<u8> = modules.iter().map(|unit| Survey::likeness(&unit.words())).collect();
    let mut sizes = vec![1usize; modules.len()];
    // A few rounds carry what is known up a hierarchy of any usual depth.
    for _ in 0..6 {
        for (index, children) in uses.iter().enumerate().filter(|(_, children)| !children.is_empty()) {
            let children: Vec<usize> =
                (0..modules.len()).filter(|&it| children.contains(modules[it].name)).collect();
            by_words[index] = children.iter().map(|&it| by_words[it]).fold(by_words[index], u8::max);
            sizes[index] = children.iter().map(|&it| sizes[it]).fold(1, usize::saturating_add);
        }
    }

    let mut order: Vec<usize> = (0..modules.len()).collect();
    order.sort_by_cached_key(|&it| Reverse(library.standing(modules[it])));
    let mut names = BTreeSet::new();
    order.retain(|&it| names.insert(modules[it].name));
    let is_root = |index: usize| !used.contains(modules[index].name);
    order
        .sort_by_key(|&it| Reverse((is_root(it) && by_words[it] > 0, by_ports[it], by_words[it], sizes[it])));
    order
        .into_iter()
        .map(|it| Top { unit: modules[it], is_likely: by_ports[it] > 0, is_outermost: is_root(it) })
        .collect()
}

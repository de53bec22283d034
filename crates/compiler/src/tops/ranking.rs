//! Puts the units that could be the top in order, before any is elaborated.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use lcdlab_messages::{Message, message};
use lcdlab_source::SourceRange;
use lcdlab_trace::Survey;

use crate::files::{is_part_of, name_of, nearness};
use crate::linking::{Candidate, FrontEnd, Linker};
use crate::namesakes::Sources;
use crate::suggest::suggest;

const MAX_CANDIDATES: usize = 2000;

/// A unit that could be the top.
pub struct Top<'l> {
    pub front_end: &'l dyn FrontEnd,
    pub name: String,
    /// What it is chosen by: its name, or `FILE:NAME` if a likelier one has that name.
    pub label: String,
    pub place: SourceRange,
    /// Whether its ports are named like a display's.
    pub is_likely: bool,
    /// Whether anything within it is.
    pub leads_to_a_display: bool,
    /// Whether nothing but a test bench uses it.
    pub is_outermost: bool,
    /// Whether a maker's project file says that it is the top.
    pub is_of_a_project: bool,
    /// How many of the ports that are wanted it has, if it is outermost.
    pub wanted_ports: usize,
    /// How many units it is made of.
    pub size: usize,
    /// Every word in it.
    pub words: Vec<String>,
}

/// Every unit with outputs, likeliest first: the outermost one that has the `wanted` ports, or else the top of a project
/// or the outermost unit that leads to a display.
pub fn ranked<'l>(linker: &Linker<'l>, sources: Sources, wanted: &[String]) -> Vec<Top<'l>> {
    let mut all: Vec<(Candidate, &dyn FrontEnd)> = Vec::new();
    for &front_end in &linker.0 {
        all.extend(front_end.candidates().take(MAX_CANDIDATES).map(|unit| (unit, front_end)));
    }
    if all.iter().any(|(unit, _)| !unit.is_test_bench) {
        all.retain(|(unit, _)| !unit.is_test_bench);
    }
    all.sort_by_cached_key(|(unit, _)| {
        (unit.is_empty, Reverse(sources.standing(&unit.name, unit.place.file)))
    });
    let (units, front_ends): (Vec<Candidate>, Vec<_>) = all.into_iter().unzip();
    let hierarchy = Hierarchy::of(&units);
    let of_projects = tops_of_projects(&units, sources);

    let mut scored = Vec::new();
    for (index, (unit, front_end)) in units.into_iter().zip(front_ends).enumerate() {
        let (by_ports, by_words) = (likeness(&unit.port_names), hierarchy.likeness[index]);
        let is_outermost = !hierarchy.used.contains(&index);
        let is_wanted =
            |port: &&String| is_outermost && wanted.iter().any(|name| name.eq_ignore_ascii_case(port));
        let top = Top {
            front_end,
            label: unit.name.clone(),
            place: unit.place,
            is_likely: by_ports > 0,
            leads_to_a_display: by_words > 0,
            is_outermost,
            is_of_a_project: of_projects.contains(&index),
            wanted_ports: unit.port_names.iter().filter(is_wanted).count(),
            size: hierarchy.sizes[index],
            name: unit.name,
            words: unit.words,
        };
        let score = (
            top.wanted_ports,
            top.is_of_a_project && top.leads_to_a_display,
            top.is_outermost && top.leads_to_a_display,
            by_ports,
            by_words,
            top.is_of_a_project,
            top.size,
        );
        scored.push((Reverse(score), unit.is_empty, top));
    }
    let mut tops = without_spare_namesakes(scored, sources);
    tops.sort_by_key(|(score, _)| *score);
    with_labels(tops.into_iter().map(|(_, top)| top).collect(), sources)
}

/// Of those with one name, the best stays, and each different one that could be another project's top, after it.
fn without_spare_namesakes<'l, Score: Ord + Copy>(
    scored: Vec<(Score, bool, Top<'l>)>,
    sources: Sources,
) -> Vec<(Score, Top<'l>)> {
    let text = |top: &Top| sources.files.get(top.place.file as usize).map(|file| &file.text);
    let mut kept: Vec<(Score, Top)> = Vec::new();
    for (score, is_empty, top) in scored {
        let Some((best_score, best)) = kept.iter().find(|(_, other)| other.name == top.name) else {
            kept.push((score, top));
            continue;
        };
        let is_a_copy = top.place.file == best.place.file || text(&top) == text(best) && !top.is_of_a_project;
        if top.is_outermost && !is_empty && !is_a_copy {
            let is_a_spare = best.leads_to_a_display && !top.is_of_a_project;
            kept.push((if is_a_spare { score.max(*best_score) } else { score }, top));
        }
    }
    kept
}

fn with_labels<'l>(mut tops: Vec<Top<'l>>, sources: Sources) -> Vec<Top<'l>> {
    let mut names = BTreeSet::new();
    for top in &mut tops {
        if !names.insert(top.name.clone()) {
            top.label = format!("{}:{}", name_of(sources.files, top.place.file), top.name);
        }
    }
    tops
}

/// The one that the user means by a name, by `FILE:NAME`, or by the file or the folder that it is in.
pub fn named<'t, 'l>(tops: &'t [Top<'l>], text: &str, sources: Sources) -> Result<&'t Top<'l>, Message> {
    let path = |top: &Top| name_of(sources.files, top.place.file);
    let is_in_file = |top: &&Top| match text.rsplit_once(':') {
        Some((file, name)) => {
            top.name == name && (is_part_of(file, path(top)) || is_part_of(path(top), file))
        }
        None => is_part_of(text, path(top)),
    };
    (tops.iter().find(|top| top.label == text))
        .or_else(|| tops.iter().find(|top| top.name.eq_ignore_ascii_case(text)))
        .or_else(|| tops.iter().find(|top| format!("{}:{}", path(top), top.name) == text))
        .or_else(|| tops.iter().find(is_in_file))
        .ok_or_else(|| {
            suggest(message!(NoSuchTop, name = text), text, tops.iter().map(|top| top.name.as_str()))
        })
}

fn tops_of_projects(units: &[Candidate], sources: Sources) -> BTreeSet<usize> {
    let mut tops = BTreeSet::new();
    for project in sources.projects {
        let Some(name) = &project.top else { continue };
        let named = (0..units.len()).rev().filter(|&it| units[it].name.eq_ignore_ascii_case(name));
        tops.extend(named.max_by_key(|&it| {
            let file = units[it].place.file;
            (project.lists(file), nearness(sources.files, file, project.file))
        }));
    }
    tops
}

/// What is known of each unit together with all that it uses.
struct Hierarchy {
    used: BTreeSet<usize>,
    /// How much its words sound like a display's.
    likeness: Vec<u8>,
    sizes: Vec<usize>,
}

impl Hierarchy {
    fn of(units: &[Candidate]) -> Self {
        let keys: Vec<String> = units.iter().map(|unit| unit.name.to_lowercase()).collect();
        let children_of = |unit: &Candidate| {
            (0..units.len())
                .filter(|&it| units[it].name != unit.name && unit.uses.contains(&keys[it]))
                .collect()
        };
        let uses: Vec<Vec<usize>> = units.iter().map(children_of).collect();
        let mut by_words: Vec<u8> = units.iter().map(|unit| likeness(&unit.words)).collect();
        let mut sizes = vec![1usize; units.len()];
        // A few rounds carry what is known up a hierarchy of any usual depth.
        for _ in 0..6 {
            for (index, children) in uses.iter().enumerate() {
                by_words[index] = children.iter().map(|&it| by_words[it]).fold(by_words[index], u8::max);
                sizes[index] = children.iter().map(|&it| sizes[it]).fold(1, usize::saturating_add);
            }
        }
        Self { used: uses.into_iter().flatten().collect(), likeness: by_words, sizes }
    }
}

fn likeness(names: &[String]) -> u8 {
    Survey::likeness(&names.iter().map(String::as_str).collect::<Vec<_>>())
}

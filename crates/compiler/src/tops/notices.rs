//! Says why one top runs and not another.

use lcdlab_messages::{Argument, Message, message};

use super::ranking::Top;
use crate::files::{name_of, nearness};
use crate::linking::Linker;
use crate::namesakes::Sources;

const MAX_OTHERS: usize = 6;

pub fn about_the_choice(chosen: &Top, tops: &[Top], sources: Sources, linker: &Linker) -> Vec<Message> {
    about_the_project(chosen, sources, linker).into_iter().chain(other_tops(chosen, tops)).collect()
}

/// Says why the top of the nearest project does not run, if it does not.
pub fn about_the_project(chosen: &Top, sources: Sources, linker: &Linker) -> Option<Message> {
    let with_a_top =
        sources.projects.iter().filter(|project| project.top.is_some() && !chosen.is_of_a_project);
    let project =
        with_a_top.max_by_key(|project| nearness(sources.files, project.file, chosen.place.file))?;
    let (name, top) = (project.top.as_ref()?, &chosen.label);
    let file = name_of(sources.files, project.file);
    Some(match &project.schematic {
        Some(schematic) => message!(TopIsASchematic, schematic, top).with_help(message!(ConvertTheSchematic)),
        None if linker.declares(name) => message!(ProjectTopHasNoDisplay, file, name, top),
        None => message!(ProjectTopMissing, file, name, top).with_help(message!(ConvertTheSchematic)),
    })
}

fn other_tops(chosen: &Top, tops: &[Top]) -> Option<Message> {
    let is_a_rival = |top: &&Top| match (chosen.is_outermost, chosen.is_of_a_project) {
        _ if top.label == chosen.label => false,
        _ if top.is_of_a_project => top.leads_to_a_display,
        (false, _) => top.is_outermost,
        (true, true) => false,
        (true, false) => top.is_outermost && (top.is_likely || top.size > chosen.size),
    };
    let others: Vec<&str> =
        tops.iter().filter(is_a_rival).map(|top| top.label.as_str()).take(MAX_OTHERS).collect();
    if others.is_empty() {
        return None;
    }
    Some(
        message!(OtherTops, top = &chosen.label, others = Argument::either(others))
            .with_help(message!(ChooseTheTop)),
    )
}

pub fn broken_top(broken: &Top, running: &Top, error: &Message) -> Message {
    let mut problem = error.clone();
    problem.help = None;
    let notice = message!(BrokenTopIgnored, name = &broken.label, top = &running.label, problem);
    notice.at(error.range.unwrap_or(broken.place)).with_help(message!(ChooseTheTop))
}

pub fn pins_tied(tied: &Top, running: &Top) -> Message {
    let notice = message!(TopTiesThePins, name = &tied.label, top = &running.label);
    notice.at(tied.place).with_help(message!(ChooseTheTop))
}

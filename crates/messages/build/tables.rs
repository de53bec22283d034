//! Writes the tables that `Catalogue` reads: a line for each code, which is empty if the table lacks it.

use std::collections::HashMap;

use crate::entry::Entry;
use crate::topic::{Group, Topic};

/// A project holds the notices of its waveform as English text.
const STORED_TOPIC: &str = "waveforms";

pub fn of_group(english: &[Topic], group: Group) -> String {
    lines(english, |topic| topic.group == group).join("\n")
}

/// A second set of lines follows, with the English of whatever may have to be recognised. An entry that is missing, or has
/// other arguments, stays in English; a test reports it.
pub fn of_translation(english: &[Topic], translated: &[Topic]) -> String {
    let by_id: HashMap<&str, &Entry> =
        translated.iter().flat_map(|topic| &topic.entries).map(|entry| (entry.id.as_str(), entry)).collect();
    let mut all = Vec::new();
    for original in english.iter().flat_map(|topic| &topic.entries) {
        let translation =
            by_id.get(original.id.as_str()).filter(|entry| entry.arguments == original.arguments);
        all.push(translation.map_or(original.template.as_str(), |entry| &entry.template));
    }
    all.extend(lines(english, |topic| topic.group == Group::Phrases || topic.name == STORED_TOPIC));
    all.join("\n")
}

fn lines(topics: &[Topic], is_wanted: impl Fn(&Topic) -> bool) -> Vec<&str> {
    let mut lines = Vec::new();
    for topic in topics {
        lines.extend(
            topic.entries.iter().map(|entry| if is_wanted(topic) { entry.template.as_str() } else { "" }),
        );
    }
    lines
}

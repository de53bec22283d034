//! The lines that the build makes of the Fluent files.
//!
//! A line holds the variants of one message, with tabs between, and the first whose condition holds is used. A variant is
//! `CONDITION|TEXT`. The condition is `page`, or `N=KEY` for the argument at position N, or empty. In the text, `{N}` stands
//! for that argument. `{N:p}` is one that is named `problem`, and `{N:l}` one that is named `label`.

use alloc::vec::Vec;

use crate::{Argument, Topic};

pub(crate) struct Placeholder {
    pub position: usize,
    /// Where to look up its text, which a crate may have written in English.
    pub topic: Option<Topic>,
}

/// Each as its condition and its text.
pub(crate) fn variants(line: &str) -> impl Iterator<Item = (&str, &str)> {
    line.split('\t').filter_map(|variant| variant.split_once('|'))
}

/// The text before the first placeholder, that, and the text after it.
pub(crate) fn split(text: &str) -> Option<(&str, Placeholder, &str)> {
    let (before, rest) = text.split_once('{')?;
    let (inside, after) = rest.split_once('}')?;
    let (position, topic) = match inside.split_once(':') {
        Some((position, "p")) => (position, Some(Topic::Errors)),
        Some((position, _)) => (position, Some(Topic::Designs)),
        None => (inside, None),
    };
    Some((before, Placeholder { position: position.parse().ok()?, topic }, after))
}

/// The arguments with which `text` would read as `filled`, if there are any.
pub(crate) fn arguments_in(mut text: &str, mut filled: &str) -> Option<Vec<Argument>> {
    let mut arguments = Vec::new();
    while let Some((before, Placeholder { position, .. }, after)) = split(text) {
        filled = filled.strip_prefix(before)?;
        let length = match split(after) {
            Some((between, ..)) => filled.find(between)?,
            None => filled.strip_suffix(after)?.len(),
        };
        arguments.resize(arguments.len().max(position + 1), Argument::Number(0));
        arguments[position] = Argument::Text(filled[..length].into());
        (text, filled) = (after, &filled[length..]);
    }
    (text == filled).then_some(arguments)
}

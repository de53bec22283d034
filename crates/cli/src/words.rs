//! Where the command line adds words to messages.

use std::sync::OnceLock;

use anyhow::anyhow;
use lcdlab_messages::{Catalogue, Interface, Language, Message, Topic};
use lcdlab_source::SourceFile;

static WORDS: OnceLock<Catalogue> = OnceLock::new();

pub fn set_language(language: Language) {
    _ = WORDS.set(Catalogue::of(language, Interface::CommandLine));
}

pub fn words() -> Catalogue {
    WORDS.get().copied().unwrap_or(Catalogue::english(Interface::CommandLine))
}

/// An error and each of its causes, as far as the catalogue has them.
pub fn explain(error: &anyhow::Error) -> String {
    let in_words = |cause: &(dyn std::error::Error + 'static)| match cause.downcast_ref::<Message>() {
        Some(message) => words().text(message),
        None => words().translate(Topic::Errors, &cause.to_string()),
    };
    error.chain().map(in_words).collect::<Vec<_>>().join(": ")
}

/// Errors in the user's own design, each with its line of source.
pub fn source_errors(errors: &[Message], files: &[SourceFile]) -> anyhow::Error {
    let errors: Vec<String> = errors.iter().map(|error| words().located(error).in_full(files)).collect();
    anyhow!(errors.join("\n\nerror: "))
}

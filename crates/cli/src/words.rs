//! Where the command line adds words to messages.

use std::error::Error;
use std::sync::OnceLock;

use anyhow::anyhow;
use lcdlab_formats::ImportError;
use lcdlab_messages::{Catalogue, Interface, Language, Message, Topic, message};
use lcdlab_source::SourceFile;
use lcdlab_trace::{Hookup, TraceError};

static WORDS: OnceLock<Catalogue> = OnceLock::new();

pub fn set_language(language: Language) {
    _ = WORDS.set(Catalogue::of(language, Interface::CommandLine));
}

pub fn words() -> Catalogue {
    WORDS.get().copied().unwrap_or(Catalogue::english(Interface::CommandLine))
}

/// An error and each of its causes, as far as the catalogue has them.
pub fn explain(error: &anyhow::Error) -> String {
    error.chain().map(in_words).collect::<Vec<_>>().join(": ")
}

fn in_words(cause: &(dyn Error + 'static)) -> String {
    if let Some(message) = cause.downcast_ref::<Message>() {
        words().text(message)
    } else if let Some(error) = cause.downcast_ref::<ImportError>() {
        words().text(&error.with_its_line())
    } else if let Some(error) = cause.downcast_ref::<TraceError>() {
        let problem = Message::clone(&error.message);
        let message = match error.line {
            Some(line) => message!(OnLine, line, problem),
            None => problem,
        };
        let mut lines = vec![words().text(&message)];
        lines.extend(error.candidates.iter().map(Hookup::flags));
        lines.join("\n  ")
    } else {
        words().translate(Topic::Errors, &cause.to_string())
    }
}

/// Errors in the user's own design, each with its line of source.
pub fn source_errors(errors: &[Message], files: &[SourceFile]) -> anyhow::Error {
    let errors: Vec<String> = errors.iter().map(|error| words().located(error).in_full(files)).collect();
    anyhow!(errors.join("\n\nerror: "))
}

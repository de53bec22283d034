//! Where the command line adds words to messages.

use anyhow::anyhow;
use lcdlab_messages::{Catalogue, Interface, Message};
use lcdlab_source::SourceFile;

pub const WORDS: Catalogue = Catalogue::english(Interface::CommandLine);

/// Errors in the user's own design, each with its line of source.
pub fn source_errors(errors: &[Message], files: &[SourceFile]) -> anyhow::Error {
    let errors: Vec<String> = errors.iter().map(|error| WORDS.located(error).in_full(files)).collect();
    anyhow!(errors.join("\n\nerror: "))
}

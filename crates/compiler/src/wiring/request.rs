//! What wiring is asked for, and how it can fail.

use lcdlab_messages::Message;
use lcdlab_source::{SourceFile, SourceRange};

use crate::choices::Choices;
use crate::tool_projects::ToolProject;

pub enum Unwired {
    Broken(Vec<Message>),
    /// With the ports to choose from.
    NoDisplay(Message, Vec<String>),
}

impl From<Message> for Unwired {
    fn from(error: Message) -> Self {
        Self::Broken(vec![error])
    }
}

/// What every step needs to know.
#[derive(Clone, Copy)]
pub struct Request<'s> {
    pub files: &'s [SourceFile],
    pub projects: &'s [ToolProject],
    pub choices: &'s Choices,
    /// Where the top is declared.
    pub top: SourceRange,
}

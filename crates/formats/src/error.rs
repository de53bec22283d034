use std::fmt;

use lcdlab_messages::{Message, message};

/// Why something could not be imported, and on which line.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub struct ImportError {
    /// From 1, where one line is at fault.
    pub line: Option<usize>,
    /// What is wrong.
    pub message: Message,
    /// The same, in English.
    pub problem: String,
}

impl ImportError {
    pub(crate) fn new(message: Message) -> Self {
        Self { line: None, problem: message.to_string(), message }
    }

    pub(crate) fn at(line: usize, message: Message) -> Self {
        Self { line: Some(line), ..Self::new(message) }
    }

    /// What is wrong, and where.
    pub fn with_its_line(&self) -> Message {
        match self.line {
            Some(line) => message!(OnLine, line, problem = self.message.clone()),
            None => self.message.clone(),
        }
    }
}

impl fmt::Display for ImportError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.with_its_line().fmt(out)
    }
}

/// A piece of the user's file, short and printable enough for a message.
pub(crate) fn quoted(text: &str) -> String {
    format!("`{}`", text.chars().take(32).map(|c| if c.is_control() { '?' } else { c }).collect::<String>())
}

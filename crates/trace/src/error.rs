use std::fmt;

use lcdlab_messages::Message;

use crate::Hookup;

/// Why a trace could not be used.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub struct TraceError {
    /// From 1, where one line is at fault.
    pub line: Option<u64>,
    /// What is wrong.
    pub message: Box<Message>,
    /// The same, in English.
    pub problem: String,
    /// The ways to connect the display, when there is more than one.
    pub candidates: Vec<Hookup>,
    /// The signals to choose from, when the trouble is with the pins.
    pub signals: Vec<String>,
}

impl TraceError {
    pub(crate) fn new(message: Message) -> Self {
        Self {
            line: None,
            problem: message.to_string(),
            message: Box::new(message),
            candidates: Vec::new(),
            signals: Vec::new(),
        }
    }

    pub(crate) fn on_line(self, line: u64) -> Self {
        Self { line: self.line.or(Some(line)).filter(|_| self.signals.is_empty()), ..self }
    }
}

impl fmt::Display for TraceError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(out, "line {line}: ")?;
        }
        out.write_str(&self.problem)?;
        self.candidates.iter().try_for_each(|candidate| write!(out, "\n  {}", candidate.flags()))
    }
}

/// A piece of the user's file, short and printable enough for a message.
pub(crate) fn quoted(bytes: impl AsRef<[u8]>) -> String {
    let bytes = bytes.as_ref();
    format!("`{}`", printable(&bytes[..bytes.len().min(60)]))
}

/// UTF-8 or else Latin-1, without anything that a terminal would act on.
pub(crate) fn printable(bytes: &[u8]) -> String {
    let text =
        str::from_utf8(bytes).map_or_else(|_| bytes.iter().copied().map(char::from).collect(), String::from);
    text.replace(char::is_control, "?")
}

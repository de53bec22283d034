use std::fmt;

/// Why something could not be imported, and on which line.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub struct ImportError {
    /// From 1, where one line is at fault.
    pub line: Option<usize>,
    /// What is wrong.
    pub problem: String,
}

impl ImportError {
    pub(crate) fn new(problem: impl Into<String>) -> Self {
        Self { line: None, problem: problem.into() }
    }

    pub(crate) fn at(line: usize, problem: impl Into<String>) -> Self {
        Self { line: Some(line), problem: problem.into() }
    }
}

impl fmt::Display for ImportError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(out, "line {line}: {}", self.problem),
            None => out.write_str(&self.problem),
        }
    }
}

/// A piece of the user's file, short and printable enough for a message.
pub(crate) fn quoted(text: &str) -> String {
    format!("`{}`", text.chars().take(32).map(|c| if c.is_control() { '?' } else { c }).collect::<String>())
}

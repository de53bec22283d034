//! Shows a message with its place, as a compiler does in a terminal.

use alloc::format;
use alloc::string::{String, ToString};

use lcdlab_source::{SourceFile, SourceRange};

use crate::{Catalogue, Message};

/// How much of a long line is shown on each side of the start of the range.
const CONTEXT: usize = 100;

/// A message that has been put into words, and still has its place.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Located {
    /// Where, unless it concerns the design as a whole.
    pub range: Option<SourceRange>,
    /// What is the matter.
    pub text: String,
    /// What to do about it.
    pub help: Option<String>,
}

impl Catalogue {
    /// The words of a message and of its help, with its place.
    pub fn located(&self, message: &Message) -> Located {
        Located::new(message.range, self.text(message), message.help.as_ref().map(|help| self.text(help)))
    }
}

impl Located {
    /// From words that are already chosen.
    pub const fn new(range: Option<SourceRange>, text: String, help: Option<String>) -> Self {
        Self { range, text, help }
    }

    /// `FILE:LINE:COLUMN: text`.
    pub fn headline(&self, files: &[SourceFile]) -> String {
        if let Some(range) = self.range
            && let Some(file) = files.get(range.file as usize)
        {
            return format!("{}:{}:{}: {}", file.name, range.line, range.column, self.text);
        }
        self.text.clone()
    }

    /// The headline and any advice, without anything that a terminal would act on.
    pub fn in_a_line(&self, files: &[SourceFile]) -> String {
        let help = self.help.as_ref().map_or(String::new(), |help| format!(" ({help})"));
        format!("{}{help}", self.headline(files)).replace(char::is_control, "?")
    }

    /// The headline, the first line of the range with the range underlined, and any advice.
    pub fn in_full(&self, files: &[SourceFile]) -> String {
        let mut text = self.headline(files);
        if let Some(excerpt) = self.range.and_then(|range| excerpt(range, files)) {
            text += &format!("\n{excerpt}");
        }
        if let Some(help) = &self.help {
            text += &format!("\nhelp: {help}");
        }
        text
    }
}

fn excerpt(range: SourceRange, files: &[SourceFile]) -> Option<String> {
    let line = files.get(range.file as usize)?.text.lines().nth(range.line.checked_sub(1)? as usize)?;
    let part = |start: usize, length: usize| {
        line.chars().skip(start).take(length).collect::<String>().replace('\t', "    ")
    };
    let start = range.column.saturating_sub(1) as usize;
    let length = if range.end().line == range.line { range.end().column - range.column } else { u32::MAX };
    let before = part(start.saturating_sub(CONTEXT), start.min(CONTEXT));
    let marked = part(start, CONTEXT.min(length as usize));

    let number = range.line.to_string();
    let margin = " ".repeat(number.len());
    let indent = " ".repeat(before.chars().count());
    let underline = "^".repeat(marked.trim_end().chars().count().max(1));
    Some(format!("{margin} |\n{number} | {before}{}\n{margin} | {indent}{underline}", part(start, CONTEXT)))
}

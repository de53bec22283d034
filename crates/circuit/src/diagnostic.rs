use alloc::format;
use alloc::string::String;

use lcdlab_controllers::SourceFile;
use lcdlab_engine::Place;
use serde::{Deserialize, Serialize};

/// How much of a long line is shown on each side of the place.
const CONTEXT: usize = 100;

/// An error or a notice about source code.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Where, unless it concerns the design as a whole.
    pub place: Option<Place>,
    /// What is the matter.
    pub message: String,
    /// What to do about it.
    pub help: Option<String>,
}

impl Diagnostic {
    /// About a place.
    pub fn at(place: Place, message: impl Into<String>) -> Self {
        Self { place: Some(place), message: message.into(), help: None }
    }

    /// About the whole design.
    pub fn general(message: impl Into<String>) -> Self {
        Self { place: None, message: message.into(), help: None }
    }

    /// The same, with advice.
    #[must_use]
    pub fn with_help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    /// `FILE:LINE:COLUMN: message`.
    pub fn headline(&self, files: &[SourceFile]) -> String {
        match self.place.and_then(|place| Some((place, files.get(place.file as usize)?))) {
            Some((place, file)) => format!("{}:{}:{}: {}", file.name, place.line, place.column, self.message),
            None => self.message.clone(),
        }
    }

    /// The headline and any advice, without anything that a terminal would act on.
    pub fn in_a_line(&self, files: &[SourceFile]) -> String {
        let help = self.help.as_ref().map_or(String::new(), |help| format!(" ({help})"));
        format!("{}{help}", self.headline(files)).replace(char::is_control, "?")
    }

    /// The headline, the line itself with the place marked, and any advice.
    pub fn in_full(&self, files: &[SourceFile]) -> String {
        let mut text = self.headline(files);
        text.extend(self.excerpt(files).map(|excerpt| format!("\n{excerpt}")));
        text.extend(self.help.as_ref().map(|help| format!("\nhelp: {help}")));
        text
    }

    fn excerpt(&self, files: &[SourceFile]) -> Option<String> {
        let place = self.place?;
        let line = files.get(place.file as usize)?.text.lines().nth(place.line.checked_sub(1)? as usize)?;
        let column = place.column.saturating_sub(1) as usize;
        let part = |start: usize, length: usize| {
            line.chars().skip(start).take(length).collect::<String>().replace('\t', "    ")
        };
        let before = part(column.saturating_sub(CONTEXT), column.min(CONTEXT));
        let after = part(column, CONTEXT);
        let word = after.chars().take_while(|&it| it.is_alphanumeric() || "_$`'".contains(it)).count();
        let number = format!("{}", place.line);
        let (margin, indent) = (" ".repeat(number.len()), " ".repeat(before.chars().count()));
        Some(format!(
            "{margin} |\n{number} | {before}{after}\n{margin} | {indent}{}",
            "^".repeat(word.max(1))
        ))
    }
}

//! Decides what a table's numbers mean, and says what it had to guess.

mod bitmap;
mod choices;
mod choose;
mod dots;
mod font;
mod glyphs;
mod message;
mod packing;
mod reading;
mod rows;

pub use self::choices::{Choices, RsRule};
pub use self::packing::Packing;
use lcdlab_messages::Message;

use self::reading::Reading;
use crate::{Content, ImportError, Kind, Source};

/// What was read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Import {
    /// The glyphs, message or bitmap.
    pub content: Content,
    /// The names of the tables that it came from.
    pub tables: Vec<String>,
    /// Each guess that was made.
    pub messages: Vec<Message>,
    /// The same, in English.
    pub guesses: Vec<String>,
}

impl Source {
    /// Reads the chosen table, or else the likeliest. Tables of glyphs are taken all together, as are the rows of a message.
    pub fn import(&self, choices: &Choices) -> Result<Import, ImportError> {
        let (kind, chosen) = self.choose(choices)?;
        let mut guesses = Vec::new();
        let mut content = self.read_as(kind, chosen[0], choices, &mut guesses)?;
        for (position, &index) in chosen.iter().enumerate().skip(1) {
            match (&mut content, self.read_as(kind, index, choices, &mut guesses)?) {
                (Content::Glyphs(glyphs), Content::Glyphs(more)) => glyphs.extend(more),
                (Content::Message(words), Content::Message(row)) => {
                    let has_an_address = row.first().is_some_and(|word| !word.is_data());
                    words.extend(rows::start_of(position).filter(|_| !has_an_address));
                    words.extend(row);
                }
                _ => {}
            }
        }
        if let Content::Message(words) = &mut content
            && !self.nearby(chosen[0]).iter().any(|line| line.contains("lcdlab message"))
            && let Some(wrapped) = rows::wrapped(words).filter(|_| choices.rs.is_none())
        {
            guesses.push(lcdlab_messages::message!(TextFillsTheRows, count = words.len()));
            *words = wrapped;
        }
        if kind == Kind::Glyphs && choices.table.is_none() {
            guesses.extend(self.unreadable_glyphs(&chosen));
        }
        let tables = chosen.iter().map(|&index| self.tables[index].name.clone()).collect();
        Ok(Import {
            content,
            tables,
            guesses: guesses.iter().map(Message::to_string).collect(),
            messages: guesses,
        })
    }

    fn read_as(
        &self,
        kind: Kind,
        index: usize,
        choices: &Choices,
        guesses: &mut Vec<Message>,
    ) -> Result<Content, ImportError> {
        let table = &self.tables[index];
        if let Some(fault) = &table.fault {
            return Err(fault.clone());
        }
        let mut reading = Reading { table, nearby: self.nearby(index), file: &self.lines, choices, guesses };
        table.notes.iter().for_each(|note| reading.guess(note.clone()));
        Ok(match kind {
            Kind::Glyphs => Content::Glyphs(glyphs::read(&mut reading)?),
            Kind::Message => Content::Message(message::read(&mut reading)?),
            Kind::Bitmap => Content::Bitmap(bitmap::read(&mut reading)?),
        })
    }

    /// From a little above the table, though below the one before it, to its first line inside.
    fn nearby(&self, index: usize) -> &[String] {
        const LINES_ABOVE: usize = 16;
        let line = self.tables[index].line;
        let previous = index.checked_sub(1).map_or(0, |previous| self.tables[previous].line);
        let (first, end) = (line.saturating_sub(LINES_ABOVE).max(previous), (line + 1).min(self.lines.len()));
        self.lines.get(first..end).unwrap_or_default()
    }
}

//! Decides what a table's numbers mean, and says what it had to guess.

mod bitmap;
mod choose;
mod glyphs;
mod message;

pub use self::bitmap::Packing;
pub use self::message::RsRule;
use crate::error::quoted;
use crate::read::Table;
use crate::{Content, ImportError, Kind, Source};

/// What the user has decided. Whatever is left open is guessed.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Choices {
    /// What to read the table as.
    pub kind: Option<Kind>,
    /// Which table, by its index among [`Source::table_names`].
    pub table: Option<usize>,
    /// How a message's commands are told from its characters.
    pub rs: Option<RsRule>,
    /// How a bitmap's dots are packed into bytes.
    pub packing: Option<Packing>,
    /// A bitmap's width and height, or `(5, 10)` for glyphs in the tall font.
    pub size: Option<(usize, usize)>,
    /// The ROM that typed characters are looked up in.
    pub rom: lcdlab_hd44780::Rom,
}

/// What was read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Import {
    /// The glyphs, message or bitmap.
    pub content: Content,
    /// The names of the tables that it came from.
    pub tables: Vec<String>,
    /// A sentence for each guess that was made.
    pub guesses: Vec<String>,
}

/// A table, and the lines in which its comments may be.
struct Reading<'a> {
    table: &'a Table,
    nearby: &'a [String],
    file: &'a [String],
    choices: &'a Choices,
    guesses: &'a mut Vec<String>,
}

impl Reading<'_> {
    fn mentions(&self, words: &str) -> bool {
        self.nearby.iter().any(|line| line.contains(words))
    }

    fn guess(&mut self, guess: impl Into<String>) {
        let guess = guess.into();
        if !self.guesses.contains(&guess) {
            self.guesses.push(guess);
        }
    }

    fn check_fits(&self, values: &[u64], most: u64, what: &str) -> Result<(), ImportError> {
        match (1..).zip(values).find(|&(_, &value)| value > most) {
            None => Ok(()),
            Some((entry, value)) => {
                Err(self.error(format!("entry {entry} is {value:#X}, too large for {what}")))
            }
        }
    }

    /// The entries, if each fits the byte that holds `what`.
    fn bytes(&self, what: &str) -> Result<Vec<u8>, ImportError> {
        let values: Vec<u64> = self.table.bytes().collect();
        self.check_fits(&values, 0xFF, what)?;
        Ok(values.into_iter().map(|value| value as u8).collect())
    }

    fn error(&self, problem: String) -> ImportError {
        ImportError::at(self.table.line, format!("in {}, {problem}", quoted(&self.table.name)))
    }
}

impl Source {
    /// Reads the chosen table, or else the likeliest. Tables of glyphs are taken all together.
    pub fn import(&self, choices: &Choices) -> Result<Import, ImportError> {
        let (kind, chosen) = self.choose(choices)?;
        let mut guesses = Vec::new();
        let mut content = self.read_as(kind, chosen[0], choices, &mut guesses)?;
        for &index in &chosen[1..] {
            if let (Content::Glyphs(glyphs), Content::Glyphs(more)) =
                (&mut content, self.read_as(kind, index, choices, &mut guesses)?)
            {
                glyphs.extend(more);
            }
        }
        if kind == Kind::Glyphs && choices.table.is_none() {
            guesses.extend(self.unreadable_glyphs(&chosen));
        }
        let tables = chosen.iter().map(|&index| self.tables[index].name.clone()).collect();
        Ok(Import { content, tables, guesses })
    }

    fn read_as(
        &self,
        kind: Kind,
        index: usize,
        choices: &Choices,
        guesses: &mut Vec<String>,
    ) -> Result<Content, ImportError> {
        let table = &self.tables[index];
        if let Some(fault) = &table.fault {
            return Err(fault.clone());
        }
        let mut reading = Reading { table, nearby: self.nearby(index), file: &self.lines, choices, guesses };
        table.notes.iter().for_each(|&note| reading.guess(note));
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

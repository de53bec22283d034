//! Decides what a table's numbers mean, and says what it had to guess.

mod bitmap;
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
    choices: &'a Choices,
    guesses: &'a mut Vec<String>,
}

impl Reading<'_> {
    fn mentions(&self, words: &str) -> bool {
        self.nearby.iter().any(|line| line.contains(words))
    }

    fn check_fits(&self, most: u64, what: &str) -> Result<(), ImportError> {
        match self.table.values.iter().position(|&value| value > most) {
            None => Ok(()),
            Some(at) => Err(self.error(format!(
                "entry {} is {:#X}, too large for {what}",
                at + 1,
                self.table.values[at]
            ))),
        }
    }

    fn error(&self, problem: String) -> ImportError {
        ImportError::at(self.table.line, format!("in {}, {problem}", quoted(&self.table.name)))
    }
}

impl Source {
    /// Reads the chosen table, or else the likeliest. Tables of glyphs are taken all together.
    pub fn import(&self, choices: &Choices) -> Result<Import, ImportError> {
        let candidates: Vec<usize> = match choices.table {
            Some(index) if index < self.tables.len() => vec![index],
            Some(_) => return Err(ImportError::new("there is no such table")),
            None => (0..self.tables.len()).collect(),
        };
        let looks = |index: usize| self.likeliest_kind(index);
        let by_preference = [Kind::Bitmap, Kind::Glyphs, Kind::Message].into_iter();
        let seen = by_preference.filter(|&kind| candidates.iter().any(|&index| looks(index) == Some(kind)));
        let longest = candidates
            .iter()
            .copied()
            .rev()
            .max_by_key(|&index| self.tables[index].values.len())
            .unwrap_or(0);
        let fallback = if self.tables[longest].values.iter().all(|&value| value < 0x20) {
            Kind::Glyphs
        } else {
            Kind::Message
        };
        let kind = choices.kind.or(seen.into_iter().next()).unwrap_or(fallback);

        let mut chosen: Vec<usize> =
            candidates.iter().copied().filter(|&index| looks(index) == Some(kind)).collect();
        chosen.truncate(if kind == Kind::Glyphs { usize::MAX } else { 1 });
        if chosen.is_empty() {
            chosen.push(longest);
        }
        let mut guesses = Vec::new();
        let mut parts = chosen.iter().map(|&index| self.read_as(kind, index, choices, &mut guesses));
        let first = parts.next().unwrap_or_else(|| Err(ImportError::new("there is no table")))?;
        let content = parts.try_fold(first, |whole, part| match (whole, part?) {
            (Content::Glyphs(mut glyphs), Content::Glyphs(more)) => {
                glyphs.extend(more);
                Ok(Content::Glyphs(glyphs))
            }
            (whole, _) => Ok::<_, ImportError>(whole),
        })?;
        guesses.dedup();
        Ok(Import {
            content,
            tables: chosen.iter().map(|&index| self.tables[index].name.clone()).collect(),
            guesses,
        })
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
        let mut reading = Reading { table, nearby: self.nearby(index), choices, guesses };
        Ok(match kind {
            Kind::Glyphs => Content::Glyphs(glyphs::read(&mut reading)?),
            Kind::Message => Content::Message(message::read(&mut reading)?),
            Kind::Bitmap => Content::Bitmap(bitmap::read(&mut reading)?),
        })
    }

    /// From a little above the table, though below the one before it, to its first line inside.
    fn nearby(&self, index: usize) -> &[String] {
        let line = self.tables[index].line;
        let previous = index.checked_sub(1).map_or(0, |previous| self.tables[previous].line);
        self.lines
            .get(line.saturating_sub(16).max(previous)..(line + 1).min(self.lines.len()))
            .unwrap_or_default()
    }

    fn likeliest_kind(&self, index: usize) -> Option<Kind> {
        let (table, nearby) = (&self.tables[index], self.nearby(index));
        let declared = Kind::ALL
            .into_iter()
            .find(|kind| nearby.iter().any(|line| line.contains(&format!("lcdlab {}", kind.name()))));
        let likely = [
            (Kind::Glyphs, glyphs::is_likely(table)),
            (Kind::Bitmap, bitmap::is_likely(table, nearby)),
            (Kind::Message, message::is_likely(table)),
        ];
        declared.or(likely.into_iter().find(|(_, is_likely)| *is_likely).map(|(kind, _)| kind))
    }
}

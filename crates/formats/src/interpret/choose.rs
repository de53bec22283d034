//! Which of a file's tables the user most likely means, and as what.

use lcdlab_messages::{Message, message};

use super::choices::Choices;
use super::{bitmap, dots, font, glyphs, message, rows};
use crate::error::quoted;
use crate::read::{Table, Usage};
use crate::{ImportError, Kind, Source};

/// What a table looks like.
#[derive(Clone, Copy)]
struct Look {
    index: usize,
    kind: Kind,
    /// It has the shape, but seems to be there for something else.
    is_doubtful: bool,
}

impl Look {
    /// Lower is likelier. A sketch with a picture or glyphs in it always holds some text too.
    const fn rank(&self) -> (bool, u8) {
        let kind = match self.kind {
            Kind::Bitmap => 0,
            Kind::Glyphs => 1,
            Kind::Message => 2,
        };
        (self.is_doubtful, kind)
    }
}

impl Source {
    /// The kind, and the index of at least one table. Only glyphs, and the rows of a message, come from several.
    pub(super) fn choose(&self, choices: &Choices) -> Result<(Kind, Vec<usize>), ImportError> {
        let candidates = match choices.table {
            Some(index) if index < self.tables.len() => index..index + 1,
            Some(_) => return Err(ImportError::new(message!(NoSuchTable))),
            None => 0..self.tables.len(),
        };
        let is_wanted = |look: &Look| choices.kind.is_none_or(|kind| kind == look.kind);
        let looks: Vec<Look> =
            candidates.clone().filter_map(|index| self.look(index)).filter(is_wanted).collect();
        let Some(best) = looks.iter().min_by_key(|look| look.rank()) else {
            let longest = candidates.rev().max_by_key(|&index| self.tables[index].values.len()).unwrap_or(0);
            let is_dots = self.tables[longest].bytes().all(|value| value < 0x20);
            let fallback = if is_dots { Kind::Glyphs } else { Kind::Message };
            return Ok((choices.kind.unwrap_or(fallback), vec![longest]));
        };
        let texts: Vec<usize> =
            looks.iter().filter(|look| look.kind == Kind::Message).map(|look| look.index).collect();
        if let Some(rows) = rows::among(&self.tables, &texts).filter(|_| best.kind == Kind::Message) {
            return Ok((Kind::Message, rows));
        }
        let equals = looks.iter().filter(|look| look.rank() == best.rank()).map(|look| look.index);
        Ok((best.kind, if best.kind == Kind::Glyphs { equals.collect() } else { vec![best.index] }))
    }

    /// A sentence for each of the first few tables that may be glyphs, but whose length cannot be told.
    pub(super) fn unreadable_glyphs(&self, chosen: &[usize]) -> impl Iterator<Item = Message> {
        let left_out =
            (0..self.tables.len()).filter(|index| !chosen.contains(index)).map(|index| &self.tables[index]);
        let sentence = |table: &Table| {
            Some(message!(
                TableIgnored,
                name = quoted(&table.name),
                problem = table.fault.as_ref()?.with_its_line()
            ))
        };
        left_out
            .filter(|table| glyphs::holds_dots(table) && !is_doubtful(table, Kind::Glyphs))
            .filter_map(sentence)
            .take(8)
    }

    fn look(&self, index: usize) -> Option<Look> {
        let (table, nearby) = (&self.tables[index], self.nearby(index));
        let is_declared = |kind: &Kind| {
            let header = format!("lcdlab {}", kind.name());
            nearby.iter().any(|line| line.contains(&header))
        };
        if let Some(kind) = Kind::ALL.into_iter().find(is_declared) {
            return Some(Look { index, kind, is_doubtful: false });
        }
        let kind = match table.usage {
            Usage::Glyph => Kind::Glyphs,
            Usage::Bitmap if table.values.len() >= 8 => Kind::Bitmap,
            _ if dots::size_of(table).is_some() => Kind::Bitmap,
            _ if bitmap::has_stated_size(table, nearby) => Kind::Bitmap,
            _ if glyphs::is_likely(table) => Kind::Glyphs,
            _ if font::is_one(table) => Kind::Bitmap,
            _ if bitmap::is_likely(table, nearby) => Kind::Bitmap,
            _ if message::is_likely(table) => Kind::Message,
            _ => return None,
        };
        Some(Look { index, kind, is_doubtful: is_doubtful(table, kind) })
    }
}

fn is_doubtful(table: &Table, kind: Kind) -> bool {
    let is_blank = table.values.iter().all(|&value| value == 0);
    let is_one_blank_glyph = kind == Kind::Glyphs && matches!(table.values.len(), 7 | 8);
    match table.usage {
        Usage::Glyph => false,
        Usage::WideNumbers if kind == Kind::Glyphs => true,
        _ => is_blank && !is_one_blank_glyph || kind != Kind::Bitmap && table.is_named_for_other_data(),
    }
}

use lcdlab_messages::{Message, message};

use super::choices::Choices;
use crate::error::quoted;
use crate::read::Table;
use crate::{ImportError, Kind};

/// A table, and the lines in which its comments may be.
pub(super) struct Reading<'a> {
    pub(super) table: &'a Table,
    pub(super) nearby: &'a [String],
    pub(super) file: &'a [String],
    pub(super) choices: &'a Choices,
    pub(super) guesses: &'a mut Vec<Message>,
}

impl Reading<'_> {
    pub(super) fn mentions(&self, words: &str) -> bool {
        self.nearby.iter().any(|line| line.contains(words))
    }

    pub(super) fn guess(&mut self, guess: Message) {
        if !self.guesses.contains(&guess) {
            self.guesses.push(guess);
        }
    }

    pub(super) fn check_fits(&self, values: &[u64], most: u64, kind: Kind) -> Result<(), ImportError> {
        match (1..).zip(values).find(|&(_, &value)| value > most) {
            None => Ok(()),
            Some((entry, value)) => {
                let value = format!("{value:#X}");
                Err(self.error(message!(EntryTooLarge, entry, value, kind = kind.name())))
            }
        }
    }

    /// The entries, if each fits the byte that `kind` is made of.
    pub(super) fn bytes(&self, kind: Kind) -> Result<Vec<u8>, ImportError> {
        let values: Vec<u64> = self.table.bytes().collect();
        self.check_fits(&values, 0xFF, kind)?;
        Ok(values.into_iter().map(|value| value as u8).collect())
    }

    pub(super) fn error(&self, problem: Message) -> ImportError {
        ImportError::at(self.table.line, message!(InTable, table = quoted(&self.table.name), problem))
    }
}

use super::choices::Choices;
use crate::ImportError;
use crate::error::quoted;
use crate::read::Table;

/// A table, and the lines in which its comments may be.
pub(super) struct Reading<'a> {
    pub(super) table: &'a Table,
    pub(super) nearby: &'a [String],
    pub(super) file: &'a [String],
    pub(super) choices: &'a Choices,
    pub(super) guesses: &'a mut Vec<String>,
}

impl Reading<'_> {
    pub(super) fn mentions(&self, words: &str) -> bool {
        self.nearby.iter().any(|line| line.contains(words))
    }

    pub(super) fn guess(&mut self, guess: impl Into<String>) {
        let guess = guess.into();
        if !self.guesses.contains(&guess) {
            self.guesses.push(guess);
        }
    }

    pub(super) fn check_fits(&self, values: &[u64], most: u64, what: &str) -> Result<(), ImportError> {
        match (1..).zip(values).find(|&(_, &value)| value > most) {
            None => Ok(()),
            Some((entry, value)) => {
                Err(self.error(format!("entry {entry} is {value:#X}, too large for {what}")))
            }
        }
    }

    /// The entries, if each fits the byte that holds `what`.
    pub(super) fn bytes(&self, what: &str) -> Result<Vec<u8>, ImportError> {
        let values: Vec<u64> = self.table.bytes().collect();
        self.check_fits(&values, 0xFF, what)?;
        Ok(values.into_iter().map(|value| value as u8).collect())
    }

    pub(super) fn error(&self, problem: String) -> ImportError {
        ImportError::at(self.table.line, format!("in {}, {problem}", quoted(&self.table.name)))
    }
}

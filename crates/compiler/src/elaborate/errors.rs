use lcdlab_messages::Message;
use lcdlab_source::SourceRange;

use crate::limits;

const MAX_ERRORS: usize = 10;

/// The errors of items that failed while elaboration went on.
#[derive(Default)]
pub struct Errors(Vec<Message>);

impl Errors {
    pub const fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn wants_more(&self) -> bool {
        self.0.len() < MAX_ERRORS && !self.0.iter().any(limits::is_exceeded)
    }

    /// One that only repeats another is dropped.
    pub fn note(&mut self, error: Message) {
        if self.0.iter().all(|known| !known.repeats(&error)) {
            self.0.push(error);
        }
    }

    /// All of them in the order of the source, or else what `outcome` holds.
    pub fn or<T>(mut self, outcome: Result<T, Message>) -> Result<T, Vec<Message>> {
        match outcome {
            Ok(value) if self.is_empty() => return Ok(value),
            Ok(_) => {}
            Err(error) => self.note(error),
        }
        self.0.sort_by_key(|error| error.range.map(SourceRange::start));
        Err(self.0)
    }
}

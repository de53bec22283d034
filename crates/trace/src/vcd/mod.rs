//! The value change dump, as a stream of words.

mod body;
mod codes;
mod header;
mod words;

use lcdlab_messages::message;

use self::body::Body;
use self::header::Header;
use self::words::{Located, is_space};
use crate::notices::Notices;
use crate::{Options, Sink, Summary, TraceError};

const LONGEST_WORD: usize = 1 << 20;

pub(crate) struct Vcd {
    header: Header,
    body: Option<Body>,
    /// A word that the last piece ended in the middle of.
    unfinished: Vec<u8>,
    lines_read: u64,
}

impl Vcd {
    pub fn new(options: Options) -> Self {
        Self { header: Header::new(options), body: None, unfinished: Vec::new(), lines_read: 0 }
    }

    pub fn feed(&mut self, mut bytes: &[u8], sink: &mut dyn Sink) -> Result<(), TraceError> {
        if let Some(end) =
            bytes.iter().position(|&byte| is_space(byte)).filter(|_| !self.unfinished.is_empty())
        {
            let word = [&std::mem::take(&mut self.unfinished), &bytes[..=end]].concat();
            self.read(&word, sink)?;
            bytes = &bytes[end + 1..];
        }
        let whole = bytes.iter().rposition(|&byte| is_space(byte)).map_or(0, |last| last + 1);
        self.read(&bytes[..whole], sink)?;
        if self.unfinished.len() + bytes.len() - whole > LONGEST_WORD {
            return Err(TraceError::new(message!(VcdWordTooLong)).on_line(self.lines_read + 1));
        }
        self.unfinished.extend_from_slice(&bytes[whole..]);
        Ok(())
    }

    pub fn notices(&self) -> Option<&Notices> {
        self.body.as_ref().map(Body::notices)
    }

    pub fn finish(mut self, is_cut_short: bool, sink: &mut dyn Sink) -> Result<Summary, TraceError> {
        let lacks_line_end = !self.unfinished.is_empty();
        // The last word may be half of one, so it is no error if it makes no sense.
        let last_word = self.feed(b"\n", sink);
        let Some(body) = self.body else {
            last_word?;
            return Err(TraceError::new(message!(VcdEndsInHeader)).on_line(self.lines_read));
        };
        body.finish(is_cut_short || lacks_line_end, sink)
    }

    /// `text` ends with a space.
    fn read(&mut self, text: &[u8], sink: &mut dyn Sink) -> Result<(), TraceError> {
        let located = self.read_words(text, sink);
        located.map_err(|(at, error)| error.on_line(self.lines_read + count_lines(&text[..at]) + 1))?;
        self.lines_read += count_lines(text);
        Ok(())
    }

    fn read_words(&mut self, text: &[u8], sink: &mut dyn Sink) -> Result<(), Located> {
        let mut at = 0;
        while self.body.is_none() && at < text.len() {
            let length = text[at..].iter().position(|&byte| is_space(byte)).unwrap_or(0);
            if length > 0 {
                self.body = self.header.word(&text[at..at + length]).map_err(|error| (at, error))?;
            }
            at += length + 1;
        }
        self.body.as_mut().map_or(Ok(()), |body| body.read(text, at, sink))
    }
}

/// Counts in bytes, 255 at a time, which the compiler turns into vector instructions.
fn count_lines(text: &[u8]) -> u64 {
    let in_block = |block: &[u8]| block.iter().fold(0u8, |count, &byte| count + u8::from(byte == b'\n'));
    text.chunks(224).map(|block| u64::from(in_block(block))).sum()
}

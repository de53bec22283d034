//! Undoes gzip and UTF-16, a piece at a time.

use std::io::Write;

use flate2::write::MultiGzDecoder;
use lcdlab_messages::{Argument, message};

use crate::TraceError;

pub(crate) type Output<'a> = &'a mut dyn FnMut(&[u8]) -> Result<(), TraceError>;

/// Waveforms compress by up to about 30 to 1; a bomb does by a thousand.
const MAX_RATIO: u64 = 250;
const FREE_OF_RATIO: u64 = 16 << 20;

pub(crate) struct Gunzip {
    decoder: MultiGzDecoder<Vec<u8>>,
    packed: u64,
    unpacked: u64,
}

impl Gunzip {
    pub fn new() -> Self {
        Self { decoder: MultiGzDecoder::new(Vec::new()), packed: 0, unpacked: 0 }
    }

    pub fn feed(&mut self, bytes: &[u8], output: Output) -> Result<(), TraceError> {
        for piece in bytes.chunks(4096) {
            let written = self.decoder.write_all(piece).and_then(|()| self.decoder.flush());
            written.map_err(|error| {
                TraceError::new(message!(GzipDamaged, offset = self.packed, error = Argument::symbol(&error)))
            })?;
            self.packed += piece.len() as u64;
            self.unpacked += self.decoder.get_ref().len() as u64;
            if self.unpacked > FREE_OF_RATIO.max(self.packed * MAX_RATIO) {
                return Err(TraceError::new(message!(GzipRatio, limit = MAX_RATIO)));
            }
            output(self.decoder.get_ref())?;
            self.decoder.get_mut().clear();
        }
        Ok(())
    }

    pub fn is_complete(&mut self) -> bool {
        self.decoder.try_finish().is_ok()
    }
}

/// Turns text into single bytes. Beyond Latin-1 a UTF-16 character can only be in a name, and becomes `?`.
#[derive(Default)]
pub(crate) struct Narrower {
    /// Once known: for UTF-16, which byte of a pair is the low one.
    low_byte: Option<Option<usize>>,
    waiting: Vec<u8>,
}

impl Narrower {
    pub fn feed(&mut self, bytes: &[u8], output: Output) -> Result<(), TraceError> {
        if self.low_byte == Some(None) {
            return output(bytes);
        }
        self.waiting.extend_from_slice(bytes);
        if self.low_byte.is_none() {
            let (low_byte, mark) = match self.waiting[..] {
                [] | [_] | [_, _] => return Ok(()),
                [0xFF, 0xFE, ..] => (Some(0), 2),
                [0xFE, 0xFF, ..] => (Some(1), 2),
                [0xEF, 0xBB, 0xBF, ..] => (None, 3),
                [1..=127, 0, ..] => (Some(0), 0),
                [0, 1..=127, ..] => (Some(1), 0),
                _ => (None, 0),
            };
            self.low_byte = Some(low_byte);
            self.waiting.drain(..mark);
        }
        let Some(Some(low)) = self.low_byte else { return output(&std::mem::take(&mut self.waiting)) };
        let (pairs, odd) = self.waiting.as_chunks::<2>();
        let narrow: Vec<u8> =
            pairs.iter().map(|pair| if pair[1 - low] == 0 { pair[low] } else { b'?' }).collect();
        self.waiting = odd.to_vec();
        output(&narrow)
    }
}

//! The values. Nearly all belong to signals of no interest, so the loop does as little as it can with
//! each: it finds a word's end eight bytes at a time, and reads a timestamp only when a pin changes.

use lcdlab_messages::message;
use lcdlab_signal::Time;

use super::codes::Codes;
use super::words::{Located, Words};
use crate::decoder::Decoder;
use crate::error::quoted;
use crate::notices::Notices;
use crate::signal::{Bits, Event};
use crate::{Sink, Summary, TraceError};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Timescale {
    femtoseconds: u128,
}

impl Timescale {
    pub const NANOSECOND: Self = Self { femtoseconds: 1_000_000 };
    pub const SECOND: Self = Self { femtoseconds: 1_000_000_000_000_000 };

    pub fn parse(text: &str) -> Option<Self> {
        let text = text.to_ascii_lowercase();
        let femtoseconds = match text.strip_suffix("fs") {
            Some(count) => count.parse::<u64>().ok()?.into(),
            None => u128::from(text.parse::<Time>().ok()?.as_ps()) * 1000,
        };
        (femtoseconds > 0).then_some(Self { femtoseconds })
    }

    pub fn time(self, ticks: u128) -> Option<Time> {
        u64::try_from(ticks.checked_mul(self.femtoseconds)? / 1000).ok().map(Time::ps)
    }
}

/// What the end of the last piece left half done.
enum Pending {
    Nothing,
    Comment,
    /// A vector's value, or none if that was unreadable, awaiting its code.
    Vector(Option<Bits>),
}

pub(super) struct Body {
    decoder: Decoder,
    codes: Codes,
    timescale: Timescale,
    now: Time,
    pending: Pending,
}

impl Body {
    pub const fn new(decoder: Decoder, codes: Codes, timescale: Timescale) -> Self {
        Self { decoder, codes, timescale, now: Time::ZERO, pending: Pending::Nothing }
    }

    /// Reads `text`, which ends with a space, from `start` on.
    pub fn read(&mut self, text: &[u8], start: usize, sink: &mut dyn Sink) -> Result<(), Located> {
        let mut words = Words { text, start, at: start };
        let result = self.resume(&mut words, sink).and_then(|()| self.read_words(&mut words, sink));
        result.map_err(|error| (words.start.min(text.len()), error))
    }

    pub fn notices(&self) -> &Notices {
        &self.decoder.notices
    }

    pub fn finish(self, is_cut_short: bool, sink: &mut dyn Sink) -> Result<Summary, TraceError> {
        self.decoder.finish(self.now, is_cut_short || !matches!(self.pending, Pending::Nothing), sink)
    }

    fn resume(&mut self, words: &mut Words, sink: &mut dyn Sink) -> Result<(), TraceError> {
        match self.pending {
            Pending::Nothing => {}
            Pending::Comment => self.skip_comment(words),
            Pending::Vector(bits) => {
                if let Some(code) = words.next() {
                    self.pending = Pending::Nothing;
                    return self.watched(code)?.map_or(Ok(()), |id| self.change(id, bits, &mut None, sink));
                }
            }
        }
        Ok(())
    }

    fn read_words(&mut self, words: &mut Words, sink: &mut dyn Sink) -> Result<(), TraceError> {
        let mut unread_time = None;
        while let Some(word) = words.next() {
            let (digits, code) = match word[0] {
                b'#' => {
                    unread_time = Some(word);
                    continue;
                }
                b'0' | b'1' => word.split_at(1),
                b'b' | b'B' | b'r' | b'R' | b's' | b'S' => match words.next() {
                    Some(code) => (&word[1..], code),
                    None => {
                        self.pending = Pending::Vector(Bits::parse(&word[1..]));
                        break;
                    }
                },
                b'$' => {
                    if word.eq_ignore_ascii_case(b"$comment") {
                        self.skip_comment(words);
                    } else if word.eq_ignore_ascii_case(b"$dumpoff") {
                        unread_time.take().map_or(Ok(()), |word| self.set_time(word))?;
                        self.decoder.gaps.begin(self.now);
                        // The X that it gives every signal is not what the pins did.
                        self.skip_comment(words);
                    } else if word.eq_ignore_ascii_case(b"$dumpon") {
                        unread_time.take().map_or(Ok(()), |word| self.set_time(word))?;
                        self.decoder.gaps.end(self.now);
                    }
                    continue;
                }
                _ if Bits::parse(&word[..1]).is_some() => word.split_at(1),
                _ => return Err(TraceError::new(message!(VcdWord, text = quoted(word)))),
            };
            if let Some(id) = self.watched(code)? {
                self.change(id, Bits::parse(digits), &mut unread_time, sink)?;
            }
        }
        unread_time.map_or(Ok(()), |word| self.set_time(word))
    }

    #[inline]
    fn watched(&self, code: &[u8]) -> Result<Option<u32>, TraceError> {
        self.codes
            .id(code)
            .map(|id| Some(id).filter(|&id| self.decoder.watches(id)))
            .ok_or_else(|| undeclared(code))
    }

    #[inline(never)]
    fn change(
        &mut self,
        id: u32,
        bits: Option<Bits>,
        unread_time: &mut Option<&[u8]>,
        sink: &mut dyn Sink,
    ) -> Result<(), TraceError> {
        unread_time.take().map_or(Ok(()), |word| self.set_time(word))?;
        let bits = bits.ok_or_else(|| TraceError::new(message!(VcdDigit)))?;
        self.decoder.push(Event { at: self.now, id, bits }, sink)
    }

    fn set_time(&mut self, word: &[u8]) -> Result<(), TraceError> {
        let digits = str::from_utf8(&word[1..]).unwrap_or_default();
        let ticks = digits
            .strip_suffix(".0")
            .unwrap_or(digits)
            .parse()
            .map_err(|_| TraceError::new(message!(VcdTimeNotWhole, text = quoted(word))))?;
        let time = self
            .timescale
            .time(ticks)
            .ok_or_else(|| TraceError::new(message!(VcdTimeTooLate, text = quoted(word))))?;
        if time < self.now {
            return Err(TraceError::new(message!(VcdTimeOutOfOrder, text = quoted(word))));
        }
        self.now = time;
        Ok(())
    }

    fn skip_comment(&mut self, words: &mut Words) {
        self.pending = if words.any(|word| word.eq_ignore_ascii_case(b"$end")) {
            Pending::Nothing
        } else {
            Pending::Comment
        };
    }
}

#[cold]
fn undeclared(code: &[u8]) -> TraceError {
    TraceError::new(message!(VcdUnknownCode, code = quoted(code)))
}

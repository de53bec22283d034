//! A sigrok session: a zip of a `metadata` file and numbered files of raw samples.

use std::io::{Cursor, Read};
use std::ops::Range;
use std::rc::Rc;

use flate2::bufread::DeflateDecoder;
use lcdlab_messages::{Argument, Message, message};
use lcdlab_signal::Frequency;
use rawzip::{CompressionMethod, ZipArchive};

use crate::decoder::{Decoder, Sampling};
use crate::error::printable;
use crate::signal::{Bits, Event, Signal};
use crate::{Options, Sink, Summary, TraceError};

/// A zip's directory is at its end, so the whole file is held.
const MAX_FILE_BYTES: usize = 16 << 20;
const MAX_SAMPLE_BYTES: u64 = 2 << 30;
const MAX_METADATA_BYTES: u64 = 1 << 16;
const SAMPLES_PER_STEP: u64 = 1 << 19;

#[derive(Default)]
pub(crate) struct Session {
    file: Vec<u8>,
    samples: Option<Samples>,
}

struct Member {
    name: String,
    bytes: Range<usize>,
    is_deflated: bool,
    size: u64,
}

struct Samples {
    file: Rc<[u8]>,
    /// Last first.
    members: Vec<Member>,
    stream: Box<dyn Read>,
    unit: usize,
    rate: Frequency,
    decoder: Decoder,
    count: u64,
    last: Option<u64>,
}

fn unusable(cause: Message) -> TraceError {
    TraceError::new(message!(SigrokDamaged, cause))
}

fn damaged(cause: impl std::fmt::Display) -> TraceError {
    TraceError::new(message!(SigrokDamaged, cause = Argument::symbol(&cause)))
}

impl Session {
    pub fn append(&mut self, bytes: &[u8]) -> Result<(), TraceError> {
        if self.file.len() + bytes.len() > MAX_FILE_BYTES {
            return Err(TraceError::new(message!(SigrokTooLarge)));
        }
        self.file.extend_from_slice(bytes);
        Ok(())
    }

    pub fn work(&mut self, options: &Options, sink: &mut dyn Sink) -> Result<bool, TraceError> {
        match &mut self.samples {
            Some(samples) => samples.step(sink),
            None => {
                self.samples = Some(Samples::open(std::mem::take(&mut self.file).into(), options)?);
                Ok(true)
            }
        }
    }

    pub fn finish(self, sink: &mut dyn Sink) -> Result<Summary, TraceError> {
        let samples = self.samples.ok_or_else(|| unusable(message!(SigrokNotOpened)))?;
        samples.decoder.finish(samples.rate.cycles(samples.count.saturating_sub(1)), false, sink)
    }
}

impl Member {
    fn all_in(file: &[u8]) -> Result<Vec<Self>, rawzip::Error> {
        let archive = ZipArchive::from_slice(file)?;
        let (mut entries, mut members) = (archive.entries(), Vec::new());
        while let Some(entry) = entries.next_entry()? {
            let (start, end) = archive.get_entry(entry.wayfinder())?.compressed_data_range();
            members.push(Self {
                name: printable(entry.file_path().as_ref()),
                bytes: start as usize..end as usize,
                is_deflated: entry.compression_method() == CompressionMethod::DEFLATE,
                size: entry.uncompressed_size_hint(),
            });
        }
        Ok(members)
    }

    /// Never gives more than the stated size, which is what the limit is checked against.
    fn open(&self, file: &Rc<[u8]>) -> Box<dyn Read> {
        let mut cursor = Cursor::new(Rc::clone(file));
        cursor.set_position(self.bytes.start as u64);
        let stored = cursor.take(self.bytes.len() as u64);
        if self.is_deflated {
            Box::new(DeflateDecoder::new(stored).take(self.size))
        } else {
            Box::new(stored.take(self.size))
        }
    }
}

impl Samples {
    fn open(file: Rc<[u8]>, options: &Options) -> Result<Self, TraceError> {
        let mut members = Member::all_in(&file).map_err(damaged)?;
        let mut metadata = String::new();
        let member = members
            .iter()
            .find(|member| member.name == "metadata")
            .ok_or_else(|| unusable(message!(SigrokWithoutMetadata)))?;
        member.open(&file).take(MAX_METADATA_BYTES).read_to_string(&mut metadata).map_err(damaged)?;
        let pairs = || {
            metadata
                .lines()
                .filter_map(|line| line.split_once('='))
                .map(|(key, value)| (key.trim(), value.trim()))
        };
        let setting = |name: &str| pairs().find(|pair| pair.0 == name).map_or("", |pair| pair.1);

        let rate =
            setting("samplerate").parse().or_else(|_| setting("samplerate").parse().map(Frequency::hz));
        let rate = rate.map_err(|_| unusable(message!(SigrokWithoutRate)))?;
        if !pairs().any(|pair| pair.0.starts_with("probe")) && pairs().any(|pair| pair.0.contains("analog")) {
            return Err(TraceError::new(message!(SigrokAnalogue)));
        }
        let unit: usize = setting("unitsize")
            .parse()
            .ok()
            .filter(|unit| (1..=8).contains(unit))
            .ok_or_else(|| unusable(message!(SigrokUnitSize)))?;
        let probe = |(key, name): (&str, &str)| {
            let id = key
                .strip_prefix("probe")?
                .parse::<u32>()
                .ok()?
                .checked_sub(1)
                .filter(|&id| id < 8 * unit as u32)?;
            Some(Signal::new(&printable(name.as_bytes()), id, 1))
        };
        let signals: Vec<Signal> = pairs().filter_map(probe).collect();

        let number = |member: &Member| match member.name.strip_prefix(setting("capturefile"))? {
            "" => Some(0),
            suffix => suffix.strip_prefix('-')?.parse::<u32>().ok(),
        };
        members.retain(|member| number(member).is_some());
        members.sort_by_key(|member| std::cmp::Reverse(number(member)));
        if members.iter().fold(0u64, |sum, member| sum.saturating_add(member.size)) > MAX_SAMPLE_BYTES {
            return Err(TraceError::new(message!(SigrokTooManySamples)));
        }
        let decoder = Decoder::new(&signals, options.clone(), Sampling::Period(rate.period()))?;
        Ok(Self {
            file,
            members,
            stream: Box::new(std::io::empty()),
            unit,
            rate,
            decoder,
            count: 0,
            last: None,
        })
    }

    fn step(&mut self, sink: &mut dyn Sink) -> Result<bool, TraceError> {
        let mut block = Vec::new();
        if (&mut self.stream)
            .take(SAMPLES_PER_STEP * self.unit as u64)
            .read_to_end(&mut block)
            .map_err(damaged)?
            == 0
        {
            return Ok(self.members.pop().map(|member| self.stream = member.open(&self.file)).is_some());
        }
        let mut rest = &block[..];
        while let Some(bytes) = rest.get(..self.unit) {
            let sample = bytes.iter().rev().fold(0, |sample, &byte| sample << 8 | u64::from(byte));
            let changed = self.last.replace(sample).map_or(u64::MAX, |last| last ^ sample);
            for id in (0..8 * self.unit as u32).filter(|id| changed >> id & 1 != 0) {
                if self.decoder.watches(id) {
                    self.decoder.push(
                        Event { at: self.rate.cycles(self.count), id, bits: Bits::known(sample >> id & 1) },
                        sink,
                    )?;
                }
            }
            let repeats =
                1 + rest.iter().zip(&rest[self.unit..]).take_while(|(a, b)| a == b).count() / self.unit;
            self.count += repeats as u64;
            rest = &rest[repeats * self.unit..];
        }
        Ok(true)
    }
}

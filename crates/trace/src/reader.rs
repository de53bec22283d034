//! The one entry point: it tells the format from the first bytes, and hands on to a private reader.

use lcdlab_messages::{Message, message};

use crate::csv::Csv;
use crate::notices::Notices;
use crate::sigrok::Session;
use crate::sink::Summary;
use crate::unpack::{Gunzip, Narrower};
use crate::vcd::Vcd;
use crate::{Options, Sink, TraceError};

/// Enough of a file to tell its container, or its format.
const MAGIC_BYTES: usize = 9;
const SNIFF_BYTES: usize = 4096;
/// Not just any `$` word, since a test bench has those too.
const VCD_OPENINGS: [&str; 6] = ["$date", "$version", "$comment", "$timescale", "$scope", "$var"];

/// Reads VCD, gzipped VCD, sigrok sessions, and sigrok or Saleae CSV, in pieces of any size.
pub struct Reader<S> {
    container: Container,
    narrower: Narrower,
    format: Format,
    options: Options,
    sink: S,
}

enum Container {
    Unknown(Vec<u8>),
    Plain,
    Gzip(Box<Gunzip>),
    Session(Box<Session>),
}

enum Format {
    Unknown(Vec<u8>),
    Vcd(Box<Vcd>),
    Csv(Box<Csv>),
}

impl<S: Sink> Reader<S> {
    /// A reader that sends the display's pins to `sink`.
    pub fn new(options: Options, sink: S) -> Self {
        let (container, format) = (Container::Unknown(Vec::new()), Format::Unknown(Vec::new()));
        Self { container, narrower: Narrower::default(), format, options, sink }
    }

    /// The sink, as it stands.
    pub const fn sink(&self) -> &S {
        &self.sink
    }

    /// The notices so far, for a caller that stops before the end of the file.
    pub fn messages(&self) -> &[Message] {
        self.notices_so_far().map_or(&[], |notices| &notices.messages)
    }

    /// The same, in English.
    pub fn notices(&self) -> &[String] {
        self.notices_so_far().map_or(&[], |notices| &notices.english)
    }

    fn notices_so_far(&self) -> Option<&Notices> {
        match &self.format {
            Format::Vcd(vcd) => vcd.notices(),
            Format::Csv(csv) => csv.notices(),
            Format::Unknown(_) => None,
        }
    }

    /// Reads the next piece of the file.
    pub fn feed(&mut self, bytes: &[u8]) -> Result<(), TraceError> {
        let Self { container, narrower, format, options, sink } = self;
        let mut text = |bytes: &[u8]| narrower.feed(bytes, &mut |bytes| format.feed(bytes, options, sink));
        match container {
            Container::Plain => text(bytes),
            Container::Gzip(gunzip) => gunzip.feed(bytes, &mut text),
            Container::Session(session) => session.append(bytes),
            Container::Unknown(start) => {
                start.extend_from_slice(bytes);
                if start.len() < MAGIC_BYTES {
                    return Ok(());
                }
                let start = std::mem::take(start);
                *container = Container::of(&start)?;
                self.feed(&start)
            }
        }
    }

    /// Once the whole file is fed, does a few milliseconds of the work that is left, and says whether
    /// there is more. Calling it is optional: [`Self::finish`] does all that remains.
    pub fn work(&mut self) -> Result<bool, TraceError> {
        match &mut self.container {
            Container::Session(session) => session.work(&self.options, &mut self.sink),
            _ => Ok(false),
        }
    }

    /// Ends the file. One that was cut short gives what was read, with a notice.
    pub fn finish(mut self) -> Result<(S, Summary), TraceError> {
        while self.work()? {}
        let is_cut_short = match self.container {
            Container::Session(session) => {
                return session.finish(&mut self.sink).map(|summary| (self.sink, summary));
            }
            Container::Gzip(mut gunzip) => !gunzip.is_complete(),
            Container::Unknown(start) if !start.trim_ascii().is_empty() => return Err(not_a_waveform()),
            Container::Unknown(_) | Container::Plain => false,
        };
        self.format.settle(&self.options, &mut self.sink)?;
        let summary = match self.format {
            Format::Vcd(vcd) => vcd.finish(is_cut_short, &mut self.sink),
            Format::Csv(csv) => csv.finish(is_cut_short, &mut self.sink),
            Format::Unknown(_) => Err(TraceError::new(message!(EmptyFile))),
        };
        summary.map(|summary| (self.sink, summary))
    }
}

impl Container {
    fn of(start: &[u8]) -> Result<Self, TraceError> {
        match start {
            [0x1F, 0x8B, ..] => Ok(Self::Gzip(Box::new(Gunzip::new()))),
            [b'P', b'K', 3, 4, ..] => Ok(Self::Session(Box::default())),
            _ if is_fst_or_ghw(start) => Err(TraceError::new(message!(FstOrGhw))),
            _ => Ok(Self::Plain),
        }
    }
}

fn not_a_waveform() -> TraceError {
    TraceError::new(message!(NotAWaveform))
}

pub(crate) fn is_fst_or_ghw(start: &[u8]) -> bool {
    const FST_HEADER: &[u8] = &[0, 0, 0, 0, 0, 0, 0, 1, 0x49];
    const FST_WRAPPER: &[u8] = &[0xFE, 0, 0, 0];
    [b"GHDLwave", FST_HEADER, FST_WRAPPER].iter().any(|magic| start.starts_with(magic))
}

impl Format {
    fn feed(&mut self, bytes: &[u8], options: &Options, sink: &mut dyn Sink) -> Result<(), TraceError> {
        match self {
            Self::Vcd(vcd) => vcd.feed(bytes, sink),
            Self::Csv(csv) => csv.feed(bytes, sink),
            Self::Unknown(start) => {
                start.extend_from_slice(bytes);
                if start.len() < SNIFF_BYTES { Ok(()) } else { self.settle(options, sink) }
            }
        }
    }

    fn settle(&mut self, options: &Options, sink: &mut dyn Sink) -> Result<(), TraceError> {
        let Self::Unknown(start) = self else { return Ok(()) };
        let start = std::mem::take(start);
        let sample = &start[..start.len().min(SNIFF_BYTES)];
        // sigrok-cli and some simulators put a line of their own ahead of the header.
        let opens_vcd = |line: &[u8]| {
            let line = line.trim_ascii_start().to_ascii_lowercase();
            VCD_OPENINGS.iter().any(|command| line.starts_with(command.as_bytes()))
        };
        let is_vcd = sample.split(|&byte| byte == b'\n').any(opens_vcd);
        *self = match sample.trim_ascii() {
            [] if start.len() < SNIFF_BYTES => return Ok(()),
            _ if is_vcd => Self::Vcd(Box::new(Vcd::new(options.clone()))),
            _ if Csv::could_be(sample) => Self::Csv(Box::new(Csv::new(options.clone()))),
            _ => return Err(not_a_waveform()),
        };
        self.feed(&start, options, sink)
    }
}

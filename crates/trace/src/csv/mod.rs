//! sigrok's CSV, with a row for each sample, and Saleae's, with a row for each change.

mod times;

use lcdlab_messages::message;
use lcdlab_signal::{Frequency, Time};

use self::times::Times;
use crate::decoder::{Decoder, Sampling};
use crate::error::{printable, quoted};
use crate::notices::Notices;
use crate::signal::{Bits, Event, Signal};
use crate::{Options, Sink, Summary, TraceError};

const LONGEST_LINE: usize = 1 << 16;
const SEPARATORS: [u8; 3] = [b'\t', b';', b','];

#[derive(Default)]
pub(crate) struct Csv {
    options: Options,
    unfinished: Vec<u8>,
    line: u64,
    names: Vec<String>,
    rate: Option<Frequency>,
    times: Option<Times>,
    time_column: usize,
    has_heading: bool,
    /// The first rows of a file without a heading, until they show whether they start with a time.
    first_rows: Vec<Vec<u8>>,
    /// Whether the last column marks the trigger, and has no name.
    has_trigger: bool,
    separator: u8,
    decoder: Option<Decoder>,

    rows: u64,
    now: Time,
    last_row: Vec<u8>,
}

impl Csv {
    pub fn new(options: Options) -> Self {
        Self { options, ..Self::default() }
    }

    pub fn could_be(sample: &[u8]) -> bool {
        let is_heading = |line: &[u8]| {
            let start = line.trim_ascii().to_ascii_lowercase();
            let is_time =
                cells(&start, separator_in(line)).next().is_some_and(|first| first.starts_with(b"time"));
            start.starts_with(b"; samplerate") || is_time && cells(line, separator_in(line)).count() > 2
        };
        sample.split(|&byte| matches!(byte, b'\n' | b'\r')).any(|line| has_levels(line) || is_heading(line))
    }

    pub fn notices(&self) -> Option<&Notices> {
        self.decoder.as_ref().map(|decoder| &decoder.notices)
    }

    pub fn feed(&mut self, bytes: &[u8], sink: &mut dyn Sink) -> Result<(), TraceError> {
        let mut line = std::mem::take(&mut self.unfinished);
        for piece in bytes.split_inclusive(|&byte| matches!(byte, b'\n' | b'\r')) {
            if line.len() + piece.len() > LONGEST_LINE {
                return Err(TraceError::new(message!(CsvLineTooLong)).on_line(self.line + 1));
            }
            line.extend_from_slice(piece);
            if let Some(&end @ (b'\n' | b'\r')) = piece.last() {
                self.read_line(line.trim_ascii(), sink).map_err(|error| error.on_line(self.line + 1))?;
                self.line += u64::from(end == b'\n');
                line.clear();
            }
        }
        self.unfinished = line;
        Ok(())
    }

    pub fn finish(mut self, is_cut_short: bool, sink: &mut dyn Sink) -> Result<Summary, TraceError> {
        let last_line = self.feed(b"\n", sink).and_then(|()| self.read_first_rows(sink));
        match self.decoder {
            Some(decoder) => decoder.finish(self.now, is_cut_short || last_line.is_err(), sink),
            None => last_line.and(Err(TraceError::new(message!(CsvWithoutRows)))),
        }
    }

    fn read_line(&mut self, line: &[u8], sink: &mut dyn Sink) -> Result<(), TraceError> {
        if self.times.is_none() && self.decoder.is_some() && line == self.last_row {
            self.now = self.next_sample_time();
            return Ok(());
        }
        let is_filler = line.iter().all(|byte| SEPARATORS.contains(byte) || b"\" ".contains(byte));
        let starts_with_number = matches!(line, [b'0'..=b'9' | b'-', ..] | [b'"', b'0'..=b'9' | b'-', ..]);
        let names_channels_by_number = line.starts_with(b"0,1,2");
        let follows_heading = self.times.is_some() && !self.names.is_empty() && has_levels(line);
        let is_row =
            self.decoder.is_some() || follows_heading || starts_with_number && !names_channels_by_number;
        match line {
            _ if is_filler => Ok(()),
            [b';' | b'#', comment @ ..] | [b'"', b';', comment @ ..] => {
                self.read_comment(&printable(comment));
                Ok(())
            }
            _ if is_row && self.decoder.is_none() && !self.has_heading => {
                self.first_rows.push(line.into());
                if self.first_rows.len() < 3 { Ok(()) } else { self.read_first_rows(sink) }
            }
            _ if is_row => self.read_row(line, sink),
            _ => {
                self.read_heading(line);
                Ok(())
            }
        }
    }

    fn read_comment(&mut self, comment: &str) {
        let Some((key, value)) = comment.trim_matches([' ', '"', ',', ';']).split_once(':') else { return };
        if key.eq_ignore_ascii_case("samplerate") {
            self.rate = value.parse().ok();
        } else if key.to_ascii_lowercase().starts_with("channels") {
            self.names =
                value.split([',', ';', '?']).map(|name| name.trim_matches([' ', '"']).into()).collect();
        }
    }

    fn read_heading(&mut self, line: &[u8]) {
        let separator = separator_in(line);
        let mut cells: Vec<String> = cells(line, separator).map(printable).collect();
        self.has_heading = true;
        let is_first = Times::under(&cells[0], self.rate).is_some();
        let later = cells.iter().position(|cell| Times::is_plainly(cell)).filter(|_| !is_first);
        self.time_column = later.unwrap_or(0);
        self.times = Times::under(&cells[self.time_column], self.rate);
        if self.times.is_some() {
            cells.remove(self.time_column);
        }
        self.has_trigger = cells.pop_if(|last| last.eq_ignore_ascii_case("trigger")).is_some();
        if cells.len() > 1 && !cells.iter().all(|cell| cell.eq_ignore_ascii_case("logic")) {
            self.names = cells;
        }
    }

    /// Without labels, sigrok may still put the time before the channels, and the trigger after them.
    fn read_first_rows(&mut self, sink: &mut dyn Sink) -> Result<(), TraceError> {
        let rows = std::mem::take(&mut self.first_rows);
        let Some(last) = rows.last() else { return Ok(()) };
        let row: Vec<&[u8]> = cells(last, separator_in(last)).collect();
        if self.rate.is_some() && Bits::parse(row[0]).filter(|_| row[0].len() == 1).is_none() {
            self.times = Times::under("time", self.rate);
        }
        self.has_trigger =
            !self.names.is_empty() && row.len() == self.names.len() + usize::from(self.times.is_some()) + 1;
        rows.iter().try_for_each(|row| self.read_row(row, sink))
    }

    fn next_sample_time(&mut self) -> Time {
        self.rows += 1;
        self.rate.map_or(Time::ZERO, |rate| rate.cycles(self.rows - 1))
    }

    fn read_row(&mut self, line: &[u8], sink: &mut dyn Sink) -> Result<(), TraceError> {
        if self.decoder.is_none() {
            self.start(line)?;
        }
        let mut row: Vec<&[u8]> = cells(line, self.separator).collect();
        let at = match &mut self.times {
            Some(times) if self.time_column < row.len() => {
                times.read(row.remove(self.time_column), self.now)?
            }
            Some(_) => return Err(TraceError::new(message!(CsvRowWithoutTime))),
            None => self.next_sample_time(),
        };
        if self.has_trigger && row.len() == self.names.len() + 1 {
            row.pop();
        }
        if row.len() < self.names.len() || row[self.names.len()..].iter().any(|cell| !cell.is_empty()) {
            return Err(TraceError::new(message!(
                CsvRowLength,
                found = row.len(),
                needed = self.names.len()
            )));
        }
        let before = cells(&self.last_row, self.separator)
            .enumerate()
            .filter_map(|(column, cell)| (self.times.is_none() || column != self.time_column).then_some(cell))
            .chain(std::iter::repeat(&b"?"[..]));
        for ((id, cell), _) in (0..).zip(row).zip(before).filter(|((_, cell), before)| cell != before) {
            let Some(decoder) = self.decoder.as_mut().filter(|decoder| decoder.watches(id)) else { continue };
            match Bits::parse(cell).filter(|_| cell.len() == 1) {
                Some(bits) => decoder.push(Event { at, id, bits }, sink)?,
                None if decoder.spare(id) => {}
                None => return Err(TraceError::new(message!(CsvLevel, text = quoted(cell)))),
            }
        }
        (self.now, self.last_row) = (at, line.into());
        Ok(())
    }

    fn start(&mut self, first_row: &[u8]) -> Result<(), TraceError> {
        self.separator = separator_in(first_row);
        self.names.truncate(self.names.iter().rposition(|name| !name.is_empty()).map_or(0, |last| last + 1));
        if self.names.is_empty() {
            let channels = cells(first_row, self.separator).count() - usize::from(self.times.is_some());
            self.names = (0..channels).map(|channel| format!("channel{channel}")).collect();
        }
        if self.times.is_none() && self.rate.is_none() {
            return Err(TraceError::new(message!(CsvWithoutTimes)));
        }
        let signals: Vec<Signal> =
            (0..).zip(&self.names).map(|(id, name)| Signal::new(name, id, 1)).collect();
        let sampling = self.rate.map_or(Sampling::Unstated, |rate| Sampling::Period(rate.period()));
        self.decoder = Some(Decoder::new(&signals, self.options.clone(), sampling)?);
        Ok(())
    }
}

/// Every bus has at least two lines.
fn has_levels(line: &[u8]) -> bool {
    cells(line, separator_in(line)).filter(|cell| matches!(cell, [b'0' | b'1'])).count() >= 2
}

fn separator_in(line: &[u8]) -> u8 {
    SEPARATORS.into_iter().find(|separator| line.contains(separator)).unwrap_or(b',')
}

fn cells(line: &[u8], separator: u8) -> impl Iterator<Item = &[u8]> {
    line.split(move |&byte| byte == separator).map(|cell| match cell.trim_ascii() {
        [b'"', inside @ .., b'"'] => inside,
        bare => bare,
    })
}

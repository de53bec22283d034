//! Draws a waveform, and writes it in each format.

use std::fmt::Write as _;
use std::io::Write as _;

use flate2::Compression;
use flate2::write::{DeflateEncoder, GzEncoder};

pub const US: u64 = 1_000;
pub const MS: u64 = 1_000_000;

/// Times are in nanoseconds. A signal is declared by its first use, as in `tb.e` or `tb.data[7:0]`.
#[derive(Clone, Default)]
pub struct Wave {
    pub now: u64,
    paths: Vec<String>,
    changes: Vec<(u64, usize, String)>,
}

fn width_of(path: &str) -> usize {
    let range = path.rsplit_once('[').and_then(|(_, range)| range.trim_end_matches(']').split_once(':'));
    range.map_or(1, |(left, right)| left.parse::<usize>().unwrap().abs_diff(right.parse().unwrap()) + 1)
}

impl Wave {
    pub fn wait(&mut self, ns: u64) -> &mut Self {
        self.now += ns;
        self
    }

    pub fn rewind(&mut self) -> &mut Self {
        self.now = 0;
        self
    }

    pub fn set(&mut self, path: &str, value: impl Into<u8>) -> &mut Self {
        self.set_digits(path, &format!("{:b}", value.into()))
    }

    pub fn set_digits(&mut self, path: &str, digits: &str) -> &mut Self {
        let index = self.paths.iter().position(|known| known == path).unwrap_or(self.paths.len());
        if index == self.paths.len() {
            self.paths.push(path.into());
        }
        self.changes.push((self.now, index, digits.into()));
        self
    }

    /// Lets a clock or counter run from time 0.
    pub fn free_running(&mut self, path: &str, step: u64, steps: u64) -> &mut Self {
        self.rewind();
        for count in 0..steps {
            self.set(path, (count % (1 << width_of(path))) as u8).wait(step);
        }
        self
    }

    /// Replaces all that a signal does.
    pub fn stuck(&mut self, path: &str, digits: &str) -> &mut Self {
        self.changes.retain(|change| self.paths[change.1] != path);
        self.rewind().set_digits(path, digits)
    }

    /// Makes single lines into the bits of one port, from its right. A name that is not in use is a bit at rest.
    pub fn packed(&self, port: &str, lines: &[&str]) -> Self {
        let (mut packed, mut digits) = (Self::default(), vec![b'0'; lines.len()]);
        for (at, index, value) in self.in_order() {
            packed.now = *at;
            if let Some(bit) = lines.iter().position(|line| *line == self.paths[*index]) {
                digits[lines.len() - 1 - bit] = value.as_bytes()[0];
                packed.set_digits(port, str::from_utf8(&digits).unwrap());
            } else {
                packed.set_digits(&self.paths[*index], value);
            }
        }
        packed.now = self.end();
        packed
    }

    fn in_order(&self) -> Vec<&(u64, usize, String)> {
        let mut changes: Vec<_> = self.changes.iter().collect();
        changes.sort_by_key(|change| change.0);
        changes
    }

    fn end(&self) -> u64 {
        self.changes.iter().map(|change| change.0).fold(self.now, u64::max)
    }

    pub fn vcd(&self) -> String {
        let mut text = String::from("$timescale 1ns $end\n");
        for (index, path) in self.paths.iter().enumerate() {
            let mut scopes: Vec<&str> = path.split('.').collect();
            let name = scopes.pop().unwrap();
            scopes.iter().for_each(|scope| writeln!(text, "$scope module {scope} $end").unwrap());
            writeln!(text, "$var wire {} s{index} {name} $end", width_of(path)).unwrap();
            text += &"$upscope $end\n".repeat(scopes.len());
        }
        text += "$enddefinitions $end\n";
        for (at, index, digits) in self.in_order() {
            writeln!(text, "#{at}\nb{digits} s{index}").unwrap();
        }
        text + &format!("#{}\n", self.end())
    }

    /// What a logic analyser sees, with a bit for each signal.
    pub fn samples(&self, period: u64) -> Vec<u8> {
        let (mut changes, mut sample) = (self.in_order().into_iter().peekable(), 0);
        let take = |count| {
            while let Some((_, bit, digit)) = changes.next_if(|change| change.0 <= count * period) {
                sample = sample & !(1 << bit) | u8::from(digit == "1") << bit;
            }
            sample
        };
        (0..=self.end() / period).map(take).collect()
    }

    fn row(&self, sample: u8) -> String {
        (0..self.paths.len()).map(|bit| (sample >> bit & 1).to_string()).collect::<Vec<_>>().join(",")
    }

    /// Sampled at 1 MHz, as are the other captures.
    pub fn sigrok_csv(&self) -> String {
        let (count, names) = (self.paths.len(), self.paths.join(", "));
        let kinds = vec!["logic"; count].join(",");
        let rows: String = self.samples(US).into_iter().map(|sample| self.row(sample) + "\n").collect();
        format!("; Channels ({count}/8): {names}\n; Samplerate: 1 MHz\n{kinds}\n{rows}")
    }

    pub fn saleae_csv(&self, first_second: f64) -> String {
        let (mut text, samples) = (format!("Time [s],{}\n", self.paths.join(",")), self.samples(US));
        for (count, &sample) in samples.iter().enumerate() {
            if count == 0 || samples[count - 1] != sample {
                writeln!(text, "{:.9},{}", first_second + count as f64 / 1e6, self.row(sample)).unwrap();
            }
        }
        text
    }

    pub fn session_metadata(&self) -> String {
        let probes: String = (1..).zip(&self.paths).map(|(n, name)| format!("probe{n}={name}\n")).collect();
        format!("[device 1]\ncapturefile=logic-1\nsamplerate=1 MHz\n{probes}unitsize=1\n")
    }

    /// The samples are in a dozen members, sorted by name, so that `logic-1-10` precedes `logic-1-2`.
    pub fn session(&self) -> Vec<u8> {
        let samples = self.samples(US);
        let parts = (1..).zip(samples.chunks(samples.len() / 12));
        let mut members: Vec<_> = parts.map(|(n, part)| (format!("logic-1-{n}"), part.to_vec())).collect();
        members.push(("metadata".into(), self.session_metadata().into()));
        members.sort();
        zip(&members)
    }
}

pub fn gzip(bytes: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(bytes.as_ref()).unwrap();
    encoder.finish().unwrap()
}

pub fn zip(members: &[(String, Vec<u8>)]) -> Vec<u8> {
    let mut archive = rawzip::ZipArchiveWriter::new(Vec::new());
    for (name, bytes) in members {
        let file = archive.new_file(name.as_str()).compression_method(rawzip::CompressionMethod::DEFLATE);
        let (mut entry, config) = file.start().unwrap();
        let mut writer = config.wrap(DeflateEncoder::new(&mut entry, Compression::fast()));
        writer.write_all(bytes).unwrap();
        let (encoder, descriptor) = writer.finish().unwrap();
        encoder.finish().unwrap();
        entry.finish(descriptor).unwrap();
    }
    archive.finish().unwrap()
}

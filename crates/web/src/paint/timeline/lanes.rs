use crate::words::words;
use lcdlab_messages::Topic;
use std::ops::Range;

use lcdlab_bench::{Stretch, Track, describe_transfer};
use lcdlab_engine::Bits;
use lcdlab_signal::{Fate, Level, Pin, PinSet, Pins, Severity, Time};

use super::{LETTER_WIDTH, Lane, Painter, shortened};
use crate::model::own::lanes;

/// Entries closer than this many pixels are drawn as one band.
const CROWD: f64 = 4.0;

/// The pins over some pixels, and which of them move within those.
pub(super) struct Levels {
    columns: Range<f64>,
    pins: Pins,
    moving: PinSet,
}

/// Joins neighbours that look the same.
fn merged<T: PartialEq>(pieces: impl Iterator<Item = (Range<f64>, T)>) -> Vec<(Range<f64>, T)> {
    let mut runs: Vec<(Range<f64>, T)> = Vec::new();
    for (columns, look) in pieces {
        match runs.last_mut() {
            Some(last) if last.1 == look && columns.start <= last.0.end + 1.0 => {
                last.0.end = last.0.end.max(columns.end)
            }
            _ => runs.push((columns, look)),
        }
    }
    runs
}

/// The first few entries of a stretch, and a few more from all over it.
fn samples<'a, T>(track: &'a Track<T>, stretch: &Stretch) -> impl Iterator<Item = &'a T> + use<'a, T> {
    const EACH: usize = 12;
    let Range { start, end } = stretch.entries;
    let spread = (start + EACH..end).step_by(((end - start) / EACH) | 1);
    (start..end).take(EACH).chain(spread).filter_map(|index| track.get(index)).map(|entry| &entry.1)
}

impl Painter<'_> {
    fn stretches<T>(&self, track: &Track<T>) -> impl Iterator<Item = Stretch> {
        track.stretches(self.window.clone(), self.duration_of(CROWD))
    }

    pub(super) fn levels(&self) -> Vec<Levels> {
        let track = self.engine.bench.history().pins();
        let levels = |stretch: Stretch| {
            let pins = track.get(stretch.entries.start)?.1;
            let moving = samples(track, &stretch)
                .fold(PinSet::default(), |moving, &other| moving | pins.changes(other));
            Some(Levels { columns: self.columns(&stretch.time), pins, moving })
        };
        self.stretches(track).filter_map(levels).collect()
    }

    pub(super) fn lane(&self, lane: Lane, rows: &Range<f64>, levels: &[Levels]) {
        match lane {
            Lane::Pin(pin) => self.wire(pin, rows, levels),
            Lane::Bus => self.bus(rows, levels),
            Lane::State => self.states(rows),
            Lane::Transfers => self.transfers(rows),
            Lane::Signal(index) => self.signal(&self.engine.lanes.all[index], rows),
            Lane::Busy => self.busy(rows),
            Lane::Findings => self.findings(rows),
        }
    }

    fn band(&self, columns: &Range<f64>, rows: &Range<f64>) {
        self.pen.rect(
            columns.start,
            rows.start,
            (columns.end - columns.start).max(1.0),
            rows.end - rows.start,
        );
    }

    /// A box with as much of its label as fits.
    fn labelled(
        &self,
        columns: &Range<f64>,
        rows: &Range<f64>,
        [fill, ink]: [&str; 2],
        label: impl FnOnce() -> String,
    ) {
        self.pen.colour(fill);
        self.band(&(columns.start..columns.end - 1.0), rows);
        let room = ((columns.end - columns.start - 5.0) / LETTER_WIDTH).max(0.0) as usize;
        if room >= 2 {
            let shown = shortened(&label(), room);
            self.pen.colour(ink).text(&shown, columns.start + 3.0, (rows.start + rows.end) / 2.0 + 0.5);
        }
    }

    fn wire(&self, pin: Pin, rows: &Range<f64>, levels: &[Levels]) {
        let look = |levels: &Levels| {
            (levels.columns.clone(), (!levels.moving.contains(pin)).then(|| levels.pins.level(pin)))
        };
        self.pen.colour(if Pin::DATA.contains(&pin) { &self.surface.faint } else { &self.surface.accent });
        for (index, (columns, level)) in merged(levels.iter().map(look)).into_iter().enumerate() {
            let line_at = |y: f64| y..y + 1.0;
            match level {
                None => self.band(&columns, rows),
                Some(Level::High) => self.band(&columns, &line_at(rows.start)),
                Some(Level::Low) => self.band(&columns, &line_at(rows.end - 1.0)),
                Some(Level::Unknown) => {
                    self.band(&columns, &line_at(((rows.start + rows.end) / 2.0).floor()))
                }
            }
            if index > 0 {
                self.band(&(columns.start..columns.start), rows);
            }
        }
    }

    fn bus(&self, rows: &Range<f64>, levels: &[Levels]) {
        let value = |levels: &Levels| {
            (!levels.moving.meets(PinSet::of(&Pin::DATA)))
                .then(|| (levels.pins.data(), levels.pins.unknown_data()))
        };
        for (columns, value) in merged(levels.iter().map(|levels| (levels.columns.clone(), value(levels)))) {
            let digit = |(data, unknown): (u8, u8), shift: u8| {
                char::from_digit((data >> shift & 15).into(), 16)
                    .filter(|_| unknown >> shift & 15 == 0)
                    .map_or('z', |c| c.to_ascii_uppercase())
            };
            let label = || value.iter().flat_map(|&value| [digit(value, 4), digit(value, 0)]).collect();
            self.labelled(&columns, rows, [&self.surface.fill, &self.surface.text], label);
        }
    }

    fn states(&self, rows: &Range<f64>) {
        let track = self.engine.bench.history().states();
        // Numbered steps that are too narrow to read are shown as their phase.
        let look = |stretch: Stretch| {
            let (columns, mut state) = (self.columns(&stretch.time), track.get(stretch.entries.start)?.1);
            state.step = state
                .step
                .filter(|_| columns.end - columns.start > (state.name.len() + 4) as f64 * LETTER_WIDTH);
            Some((
                columns,
                Some(state).filter(|state| samples(track, &stretch).all(|other| other.name == state.name)),
            ))
        };
        for (columns, state) in merged(self.stretches(track).filter_map(look)) {
            self.labelled(&columns, rows, [&self.surface.fill, &self.surface.text], || {
                state.map(|state| state.to_string()).unwrap_or_default()
            });
        }
    }

    fn signal(&self, lane: &lanes::Lane, rows: &Range<f64>) {
        let ends = lane.values.iter().skip(1).map(|next| next.0).chain([lane.known.end]);
        let pieces =
            lane.values.iter().zip(ends).map(|(&(start, value), end)| (self.columns(&(start..end)), value));
        for (columns, value) in merged(pieces.filter(|(columns, _)| columns.start < self.surface.width)) {
            match value {
                Some(level) if lane.width == 1 => {
                    let line = if level == 1 { rows.start } else { rows.end - 1.0 };
                    self.pen.colour(&self.surface.accent);
                    self.band(&columns, &(line..line + 1.0));
                    self.band(&(columns.start..columns.start), rows);
                }
                Some(value) => {
                    self.labelled(&columns, rows, [&self.surface.fill, &self.surface.text], || {
                        lane.signal.write(&Bits::new(lane.width, value))
                    })
                }
                None => {
                    self.pen.colour(&self.surface.faint);
                    self.band(&columns, rows);
                }
            }
        }
    }

    /// A label starts where its transfer was latched, and has the room up to the next.
    fn transfers(&self, rows: &Range<f64>) {
        const WIDEST: f64 = 230.0;
        let (track, device) = (self.engine.bench.history().transfers(), self.engine.run().rig().device());
        let look = |stretch: Stretch| {
            let (start, end) = (self.x(stretch.time.start), self.x(stretch.time.end));
            let only =
                Some(stretch.entries.start).filter(|_| stretch.entries.len() == 1 && end - start > CROWD);
            (
                start..end.min(start + WIDEST),
                (only, samples(track, &stretch).any(|transfer| transfer.fate.is_lost())),
            )
        };
        let is_near = |stretch: &Stretch| self.window.start - stretch.time.start < self.duration_of(WIDEST);
        for (columns, (only, is_lost)) in merged(self.stretches(track).filter(is_near).map(look)) {
            let transfer = only.and_then(|index| track.get(index)).map(|entry| &entry.1);
            let surface = self.surface;
            let colours = match transfer.map(|transfer| transfer.fate) {
                _ if is_lost => [&surface.error_fill, &surface.error],
                Some(Fate::FirstHalf) => [&surface.fill, &surface.faint],
                _ => [&surface.accent_fill, &surface.text],
            };
            self.labelled(&columns, rows, colours.map(String::as_str), || {
                transfer
                    .map(|transfer| words().translate(Topic::Transfers, &describe_transfer(transfer, device)))
                    .unwrap_or_default()
            });
        }
    }

    fn busy(&self, rows: &Range<f64>) {
        let track = self.engine.bench.history().transfers();
        // The work that covers the left edge may lie behind any number of refused writes.
        let before = track
            .range(0..track.count_until(self.window.start))
            .rev()
            .take(2000)
            .find(|entry| entry.1.busy > Time::ZERO);
        let earlier = before.map(|(at, transfer)| *at..*at + transfer.busy);
        let within = self.stretches(track).filter_map(|stretch| {
            let longest = samples(track, &stretch)
                .map(|transfer| transfer.busy)
                .max()
                .filter(|&busy| busy > Time::ZERO)?;
            Some(stretch.time.start..track.get(stretch.entries.end - 1)?.0 + longest)
        });
        let spans = earlier.into_iter().chain(within).filter(|time| time.end > self.window.start);
        self.pen.colour(&self.surface.warning);
        for (columns, ()) in merged(spans.map(|time| (self.x(time.start)..self.x(time.end), ()))) {
            self.band(&columns, &(rows.start + 3.0..rows.end - 3.0));
        }
    }

    /// Each level has its own shape as well as its own colour.
    fn findings(&self, rows: &Range<f64>) {
        let track = self.engine.bench.history().marks();
        let mut last: Option<(f64, Severity)> = None;
        for stretch in track
            .stretches(self.window.clone(), self.duration_of(10.0))
            .filter(|stretch| stretch.time.start >= self.window.start)
        {
            let (x, severity) = (
                self.x(stretch.time.start),
                samples(track, &stretch).copied().max().unwrap_or(Severity::Hint),
            );
            if last.is_some_and(|last| x - last.0 < 8.0 && severity <= last.1) {
                continue;
            }
            last = Some((x, severity));
            let (mark, colour) = match severity {
                Severity::Error => ("✖", &self.surface.error),
                Severity::Warning => ("▲", &self.surface.warning),
                Severity::Hint => ("●", &self.surface.faint),
            };
            self.pen.colour(colour).text(mark, x - 3.0, (rows.start + rows.end) / 2.0 + 0.5);
        }
    }
}

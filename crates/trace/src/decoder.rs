//! Holds back the start of a trace until the pins are chosen, and then passes them straight on.

use lcdlab_messages::message;
use lcdlab_signal::{Change, Time, Timing};

use crate::finder::{Finder, Guess};
use crate::gaps::Gaps;
use crate::mapper::Mapper;
use crate::notices::Notices;
use crate::signal::{Event, Signal};
use crate::{Options, Sink, Summary, TraceError};

/// The most events that are held back: 8 MB.
const MAX_HELD: usize = 1 << 18;

/// What a file says of its own precision.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sampling {
    Exact,
    Period(Time),
    /// Sampled at a rate that it does not state.
    Unstated,
}

pub(crate) struct Decoder {
    finder: Finder,
    sampling: Sampling,
    pub module: Vec<(String, String)>,
    pub notices: Notices,
    watched: Vec<bool>,
    held: Vec<Event>,
    mapper: Option<Mapper>,
    pub gaps: Gaps,
}

impl Decoder {
    pub fn new(signals: &[Signal], options: Options, sampling: Sampling) -> Result<Self, TraceError> {
        let finder = Finder::new(signals, options)?;
        let ids = signals.iter().map(|signal| signal.id as usize + 1).max().unwrap_or(0);
        let watched = watching(ids, finder.ids());
        Ok(Self {
            finder,
            sampling,
            module: Vec::new(),
            notices: Notices::default(),
            watched,
            held: Vec::new(),
            mapper: None,
            gaps: Gaps::default(),
        })
    }

    #[inline]
    pub fn watches(&self, id: u32) -> bool {
        self.watched.get(id as usize).is_some_and(|&watched| watched)
    }

    /// Stops watching a signal that turns out to hold no levels, if it can be spared. Says if it could.
    pub fn spare(&mut self, id: u32) -> bool {
        if self.mapper.is_none() {
            self.finder.dismiss_as_rw(id);
            self.watched = watching(self.watched.len(), self.finder.ids());
        }
        !self.watches(id)
    }

    #[inline]
    pub fn push(&mut self, event: Event, sink: &mut dyn Sink) -> Result<(), TraceError> {
        match &mut self.mapper {
            Some(mapper) => pass_on(mapper.push(&event), &mut self.gaps, sink),
            None => self.hold(event, sink)?,
        }
        Ok(())
    }

    pub fn finish(
        mut self,
        end: Time,
        is_cut_short: bool,
        sink: &mut dyn Sink,
    ) -> Result<Summary, TraceError> {
        if self.mapper.is_none() {
            self.commit(self.finder.choose(&self.held)?, sink);
        }
        pass_on(self.mapper.as_mut().and_then(Mapper::flush), &mut self.gaps, sink);
        self.notices.extend(self.gaps.notice());
        let end = self.gaps.known_until(end);
        if is_cut_short {
            self.notices.extend([message!(WaveformCutShort, end = format!("{end:.4}"))]);
        }
        let Notices { messages, english } = self.notices;
        Ok(Summary { end, messages, notices: english, signals: self.finder.signal_names })
    }

    fn hold(&mut self, event: Event, sink: &mut dyn Sink) -> Result<(), TraceError> {
        self.held.push(event);
        let chosen = match self.held.len() {
            1 if self.sampling != Sampling::Unstated => self.finder.only_guess(),
            MAX_HELD => self.choose_or_make_room()?,
            _ => None,
        };
        if let Some(guess) = chosen {
            self.commit(guess, sink);
        }
        Ok(())
    }

    fn choose_or_make_room(&mut self) -> Result<Option<Guess>, TraceError> {
        match self.finder.choose_if_convinced(&self.held)? {
            None if self.drop_busiest() || self.drop_other_traffic() => Ok(None),
            None => self.finder.choose(&self.held).map(Some),
            chosen => Ok(chosen),
        }
    }

    /// A sensor on the display's I2C bus can fill the buffer before the backpack is first addressed.
    fn drop_other_traffic(&mut self) -> bool {
        let Some(idle) = self.finder.end_of_other_traffic(&self.held) else { return false };
        let count = self.held.partition_point(|event| event.at <= idle);
        let is_worthwhile = count > MAX_HELD / 2;
        if is_worthwhile {
            self.held.drain(..count);
        }
        is_worthwhile
    }

    /// A free-running clock or counter can fill the buffer before the display is first spoken to.
    fn drop_busiest(&mut self) -> bool {
        let mut counts = vec![0usize; self.watched.len()];
        self.held.iter().for_each(|event| counts[event.id as usize] += 1);
        let busy = (0..).zip(counts).filter(|&(_, count)| count > MAX_HELD / 16);
        let dismissed = busy.filter(|&(id, _)| self.finder.dismiss(id)).count();
        self.watched = watching(self.watched.len(), self.finder.ids());
        self.held.retain(|event| self.watched[event.id as usize]);
        dismissed > 0
    }

    fn commit(&mut self, guess: Guess, sink: &mut dyn Sink) {
        let mut hookup = guess.hookup();
        hookup.module = std::mem::take(&mut self.module);
        hookup.timing = match self.sampling {
            Sampling::Exact => Timing::Exact,
            Sampling::Period(period) => Timing::Sampled(period),
            Sampling::Unstated => Timing::Sampled(likely_period(&self.held)),
        };
        sink.begin(&hookup);
        let mut mapper = guess.mapper();
        for event in std::mem::take(&mut self.held) {
            pass_on(mapper.push(&event), &mut self.gaps, sink);
        }
        self.watched = watching(self.watched.len(), guess.taps.iter().map(|tap| tap.id));
        self.mapper = Some(mapper);
        self.notices.extend(guess.notices);
    }
}

#[inline]
fn pass_on(change: Option<Change>, gaps: &mut Gaps, sink: &mut dyn Sink) {
    if let Some(change) = change.filter(|&change| gaps.admit(change)) {
        sink.change(change);
    }
}

fn watching(count: usize, ids: impl Iterator<Item = u32>) -> Vec<bool> {
    let mut watched = vec![false; count];
    ids.for_each(|id| watched[id as usize] = true);
    watched
}

/// The slowest usual sample rate on whose grid every event lies, allowing for times rounded to 1 ns.
fn likely_period(events: &[Event]) -> Time {
    const RATES_IN_KHZ: [u64; 23] = [
        25, 50, 100, 200, 250, 500, 1_000, 2_000, 2_500, 4_000, 5_000, 6_250, 8_000, 10_000, 12_000, 12_500,
        16_000, 20_000, 24_000, 25_000, 40_000, 50_000, 100_000,
    ];
    const PS_PER_MS: u128 = 1_000_000_000;
    let fits = |&khz: &u64| {
        events.iter().all(|event| {
            let off_grid = u128::from(event.at.as_ps()) * u128::from(khz) % PS_PER_MS;
            off_grid.min(PS_PER_MS - off_grid) <= 1_000 * u128::from(khz)
        })
    };
    RATES_IN_KHZ.into_iter().find(fits).map_or(Time::ns(2), |khz| Time::ms(1) / khz)
}

//! One run of a design, and what it sent when.

use lcdlab_bench::{Bench, Device, Problem, Run};
use lcdlab_circuit::NarrowWait;
use lcdlab_signal::{Fate, Limit, Pin, Span, Time, Transfer, Word};

/// A design that cannot be jumped over works hard for each event, and then its pins stand still.
const COST_OF_A_QUIET_EVENT: usize = 8;

pub struct Trial {
    bench: Bench,
    /// Every write, whatever became of it.
    pub strobes: Vec<Transfer>,
    pub events: usize,
    /// Whether it ran as far as it was asked to.
    pub is_whole: bool,
}

impl Trial {
    pub fn of(run: Run, strobes: usize, end: Time, budget: usize) -> Self {
        let mut trial = Self { bench: Bench::of_run(run), strobes: Vec::new(), events: 0, is_whole: false };
        let mut transfers_seen = 0;
        while !trial.is_whole && trial.events + COST_OF_A_QUIET_EVENT <= budget {
            let pins = trial.bench.run().rig().pins();
            let has_ended = trial.bench.advance(end, 1);
            trial.events += if trial.bench.run().rig().pins() == pins { COST_OF_A_QUIET_EVENT } else { 1 };

            let transfers = trial.bench.history().transfers();
            let new = transfers.range(transfers_seen..transfers.len()).map(|entry| entry.1);
            trial.strobes.extend(new.filter(|transfer| transfer.fate != Fate::Read));
            transfers_seen = transfers.len();
            trial.is_whole = has_ended || trial.strobes.len() >= strobes;
        }
        trial
    }

    pub fn now(&self) -> Time {
        self.bench.run().now()
    }

    pub fn device(&self) -> &Device {
        self.bench.run().rig().device()
    }

    pub fn problems(&self) -> Vec<Problem> {
        self.bench.run().problems()
    }

    pub fn narrow_waits(&self) -> &[NarrowWait] {
        self.bench.run().board().map_or(&[], |board| &board.circuit().narrow_waits)
    }

    /// The closest call so far.
    pub fn margin(&self, limit: Limit) -> Option<Span> {
        self.device().margins().into_iter().find(|margin| margin.0 == limit).map(|margin| margin.1)
    }

    /// What was on the bus at each strobe, however the chip paired the nibbles up.
    pub fn sent(&self) -> impl Iterator<Item = (bool, u8)> {
        let pins = self.bench.history().pins();
        let of_word = |word: Word| (word.is_data(), word.byte());
        self.strobes.iter().map(move |strobe| {
            match (self.device(), pins.get(pins.count_until(strobe.at - Time::ps(1)).saturating_sub(1))) {
                (Device::Hd44780(_), Some((_, before))) => (before.is_high(Pin::Rs), before.data()),
                _ => of_word(strobe.word),
            }
        })
    }
}

//! A trial that is watched for the expected screen.

use lcdlab_bench::Device;
use lcdlab_signal::{Chip, Target, Time, Transfer};

use crate::analysis::Analysis;
use crate::expectation::Cells;
use crate::repair::{Trial, Trials};

/// A design that has sent nothing new for this many strobes is only refreshing its screen.
const REFRESH_STROBES: usize = 200;
const NOKIA_REFRESH_STROBES: usize = 1100;
/// The display's addresses, then the glyphs', then the Nokia's, and last one for all instructions.
const TARGETS: usize = 128 + 64 + 504 + 1;

#[derive(Clone)]
pub struct Attempt {
    pub trial: Trial,
    pub watch: Watch,
}

#[derive(Clone)]
pub struct Watch {
    /// A bit for each word at each target.
    seen: Vec<u64>,
    /// When a word was last sent to a target for the first time, and how many strobes had been made by then.
    pub last_news: (Time, usize),
    /// Since when the expected screen has been on show, if it is.
    pub met_since: Option<Time>,
    /// The chip, when that screen first showed.
    pub met_on: Option<Device>,
    /// When it last gave way to another.
    pub lost_at: Option<Time>,
    /// A cell that was wrong at the last look, and mostly still is.
    wrong_cell: usize,
}

/// Higher is closer to the expected screen.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Closeness {
    /// Right cells, not counting blank ones.
    right_characters: usize,
    right_cells: usize,
}

impl Attempt {
    pub fn start(trials: &Trials, design: &Analysis, cells: &Cells) -> Option<Self> {
        let trial = trials.start(design)?;
        let mut watch = Watch {
            seen: vec![0; TARGETS * 512 / 64],
            last_news: (Time::ZERO, 0),
            met_since: None,
            met_on: None,
            lost_at: None,
            wrong_cell: 0,
        };
        // An edit may lead the pin finder to the other chip.
        if Some(trial.device().chip()) != trials.original.circuit().map(|circuit| circuit.chip()) {
            return None;
        }
        watch.look(trial.device(), cells, Time::ZERO);
        Some(Self { trial, watch })
    }

    /// Runs to `end`, for up to `allowance` more work.
    pub fn run(&mut self, trials: &mut Trials, cells: &Cells, end: Time, allowance: u64) {
        self.run_until_settled(trials, cells, end, allowance, &|_| false);
    }

    /// The same, but it stops once it is only refreshing its screen, if `may_stop` agrees.
    pub fn run_until_settled(
        &mut self,
        trials: &mut Trials,
        cells: &Cells,
        end: Time,
        allowance: u64,
        may_stop: &dyn Fn(&Trial) -> bool,
    ) {
        let is_nokia = self.trial.device().chip() == Chip::Pcd8544;
        let patience = if is_nokia { NOKIA_REFRESH_STROBES } else { REFRESH_STROBES };
        let watch = &mut self.watch;
        trials.go_on(&mut self.trial, end, allowance, &mut |trial| {
            watch.hear(trial, cells);
            let repeats = trial.strobes.len() - watch.last_news.1;
            repeats >= patience && repeats.is_multiple_of(16) && may_stop(trial)
        });
    }

    /// Whether the expected screen has been on show at any time from `time` on.
    pub fn was_met_since(&self, time: Time) -> bool {
        self.watch.met_since.is_some() || self.watch.lost_at.is_some_and(|lost_at| lost_at > time)
    }

    pub fn closeness(&self, cells: &Cells) -> Closeness {
        let blank = Cells::blank(self.trial.device());
        let mut closeness = Closeness { right_characters: 0, right_cells: 0 };
        for cell in (0..cells.wanted.len()).filter(|&cell| cells.is_right(self.trial.device(), cell)) {
            closeness.right_cells += 1;
            closeness.right_characters += usize::from(cells.wanted[cell] != blank);
        }
        closeness
    }
}

impl Closeness {
    /// Whether it gains on `other` without putting more cells wrong.
    pub fn improves_on(self, other: Self) -> bool {
        self > other && self.right_cells + 2 >= other.right_cells
    }
}

impl Watch {
    fn hear(&mut self, trial: &Trial, cells: &Cells) {
        let Some(transfer) = trial.strobes.last() else { return };
        let bit = bit_for(transfer);
        if self.seen[bit / 64] >> (bit % 64) & 1 == 0 {
            self.seen[bit / 64] |= 1 << (bit % 64);
            self.last_news = (transfer.at, trial.strobes.len());
        }
        self.look(trial.device(), cells, transfer.at);
    }

    fn look(&mut self, device: &Device, cells: &Cells, now: Time) {
        let mut from_the_last = (self.wrong_cell..cells.wanted.len()).chain(0..self.wrong_cell);
        let wrong_cell = match &cells.pattern {
            Some(pattern) => (!pattern.is_shown_on(device)).then_some(0),
            None => from_the_last.find(|&cell| !cells.is_right(device, cell)),
        };
        match wrong_cell {
            Some(cell) => {
                self.wrong_cell = cell;
                if self.met_since.take().is_some() {
                    self.lost_at = Some(now);
                }
            }
            None => {
                self.met_since.get_or_insert(now);
                self.met_on.get_or_insert_with(|| device.clone());
            }
        }
    }
}

fn bit_for(transfer: &Transfer) -> usize {
    let target = match transfer.target {
        Target::Ddram(address) => usize::from(address) % 128,
        Target::Cgram(address) => 128 + usize::from(address) % 64,
        Target::Ram(address) => 192 + usize::from(address) % 504,
        _ => TARGETS - 1,
    };
    target * 512 + usize::from(transfer.word.bits())
}

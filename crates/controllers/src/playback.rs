use alloc::rc::Rc;
use alloc::vec::Vec;

use lcdlab_hd44780::BackpackReport;
use lcdlab_signal::{Change, Pins, Time};

use crate::{Machine, Settings};

/// A source that plays recorded pins. Its clock is the picosecond.
#[derive(Clone, Debug)]
pub struct Playback {
    changes: Rc<Vec<Change>>,
    played: usize,
    next_edge: Time,
    backpack: Option<BackpackReport>,
}

impl Playback {
    /// Plays `changes`, which are in order of time.
    pub const fn new(changes: Rc<Vec<Change>>) -> Self {
        Self { changes, played: 0, next_edge: Time::ZERO, backpack: None }
    }

    pub(crate) fn behind(self, backpack: Option<BackpackReport>) -> Self {
        Self { backpack, ..self }
    }

    pub(crate) const fn played(&self) -> usize {
        self.played
    }

    pub(crate) const fn next_edge(&self) -> Time {
        self.next_edge
    }

    pub(crate) fn is_finished(&self) -> bool {
        self.played == self.changes.len()
    }
}

impl Machine for Playback {
    fn period(&self) -> Time {
        Time::ps(1)
    }

    fn tick(&mut self) {
        self.played +=
            self.changes[self.played..].iter().take_while(|change| change.at <= self.next_edge).count();
        self.skip(1);
    }

    fn idle_clocks(&self) -> u64 {
        self.changes.get(self.played).map_or(u64::MAX, |change| (change.at - self.next_edge).as_ps())
    }

    fn skip(&mut self, clocks: u64) {
        self.next_edge += Time::ps(clocks);
    }

    fn pins(&self) -> Pins {
        self.changes[..self.played].last().map_or(Pins::UNKNOWN, |change| change.pins)
    }

    fn backpack(&self) -> Option<BackpackReport> {
        self.backpack
    }

    fn load(&mut self, _: &Settings) {}
}

//! Play, pause, step and seek.

use lcdlab_bench::Run;
use lcdlab_signal::Time;

use super::Engine;
use crate::model::own::is_own;

/// An event of the user's own design can be a thousand times the work of a built-in one.
const OWN_EVENTS_PER_STEP: usize = 10_000;

impl Engine {
    pub fn play(&mut self) {
        if self.now() >= self.bench.limit() {
            self.bench.seek(Time::ZERO);
        }
        self.playing = true;
        self.view.follow();
    }

    pub fn pause(&mut self) {
        self.playing = false;
        self.pacer.stop();
    }

    pub fn toggle(&mut self) {
        if self.playing { self.pause() } else { self.play() }
    }

    /// Says whether there was a transfer to go to.
    pub fn step(&mut self, forwards: bool) -> bool {
        self.pause();
        let before = self.now();
        if forwards && is_own(&self.settings) {
            self.bench.step_forward_within(OWN_EVENTS_PER_STEP);
        } else if forwards {
            self.bench.step_forward();
        } else {
            self.bench.step_back();
        }
        self.view.keep_in_sight(self.bench.history(), self.now());
        self.now() != before
    }

    /// Goes to the moment that `find` gives, and says whether it gave one.
    pub fn step_to(&mut self, find: fn(&Run) -> Option<Time>) -> bool {
        let found = find(self.run());
        if let Some(time) = found {
            self.bench.advance(time, usize::MAX);
            self.view.keep_in_sight(self.bench.history(), self.now());
        }
        found.is_some()
    }

    pub fn seek(&mut self, time: Time) {
        self.pause();
        self.view.hold_still(self.bench.history(), self.now());
        self.bench.seek(time);
        self.view.keep_in_sight(self.bench.history(), self.now());
    }

    /// Goes to a moment, and zooms the timeline to show `span` around it.
    pub fn reveal(&mut self, time: Time, span: Option<Time>) {
        self.seek(time);
        self.view.centre(self.bench.history(), self.now(), span);
    }
}

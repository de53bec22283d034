//! Play, pause, step and seek.

use lcdlab_core::Breakpoint;
use lcdlab_signal::Time;

use super::Engine;
use crate::model::own::is_own;
use crate::model::trace::is_trace;
use crate::model::watching;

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
        self.go_to_transfer(forwards)
    }

    /// A source that has no states goes from transfer to transfer.
    pub(super) fn play_one_state(&mut self) {
        let has_states =
            if is_own(&self.settings) { self.lanes.state().is_some() } else { !is_trace(&self.settings) };
        if has_states {
            self.step_to(watching::next_state);
        } else if !self.go_to_transfer(true) && is_trace(&self.settings) {
            self.seek(self.bench.limit());
        }
    }

    fn go_to_transfer(&mut self, forwards: bool) -> bool {
        let before = self.now();
        if forwards && is_own(&self.settings) {
            self.bench.step_forward_within(OWN_EVENTS_PER_STEP);
        } else if forwards {
            self.bench.step_forward();
        } else {
            self.bench.step_back();
        }
        self.after_a_step();
        self.now() != before
    }

    /// Goes to the moment that `find` gives, and says whether it gave one.
    pub fn step_to(&mut self, find: fn(&Self) -> Option<Time>) -> bool {
        let found = find(self);
        if let Some(time) = found {
            self.bench.advance(time, usize::MAX);
            self.after_a_step();
        }
        found.is_some()
    }

    fn after_a_step(&mut self) {
        if !self.bench.is_rewound() {
            self.move_hands();
        }
        self.view.keep_in_sight(self.bench.history(), self.now());
    }

    /// Plays on, since that is how it is reached.
    pub fn set_breakpoint(&mut self, name: String, breakpoint: Breakpoint) {
        self.breakpoint = Some((name, breakpoint));
        self.play();
    }

    /// Goes back to the breakpoint, if the run has passed it since `start`.
    pub(super) fn stop_at_breakpoint(&mut self, mut start: Time) {
        let end = self.now();
        let Some((_, breakpoint)) = &mut self.breakpoint else { return };
        while start < end {
            let (run, valid_until) = self.bench.replay_from(start);
            // The inputs can change only in a past that is being played again.
            let until = if self.bench.is_rewound() { valid_until.min(end) } else { end };
            if let Some(time) = breakpoint.first_hit(run, until) {
                return self.seek(time);
            }
            start = until;
        }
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::example_engine;

    #[test]
    fn a_run_stops_each_time_that_it_enters_a_state() {
        let mut engine = example_engine();
        let circuit = engine.run().board().unwrap().circuit().clone();
        let state = &circuit.signals[circuit.states[0]];
        let value_at = |engine: &Engine, time| {
            engine.bench.run_at(time).board().unwrap().simulator().values(&[state.node])[0].low()
        };
        let mut stops = Vec::new();
        for _ in 0..2 {
            engine.set_breakpoint("2".into(), Breakpoint::on_value(&circuit, circuit.states[0], 2).unwrap());
            engine.frame(100.0, || 0.0);
            assert!(!engine.is_playing() && value_at(&engine, engine.now()) == 2);
            assert_ne!(value_at(&engine, engine.now() - Time::ps(1)), 2);
            stops.push(engine.now());
        }
        assert!(stops[0] < stops[1]);
    }
}

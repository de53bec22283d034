//! Turns real time into simulated time, within a budget for each frame.

use lcdlab_bench::Bench;
use lcdlab_engine::RegisterId;
use lcdlab_messages::Code;
use lcdlab_signal::Time;

/// Simulated time for each unit of real time. The last is a ceiling that keeps an idle machine from
/// using up all of time at once.
pub const SPEEDS: [(f64, Code); 11] = [
    (0.0, Code::StateByState),
    (1e-6, Code::Speed1Us),
    (1e-5, Code::Speed10Us),
    (1e-4, Code::Speed100Us),
    (1e-3, Code::Speed1Ms),
    (1e-2, Code::Speed10Ms),
    (0.1, Code::Speed100Ms),
    (1.0, Code::RealTime),
    (10.0, Code::Speed10Times),
    (100.0, Code::Speed100Times),
    (1e4, Code::AsFastAsPossible),
];
/// It skips the waits, and takes a few states a second.
const STATE_BY_STATE: usize = 0;
const STATE_MS: f64 = 350.0;
const REAL_TIME: usize = 7;

/// A longer gap between frames means that the tab was hidden, and is not caught up.
const LONGEST_FRAME_MS: f64 = 100.0;
/// Of the 16.7 in a frame. A design that needs most of them still holds real time.
const BUDGET_MS: f64 = 12.0;
const EVENTS_PER_SLICE: usize = 2048;
const OWN_EVENTS_PER_SLICE: usize = 8;
const MEASURING_MS: f64 = 500.0;

pub struct Pacer {
    /// A position in [`SPEEDS`].
    pub speed: usize,
    /// The speed really reached over the last half second.
    pub reached: Option<f64>,
    /// What keeps the user's own design from the speed that is asked for.
    pub hindrance: Option<RegisterId>,
    /// A trace is first run to its end at full speed, for its findings. So is a check that is played again.
    pub(super) is_rushing: bool,
    /// The real and the simulated time since the speed was last measured.
    real_ms: f64,
    simulated: Time,
    /// What earlier frames fell short by, so that one slow frame loses no time.
    owed: Time,
}

impl Default for Pacer {
    fn default() -> Self {
        Self {
            speed: REAL_TIME,
            reached: None,
            hindrance: None,
            is_rushing: false,
            real_ms: 0.0,
            simulated: Time::ZERO,
            owed: Time::ZERO,
        }
    }
}

impl Pacer {
    pub(super) const fn stop(&mut self) {
        self.is_rushing = false;
        self.reached = None;
        self.owed = Time::ZERO;
        self.start_measuring();
    }

    pub(super) const fn is_state_by_state(&self) -> bool {
        self.speed == STATE_BY_STATE
    }

    pub(super) const fn is_next_state_due(&mut self, elapsed_ms: f64) -> bool {
        self.reached = None;
        self.real_ms += elapsed_ms;
        let is_due = self.real_ms >= STATE_MS;
        if is_due {
            self.start_measuring();
        }
        is_due
    }

    /// The simulated time that a frame should reach, and the real time at which it must stop trying.
    pub(super) fn plan(&self, start: Time, elapsed_ms: f64, now_ms: f64) -> (Time, f64) {
        (if self.is_rushing { Time::NEVER } else { start + self.step(elapsed_ms) }, now_ms + BUDGET_MS)
    }

    fn step(&self, elapsed_ms: f64) -> Time {
        let simulated = |real_ms: f64| Time::ps((real_ms * 1e9 * SPEEDS[self.speed].0) as u64);
        (simulated(elapsed_ms.max(0.0)) + self.owed).min(simulated(LONGEST_FRAME_MS))
    }

    pub(super) fn count(&mut self, bench: &Bench, elapsed_ms: f64, simulated: Time) {
        self.owed = self.step(elapsed_ms) - simulated;
        self.real_ms += elapsed_ms.clamp(0.0, LONGEST_FRAME_MS);
        self.simulated += simulated;
        if self.real_ms >= MEASURING_MS {
            self.measure(bench);
        }
    }

    fn measure(&mut self, bench: &Bench) {
        let reached = self.simulated.as_ps() as f64 / 1e9 / self.real_ms;
        self.reached = Some(reached);
        self.hindrance = match bench.run().board() {
            Some(board) if reached < 0.8 * SPEEDS[self.speed].0 => board.simulator().hindrance(),
            _ => None,
        };
        self.start_measuring();
    }

    const fn start_measuring(&mut self) {
        self.real_ms = 0.0;
        self.simulated = Time::ZERO;
    }
}

/// Says whether it got there.
pub(super) fn run_to(bench: &mut Bench, goal: Time, deadline_ms: f64, clock: &impl Fn() -> f64) -> bool {
    // Slices of the user's own design start small, and grow no faster than the time that they take.
    let is_own = bench.run().board().is_some();
    let largest_slice = if is_own { OWN_EVENTS_PER_SLICE } else { EVENTS_PER_SLICE };
    let mut slice = if is_own { 1 } else { largest_slice };
    while !bench.advance(goal, slice) {
        if clock() >= deadline_ms {
            return false;
        }
        slice = (slice + slice / 8 + 1).min(largest_slice);
    }
    true
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;
    use crate::model::built_in_engine as engine;

    #[test]
    fn a_hidden_tab_is_not_caught_up() {
        let mut engine = engine("message-rom");
        engine.frame(3_600_000.0, || 0.0);
        assert_eq!(engine.now(), Time::ms(100));
    }

    #[test]
    fn a_frame_stops_at_its_budget_and_reports_the_speed_reached() {
        let (mut engine, clock) = (engine("message-rom"), Cell::new(0.0));
        engine.pacer.speed = SPEEDS.len() - 1;
        (0..5).for_each(|_| engine.frame(100.0, || clock.replace(clock.get() + 5.0)));
        assert!(
            engine.pacer.reached.is_some_and(|speed| speed > 1.0 && speed < 10.0),
            "{:?}",
            engine.pacer.reached
        );
    }

    #[test]
    fn what_a_slow_frame_leaves_undone_is_made_up_in_the_next() {
        let (mut engine, clock) = (engine("message-rom"), Cell::new(0.0));
        engine.pacer.speed = REAL_TIME + 2;
        engine.frame(20.0, || clock.replace(clock.get() + BUDGET_MS));
        assert!(engine.now() < Time::secs(2));
        engine.frame(20.0, || 0.0);
        assert_eq!(engine.now(), Time::secs(4));
    }

    #[test]
    fn state_by_state_skips_the_waits() {
        let mut engine = engine("four-bit");
        engine.pacer.speed = STATE_BY_STATE;
        (0..12).for_each(|_| engine.frame(100.0, || 0.0));
        assert_eq!(engine.run().built_in().unwrap().state().step, Some(3));
    }
}

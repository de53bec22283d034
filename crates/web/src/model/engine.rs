//! The simulation and its transport. It knows nothing of the browser: a frame hands it the time.

use std::rc::Rc;

use lcdlab_bench::{Bench, Run};
use lcdlab_controllers::{Field, Kind, Role, Settings, Value};
use lcdlab_signal::{Frequency, Time};

use super::trace::{Assumptions, Trace};
use super::view::View;

/// Simulated time for each unit of real time. The last is a ceiling that keeps an idle machine from
/// using up all of time at once.
pub const SPEEDS: [(f64, &str); 10] = [
    (1e-6, "1 µs per second"),
    (1e-5, "10 µs per second"),
    (1e-4, "100 µs per second"),
    (1e-3, "1 ms per second"),
    (1e-2, "10 ms per second"),
    (0.1, "100 ms per second"),
    (1.0, "Real time"),
    (10.0, "10× real time"),
    (100.0, "100× real time"),
    (1e4, "As fast as possible"),
];
const REAL_TIME: usize = 6;

/// A longer gap between frames means that the tab was hidden, and is not caught up.
const LONGEST_FRAME_MS: f64 = 100.0;
const BUDGET_MS: f64 = 9.0;
const EVENTS_PER_SLICE: usize = 2048;
/// After a move by hand while paused, enough for any instruction to finish.
const HAND_SETTLING: Time = Time::ms(3);

pub struct Engine {
    pub bench: Bench,
    pub settings: Rc<Settings>,
    pub trace: Option<(Rc<Trace>, Assumptions)>,
    pub view: View,
    pub speed: usize,
    /// The speed really reached over the last half second.
    pub reached: Option<f64>,
    playing: bool,
    /// A trace is first run to its end at full speed, for its findings.
    rushing: bool,
    held: Option<&'static Field>,
    measured: (f64, Time),
}

impl Engine {
    pub fn new(settings: Rc<Settings>) -> Self {
        let (bench, view, measured) = (Bench::new(&settings), View::default(), (0.0, Time::ZERO));
        Self {
            bench,
            settings,
            trace: None,
            view,
            speed: REAL_TIME,
            reached: None,
            playing: true,
            rushing: false,
            held: None,
            measured,
        }
    }

    pub const fn run(&self) -> &Run {
        self.bench.run()
    }

    pub const fn now(&self) -> Time {
        self.run().now()
    }

    /// The run at the end of the recording, whose findings stay listed while the user looks back.
    pub fn latest(&self) -> Run {
        if self.bench.is_rewound() {
            self.bench.run_at(self.bench.history().end())
        } else {
            self.run().clone()
        }
    }

    pub fn clock(&self) -> Option<Frequency> {
        self.settings.clock()
    }

    pub const fn is_playing(&self) -> bool {
        self.playing
    }

    pub fn open(&mut self, settings: Rc<Settings>, trace: Option<(Rc<Trace>, Assumptions)>) {
        (self.settings, self.trace, self.held, self.view) = (settings, trace, None, View::default());
        self.bench = match &self.trace {
            Some((trace, assumptions)) => trace.bench(&self.settings, *assumptions),
            None => Bench::new(&self.settings),
        };
        (self.playing, self.rushing) = (true, self.trace.is_some());
    }

    /// Shows an untouched module while a trace is being read.
    pub fn stand_by(&mut self, settings: Rc<Settings>) {
        self.open(settings, None);
        self.bench = Bench::of_trace(Rc::default(), Time::ZERO, self.run().rig().device().clone());
        self.pause();
    }

    pub const fn is_standing_by(&self) -> bool {
        self.trace.is_none() && self.run().settings().is_none()
    }

    /// Follows an edit. Whatever should show on the glass sets the run going.
    pub fn follow(&mut self, settings: Rc<Settings>) {
        let roles: Vec<Role> = self.settings.differences(&settings).map(|field| field.role).collect();
        if !self.is_standing_by() && (roles.contains(&Role::Parameter) || roles.contains(&Role::Module)) {
            let trace = self.trace.take();
            return self.open(settings, trace);
        }
        self.settings = settings;
        if roles.contains(&Role::Content) {
            self.play();
        }
        if roles.contains(&Role::Content) || roles.contains(&Role::Input) {
            self.load();
        }
    }

    /// Gives the machine the present inputs, even if only the moment on show has others.
    pub fn load(&mut self) {
        let wanted = self.wanted();
        if self.run().settings().is_some_and(|given| **given != wanted) {
            self.bench.load(&wanted);
            self.let_it_land();
        }
    }

    /// Letting go of one button, as it loses the focus, must not let go of another.
    pub fn hold(&mut self, button: &'static Field, is_down: bool) {
        if (self.held == Some(button)) != is_down {
            self.held = is_down.then_some(button);
            self.load();
        }
    }

    pub fn act(&mut self, action: &Field, argument: u64) {
        self.bench.act(action, argument);
        self.let_it_land();
    }

    /// A trace has only one future, so it keeps its recording and its findings.
    pub fn restart(&mut self) {
        match self.run().settings() {
            Some(_) => self.bench = Bench::new(&self.settings),
            None => self.bench.seek(Time::ZERO),
        }
        self.view.follow();
    }

    pub fn play(&mut self) {
        if self.now() >= self.bench.limit() {
            self.bench.seek(Time::ZERO);
        }
        self.playing = true;
        self.view.follow();
    }

    pub fn pause(&mut self) {
        (self.playing, self.rushing, self.reached, self.measured) = (false, false, None, (0.0, Time::ZERO));
    }

    pub fn toggle(&mut self) {
        if self.playing { self.pause() } else { self.play() }
    }

    /// Says whether there was a transfer to go to.
    pub fn step(&mut self, forwards: bool) -> bool {
        self.pause();
        let before = self.now();
        if forwards {
            self.bench.step_forward();
        } else {
            self.bench.step_back();
        }
        self.view.keep_in_sight(self.bench.history(), self.now());
        self.now() != before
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

    /// Advances by `elapsed_ms` of real time, or as far as the budget allows. `clock` reads milliseconds.
    pub fn frame(&mut self, elapsed_ms: f64, clock: impl Fn() -> f64) {
        if !self.playing {
            return;
        }
        if !self.bench.is_rewound() {
            self.load();
        }
        let (elapsed_ms, start, deadline) =
            (elapsed_ms.clamp(0.0, LONGEST_FRAME_MS), self.now(), clock() + BUDGET_MS);
        let goal = if self.rushing {
            Time::NEVER
        } else {
            start + Time::ps((elapsed_ms * 1e9 * SPEEDS[self.speed].0) as u64)
        };
        while !self.bench.advance(goal, EVENTS_PER_SLICE) && clock() < deadline {}

        self.measured = (self.measured.0 + elapsed_ms, self.measured.1 + (self.now() - start));
        if self.measured.0 >= 500.0 {
            let (real_ms, simulated) = std::mem::take(&mut self.measured);
            self.reached = Some(simulated.as_ps() as f64 / 1e9 / real_ms);
        }
        if self.now() >= self.bench.limit() {
            self.pause();
        }
    }

    fn wanted(&self) -> Settings {
        let mut settings = Settings::clone(&self.settings);
        if let Some(button) = self.held {
            _ = settings.set(button, &Value::Number((!self.settings.is_on(button)).into()));
        }
        settings
    }

    /// However brief a press or slow the run, the machine gets a clock edge on which to see it.
    fn let_it_land(&mut self) {
        let by_hand =
            !self.playing && self.settings.design().fields().any(|field| field.kind == Kind::Script);
        let time = if by_hand { HAND_SETTLING } else { self.run().machine().period() };
        self.bench.advance(self.now() + time, usize::MAX);
        if by_hand {
            self.view.follow();
        }
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;
    use crate::model::settings;

    fn engine(design: &str) -> Engine {
        Engine::new(Rc::new(settings(design, &[])))
    }

    #[test]
    fn a_hidden_tab_is_not_caught_up() {
        let mut engine = engine("message-rom");
        engine.frame(3_600_000.0, || 0.0);
        assert_eq!(engine.now(), Time::ms(100));
    }

    #[test]
    fn a_frame_stops_at_its_budget_and_reports_the_speed_reached() {
        let (mut engine, clock) = (engine("message-rom"), Cell::new(0.0));
        engine.speed = SPEEDS.len() - 1;
        (0..5).for_each(|_| engine.frame(100.0, || clock.replace(clock.get() + 5.0)));
        assert!(engine.reached.is_some_and(|speed| speed > 1.0 && speed < 10.0), "{:?}", engine.reached);
    }

    #[test]
    fn text_is_loaded_into_the_run_but_a_parameter_starts_it_again() {
        let mut engine = engine("message-rom");
        engine.frame(100.0, || 0.0);
        engine.follow(Rc::new(settings("message-rom", &[("message1", "x")])));
        assert!(engine.now() >= Time::ms(100));
        engine.follow(Rc::new(settings("message-rom", &[("clock", "1MHz")])));
        assert_eq!(engine.now(), Time::ZERO);
    }

    #[test]
    fn a_press_between_two_frames_is_seen() {
        let mut engine = engine("four-bit");
        engine.frame(100.0, || 0.0);
        let reset = engine.settings.design().field("nrst").unwrap();
        engine.hold(reset, true);
        engine.hold(reset, false);
        assert_eq!(engine.run().machine().state().step, Some(0));
    }
}

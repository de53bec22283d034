//! The simulation and its transport. It knows nothing of the browser: a frame hands it the time.

use std::rc::Rc;

use lcdlab_bench::{Bench, Device, Run};
use lcdlab_circuit::Board;
use lcdlab_controllers::{Field, Kind, Role, Settings, Value, own};
use lcdlab_engine::RegisterId;
use lcdlab_signal::{Frequency, Time};
use lcdlab_worker::Outcome;

use super::damage::Damage;
use super::diagnosis::Diagnosis;
use super::own::lanes::Lanes;
use super::own::{Build, inputs, is_own};
use super::trace::is_trace;
use super::view::View;
use super::{glyphs, watching};

/// Simulated time for each unit of real time. The last is a ceiling that keeps an idle machine from
/// using up all of time at once.
pub const SPEEDS: [(f64, &str); 11] = [
    (0.0, "State by state"),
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
/// It skips the waits, and takes a few states a second.
const STATE_BY_STATE: usize = 0;
const STATE_MS: f64 = 350.0;
const REAL_TIME: usize = 7;

/// A longer gap between frames means that the tab was hidden, and is not caught up.
const LONGEST_FRAME_MS: f64 = 100.0;
const BUDGET_MS: f64 = 9.0;
const LANES_BUDGET_MS: f64 = 3.0;
const EVENTS_PER_SLICE: usize = 2048;
/// An event of the user's own design can be a thousand times the work of a built-in one.
const OWN_EVENTS_PER_STEP: usize = 10_000;
/// After a move by hand while paused, enough for any instruction to finish.
const HAND_SETTLING: Time = Time::ms(3);

/// A button that is down.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Held {
    Field(&'static Field),
    /// One bit of an input of the user's own design.
    Input(Rc<str>),
}

pub struct Engine {
    pub bench: Bench,
    pub settings: Rc<Settings>,
    pub diagnosis: Diagnosis,
    pub build: Build,
    pub lanes: Lanes,
    /// What keeps the user's own design from the speed that is asked for.
    pub hindrance: Option<RegisterId>,
    pub view: View,
    pub speed: usize,
    /// The speed really reached over the last half second.
    pub reached: Option<f64>,
    playing: bool,
    /// A trace is first run to its end at full speed, for its findings.
    rushing: bool,
    held: Option<Held>,
    measured: (f64, Time),
    /// The slot of the glyph that is being drawn, which is shown even if no message has it.
    previewed: Option<usize>,
    damage: Option<Damage>,
}

impl Engine {
    pub fn new(settings: Rc<Settings>) -> Self {
        let (bench, view, measured) = (Bench::new(&settings), View::default(), (0.0, Time::ZERO));
        let mut engine = Self {
            bench,
            settings: Rc::clone(&settings),
            diagnosis: Diagnosis::default(),
            previewed: None,
            damage: None,
            build: Build::default(),
            lanes: Lanes::default(),
            hindrance: None,
            view,
            speed: REAL_TIME,
            reached: None,
            playing: true,
            rushing: false,
            held: None,
            measured,
        };
        engine.open(settings);
        engine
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
        self.build.good.as_ref().map(|good| good.circuit.rate()).or(self.settings.clock())
    }

    pub const fn is_playing(&self) -> bool {
        self.playing
    }

    /// The damage of the error on show, for as long as the run rests there.
    pub fn damage(&self) -> Option<&Damage> {
        self.damage.as_ref().filter(|damage| !self.playing && damage.at == self.now())
    }

    pub fn show_damage(&mut self) {
        self.damage = Some(Damage::after(&self.bench, self.now()));
    }

    pub fn open(&mut self, settings: Rc<Settings>) {
        self.settings = settings;
        self.build = Build::default();
        self.start_afresh();
    }

    fn start_afresh(&mut self) {
        self.held = None;
        self.view = View::default();
        self.power_on();
        self.playing = !self.is_standing_by();
        self.rushing = is_trace(&self.settings);
    }

    fn power_on(&mut self) {
        self.bench = match &self.build.good {
            Some(good) => good.bench(&self.settings).unwrap_or_else(|error| {
                self.build.refusal = Some((error.into(), Rc::clone(&self.settings)));
                untouched(&self.settings)
            }),
            None if is_own(&self.settings) => untouched(&self.settings),
            None => Bench::new(&self.settings),
        };
        self.lanes = Lanes::new(self.run(), &self.settings);
        self.hindrance = None;
        self.damage = None;
        self.diagnosis = Diagnosis::default();
    }

    /// Takes what the compiler made of `compiled`, unless the design has moved on since.
    pub fn take_compiled(&mut self, compiled: Rc<Settings>, outcome: Outcome) {
        let is_current = is_own(&self.settings)
            && compiled.differences(&self.settings).all(|it| it.role != Role::Parameter);
        if is_current && (self.build.take(compiled, outcome) || self.is_standing_by()) {
            self.start_afresh();
        }
    }

    /// Whether there is nothing to run yet.
    pub fn is_standing_by(&self) -> bool {
        self.bench.limit() == Time::ZERO
    }

    pub fn preview(&mut self, slot: Option<usize>) {
        self.previewed = slot;
        self.load();
    }

    /// Follows an edit. Whatever should show on the glass sets the run going.
    pub fn follow(&mut self, settings: Rc<Settings>) {
        let fields: Vec<&Field> = self.settings.differences(&settings).collect();
        let roles: Vec<Role> = fields.iter().map(|field| field.role).collect();
        self.settings = settings;
        // The user's own design runs on as it was, until the compiler has a new one.
        let is_rebuilt = roles.contains(&Role::Parameter) && !is_own(&self.settings);
        if is_rebuilt || roles.contains(&Role::Module) {
            return self.start_afresh();
        } else if fields.contains(&&own::PROBES) {
            self.lanes = Lanes::new(self.run(), &self.settings);
        }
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
            self.lanes.forget();
            self.damage = None;
            self.let_it_land();
        }
    }

    /// Letting go of one button, as it loses the focus, must not let go of another.
    pub fn hold(&mut self, button: Held, is_down: bool) {
        if (self.held.as_ref() == Some(&button)) != is_down {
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
            Some(_) => self.power_on(),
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
        self.playing = false;
        self.rushing = false;
        self.reached = None;
        self.measured = (0.0, Time::ZERO);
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

    /// Advances by `elapsed_ms` of real time, or as far as the budget allows. `clock` reads milliseconds.
    pub fn frame(&mut self, elapsed_ms: f64, clock: impl Fn() -> f64) {
        if self.playing && self.speed == STATE_BY_STATE && !is_trace(&self.settings) {
            self.stroll(elapsed_ms);
        } else if self.playing {
            self.advance(elapsed_ms, &clock);
        }
        let is_judged = !self.is_standing_by() && !self.rushing;
        if is_judged && self.diagnosis.is_due(self.bench.history().end(), self.playing, clock()) {
            self.diagnosis.make(&self.latest(), self.clock(), self.playing, &clock);
        }
        if !self.lanes.all.is_empty() {
            let (view, deadline) =
                (self.view.window(self.bench.history(), self.now()), clock() + LANES_BUDGET_MS);
            self.lanes.fill(&self.bench, view, || clock() < deadline);
        }
    }

    fn stroll(&mut self, elapsed_ms: f64) {
        self.reached = None;
        self.measured.0 += elapsed_ms;
        if self.measured.0 >= STATE_MS {
            self.measured = (0.0, Time::ZERO);
            self.step_to(watching::next_state);
        }
    }

    fn advance(&mut self, elapsed_ms: f64, clock: &impl Fn() -> f64) {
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
        // Slices of the user's own design start small, and grow no faster than the time that they take.
        let mut slice = if is_own(&self.settings) { 1 } else { EVENTS_PER_SLICE };
        while !self.bench.advance(goal, slice) && clock() < deadline {
            slice = (slice + slice / 8 + 1).min(if is_own(&self.settings) { 64 } else { EVENTS_PER_SLICE });
        }

        self.measured = (self.measured.0 + elapsed_ms, self.measured.1 + (self.now() - start));
        if self.measured.0 >= 500.0 {
            let (real_ms, simulated) = std::mem::take(&mut self.measured);
            let reached = simulated.as_ps() as f64 / 1e9 / real_ms;
            let board = Board::of(self.run().machine()).filter(|_| reached < 0.8 * SPEEDS[self.speed].0);
            (self.reached, self.hindrance) =
                (Some(reached), board.and_then(|board| board.simulator().hindrance()));
        }
        if self.now() >= self.bench.limit() {
            self.pause();
        }
    }

    fn wanted(&self) -> Settings {
        let mut settings = Settings::clone(&self.settings);
        match (&self.held, &self.build.good) {
            (Some(Held::Field(button)), _) => {
                _ = settings.set(button, &Value::Number((!self.settings.is_on(button)).into()));
            }
            (Some(Held::Input(name)), Some(good)) => inputs::press(&good.circuit, &mut settings, name),
            _ => {}
        }
        if let Some(slot) = self.previewed {
            glyphs::bring_on_show(&mut settings, slot);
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

/// A module that nothing drives.
fn untouched(settings: &Settings) -> Bench {
    Bench::of_trace(Rc::default(), Time::ZERO, Device::new(settings.design().chip, settings.module()))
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
    fn state_by_state_skips_the_waits() {
        let mut engine = engine("four-bit");
        engine.speed = STATE_BY_STATE;
        (0..12).for_each(|_| engine.frame(100.0, || 0.0));
        assert_eq!(engine.run().machine().state().step, Some(3));
    }

    #[test]
    fn the_glyph_in_hand_shows_without_changing_the_message() {
        let mut engine = engine("message-rom");
        for (slot, row) in [(Some(2), "Hello, world!▯  "), (None, "Hello, world!   ")] {
            engine.preview(slot);
            engine.frame(100.0, || 0.0);
            assert_eq!(
                (engine.run().rig().device().rows()[0].as_str(), engine.settings.changes().count()),
                (row, 0)
            );
        }
    }

    #[test]
    fn a_press_between_two_frames_is_seen() {
        let mut engine = engine("four-bit");
        engine.frame(100.0, || 0.0);
        let reset = engine.settings.design().field("nrst").unwrap();
        engine.hold(Held::Field(reset), true);
        engine.hold(Held::Field(reset), false);
        assert_eq!(engine.run().machine().state().step, Some(0));
    }
}

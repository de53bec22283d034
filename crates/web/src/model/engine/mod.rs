//! The simulation on the page. It knows nothing of the browser: a frame hands it the time.

mod following;
mod pacing;
mod pressing;
mod transport;

use std::rc::Rc;

use lcdlab_bench::{Bench, Run};
use lcdlab_controllers::{Field, Settings};
use lcdlab_core::{Analysis, Breakpoint};
use lcdlab_signal::Time;

use self::pacing::Pacer;
pub use self::pacing::SPEEDS;
use self::pressing::Hands;
pub use self::pressing::as_stored;
use super::damage::Damage;
use super::diagnosis::Diagnoser;
use super::own::lanes::Lanes;
use super::own::lights::Looker;
use super::own::{Build, is_own};

use super::view::View;

const LANES_BUDGET_MS: f64 = 3.0;

pub struct Engine {
    pub bench: Bench,
    pub settings: Rc<Settings>,
    pub diagnosis: Diagnoser,
    /// Whether the code that diagnoses by replay is loaded.
    pub can_replay: bool,
    pub build: Build,
    pub lanes: Lanes,
    /// Filling them runs the design a second time, so it is done only while they can be seen.
    pub shows_lanes: bool,
    pub looker: Looker,
    pub view: View,
    pub pacer: Pacer,
    /// With what to call it.
    pub breakpoint: Option<(String, Breakpoint)>,
    playing: bool,
    /// The button of a built-in design that is down.
    held: Option<&'static Field>,
    hands: Hands,
    /// The slot of the glyph that is being drawn, which is shown even if no message has it.
    previewed: Option<usize>,
    damage: Option<Damage>,
}

impl Engine {
    pub fn new(settings: Rc<Settings>) -> Self {
        let mut engine = Self {
            bench: Analysis::precompiled(Rc::clone(&settings), None).idle(),
            settings: Rc::clone(&settings),
            diagnosis: Diagnoser::default(),
            can_replay: true,
            build: Build::default(),
            lanes: Lanes::default(),
            shows_lanes: true,
            view: View::default(),
            pacer: Pacer::default(),
            breakpoint: None,
            playing: true,
            held: None,
            hands: Hands::default(),
            looker: Looker::default(),
            previewed: None,
            damage: None,
        };
        engine.open(settings);
        engine
    }

    /// The design that is running: the present settings, with the last circuit that compiled.
    pub fn analysis(&self) -> Analysis {
        Analysis::precompiled(
            Rc::clone(&self.settings),
            self.build.good.as_ref().map(|good| good.circuit.clone()),
        )
    }

    /// The settings of the user's own design as it runs. The module can change without a new circuit.
    pub fn running_settings(&self) -> Option<Rc<Settings>> {
        let good = self.build.good.as_ref()?;
        let is_current = self.build.refusal.is_none() && !self.build.is_outdated_by(&self.settings);
        Some(Rc::clone(if is_current { &self.settings } else { &good.settings }))
    }

    /// Whether the source has changed since the compiler last answered.
    pub fn is_compiling(&self) -> bool {
        is_own(&self.settings) && self.build.is_outdated_by(&self.settings)
    }

    /// The run whose screen is drawn.
    pub fn run_on_the_screen(&self) -> &Run {
        self.damage().map_or(self.run(), |damage| &damage.later)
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

    /// Whether what runs is a design of the user's own in which no display was found.
    pub fn lacks_a_display(&self) -> bool {
        self.run().board().is_some_and(|board| !board.circuit().has_display())
    }

    pub const fn is_playing(&self) -> bool {
        self.playing
    }

    /// Whether there is nothing to run yet.
    pub fn is_standing_by(&self) -> bool {
        self.bench.limit() == Time::ZERO
    }

    /// The damage of the error on show, for as long as the run rests there.
    pub fn damage(&self) -> Option<&Damage> {
        self.damage.as_ref().filter(|damage| !self.playing && damage.at == self.now())
    }

    /// The row and column of each cell to frame: those that an error has spoilt, or that are not as expected.
    pub fn wrong_cells(&self) -> Vec<(usize, usize)> {
        if let Some(damage) = self.damage() {
            return damage.cells.clone();
        }
        let report = self.diagnosis.report.as_ref().filter(|_| !self.bench.is_rewound());
        let mismatch = report.and_then(|report| report.findings.mismatch.as_ref());
        mismatch.iter().flat_map(|mismatch| &mismatch.cells).map(|cell| (cell.row, cell.column)).collect()
    }

    pub fn show_damage(&mut self) {
        self.damage = Some(Damage::after(&self.bench, self.now()));
    }

    /// Advances by `elapsed_ms` of real time, or as far as the budget allows. `clock` reads milliseconds.
    pub fn frame(&mut self, elapsed_ms: f64, clock: impl Fn() -> f64) {
        if self.playing {
            self.advance(elapsed_ms, &clock);
        }
        self.looker.look(self.bench.run(), self.playing, &clock);
        let is_judged = !self.is_standing_by() && !self.pacer.is_rushing;
        if is_judged && self.diagnosis.is_due(self.bench.history().end(), self.playing, clock()) {
            let latest = self.latest();
            if self.can_replay || !latest.rig().may_replay(latest.now()) {
                self.diagnosis.make(&self.analysis(), &latest, self.playing, &clock);
            } else {
                self.diagnosis.put_off(self.playing, clock());
            }
        }
        self.lanes.is_behind = false;
        if self.shows_lanes && !self.lanes.all.is_empty() {
            let view = self.view.window(self.bench.history(), self.now());
            let deadline = clock() + LANES_BUDGET_MS;
            self.lanes.fill(&self.bench, view, || clock() < deadline);
        }
    }

    fn advance(&mut self, elapsed_ms: f64, clock: &impl Fn() -> f64) {
        if self.pacer.is_state_by_state() && !self.pacer.is_rushing && !self.hands.is_replaying() {
            if self.pacer.is_next_state_due(elapsed_ms) {
                self.play_one_state();
            }
            return;
        }
        if !self.bench.is_rewound() {
            self.load();
        }
        let start = self.now();
        let (goal, deadline) = self.pacer.plan(start, elapsed_ms, clock());
        while self.playing
            && pacing::run_to(&mut self.bench, goal.min(self.hands.next_move()), deadline, clock)
        {
            let has_arrived = self.now() >= goal.min(self.bench.limit());
            self.move_hands();
            if has_arrived {
                break;
            }
        }
        self.pacer.count(&self.bench, elapsed_ms, self.now() - start);
        self.stop_at_breakpoint(start);
        if self.now() >= self.bench.limit() {
            self.pause();
        }
    }
}

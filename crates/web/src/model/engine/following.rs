//! Keeps the run in step with the settings, the compiler's answers and the buttons.

use std::rc::Rc;

use lcdlab_controllers::{Field, Kind, Role, Settings, Value, own};
use lcdlab_core::Analysis;
use lcdlab_signal::Time;
use lcdlab_worker::Outcome;

use super::Engine;
use super::pacing::Pacer;
use super::pressing::Hands;
use crate::model::diagnosis::Diagnoser;
use crate::model::glyphs;
use crate::model::own::lanes::Lanes;
use crate::model::own::lights::Looker;
use crate::model::own::{Build, is_own};
use crate::model::trace::is_trace;
use crate::model::view::View;

/// After a move by hand while paused, enough for any instruction to finish.
const HAND_SETTLING: Time = Time::ms(3);

impl Engine {
    pub fn open(&mut self, settings: Rc<Settings>) {
        self.settings = settings;
        self.build = Build::default();
        self.pacer = Pacer::default();
        self.breakpoint = None;
        self.start_afresh();
    }

    /// Takes what the compiler made of `compiled`, unless the design has moved on since.
    pub fn take_compiled(&mut self, compiled: Rc<Settings>, outcome: Outcome) {
        let is_current = is_own(&self.settings)
            && compiled.differences(&self.settings).all(|it| it.role != Role::Parameter);
        if is_current && (self.build.take(compiled, outcome) || self.is_standing_by()) {
            self.start_afresh();
        }
    }

    /// Follows an edit. Whatever should show on the screen sets the run going.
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
        if fields.contains(&&own::EXPECTED) {
            self.diagnosis.make_again();
        }
        if fields.contains(&&own::INPUTS) {
            self.hands.stop_replaying();
        }
        if roles.contains(&Role::Content) {
            self.play();
        }
        if roles.contains(&Role::Content) || roles.contains(&Role::Input) {
            self.load();
        }
    }

    /// Sets the inputs of the user's own design at once, even in the past.
    pub fn set_switches(&mut self, inputs: &Value) {
        _ = Rc::make_mut(&mut self.settings).set(&own::INPUTS, inputs);
        if self.bench.is_rewound() {
            self.hands = Hands::default();
        }
        self.hands.stop_replaying();
        self.pacer.is_rushing = false;
        self.load();
    }

    /// In the past it waits, since looking at a glyph is no reason to give up the rest of the recording.
    pub fn preview(&mut self, slot: Option<usize>) {
        self.previewed = slot;
        if !self.bench.is_rewound() {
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
            Some(_) => {
                self.hands = Hands::default();
                self.pacer.is_rushing &= is_trace(&self.settings);
                self.power_on();
            }
            None => self.bench.seek(Time::ZERO),
        }
        self.view.follow();
    }

    fn start_afresh(&mut self) {
        self.held = None;
        self.hands = Hands::default();
        self.view = View::default();
        self.power_on();
        self.playing = !self.is_standing_by();
        self.pacer.is_rushing = is_trace(&self.settings);
    }

    pub(super) fn power_on(&mut self) {
        let mut settings = Settings::clone(&self.settings);
        self.hands.put_on(&mut settings);
        let analysis = Analysis::precompiled(settings.into(), self.analysis().circuit().cloned());
        self.looker = Looker::default();
        self.bench = analysis.start_recording().unwrap_or_else(|error| {
            self.build.refusal = Some((error.into(), Rc::clone(&self.settings)));
            analysis.idle()
        });
        self.lanes = Lanes::new(self.run(), &self.settings);
        self.breakpoint.take_if(|(_, breakpoint)| !breakpoint.suits(self.bench.run()));
        self.pacer.hindrance = None;
        self.damage = None;
        self.diagnosis = Diagnoser::default();
    }

    pub(super) fn wanted(&self) -> Settings {
        let mut settings = Settings::clone(&self.settings);
        if let Some(button) = self.held {
            _ = settings.set(button, &Value::Number((!self.settings.is_on(button)).into()));
        }
        self.hands.put_on(&mut settings);
        if let Some(slot) = self.previewed {
            glyphs::bring_on_show(&mut settings, slot);
        }
        settings
    }

    /// However brief a press or slow the run, the machine gets a clock edge on which to see it.
    fn let_it_land(&mut self) {
        let by_hand =
            !self.playing && self.settings.design().fields().any(|field| field.kind == Kind::Script);
        let time = if by_hand { HAND_SETTLING } else { self.run().period() };
        self.bench.advance(self.now() + time, usize::MAX);
        if by_hand {
            self.view.follow();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{built_in_engine as engine, settings};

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
    fn looking_at_a_glyph_keeps_the_recording() {
        let mut engine = engine("message-rom");
        engine.frame(100.0, || 0.0);
        engine.seek(Time::ms(50));
        engine.preview(Some(0));
        assert_eq!(engine.bench.history().end(), Time::ms(100));
    }

    #[test]
    fn a_press_between_two_frames_is_seen() {
        let mut engine = engine("four-bit");
        engine.frame(100.0, || 0.0);
        let reset = engine.settings.design().field("nrst").unwrap();
        engine.hold(reset, true);
        engine.hold(reset, false);
        assert_eq!(engine.run().built_in().unwrap().state().step, Some(0));
    }
}

//! The hands on the board of the user's own design: a person's, or those of a check that is played again.

use std::collections::VecDeque;

use lcdlab_bench::InputLog;
use lcdlab_circuit::NamedValue;
use lcdlab_controllers::{Settings, Value, own};
use lcdlab_parts::Presses;
use lcdlab_signal::Time;

use super::Engine;

type Change = (Time, Vec<NamedValue>);

#[derive(Default)]
pub struct Hands {
    presses: Presses,
    /// The buttons that the design now sees down.
    down: Vec<String>,
    /// Those of a check, which stand in for the stored ones until the user sets any.
    replayed: Option<Vec<NamedValue>>,
    /// What that check has still to set, and when it ends.
    to_replay: Option<(VecDeque<Change>, Time)>,
}

impl Hands {
    pub fn put_on(&self, settings: &mut Settings) {
        if self.replayed.is_some() || !self.down.is_empty() {
            let mut inputs = self.replayed.clone().unwrap_or_else(|| NamedValue::inputs_in(settings));
            for button in &self.down {
                NamedValue::set_in(&mut inputs, button, Some("1"));
            }
            _ = settings.set(&own::INPUTS, &as_stored(&inputs));
        }
    }

    pub fn next_move(&self) -> Time {
        match &self.to_replay {
            Some((changes, end)) => changes.front().map_or(*end, |change| change.0),
            None => self.presses.next_wake(),
        }
    }

    pub const fn is_replaying(&self) -> bool {
        self.to_replay.is_some()
    }

    pub fn stop_replaying(&mut self) {
        self.replayed = None;
        self.to_replay = None;
    }
}

pub fn as_stored(inputs: &[NamedValue]) -> Value {
    Value::Text(
        inputs
            .iter()
            .flat_map(|input| [&input.name, "=", &input.value, "\n"])
            .collect::<String>()
            .trim_end()
            .into(),
    )
}

impl Engine {
    /// Puts a finger on a button or a key, or takes it off. `button` is the setting that presses it.
    pub fn press(&mut self, button: &str, is_down: bool) {
        if is_down && (self.bench.is_rewound() || self.hands.is_replaying()) {
            // This starts another future, with the switches as they stood.
            self.hands = Hands { replayed: Some(self.switches_on_show()), ..Hands::default() };
            self.pacer.is_rushing = false;
        }
        if is_down {
            self.hands.presses.press(button, self.now());
        } else {
            self.hands.presses.release(button, self.now());
        }
        if is_down || !self.bench.is_rewound() {
            self.move_hands();
        }
    }

    pub fn has_a_button_down(&self) -> bool {
        !self.hands.down.is_empty() && !self.bench.is_rewound()
    }

    pub fn is_held(&self, button: &str) -> bool {
        self.hands.presses.is_held(button)
    }

    /// The inputs at the moment on show, without the buttons that are down.
    pub fn switches_on_show(&self) -> Vec<NamedValue> {
        let mut inputs = self.run().settings().map_or(Vec::new(), |settings| NamedValue::inputs_in(settings));
        inputs.retain(|input| !input.is_a_press());
        inputs
    }

    /// Starts again, does what `log` holds as fast as it can, and pauses at `end`.
    pub fn replay(&mut self, log: &InputLog, end: Time) {
        let mut changes: VecDeque<_> = log.changes().map(|(at, inputs)| (at, inputs.to_vec())).collect();
        let first = changes.pop_front().map(|(_, inputs)| inputs);
        self.hands = Hands { replayed: first, to_replay: Some((changes, end)), ..Hands::default() };
        self.power_on();
        self.play();
        self.pacer.is_rushing = true;
    }

    /// Makes every move that is due.
    pub(super) fn move_hands(&mut self) {
        let now = self.now();
        while let Some((changes, end)) = &mut self.hands.to_replay {
            if let Some((_, inputs)) = changes.pop_front_if(|change| change.0 <= now) {
                self.hands.replayed = Some(inputs);
                self.bench.load(&self.wanted());
                continue;
            }
            if now >= *end {
                self.hands.to_replay = None;
                // A button that the check still holds is let go once the run plays on.
                self.hands.replayed = Some(self.switches_on_show());
                self.pause();
            }
            return;
        }
        while let Some((button, closes)) = self.hands.presses.take_due(now) {
            self.hands.down.retain(|down| *down != button);
            self.hands.down.extend(closes.then_some(button));
            self.load();
        }
    }
}

#[cfg(test)]
mod tests {
    use lcdlab_compiler::compile_sources;
    use lcdlab_core::{Assignment, Test};
    use lcdlab_parts::Keypad;

    use super::*;
    use crate::model::own_engine;

    fn lock() -> Settings {
        Assignment::all().nth(1).unwrap().solution()
    }

    fn row(engine: &Engine, row: usize) -> String {
        engine.run().rig().device().rows()[row].trim_end().into()
    }

    #[test]
    fn keys_that_are_tapped_within_one_frame_all_arrive_and_rewind() {
        let mut engine = own_engine(lock());
        engine.frame(100.0, || 0.0);
        for legend in "2580#".chars() {
            engine.press(&Keypad::key(legend), true);
            engine.press(&Keypad::key(legend), false);
        }
        (0..12).for_each(|_| engine.frame(100.0, || 0.0));
        assert_eq!((row(&engine, 0).as_str(), engine.looker.lights.leds[0][0].percent), ("Open", 100));

        engine.seek(Time::ms(480));
        engine.frame(0.0, || 0.0);
        assert_eq!((row(&engine, 1).as_str(), engine.looker.lights.leds[0][0].percent), ("--25", 0));
    }

    #[test]
    fn a_check_is_played_again_to_its_last_moment() {
        let starter = Assignment::all().nth(1).unwrap().starter();
        let report =
            Test::read(&starter.text(&own::TEST)).unwrap().score(starter.clone().into(), &compile_sources);
        let failed = report.first_failure().unwrap();
        let mut engine = own_engine(starter);
        engine.replay(&failed.inputs, failed.end());
        engine.frame(16.0, || 0.0);
        assert_eq!(
            (engine.now(), engine.is_playing(), row(&engine, 1).as_str()),
            (failed.end(), false, "580#")
        );
    }
}

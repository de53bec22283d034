//! An HC-SR04.
//!
//! ```text
//! trigger  _/‾‾‾‾\______________________________
//!           8 µs+ |- 250 µs -|
//! echo     __________________/‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾\___
//!                             58 µs for each cm
//! ```
//!
//! Not modelled: the 38 ms echo when nothing is in range.

use core::ops::RangeInclusive;

use lcdlab_signal::Time;
use serde::{Deserialize, Serialize};

use crate::Behaviour;

const SHORTEST_TRIGGER: Time = Time::us(8);
const BURST: Time = Time::us(250);
const PER_CENTIMETRE: Time = Time::us(58);
/// A stream of triggers that are all too short would stop the run at each, so then it pauses.
const SHORT_TRIGGERS_BEFORE_A_PAUSE: u32 = 64;
const PAUSE: Time = Time::ms(20);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum Phase {
    Ready,
    Triggered,
    Burst,
    Echo,
    Pause,
    /// A trigger that began while it was busy must end first.
    Recovery,
}

/// It hears the trigger, and drives the echo.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sonar {
    centimetres: u32,
    accepts_any_trigger: bool,
    phase: Phase,
    since_ps: u64,
    /// How many triggers in a row were too short, and the length of the last.
    short_triggers: u32,
    short_trigger_ps: u64,
}

impl Default for Sonar {
    fn default() -> Self {
        Self {
            centimetres: Self::FIRST_DISTANCE,
            accepts_any_trigger: false,
            phase: Phase::Ready,
            since_ps: 0,
            short_triggers: 0,
            short_trigger_ps: 0,
        }
    }
}

impl Sonar {
    /// The setting for how far away the object is, in centimetres.
    pub const DISTANCE: &str = "sonar distance";
    /// The setting, 1 or 0, for answering a trigger that is too short, as some real modules do.
    pub const ANY_TRIGGER: &str = "sonar any trigger";
    /// What it can measure, in centimetres.
    pub const RANGE: RangeInclusive<u32> = 2..=400;
    const FIRST_DISTANCE: u32 = 100;

    /// Reads centimetres that it can measure, with or without `cm`.
    pub fn read_distance(text: &str) -> Option<u32> {
        text.trim_end_matches("cm").trim().parse().ok().filter(|distance| Self::RANGE.contains(distance))
    }

    /// How far away the object is.
    pub const fn centimetres(&self) -> u32 {
        self.centimetres
    }

    /// Whether it answers a trigger that is too short.
    pub const fn accepts_any_trigger(&self) -> bool {
        self.accepts_any_trigger
    }

    /// The length of the last trigger, if that was too short.
    pub fn short_trigger(&self) -> Option<Time> {
        (self.short_triggers > 0).then_some(Time::ps(self.short_trigger_ps))
    }

    fn after_a_trigger(&mut self, length: Time) -> Phase {
        if length >= SHORTEST_TRIGGER {
            self.short_triggers = 0;
            return Phase::Burst;
        }
        self.short_triggers = self.short_triggers.wrapping_add(1);
        self.short_trigger_ps = length.as_ps();
        if self.accepts_any_trigger {
            Phase::Burst
        } else if self.short_triggers.is_multiple_of(SHORT_TRIGGERS_BEFORE_A_PAUSE) {
            Phase::Pause
        } else {
            Phase::Ready
        }
    }
}

impl Behaviour for Sonar {
    fn hear(&mut self, now: Time, trigger: u64) {
        let is_due = now >= self.next_wake();
        self.phase = match self.phase {
            Phase::Ready if trigger != 0 => Phase::Triggered,
            Phase::Triggered if trigger == 0 => self.after_a_trigger(now - Time::ps(self.since_ps)),
            Phase::Burst if is_due => Phase::Echo,
            Phase::Echo | Phase::Pause if is_due => Phase::Recovery,
            Phase::Recovery if trigger == 0 => Phase::Ready,
            _ => return,
        };
        self.since_ps = now.as_ps();
    }

    fn drive(&self, _: u32) -> Option<bool> {
        Some(self.phase == Phase::Echo)
    }

    fn next_wake(&self) -> Time {
        let since = Time::ps(self.since_ps);
        match self.phase {
            Phase::Ready | Phase::Triggered | Phase::Recovery => Time::NEVER,
            Phase::Burst => since + BURST,
            Phase::Echo => since + PER_CENTIMETRE * u64::from(self.centimetres),
            Phase::Pause => since + PAUSE,
        }
    }

    fn is_listening(&self) -> bool {
        matches!(self.phase, Phase::Ready | Phase::Triggered | Phase::Recovery)
    }

    fn adjust<'a>(&mut self, value_of: &dyn Fn(&str) -> Option<&'a str>) {
        self.centimetres =
            value_of(Self::DISTANCE).and_then(Self::read_distance).unwrap_or(Self::FIRST_DISTANCE);
        self.accepts_any_trigger = value_of(Self::ANY_TRIGGER) == Some("1");
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn triggered(length: Time, setting: (&str, &str)) -> Sonar {
        let mut sonar = Sonar::default();
        sonar.adjust(&|name| (name == setting.0).then_some(setting.1));
        sonar.hear(Time::ZERO, 1);
        sonar.hear(length, 0);
        sonar
    }

    #[test]
    fn the_echo_lasts_58_us_for_each_centimetre() {
        let mut sonar = triggered(Time::us(8), (Sonar::DISTANCE, "25"));
        assert_eq!((sonar.drive(0), sonar.next_wake()), (Some(false), Time::us(258)));
        sonar.hear(Time::us(258), 0);
        assert_eq!((sonar.drive(0), sonar.next_wake()), (Some(true), Time::us(258 + 25 * 58)));
        sonar.hear(sonar.next_wake(), 0);
        assert_eq!((sonar.drive(0), sonar.is_listening()), (Some(false), true));
    }

    #[test]
    fn a_short_trigger_is_noted_and_answered_only_on_request() {
        let strict = triggered(Time::us(7), ("", ""));
        assert_eq!((strict.short_trigger(), strict.next_wake()), (Some(Time::us(7)), Time::NEVER));
        assert_eq!(triggered(Time::us(7), (Sonar::ANY_TRIGGER, "1")).next_wake(), Time::us(257));
    }
}

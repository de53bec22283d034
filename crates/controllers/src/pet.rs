//! The small pet that can drive either pet design's inputs.

use crate::fields::{clocks, trigger};
use crate::{Field, Kind, Module, Role, Settings};

pub(crate) const FULL: u8 = 5;

pub(crate) const ENABLED: Field =
    Field::new(Role::Input, "pet", "Live pet", Kind::Switch, "0").in_group("Pet");
pub(crate) const FIELDS: &[Field] = &[
    ENABLED,
    care("feed", "Feed"),
    care("play", "Play with it"),
    care("sleep", "Sleep"),
    care("heal", "Heal"),
    BEAT,
];
const BEAT: Field = clocks("pet_beat", "One beat of the pet's life", 1, "150000000");

const fn care(name: &'static str, label: &'static str) -> Field {
    trigger(name, label).in_group("Pet").only_if(ENABLED.name, true)
}

/// A level from 0 to 5, set by hand while the pet is off.
pub(crate) const fn level(name: &'static str, label: &'static str) -> Field {
    let kind = Kind::Number { min: 0, max: FULL as u64 };
    Field::new(Role::Input, name, label, kind, "5").in_group("Inputs").only_if(ENABLED.name, false)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Activity {
    Resting,
    Eating,
    Playing,
    Sleeping,
    Healing,
}

#[derive(Clone, Debug)]
pub(crate) struct Pet {
    pub enabled: bool,
    pub food: u8,
    pub rest: u8,
    pub health: u8,
    pub fun: u8,
    pub activity: Activity,
    beat: u64,
    counter: u64,
    age: u64,
}

impl Pet {
    pub fn new(settings: &Settings) -> Self {
        Self::newborn(settings.is_on(&ENABLED), settings.number(&BEAT))
    }

    const fn newborn(enabled: bool, beat: u64) -> Self {
        let activity = Activity::Resting;
        Self { enabled, food: FULL, rest: FULL, health: FULL, fun: FULL, activity, beat, counter: 0, age: 0 }
    }

    /// A reset gives it a new life.
    pub const fn reset(&mut self) {
        *self = Self::newborn(self.enabled, self.beat);
    }

    pub const fn is_dead(&self) -> bool {
        self.health == 0
    }

    pub const fn mood(&self) -> u8 {
        if self.is_dead() { 0 } else { (self.food + self.rest + self.health + self.fun + 2) / 4 }
    }

    pub fn tick(&mut self) {
        self.skip(1);
        if self.counter == self.beat {
            self.counter = 0;
            self.live_one_beat();
        }
    }

    pub const fn idle_clocks(&self) -> u64 {
        if self.enabled { self.beat - self.counter - 1 } else { u64::MAX }
    }

    pub fn skip(&mut self, clocks: u64) {
        if self.enabled {
            self.counter += clocks;
        }
    }

    pub fn act(&mut self, action: &Field) {
        let (level, activity) = match action.name {
            _ if !self.enabled => return,
            "heal" => (&mut self.health, Activity::Healing),
            _ if self.health == 0 => return,
            "feed" => (&mut self.food, Activity::Eating),
            "play" => (&mut self.fun, Activity::Playing),
            "sleep" => (&mut self.rest, Activity::Sleeping),
            _ => return,
        };
        if activity != Activity::Sleeping {
            *level = (*level + 2).min(FULL);
        }
        (self.activity, self.counter) = (activity, 0);
    }

    pub fn module(&self) -> Module {
        let state = match self.activity {
            _ if !self.enabled => "off",
            _ if self.is_dead() => "dead",
            Activity::Resting => "awake",
            Activity::Eating => "eating",
            Activity::Playing => "playing",
            Activity::Sleeping => "asleep",
            Activity::Healing => "healing",
        };
        let levels = [("food", self.food), ("rest", self.rest), ("health", self.health), ("fun", self.fun)];
        levels
            .into_iter()
            .fold(Module::new("pet").in_state(state), |module, (name, level)| module.with(name, level))
    }

    fn live_one_beat(&mut self) {
        if self.is_dead() {
            return;
        }
        self.age += 1;
        let wear = |level: u8, every: u64| level.saturating_sub(self.age.is_multiple_of(every).into());
        (self.food, self.fun) = (wear(self.food, 3), wear(self.fun, 4));
        if self.food == 0 || self.rest == 0 {
            self.health = wear(self.health, 3);
        }
        if self.activity == Activity::Sleeping && self.rest < FULL {
            self.rest += 1;
        } else {
            (self.rest, self.activity) = (wear(self.rest, 5), Activity::Resting);
        }
    }
}

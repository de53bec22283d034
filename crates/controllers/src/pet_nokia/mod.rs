//! A virtual pet on a Nokia 5110: core chooses, config sequences, master shifts.

mod config;
mod director;
mod master;
mod parameters;
mod sprites;

use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::vec;
use alloc::vec::Vec;

use lcdlab_signal::{Chip, Pin, Pins, Time};

use self::config::{Config, Drawing};
use self::director::{Director, Scene};
use self::master::Master;
use self::parameters::{BIAS, CLOCK, HALF_PERIOD, RESET_PULSE, SCE_GAP, VOP};
use self::sprites::Art;
use crate::fields::{self, button};
use crate::pet::{self, Activity, Pet};
use crate::{Design, Diagram, Field, Kind, Machine, Module, Role, Settings, State};

pub(crate) const DESIGN: Design = Design {
    name: "pet-nokia",
    title: "Nokia 5110 rabbit",
    about: "Three layers over SPI: core chooses a drawing, config walks through its bytes, and master shifts each \
            one out. SCLK is only 2.6 kHz, so you can watch the power-on noise being cleared and each sprite \
            arrive, one column of eight dots at a time. The original is Verilog at 50 MHz.",
    presets: "As published, RES is never pulsed, SCE is high for only 20 ns between bytes, and Vop is a pale 16 with \
              no bias. Safe pulses RES, holds SCE high for 200 ns, and sets a rated Vop and bias.",
    chip: Chip::Pcd8544,
    field_groups: &[
        pet::FIELDS,
        &[DRAW, BACKLIGHT, SHOW_PICTURE, RESET],
        &LEVELS,
        sprites::FIELDS,
        &[sprites::PICTURE, CLOCK, HALF_PERIOD, SCE_GAP, RESET_PULSE, VOP, BIAS],
        fields::GRAPHIC_MODULE,
    ],
    build: |settings| Box::new(Top::new(settings)),
};

const LEVELS: [Field; 5] = [
    pet::level("food", "Food"),
    pet::level("rest", "Rest"),
    pet::level("health", "Health"),
    pet::level("fun", "Fun"),
    pet::level("mood", "Mood"),
];
const DRAWINGS: &[&str] = &[
    "start-up",
    "bars",
    "feed",
    "heal",
    "sleep",
    "play",
    "clear-zone",
    "test-mark",
    "happy",
    "neutral",
    "sad",
    "dead",
    "stand-by",
    "erase-test-mark",
];
const DRAW: Field =
    Field::new(Role::Action, "draw", "Draw", Kind::Choice(DRAWINGS), "feed").in_group("Screen");
const BACKLIGHT: Field =
    Field::new(Role::Input, "backlight", "Backlight", Kind::Switch, "1").in_group("Screen");
const SHOW_PICTURE: Field =
    Field::new(Role::Input, "show_picture", "Full picture", Kind::Switch, "0").in_group("Screen");
const RESET: Field = button("reset", "Reset", "0");

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Inputs {
    levels: [u8; 5],
    backlight: bool,
    reset: bool,
}

#[derive(Clone, Debug)]
struct Top {
    period: Time,
    inputs: Inputs,
    in_reset: bool,
    light: bool,
    director: Director,
    config: Config,
    master: Master,
    pet: Pet,
}

impl Top {
    fn new(settings: &Settings) -> Self {
        let mut top = Self {
            period: settings.frequency(&CLOCK).period(),
            inputs: Inputs::default(),
            in_reset: false,
            light: false,
            director: Director::default(),
            config: Config::new(settings, settings.is_on(&SHOW_PICTURE)),
            master: Master::new(settings),
            pet: Pet::new(settings),
        };
        top.load(settings);
        top
    }

    fn wanted(&self) -> Scene {
        if self.pet.enabled {
            Scene::of(&self.pet)
        } else {
            Scene { levels: self.inputs.levels, ..Scene::default() }
        }
    }

    fn wanted_on_screen(&self) -> Option<Scene> {
        Some(self.wanted()).filter(|_| !self.config.shows_picture)
    }

    fn wants_light(&self) -> bool {
        self.inputs.backlight && !(self.pet.enabled && self.pet.activity == Activity::Sleeping)
    }
}

impl Machine for Top {
    fn period(&self) -> Time {
        self.period
    }

    fn tick(&mut self) {
        self.pet.tick();
        (self.light, self.in_reset) = (self.wants_light(), self.inputs.reset);
        if self.in_reset {
            self.pet.reset();
            self.director = Director::default();
            self.config.begin(Drawing::StartUp, [0; 5]);
            return self.master.reset();
        }
        let (offered, avail, master_is_idle) =
            (self.config.offered(), self.master.avail, self.master.is_idle());
        self.master.tick(offered);
        if !self.config.done() {
            self.config.tick(avail, master_is_idle);
        } else if let Some(drawing) = self.director.next(self.wanted_on_screen()) {
            self.config.begin(drawing, self.wanted().levels);
        }
    }

    fn idle_clocks(&self) -> u64 {
        let own = match self.config.reset_left {
            _ if (self.light, self.in_reset) != (self.wants_light(), self.inputs.reset) => 0,
            _ if self.in_reset => u64::MAX,
            _ if self.config.finishes(self.master.is_idle()) => 0,
            _ if self.config.done() && self.director.has_work(self.wanted_on_screen()) => 0,
            0 => self.master.idle_clocks(self.config.offered().is_some()),
            reset_left => reset_left - 1,
        };
        own.min(self.pet.idle_clocks())
    }

    fn skip(&mut self, clocks: u64) {
        if !self.in_reset {
            self.pet.skip(clocks);
            self.master.skip(clocks);
            self.config.reset_left = self.config.reset_left.saturating_sub(clocks);
        }
    }

    fn pins(&self) -> Pins {
        self.master.pins().with(Pin::Rst, self.config.reset_left == 0).with(Pin::Light, self.light)
    }

    fn state(&self) -> State {
        self.config.state()
    }

    fn load(&mut self, settings: &Settings) {
        let levels = LEVELS.map(|field| settings.number(&field) as u8);
        self.inputs = Inputs { levels, backlight: settings.is_on(&BACKLIGHT), reset: settings.is_on(&RESET) };
        self.pet.enabled = settings.is_on(&pet::ENABLED);

        let (art, shows_picture) = (Art::new(settings), settings.is_on(&SHOW_PICTURE));
        if self.in_reset {
            // The next clock, held in reset or not, must start from the new art.
            (self.config.art, self.config.shows_picture) = (Rc::new(art), shows_picture);
            return self.config.begin(Drawing::StartUp, [0; 5]);
        }
        if shows_picture == self.config.shows_picture {
            self.director.show_edits(&self.config.art, &art, shows_picture);
        } else {
            self.director = Director::default();
            self.director.request(Drawing::StartUp);
        }
        (self.config.art, self.config.shows_picture) = (Rc::new(art), shows_picture);
    }

    fn act(&mut self, action: &Field, argument: u64) {
        match Drawing::NUMBERED.get(argument as usize) {
            _ if self.in_reset => {}
            Some(&drawing) if action.name == DRAW.name => self.director.request(drawing),
            _ => self.pet.act(action),
        }
    }

    fn modules(&self) -> Vec<Module> {
        let core = self.director.module(self.config.mascota, self.config.done(), self.light);
        vec![core, self.config.module(), self.master.module(), self.pet.module()]
    }

    fn diagram(&self) -> Diagram {
        Config::diagram()
    }
}

//! A virtual pet's screen: three modules that share an 8-bit bus, clocked by E itself.

mod controller;
mod faces;
mod painter;
mod task_manager;

use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::vec;
use alloc::vec::Vec;

use lcdlab_signal::{Chip, Pin, Pins, Time, Word};

use self::controller::Controller;
use self::painter::{Face, Painter};
use self::task_manager::{Status, TaskManager};
use crate::fields::{self, button, clock, clocks, remedy};
use crate::pet::{self, Pet};
use crate::{Design, Diagram, Field, Kind, Machine, Module, Role, Settings, State};

pub(crate) const DESIGN: Design = Design {
    name: "pet-lcd",
    title: "Virtual pet",
    about: "Three modules share one bus. A task manager watches the inputs, a controller decides what to redraw, \
            and a painter takes the bus to load a face into six custom characters. E is simply a slow clock, so \
            no instruction ever finds the display busy. It teaches handshakes. The original is Verilog at 50 MHz.",
    presets: "As published, the machine steps as E rises, so RS has no setup time, and it strobes 00 while idle. \
              Safe steps while E is low, holds E down when there is nothing to send, and waits after power-on.",
    chip: Chip::Hd44780,
    field_groups: &[
        pet::FIELDS,
        &[FACE, FOOD, JOY, ENERGY, RESET],
        &faces::FACES,
        &[CLOCK, HALF_PERIOD, POWER_ON_WAIT, STEP_WHILE_LOW, GATE_IDLE],
        fields::CHARACTER_MODULE,
    ],
    build: |settings| Box::new(Top::new(settings)),
};

const FACE: Field = Field::new(Role::Input, "face", "Face", Kind::Choice(faces::NAMES), "idle")
    .in_group("Inputs")
    .only_if(pet::ENABLED.name, false);
const FOOD: Field = pet::level("food", "Food");
const JOY: Field = pet::level("joy", "Joy");
const ENERGY: Field = pet::level("energy", "Energy");
const RESET: Field = button("reset", "Reset", "0");
const CLOCK: Field = clock("50MHz");
const HALF_PERIOD: Field = clocks("half_period", "Half a period of E", 2, "400000");
const POWER_ON_WAIT: Field = clocks("power_on_wait", "Wait after power-on", 0, "2000000").published("0");
const STEP_WHILE_LOW: Field = remedy("step_while_low", "Step while E is low");
const GATE_IDLE: Field = remedy("gate_idle", "No strobe while idle");

#[derive(Clone, Debug)]
struct Top {
    period: Time,
    half_period: u64,
    /// The count of the divider at which the modules step. E rises at `half_period` and falls at 0.
    step_at: u64,
    gate_idle: bool,
    faces: Rc<[Face; 9]>,
    by_hand: Status,
    reset: bool,
    /// A press is remembered until the next step, however short it was.
    reset_pending: bool,
    power_on_left: u64,
    divider: u64,
    e: bool,
    word: Option<Word>,
    sender: State,
    controller: Controller,
    painter: Painter,
    tasks: TaskManager,
    pet: Pet,
}

impl Top {
    fn new(settings: &Settings) -> Self {
        let half_period = settings.number(&HALF_PERIOD);
        let mut top = Self {
            period: settings.frequency(&CLOCK).period(),
            half_period,
            step_at: if settings.is_on(&STEP_WHILE_LOW) { half_period / 2 } else { half_period },
            gate_idle: settings.is_on(&GATE_IDLE),
            faces: Rc::new(face_rom(settings)),
            by_hand: Status::default(),
            reset: false,
            reset_pending: false,
            power_on_left: settings.number(&POWER_ON_WAIT),
            divider: 0,
            e: false,
            word: None,
            sender: Controller::default().state(),
            controller: Controller::default(),
            painter: Painter::default(),
            tasks: TaskManager::default(),
            pet: Pet::new(settings),
        };
        top.load(settings);
        top
    }

    fn inputs(&self) -> Status {
        let pet = &self.pet;
        if pet.enabled {
            Status { face: faces::of(pet), levels: [pet.food, pet.fun, pet.rest] }
        } else {
            self.by_hand
        }
    }

    /// All three modules step on one edge, so each sees the others as they were before it.
    fn step_modules(&mut self) {
        self.sender = self.controller.state();
        if core::mem::replace(&mut self.reset_pending, self.reset) {
            (self.controller, self.painter, self.tasks, self.word) = Default::default();
            self.pet.reset();
            return;
        }
        let (lcd_available, taken) =
            (self.painter.lcd_available(), self.controller.takes_change(&self.tasks));
        let painted =
            self.painter.step(self.controller.start_painting, &self.faces[self.controller.painting.face]);
        self.word = painted.or(self.controller.step(&self.tasks, lcd_available));
        self.tasks.step(self.inputs(), taken);
    }
}

fn face_rom(settings: &Settings) -> [Face; 9] {
    faces::FACES.map(|field| {
        let rows: Vec<u8> = settings.picture(&field).tiles().flatten().collect();
        core::array::from_fn(|address| rows[address])
    })
}

impl Machine for Top {
    fn period(&self) -> Time {
        self.period
    }

    fn tick(&mut self) {
        self.pet.tick();
        if self.power_on_left > 0 {
            self.power_on_left -= 1;
            return;
        }
        if self.divider == self.step_at {
            self.step_modules();
        }
        self.e = self.divider >= self.half_period && (self.word.is_some() || !self.gate_idle);
        self.divider = (self.divider + 1) % (2 * self.half_period);
    }

    fn idle_clocks(&self) -> u64 {
        let events = [0, self.step_at, self.half_period, 2 * self.half_period - 1];
        let next_event = events.into_iter().find_map(|event| event.checked_sub(self.divider)).unwrap_or(0);
        self.pet.idle_clocks().min(if self.power_on_left > 0 { self.power_on_left } else { next_event })
    }

    fn skip(&mut self, clocks: u64) {
        self.pet.skip(clocks);
        if self.power_on_left > 0 {
            self.power_on_left -= clocks;
        } else {
            self.divider += clocks;
        }
    }

    fn pins(&self) -> Pins {
        let word = self.word.unwrap_or(Word::command(0));
        Pins::UNKNOWN
            .with(Pin::Rw, false)
            .with(Pin::E, self.e)
            .with(Pin::Rs, word.is_data())
            .with_data(word.byte())
    }

    fn state(&self) -> State {
        self.controller.state()
    }

    fn sender(&self) -> State {
        self.sender
    }

    fn load(&mut self, settings: &Settings) {
        let levels = [FOOD, JOY, ENERGY].map(|field| settings.number(&field) as u8);
        self.by_hand = Status { face: settings.number(&FACE) as usize, levels };
        self.reset = settings.is_on(&RESET);
        self.reset_pending |= self.reset;
        self.pet.enabled = settings.is_on(&pet::ENABLED);

        let faces = face_rom(settings);
        self.tasks.new_change |= faces[self.tasks.seen.face] != self.faces[self.tasks.seen.face];
        self.faces = Rc::new(faces);
    }

    fn act(&mut self, action: &Field, _: u64) {
        self.pet.act(action);
    }

    fn modules(&self) -> Vec<Module> {
        let divider =
            Module::new("divider").with("counter", self.divider).with("power_on_left", self.power_on_left);
        vec![self.controller.module(), self.painter.module(), self.tasks.module(), divider, self.pet.module()]
    }

    fn diagram(&self) -> Diagram {
        Controller::diagram()
    }
}

//! Five switches choose one of six ROMs, which a counter sends over and over on an 8-bit bus.

mod rom;

use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::vec;
use alloc::vec::Vec;

use lcdlab_hd44780::Instruction;
use lcdlab_signal::{Chip, Pin, Pins, Time, Word};

pub use self::rom::{EntrySource, MessageRom};
use crate::description::Phase;
use crate::fields::{self, clock, clocks, remedy};
use crate::{Design, Diagram, Edge, Field, Kind, Machine, Module, Node, Role, Settings, State};

pub(crate) const DESIGN: Design = Design {
    name: "message-rom",
    title: "Five switches, five messages",
    about: "The smallest controller that works: a counter makes E, and an index walks a ROM of commands and \
            characters for ever. Exactly one switch picks a message; none or several show the idle one. It \
            teaches that one fixed delay does not fit every instruction. The original is VHDL on a DE10-Lite.",
    presets: "As published, every entry gets 200 µs, so the 1.52 ms of Clear swallows the next seven and the first \
              pass is garbled. Safe waits after power-on and after Clear, lets RS settle before E rises, and \
              reads the switches once per entry.",
    chip: Chip::Hd44780,
    field_groups: &[
        &SWITCHES,
        &rom::TEXTS,
        &rom::COMMANDS,
        &rom::VERBATIM,
        &fields::GLYPHS,
        &[fields::GLYPH_NAMES],
        &[CLOCK, E_HIGH, ENTRY, POWER_ON_WAIT, CLEAR_WAIT, RS_SETUP, LATCH_CHOICE, fields::FONT],
        fields::CHARACTER_MODULE,
    ],
    build: |settings| Box::new(Controller::new(settings)),
};

const SWITCHES: [Field; 5] = [
    switch("sw1", "SW1", "1"),
    switch("sw2", "SW2", "0"),
    switch("sw3", "SW3", "0"),
    switch("sw4", "SW4", "0"),
    switch("sw5", "SW5", "0"),
];
const CLOCK: Field = clock("50MHz");
const E_HIGH: Field = clocks("e_high", "E is high until i is", 0, "5000");
const ENTRY: Field = clocks("entry", "The entry ends when i is", 2, "10000");
const POWER_ON_WAIT: Field = clocks("power_on_wait", "Wait after power-on", 0, "2100000").published("0");
const CLEAR_WAIT: Field = clocks("clear_wait", "Extra wait after Clear", 0, "110000").published("0");
const RS_SETUP: Field = clocks("rs_setup", "E rises when i is", 0, "3").published("0");
const LATCH_CHOICE: Field = remedy("latch_choice", "Read the switches once per entry");

const POWER_ON: Phase = ("POWER_ON", "wait for the supply to settle");
const IDLE_MESSAGE: usize = 5;

const fn switch(name: &'static str, label: &'static str, default: &'static str) -> Field {
    Field::new(Role::Input, name, label, Kind::Switch, default).in_group("Switches")
}

#[derive(Clone, Debug)]
struct Controller {
    period: Time,
    e_high: u64,
    entry: u64,
    clear_wait: u64,
    rs_setup: u64,
    latch_choice: bool,
    roms: Rc<[MessageRom; 6]>,
    /// Edited ROMs, which take over between two entries.
    next_roms: Option<Rc<[MessageRom; 6]>>,
    switched: usize,
    chosen: usize,
    power_on_left: u64,
    i: u64,
    /// The index from 0; the registers show it from 1, as the original counts.
    j: usize,
    word: Word,
    entry_end: u64,
    e: bool,
    data: u8,
}

impl Controller {
    fn new(settings: &Settings) -> Self {
        // However the counts are set, E rises and falls once in each entry.
        let e_high = settings.number(&E_HIGH).min(settings.number(&ENTRY) - 2);
        let mut controller = Self {
            period: settings.frequency(&CLOCK).period(),
            e_high,
            entry: settings.number(&ENTRY),
            clear_wait: settings.number(&CLEAR_WAIT),
            rs_setup: settings.number(&RS_SETUP).min(e_high),
            latch_choice: settings.is_on(&LATCH_CHOICE),
            roms: Rc::new(rom::all(settings)),
            next_roms: None,
            switched: switched_message(settings),
            chosen: 0,
            power_on_left: settings.number(&POWER_ON_WAIT),
            i: 0,
            j: 0,
            word: Word::command(0),
            entry_end: 0,
            e: false,
            data: 0,
        };
        controller.fetch();
        controller
    }

    fn rom(&self) -> &MessageRom {
        &self.roms[self.chosen]
    }

    /// Follows the switches and looks up entry j.
    fn fetch(&mut self) {
        self.chosen = self.switched;
        if self.j >= self.rom().len() {
            self.j = self.rom().loop_start();
        }
        self.word = self.rom().word(self.j);
        let is_slow = !self.word.is_data() && Instruction::decode(self.word.byte()).is_slow();
        self.entry_end = self.entry + if is_slow { self.clear_wait } else { 0 };
    }

    fn next_entry(&mut self) {
        (self.i, self.j) = (0, self.j + 1);
        if let Some(roms) = self.next_roms.take() {
            self.j = roms[self.switched].resume_from(&self.roms[self.switched], self.j);
            self.roms = roms;
        }
        self.fetch();
    }

    fn follows_switches(&self) -> bool {
        !self.latch_choice && self.chosen != self.switched
    }

    fn drives_e(&self) -> bool {
        (self.rs_setup..=self.e_high).contains(&self.i)
    }
}

fn switched_message(settings: &Settings) -> usize {
    let mut on = (0..SWITCHES.len()).filter(|&index| settings.is_on(&SWITCHES[index]));
    on.next().filter(|_| on.next().is_none()).unwrap_or(IDLE_MESSAGE)
}

impl Machine for Controller {
    fn period(&self) -> Time {
        self.period
    }

    fn tick(&mut self) {
        if self.power_on_left > 0 {
            self.power_on_left -= 1;
            return;
        }
        if self.follows_switches() {
            self.fetch();
        }
        if self.i >= self.entry_end {
            return self.next_entry();
        }
        self.e = self.drives_e();
        if self.e {
            self.data = self.word.byte();
        }
        self.i += 1;
    }

    fn idle_clocks(&self) -> u64 {
        if self.power_on_left > 0 {
            return self.power_on_left - 1;
        }
        if self.follows_switches() || self.e != self.drives_e() {
            return 0;
        }
        let next_event = match self.e {
            true => self.e_high + 1,
            false if self.i < self.rs_setup => self.rs_setup,
            false => self.entry_end,
        };
        next_event.saturating_sub(self.i)
    }

    fn skip(&mut self, clocks: u64) {
        if self.power_on_left > 0 {
            self.power_on_left -= clocks;
        } else {
            self.i += clocks;
        }
    }

    fn pins(&self) -> Pins {
        let control =
            Pins::UNKNOWN.with(Pin::Rw, false).with(Pin::E, self.e).with(Pin::Rs, self.word.is_data());
        control.with_data(self.data)
    }

    fn state(&self) -> State {
        match self.power_on_left {
            0 => State::numbered(self.rom().phase(self.j).0, self.j + 1),
            _ => State::named(POWER_ON.0),
        }
    }

    fn load(&mut self, settings: &Settings) {
        self.switched = switched_message(settings);
        self.next_roms = Some(Rc::new(rom::all(settings))).filter(|roms| *roms != self.roms);
    }

    fn modules(&self) -> Vec<Module> {
        let counter = Module::new("counter").in_state(if self.e { "E_HIGH" } else { "E_LOW" });
        vec![
            counter.with("i", self.i).with("j", self.j + 1).with("power_on_left", self.power_on_left),
            Module::new("selector")
                .in_state(rom::TEXTS[self.chosen].name)
                .with_bit("rs", self.word.is_data())
                .with_byte("data", self.data),
        ]
    }

    fn diagram(&self) -> Diagram {
        let rom = self.rom();
        let mut diagram = Diagram::chain(1, (0..rom.len()).map(|index| rom.phase(index)));
        let [first, loop_start, last] = [0, rom.loop_start(), rom.len() - 1].map(|index| rom.phase(index).0);
        diagram.nodes.insert(0, Node { name: POWER_ON.0, note: POWER_ON.1, steps: 0..0 });
        diagram.edges.push(Edge { from: POWER_ON.0, to: first, when: "" });
        diagram.edges.push(Edge { from: last, to: loop_start, when: "j wraps" });
        diagram
    }
}

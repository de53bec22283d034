//! The free bench: a script runs through the pins, and then they are the user's to move by hand.

mod error;
mod parse;
mod script;
mod tokens;
mod waveform;

use alloc::boxed::Box;
use alloc::collections::VecDeque;
use alloc::rc::Rc;
use alloc::vec;
use alloc::vec::Vec;

use lcdlab_signal::{Chip, Pin, Pins, Time};

pub use self::error::ScriptError;
pub use self::script::Script;
use self::waveform::Waveform;
use crate::fields::{self, trigger};
use crate::sender::{BY_HAND, IN_SCRIPT};
use crate::{Design, Diagram, Field, Kind, Machine, Module, Playback, Role, Settings, State};

pub(crate) const HD44780: Design = Design {
    name: "free-hd44780",
    title: "Free bench: HD44780",
    about: "No controller, only you. The script runs through the pins first; then set RS and the data lines by \
            hand and pulse E. The lessons live here too.",
    presets: "",
    chip: Chip::Hd44780,
    field_groups: &[
        &[script(include_str!("../../scripts/hd44780.lcd")), fields::LESSON],
        &[pin(Pin::Rs, "RS", "0"), pin(Pin::Rw, "R/W", "0"), pin(Pin::E, "E", "0"), pulse("Pulse E")],
        &DATA_PINS,
        fields::CHARACTER_MODULE,
    ],
    build: |settings| Box::new(FreeBench::new(settings)),
};

pub(crate) const PCD8544: Design = Design {
    name: "free-pcd8544",
    title: "Free bench: Nokia 5110",
    about: "No controller, only you. The script runs through the pins first; then pull SCE low, set D/C and DIN by \
            hand and pulse SCLK eight times a byte. The lessons live here too.",
    presets: "",
    chip: Chip::Pcd8544,
    field_groups: &[
        &[script(include_str!("../../scripts/pcd8544.lcd")), fields::LESSON],
        &[
            pin(Pin::Rst, "RES", "1"),
            pin(Pin::Sce, "SCE", "1"),
            pin(Pin::Dc, "D/C", "0"),
            pin(Pin::Din, "DIN", "0"),
        ],
        &[pin(Pin::Sclk, "SCLK", "0"), pulse("Pulse SCLK")],
        fields::GRAPHIC_MODULE,
    ],
    build: |settings| Box::new(FreeBench::new(settings)),
};

const DATA_PINS: [Field; 8] = [
    data_pin(Pin::D7, "DB7"),
    data_pin(Pin::D6, "DB6"),
    data_pin(Pin::D5, "DB5"),
    data_pin(Pin::D4, "DB4"),
    data_pin(Pin::D3, "DB3"),
    data_pin(Pin::D2, "DB2"),
    data_pin(Pin::D1, "DB1"),
    data_pin(Pin::D0, "DB0"),
];

/// The least time between two moves by hand, so that no hand is quick enough to break a bus limit.
const HAND_PACE: Time = Time::us(2);
const MAX_WAITING_MOVES: usize = 4096;

const fn script(default: &'static str) -> Field {
    Field::new(Role::Parameter, "script", "Script", Kind::Script, default)
}

const fn pin(pin: Pin, label: &'static str, default: &'static str) -> Field {
    Field::new(Role::Input, pin.role(), label, Kind::Switch, default).in_group("Control pins")
}

const fn data_pin(data: Pin, label: &'static str) -> Field {
    pin(data, label, "0").in_group("Data pins")
}

const fn pulse(label: &'static str) -> Field {
    trigger("pulse", label).in_group("Control pins")
}

impl Script {
    /// The free bench that `source` is for: the HD44780's, unless it says `chip pcd8544`.
    pub fn bench_for(source: &str) -> &'static Design {
        if parse::declared_chip(source) == Some(Chip::Pcd8544) { &PCD8544 } else { &HD44780 }
    }
}

#[derive(Clone, Debug)]
struct FreeBench {
    playback: Playback,
    lines: Rc<Vec<usize>>,
    strobe: Pin,
    /// Where the switches stand, and the moves that the pins have yet to make to get there.
    switches: Pins,
    moves: VecDeque<Pins>,
    by_hand: Option<Pins>,
    next_move: Time,
}

impl FreeBench {
    fn new(settings: &Settings) -> Self {
        let chip = settings.design().chip;
        let script = Script::of(settings).unwrap_or_else(|_| Script::empty(chip));
        let mut bench = Self {
            playback: Playback::new(Rc::clone(&script.changes)),
            next_move: script.duration() + HAND_PACE,
            lines: script.lines,
            strobe: if chip == Chip::Hd44780 { Pin::E } else { Pin::Sclk },
            switches: switches(&Settings::new(settings.design(), settings.preset())),
            moves: VecDeque::new(),
            by_hand: None,
        };
        bench.load(settings);
        bench
    }

    fn queue(&mut self, moves: &[Pins]) {
        if self.moves.len() < MAX_WAITING_MOVES {
            self.moves.extend(moves);
        }
    }
}

fn switches(settings: &Settings) -> Pins {
    let design = settings.design();
    let switched = Pin::all().filter_map(|pin| Some((pin, settings.is_on(design.field(pin.role())?))));
    let pins = switched.fold(Waveform::idle(design.chip), |pins, (pin, on)| pins.with(pin, on));
    if pins.is_high(Pin::Rw) { pins.without_data() } else { pins }
}

impl Machine for FreeBench {
    fn period(&self) -> Time {
        self.playback.period()
    }

    fn tick(&mut self) {
        let now = self.playback.next_edge();
        self.playback.tick();
        if now >= self.next_move && !self.moves.is_empty() {
            (self.by_hand, self.next_move) = (self.moves.pop_front(), now + HAND_PACE);
        }
    }

    fn idle_clocks(&self) -> u64 {
        let until_move = (self.next_move - self.playback.next_edge()).as_ps();
        self.playback.idle_clocks().min(if self.moves.is_empty() { u64::MAX } else { until_move })
    }

    fn skip(&mut self, clocks: u64) {
        self.playback.skip(clocks);
    }

    fn pins(&self) -> Pins {
        self.by_hand.unwrap_or_else(|| self.playback.pins())
    }

    fn state(&self) -> State {
        if self.playback.is_finished() {
            return State::named(BY_HAND);
        }
        State::numbered(IN_SCRIPT, self.lines[self.playback.played().saturating_sub(1)])
    }

    fn load(&mut self, settings: &Settings) {
        let (old, new) = (self.switches, switches(settings));
        if old != new {
            // The script may have left other levels on the bus, and they must settle before the strobe.
            self.queue(&[new.with(self.strobe, old.level(self.strobe)), new]);
            self.switches = new;
        }
    }

    fn act(&mut self, _: &Field, _: u64) {
        let rest = self.switches;
        self.queue(&[rest, rest.with(self.strobe, rest.is_low(self.strobe)), rest]);
    }

    fn modules(&self) -> Vec<Module> {
        vec![Module::new("bench").in_state(self.state()).with("moves waiting", self.moves.len())]
    }

    fn diagram(&self) -> Diagram {
        let phases =
            [(IN_SCRIPT, "run the script, line by line"), (BY_HAND, "the pins follow your switches")];
        Diagram::new(&phases, &[(IN_SCRIPT, BY_HAND, "the script ends")])
    }
}

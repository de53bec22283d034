//! A countdown program on a Raspberry Pi Zero, over an LCD library, over the GPIO registers.

mod gpio;
mod library;
mod parameters;

use alloc::boxed::Box;
use alloc::collections::VecDeque;
use alloc::vec;
use alloc::vec::Vec;

use lcdlab_signal::{Chip, Pins, Time};

use self::gpio::Gpio;
use self::library::{Call, Library};
use self::parameters::{ALL_DIGITS, BOOT_WAIT, CLEAR_WAIT, CLOCK, FIXED_RATE, PULSE, SECOND, WATCH_BUTTONS};
use crate::description::Phase;
use crate::fields::{self, button, trigger};
use crate::{Design, Diagram, Field, Kind, Machine, Module, Role, Settings, State};

pub(crate) const DESIGN: Design = Design {
    name: "pi-countdown",
    title: "Raspberry Pi countdown",
    about: "Software in place of logic: a library reaches the display only through the BCM2835's GPIO registers, \
            and a program on top of it counts down once a second. Make the library's calls yourself and watch the \
            registers. One clock here is one store. The original is ARM assembly on a Pi Zero.",
    presets: "As published, it has two digits, reads the buttons only between one-second sleeps, so that a short \
              press is missed, and drifts, because each second is a sleep plus the work. Safe fixes all three.",
    chip: Chip::Hd44780,
    field_groups: &[
        &[PAUSE, RESET],
        &CALLS,
        &[START, CLOCK, BOOT_WAIT, PULSE, CLEAR_WAIT, SECOND, ALL_DIGITS, WATCH_BUTTONS, FIXED_RATE],
        fields::CHARACTER_MODULE,
    ],
    build: |settings| Box::new(Program::new(settings)),
};

const PAUSE: Field = button("pause", "Pause count", "0");
const RESET: Field = button("reset", "Reset", "0");
const START: Field =
    Field::new(Role::Parameter, "start", "Count down from", Kind::Number { min: 0, max: 9999 }, "30");

const DIRECTION: Kind = Kind::Choice(&["left", "right"]);
const CALLS: [Field; 9] = [
    trigger("init", "init").in_group("Library calls"),
    trigger("clear_display", "clear_display").in_group("Library calls"),
    trigger("return_home", "return_home").in_group("Library calls"),
    call("write_char", Kind::Character, "A"),
    call("write_number", Kind::Number { min: 0, max: 9 }, "7"),
    call("move_cursor", Kind::Position, "1,0"),
    call("write_data_4bits", Kind::Number { min: 0, max: 15 }, "4"),
    call("shift_cursor", DIRECTION, "right"),
    call("shift_display", DIRECTION, "right"),
];
const MAX_WAITING_CALLS: usize = 1024;

const fn call(name: &'static str, kind: Kind, example: &'static str) -> Field {
    Field::new(Role::Action, name, name, kind, example).in_group("Library calls")
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Step {
    Boot,
    Init,
    Show,
    Sleep,
    ReadButtons,
    UserCall,
}

const PHASES: [Phase; 6] = [
    ("BOOT", "the Pi starts; no pin is driven yet"),
    ("INIT", "make the pins outputs, set up the display"),
    ("SHOW", "split the count into digits, write them"),
    ("SLEEP", "wait out the second"),
    ("READ_BUTTONS", "pause, reset, or count down"),
    ("USER_CALL", "a library call of yours"),
];

#[derive(Clone, Debug)]
struct Program {
    period: Time,
    start: u64,
    boot_wait: u64,
    second: u64,
    all_digits: bool,
    watch_buttons: bool,
    fixed_rate: bool,
    gpio: Gpio,
    library: Library,
    user_calls: VecDeque<Call>,
    step: Step,
    timer: u64,
    timer_at_pause: u64,
    count: u64,
    paused: bool,
    /// The buttons as last read, and the presses not yet acted on.
    last_read: [bool; 2],
    presses: [bool; 2],
}

impl Program {
    fn new(settings: &Settings) -> Self {
        let mut program = Self {
            period: settings.frequency(&CLOCK).period(),
            start: settings.number(&START),
            boot_wait: settings.number(&BOOT_WAIT),
            second: settings.number(&SECOND),
            all_digits: settings.is_on(&ALL_DIGITS),
            watch_buttons: settings.is_on(&WATCH_BUTTONS),
            fixed_rate: settings.is_on(&FIXED_RATE),
            gpio: Gpio::default(),
            library: Library::new(settings),
            user_calls: VecDeque::new(),
            step: Step::Boot,
            timer: 0,
            timer_at_pause: 0,
            count: settings.number(&START),
            paused: false,
            last_read: [false; 2],
            presses: [false; 2],
        };
        program.load(settings);
        program
    }

    fn read_buttons(&mut self) {
        let levels = self.gpio.buttons();
        let [pause, reset] = [0, 1].map(|button| levels[button] && !self.last_read[button]);
        self.presses = [self.presses[0] ^ pause, self.presses[1] || reset];
        self.last_read = levels;
    }

    fn next_step(&mut self) -> Step {
        match self.step {
            Step::Boot if self.timer > self.boot_wait => {
                self.library.call(Call::Init);
                Step::Init
            }
            Step::Init => {
                self.timer = 0;
                self.show()
            }
            Step::Show if !self.fixed_rate => {
                self.timer = 0;
                Step::Sleep
            }
            Step::Show | Step::UserCall => Step::Sleep,
            Step::Sleep if self.timer >= self.second || self.presses.contains(&true) => Step::ReadButtons,
            Step::Sleep => self.user_calls.pop_front().map_or(Step::Sleep, |call| {
                self.library.call(call);
                Step::UserCall
            }),
            Step::ReadButtons => self.count_down(),
            Step::Boot => Step::Boot,
        }
    }

    fn count_down(&mut self) -> Step {
        self.read_buttons();
        let [pause, reset] = core::mem::take(&mut self.presses);
        self.paused ^= pause;
        self.timer = match (pause, reset) {
            (false, false) => self.timer.saturating_sub(self.second),
            (true, false) if self.fixed_rate => core::mem::replace(&mut self.timer_at_pause, self.timer),
            _ => {
                self.timer_at_pause = 0;
                0
            }
        };
        if reset {
            self.count = self.start;
        } else if pause || self.paused || self.count == 0 {
            return Step::Sleep;
        } else {
            self.count -= 1;
        }
        self.show()
    }

    /// The processor has no divide instruction, so each digit is counted out by subtraction.
    fn show(&mut self) -> Step {
        self.library.call(Call::MoveCursor { row: 0, column: 0 });
        let has_place = |number: u64, place: u64| place <= 10 || self.all_digits && number >= place;
        let (mut rest, mut vacated) = (self.count, 0);
        for place in [1000, 100, 10, 1] {
            if !has_place(self.count, place) {
                vacated += usize::from(has_place(self.start, place));
                continue;
            }
            let mut digit = 0u8;
            while rest >= place {
                (rest, digit) = (rest - place, digit.wrapping_add(1));
            }
            self.library.call(Call::WriteNumber(digit));
        }
        (0..vacated).for_each(|_| self.library.call(Call::WriteChar(b' ')));
        Step::Show
    }
}

impl Machine for Program {
    fn period(&self) -> Time {
        self.period
    }

    fn tick(&mut self) {
        self.timer += 1;
        if self.watch_buttons {
            self.read_buttons();
        }
        if self.library.is_busy() {
            self.library.tick(&mut self.gpio);
        } else {
            self.step = self.next_step();
        }
    }

    fn idle_clocks(&self) -> u64 {
        match self.step {
            _ if self.watch_buttons && self.last_read != self.gpio.pressed => 0,
            _ if self.library.is_busy() => self.library.sleep_left,
            Step::Boot => self.boot_wait.saturating_sub(self.timer),
            Step::Sleep if self.user_calls.is_empty() && !self.presses.contains(&true) => {
                self.second.saturating_sub(self.timer + 1)
            }
            _ => 0,
        }
    }

    fn skip(&mut self, clocks: u64) {
        self.timer += clocks;
        self.library.sleep_left = self.library.sleep_left.saturating_sub(clocks);
    }

    fn pins(&self) -> Pins {
        self.gpio.pins()
    }

    fn state(&self) -> State {
        State::named(PHASES[self.step as usize].0)
    }

    fn load(&mut self, settings: &Settings) {
        self.gpio.pressed = [PAUSE, RESET].map(|button| settings.is_on(&button));
    }

    fn act(&mut self, action: &Field, argument: u64) {
        let byte = argument as u8;
        let call = match action.name {
            "init" => Call::Init,
            "clear_display" => Call::ClearDisplay,
            "return_home" => Call::ReturnHome,
            "write_char" => Call::WriteChar(byte),
            "write_number" => Call::WriteNumber(byte),
            "move_cursor" => Call::MoveCursor { row: byte / 16 % 2, column: byte % 16 },
            "write_data_4bits" => Call::WriteData4Bits(byte),
            "shift_cursor" => Call::Shift { display: false, right: byte == 1 },
            "shift_display" => Call::Shift { display: true, right: byte == 1 },
            _ => return,
        };
        if self.user_calls.len() < MAX_WAITING_CALLS {
            self.user_calls.push_back(call);
        }
    }

    fn modules(&self) -> Vec<Module> {
        let program = Module::new("program").in_state(self.state());
        vec![
            program.with("count", self.count).with_bit("paused", self.paused).with("timer", self.timer),
            self.library.module(),
            self.gpio.module(),
        ]
    }

    fn diagram(&self) -> Diagram {
        let edges = [
            ("BOOT", "INIT", ""),
            ("INIT", "SHOW", ""),
            ("SHOW", "SLEEP", ""),
            ("SLEEP", "READ_BUTTONS", if self.watch_buttons { "a second, or a press" } else { "a second" }),
            ("READ_BUTTONS", "SHOW", "new count"),
            ("READ_BUTTONS", "SLEEP", "paused, or 0"),
            ("SLEEP", "USER_CALL", "a call"),
            ("USER_CALL", "SLEEP", ""),
        ];
        Diagram::new(&PHASES, &edges)
    }
}

//! Initialisation by instruction on a 4-bit bus, one state for each nibble or wait.

mod steps;

use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::vec;
use alloc::vec::Vec;

use lcdlab_signal::{Chip, Pin, Pins, Time};

use self::steps::{Step, Task};
use crate::fields::{self, button, clock, clocks, remedy};
use crate::{Design, Diagram, Field, Kind, Machine, Module, Role, Settings, State};

pub(crate) const DESIGN: Design = Design {
    name: "four-bit",
    title: "Two lines on four wires",
    about: "The datasheet's start-up sequence, one state for each nibble or wait. It prints two lines, holds them \
            for two seconds and clears them; press Reset to see it again. The display is not reset with the \
            controller, and the three opening nibbles of 3 are what brings the two back into step, even from \
            half-way through a byte. The original is Verilog at 100 MHz.",
    presets: "As published, it starts after 15 ms, which is enough only at 5 V. Safe waits the 40 ms that \
              3.3 V needs, and lets a pulse of E finish before it takes a reset.",
    chip: Chip::Hd44780,
    field_groups: &[
        &[NRST, LINE_1, LINE_2],
        &fields::GLYPHS,
        &[CLOCK, POWER_ON_WAIT, SETUP, E_HIGH, NIBBLE_WAIT, WAKE_WAIT, CLEAR_WAIT, RS_WAIT, HOLD],
        &[FINISH_STROBE, BARE_ADDRESSES],
        fields::CHARACTER_MODULE,
    ],
    build: |settings| Box::new(Controller::new(settings)),
};

const NRST: Field = button("nrst", "Reset", "1");
const LINE_1: Field = Field::new(Role::Content, "line1", "Line 1", Kind::Line, "Hello");
const LINE_2: Field = Field::new(Role::Content, "line2", "Line 2", Kind::Line, "4-bit ok");
const CLOCK: Field = clock("100MHz");
const POWER_ON_WAIT: Field = clocks("power_on_wait", "Wait after reset", 0, "4100000").published("1510000");
const SETUP: Field = clocks("setup", "Nibble out before E rises", 0, "10");
const E_HIGH: Field = clocks("e_high", "E high", 1, "50");
const NIBBLE_WAIT: Field = clocks("nibble_wait", "Wait after a nibble", 0, "10000");
const WAKE_WAIT: Field = clocks("wake_wait", "Wait after the first 3", 0, "410000");
const CLEAR_WAIT: Field = clocks("clear_wait", "Wait after Clear", 0, "1600000");
const RS_WAIT: Field = clocks("rs_wait", "Wait when RS changes", 0, "1500000");
const HOLD: Field = clocks("hold", "Hold the text", 0, "201000000");
const FINISH_STROBE: Field = remedy("finish_strobe", "Finish a pulse of E before a reset");
const BARE_ADDRESSES: Field = Field::new(
    Role::Parameter,
    "bare_addresses",
    "Mistake: addresses without their command bit",
    Kind::Switch,
    "0",
);

#[derive(Clone, Debug)]
struct Controller {
    period: Time,
    setup: u64,
    e_high: u64,
    steps: Rc<[Step]>,
    /// Edited text, which starts the sequence again once a byte is complete.
    next_steps: Option<Rc<[Step]>>,
    finish_strobe: bool,
    nrst: bool,
    reset_pending: bool,
    state: usize,
    delay_counter: u64,
    out_data: u8,
    task_done: bool,
    en: bool,
    rs: bool,
}

impl Controller {
    fn new(settings: &Settings) -> Self {
        Self {
            period: settings.frequency(&CLOCK).period(),
            setup: settings.number(&SETUP),
            e_high: settings.number(&E_HIGH),
            steps: steps::table(settings).into(),
            next_steps: None,
            finish_strobe: settings.is_on(&FINISH_STROBE),
            nrst: settings.is_on(&NRST),
            reset_pending: false,
            state: 0,
            delay_counter: 0,
            out_data: 0,
            task_done: false,
            en: false,
            rs: false,
        }
    }

    fn reset(&mut self) {
        (self.en, self.rs, self.task_done, self.reset_pending) = (false, false, false, false);
        (self.state, self.delay_counter, self.out_data) = (0, 0, 0);
        if let Some(steps) = self.next_steps.take() {
            self.steps = steps;
        }
    }

    fn is_reset(&self) -> bool {
        (self.state, self.delay_counter, self.task_done) == (0, 0, false) && self.next_steps.is_none()
    }

    /// The count at which E falls; for a plain wait, 0.
    fn strobe_end(&self) -> u64 {
        match self.steps[self.state].task {
            Task::Wait { .. } => 0,
            Task::Nibble { .. } => self.setup + self.e_high,
        }
    }

    /// From E's rise to the end of its hold time.
    fn is_strobing(&self) -> bool {
        let is_nibble = matches!(self.steps[self.state].task, Task::Nibble { .. });
        is_nibble
            && !self.task_done
            && (self.setup + 1..=self.strobe_end() + self.setup).contains(&self.delay_counter)
    }

    fn task_end(&self) -> u64 {
        self.strobe_end() + self.steps[self.state].max_counter
    }

    /// The count from which new text may take over: the byte is whole, and its hold time has passed.
    fn restart_point(&self) -> Option<u64> {
        let ends_byte = !matches!(self.steps[self.state].task, Task::Nibble { ends_byte: false, .. });
        (self.next_steps.is_some() && ends_byte).then(|| self.strobe_end() + self.e_high)
    }

    fn is_last_state(&self) -> bool {
        self.state + 1 == self.steps.len()
    }

    fn run_task(&mut self) {
        match self.steps[self.state].task {
            Task::Wait { rs } => self.rs = rs,
            Task::Nibble { nibble, .. } => {
                self.out_data = nibble;
                self.en = (self.setup..self.strobe_end()).contains(&self.delay_counter);
            }
        }
        if self.delay_counter == self.task_end() {
            self.task_done = true;
        } else {
            self.delay_counter += 1;
        }
    }
}

impl Machine for Controller {
    fn period(&self) -> Time {
        self.period
    }

    fn tick(&mut self) {
        let restarts =
            self.restart_point().is_some_and(|point| self.task_done || self.delay_counter >= point);
        self.reset_pending |= !self.nrst;
        if restarts || self.reset_pending && !(self.finish_strobe && self.is_strobing()) {
            self.reset();
        } else if !self.task_done {
            self.run_task();
        } else if !self.is_last_state() {
            (self.state, self.delay_counter, self.task_done) = (self.state + 1, 0, false);
        }
    }

    fn idle_clocks(&self) -> u64 {
        if !self.nrst || self.reset_pending {
            return if self.is_reset() { u64::MAX } else { 0 };
        }
        if self.task_done {
            return if self.is_last_state() && self.next_steps.is_none() { u64::MAX } else { 0 };
        }
        let events = [0, self.setup, self.strobe_end(), self.task_end()];
        let coming = events.into_iter().filter_map(|event| event.checked_sub(self.delay_counter));
        let restart = self.restart_point().map(|point| point.saturating_sub(self.delay_counter));
        coming.chain(restart).min().unwrap_or(0)
    }

    fn skip(&mut self, clocks: u64) {
        if self.nrst && !self.task_done {
            self.delay_counter += clocks;
        }
    }

    fn pins(&self) -> Pins {
        Pins::UNKNOWN
            .with(Pin::Rw, false)
            .with(Pin::E, self.en)
            .with(Pin::Rs, self.rs)
            .with_nibble(self.out_data)
    }

    fn state(&self) -> State {
        State::numbered(self.steps[self.state].phase.0, self.state)
    }

    fn load(&mut self, settings: &Settings) {
        self.nrst = settings.is_on(&NRST);
        self.next_steps = Some(steps::table(settings).into()).filter(|steps| *steps != self.steps);
    }

    fn modules(&self) -> Vec<Module> {
        vec![
            Module::new("sequencer")
                .with("state", self.state)
                .with_bit("rs", self.rs)
                .with_bit("nrst", self.nrst),
            Module::new("task")
                .with("delay_counter", self.delay_counter)
                .with("max_counter", self.steps[self.state].max_counter)
                .with("outData", format_args!("{:04b}", self.out_data))
                .with_bit("en", self.en)
                .with_bit("task_done", self.task_done),
        ]
    }

    fn diagram(&self) -> Diagram {
        Diagram::chain(0, self.steps.iter().map(|step| step.phase))
    }
}

//! Initialisation by instruction on a 4-bit bus, one state for each nibble or wait.

mod parameters;
mod steps;

use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::vec;
use alloc::vec::Vec;

use lcdlab_signal::{Chip, Pin, Pins, Time};

use self::parameters::{
    BARE_ADDRESSES, CLEAR_WAIT, CLOCK, E_HIGH, FINISH_STROBE, HOLD, LINE_1, LINE_2, NIBBLE_WAIT, NRST,
    POWER_ON_WAIT, RS_WAIT, SETUP, WAKE_WAIT,
};
use self::steps::{Step, Task};
use crate::{Design, Diagram, Machine, Module, Settings, State, fields};

pub(crate) const DESIGN: Design = Design {
    name: "four-bit",
    title: "Two lines on four wires",
    about: "The datasheet's initialization sequence, one state for each nibble or wait. It prints two lines, holds them \
            for two seconds and clears them; press Reset to see it again. The display is not reset with the \
            controller, and the three opening nibbles of 3 are what brings the two back into step, even from \
            half-way through a byte. The original is Verilog at 100 MHz.",
    presets: "As published, it starts after 15 ms, which is enough only at 5 V. Safe waits the 40 ms that \
              3.3 V needs, and lets a pulse of E finish before it takes a reset.",
    chip: Chip::Hd44780,
    field_groups: &[
        &[NRST, LINE_1, LINE_2],
        &fields::GLYPHS,
        &[fields::GLYPH_NAMES],
        &[CLOCK, POWER_ON_WAIT, SETUP, E_HIGH, NIBBLE_WAIT, WAKE_WAIT, CLEAR_WAIT, RS_WAIT, HOLD],
        &[FINISH_STROBE, BARE_ADDRESSES],
        fields::CHARACTER_MODULE,
    ],
    build: |settings| Box::new(Controller::new(settings)),
};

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
        self.en = false;
        self.rs = false;
        self.task_done = false;
        self.reset_pending = false;
        self.state = 0;
        self.delay_counter = 0;
        self.out_data = 0;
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
            self.state += 1;
            self.delay_counter = 0;
            self.task_done = false;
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

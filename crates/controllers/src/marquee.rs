//! Text that scrolls by display shift, and a glyph that is animated by rewriting CGRAM.

use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::vec;
use alloc::vec::Vec;

use lcdlab_content::Typeface;
use lcdlab_signal::{Chip, Frequency, Pin, Pins, Time, Word};

use crate::fields::{self, clock, clocks};
use crate::{Design, Diagram, Field, Kind, Machine, Module, Motion, Role, Settings, State};

pub(crate) const DESIGN: Design = Design {
    name: "marquee",
    title: "Scrolling text and an animated glyph",
    about: "The text is sent once. After that one instruction moves all of it by a column, since the screen is only a \
            window on 40 columns of memory; and nine transfers redraw glyph 0 wherever it stands.",
    presets: "",
    chip: Chip::Hd44780,
    field_groups: &[
        &[LINE_1, LINE_2],
        &FRAMES,
        &[fields::GLYPH_NAMES],
        &[DIRECTION, SPEED, FRAME_COUNT, FRAME_RATE, CLOCK, POWER_ON_WAIT, E_HIGH, WAIT, CLEAR_WAIT],
        fields::CHARACTER_MODULE,
    ],
    build: |settings| Box::new(Controller::new(settings)),
};

const LINE_1: Field =
    Field::new(Role::Content, "line1", "Line 1", Kind::Line, "⓪ This text is sent once, and scrolls");
const LINE_2: Field =
    Field::new(Role::Content, "line2", "Line 2", Kind::Line, "One glyph ⓪ takes each frame ⓪ in turn");
const FRAMES: [Field; 6] = [
    frame("frame1", "Frame 1", "...../...../...../..#../...../...../....."),
    frame("frame2", "Frame 2", "...../...../..#../.###./..#../...../....."),
    frame("frame3", "Frame 3", "...../..#../.#.#./#...#/.#.#./..#../....."),
    frame("frame4", "Frame 4", "..#../#...#/...../#...#/...../#...#/..#.."),
    frame("frame5", "Frame 5", ""),
    frame("frame6", "Frame 6", ""),
];
const DIRECTION: Field =
    input("direction", "Direction", Kind::Choice(&["left", "right", "still"]), "left", "Scrolling");
const SPEED: Field = input("speed", "Columns a second", Kind::Number { min: 1, max: 20 }, "3", "Scrolling");
const FRAME_COUNT: Field = input("frames", "Frames", Kind::Number { min: 1, max: 6 }, "4", "Animation");
const FRAME_RATE: Field =
    input("frame_rate", "Frames a second", Kind::Number { min: 1, max: 20 }, "5", "Animation");
const CLOCK: Field = clock("50MHz");
const POWER_ON_WAIT: Field = clocks("power_on_wait", "Wait after power-on", 0, "2100000");
const E_HIGH: Field = clocks("e_high", "E high, and setup time before it", 1, "30");
const WAIT: Field = clocks("wait", "Wait after a transfer", 1, "3000");
const CLEAR_WAIT: Field = clocks("clear_wait", "Wait after Clear", 1, "120000");

const SET_UP: [u8; 4] = [0x38, 0x0C, 0x06, 0x01];

const fn frame(name: &'static str, label: &'static str, art: &'static str) -> Field {
    Field::new(Role::Content, name, label, Kind::Glyph, art)
}

const fn input(
    name: &'static str,
    label: &'static str,
    kind: Kind,
    default: &'static str,
    group: &'static str,
) -> Field {
    Field::new(Role::Input, name, label, kind, default).in_group(group)
}

fn motion_of(settings: &Settings) -> Motion {
    let text = settings.lettered(&LINE_1);
    let glyphs = settings.typeface().cgram(&text, text.slots_in_use());
    let mut drawing = Vec::new();
    for (address, bytes) in [(0x40, glyphs), (0x80, text.codes(0)), (0xC0, text.codes(1))] {
        if !bytes.is_empty() {
            drawing.push(Word::command(address));
            drawing.extend(bytes.into_iter().map(Word::data));
        }
    }
    // Without its mark in the text, slot 0 may have been lent to an accent.
    let is_animated =
        [LINE_1, LINE_2].iter().any(|line| settings.text(line).contains(Typeface::slot_mark(0)));
    let count = if is_animated { settings.number(&FRAME_COUNT) as usize } else { 0 };
    let rows = |frame: &Field| *settings.picture(frame).glyph_at(0, 0).first_chunk().unwrap_or(&[0; 8]);
    let direction = settings.text(&DIRECTION);
    Motion {
        drawing,
        shift: (direction != "still")
            .then(|| (direction == "right", Time::secs(1) / settings.number(&SPEED))),
        frames: FRAMES[..count].iter().map(rows).collect(),
        frame_time: Time::secs(1) / settings.number(&FRAME_RATE),
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Strobe {
    Before,
    High,
    After,
}

#[derive(Clone, Debug)]
struct Controller {
    clock: Frequency,
    e_high: u64,
    wait: u64,
    clear_wait: u64,
    motion: Rc<Motion>,
    is_drawn: bool,
    state: &'static str,
    /// What this state sends, and how much of that has gone.
    words: Rc<[Word]>,
    sent: usize,
    bus: Word,
    strobe: Strobe,
    timer: u64,
    frame: usize,
    until_shift: u64,
    until_frame: u64,
}

impl Controller {
    fn new(settings: &Settings) -> Self {
        Self {
            clock: settings.frequency(&CLOCK),
            e_high: settings.number(&E_HIGH),
            wait: settings.number(&WAIT),
            clear_wait: settings.number(&CLEAR_WAIT),
            motion: Rc::new(motion_of(settings)),
            is_drawn: false,
            state: "POWER_ON",
            words: Rc::new([]),
            sent: 0,
            bus: Word::command(0),
            strobe: Strobe::After,
            timer: settings.number(&POWER_ON_WAIT),
            frame: 0,
            until_shift: 0,
            until_frame: 0,
        }
    }

    fn enter(&mut self, state: &'static str, words: Vec<Word>) {
        self.state = state;
        self.words = words.into();
        self.sent = 0;
    }

    fn choose_state(&mut self) {
        let motion = Rc::clone(&self.motion);
        if !["POWER_ON", "WAIT"].contains(&self.state) {
            self.enter("WAIT", Vec::new());
        } else if !self.is_drawn {
            self.is_drawn = true;
            self.until_frame = 0;
            // The start of the text stays for long enough to be read.
            self.until_shift = self.clock.as_hz();
            self.enter("DRAW", [&SET_UP.map(Word::command), &motion.drawing[..]].concat());
        } else if self.until_frame == 0 && !motion.frames.is_empty() {
            self.frame = (self.frame + 1) % motion.frames.len();
            self.until_frame = self.clock.cycles_covering(motion.frame_time);
            self.enter(
                "FRAME",
                [&[Word::command(0x40)], &motion.frames[self.frame].map(Word::data)[..]].concat(),
            );
        } else if let Some((is_right, time)) = motion.shift {
            self.until_shift = self.clock.cycles_covering(time);
            self.enter("SHIFT", vec![Word::command(if is_right { 0x1C } else { 0x18 })]);
        }
    }

    fn step(&mut self) {
        match self.strobe {
            Strobe::Before => self.begin(Strobe::High, self.e_high),
            Strobe::High if self.bus == Word::command(0x01) => self.begin(Strobe::After, self.clear_wait),
            Strobe::High => self.begin(Strobe::After, self.wait),
            Strobe::After if let Some(&word) = self.words.get(self.sent) => {
                self.bus = word;
                self.sent += 1;
                self.begin(Strobe::Before, self.e_high);
            }
            Strobe::After => self.choose_state(),
        }
    }

    /// This clock is the first of them.
    const fn begin(&mut self, strobe: Strobe, clocks: u64) {
        self.strobe = strobe;
        self.timer = clocks;
    }
}

impl Machine for Controller {
    fn period(&self) -> Time {
        self.clock.period()
    }

    fn tick(&mut self) {
        if self.idle_clocks() == 0 {
            self.step();
        }
        self.skip(1);
    }

    fn idle_clocks(&self) -> u64 {
        if self.state != "WAIT" || !self.is_drawn {
            return self.timer;
        }
        let until_frame = if self.motion.frames.is_empty() { u64::MAX } else { self.until_frame };
        self.motion.shift.map_or(until_frame, |_| until_frame.min(self.until_shift))
    }

    fn skip(&mut self, clocks: u64) {
        for counter in [&mut self.timer, &mut self.until_shift, &mut self.until_frame] {
            *counter = counter.saturating_sub(clocks);
        }
    }

    fn pins(&self) -> Pins {
        let pins = Pins::UNKNOWN.with(Pin::Rw, false).with(Pin::E, self.strobe == Strobe::High);
        pins.with(Pin::Rs, self.bus.is_data()).with_data(self.bus.byte())
    }

    fn state(&self) -> State {
        State::named(self.state)
    }

    fn motion(&self) -> Option<Motion> {
        Some(Motion::clone(&self.motion))
    }

    fn load(&mut self, settings: &Settings) {
        let motion = motion_of(settings);
        self.is_drawn &= motion.drawing == self.motion.drawing;
        self.motion = Rc::new(motion);
    }

    fn modules(&self) -> Vec<Module> {
        let sender = Module::new("sender")
            .with("sent", self.sent)
            .with("timer", self.timer)
            .with_byte("data", self.bus.byte());
        let timers =
            Module::new("timers").with("until_shift", self.until_shift).with("until_frame", self.until_frame);
        vec![sender, timers.with("frame", self.frame + 1)]
    }

    fn diagram(&self) -> Diagram {
        Diagram::new(
            &[
                ("POWER_ON", "wait for the supply to settle"),
                ("DRAW", "38, 0C, 06, 01, and the text"),
                ("WAIT", "count down both timers"),
                ("FRAME", "40, and the next eight rows"),
                ("SHIFT", "18 or 1C"),
            ],
            &[
                ("POWER_ON", "DRAW", ""),
                ("DRAW", "WAIT", ""),
                ("WAIT", "FRAME", "frame due"),
                ("WAIT", "SHIFT", "shift due"),
                ("WAIT", "DRAW", "new text"),
                ("FRAME", "WAIT", ""),
                ("SHIFT", "WAIT", ""),
            ],
        )
    }
}

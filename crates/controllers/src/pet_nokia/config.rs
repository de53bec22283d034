//! The drawing sequences. Each byte is offered to the master until it raises `avail`.

use alloc::collections::VecDeque;
use alloc::rc::Rc;
use alloc::vec::Vec;

use lcdlab_pcd8544::{RAM_SIZE, WIDTH};
use lcdlab_signal::Word;

use super::parameters::{BIAS, RESET_PULSE, VOP};
use super::sprites::{self, Art, Patch, Sprite};
use crate::description::Phase;
use crate::{Diagram, Edge, Module, Settings, State};

/// What `draw` can ask for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Drawing {
    StartUp,
    /// The bars whose bits are set.
    Bars(u8),
    Icon(Sprite),
    Face(Sprite),
    ClearZone,
    StandBy,
    EraseTestMark,
    Scene,
    Picture,
}

impl Drawing {
    pub const ALL_BARS: Self = Self::Bars(0b11111);

    /// By the number on `draw`.
    pub const NUMBERED: [Self; 14] = [
        Self::StartUp,
        Self::ALL_BARS,
        Self::Icon(Sprite::Feed),
        Self::Icon(Sprite::Heal),
        Self::Icon(Sprite::Sleep),
        Self::Icon(Sprite::Play),
        Self::ClearZone,
        Self::Icon(Sprite::TestMark),
        Self::Face(Sprite::Happy),
        Self::Face(Sprite::Neutral),
        Self::Face(Sprite::Sad),
        Self::Face(Sprite::Dead),
        Self::StandBy,
        Self::EraseTestMark,
    ];
}

pub(super) const STATUS_ICONS: [Sprite; 5] =
    [Sprite::Food, Sprite::Rest, Sprite::Health, Sprite::Fun, Sprite::Mood];
pub(super) const ACTION_ICONS: [Sprite; 4] = [Sprite::Feed, Sprite::Heal, Sprite::Sleep, Sprite::Play];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Step {
    Init,
    ClearRam,
    StatusIcons,
    Rabbit,
    Standby,
    Bars,
    Icon,
    Face,
    Erase,
    Picture,
}

const PHASES: [Phase; 10] = [
    ("INIT", "21, Vop, 20, 0C"),
    ("CLEAR_RAM", "504 bytes of 0"),
    ("STATUS_ICONS", "the five icons in turn"),
    ("RABBIT", "two banks; then mascota = 1"),
    ("STANDBY", "done = 1; read draw"),
    ("BARS", "each bar that is asked for"),
    ("ICON", "an action icon or the test mark"),
    ("FACE", "the rabbit's face"),
    ("ERASE", "the action zone or the test mark"),
    ("PICTURE", "the columns that changed"),
];

/// Some commands, then some columns.
#[derive(Clone, Debug)]
struct Strip {
    step: Step,
    commands: Vec<u8>,
    columns: Vec<u8>,
}

#[derive(Clone, Debug)]
pub(super) struct Config {
    set_up: Vec<u8>,
    reset_pulse: u64,
    pub art: Rc<Art>,
    pub shows_picture: bool,
    /// The part of the picture that has been sent since RAM was cleared.
    sent_picture: Rc<[u8]>,
    strips: VecDeque<Rc<Strip>>,
    index: usize,
    step: Step,
    pub reset_left: u64,
    pub mascota: bool,
}

impl Config {
    pub fn new(settings: &Settings, shows_picture: bool) -> Self {
        let bias = Some(0x10 | settings.number(&BIAS) as u8).filter(|&command| command != 0x10);
        let set_up = [0x21, 0x80 | settings.number(&VOP) as u8].into_iter().chain(bias).chain([0x20, 0x0C]);
        let mut config = Self {
            set_up: set_up.collect(),
            reset_pulse: settings.number(&RESET_PULSE),
            art: Rc::new(Art::new(settings)),
            shows_picture,
            sent_picture: Rc::default(),
            strips: VecDeque::new(),
            index: 0,
            step: Step::Init,
            reset_left: 0,
            mascota: false,
        };
        config.begin(Drawing::StartUp, [0; 5]);
        config
    }

    pub fn done(&self) -> bool {
        self.step == Step::Standby
    }

    pub fn offered(&self) -> Option<Word> {
        let strip = self.strips.front().filter(|_| self.reset_left == 0)?;
        Some(match self.index.checked_sub(strip.commands.len()) {
            None => Word::command(strip.commands[self.index]),
            Some(column) => Word::data(strip.columns[column]),
        })
    }

    /// Whether the next clock ends the drawing.
    pub fn finishes(&self, master_is_idle: bool) -> bool {
        !self.done() && self.strips.is_empty() && master_is_idle
    }

    pub fn tick(&mut self, avail: bool, master_is_idle: bool) {
        self.reset_left = self.reset_left.saturating_sub(1);
        if self.finishes(master_is_idle) {
            (self.step, self.mascota) = (Step::Standby, true);
        }
        // The state is that of the byte on the wire, which is the one just taken.
        if let Some(strip) = self.strips.front().filter(|_| avail) {
            (self.step, self.index) = (strip.step, self.index + 1);
            if self.index == strip.commands.len() + strip.columns.len() {
                self.index = 0;
                self.strips.pop_front();
            }
        }
    }

    pub fn begin(&mut self, drawing: Drawing, levels: [u8; 5]) {
        (self.index, self.strips) = (0, VecDeque::new());
        let art = Rc::clone(&self.art);
        match drawing {
            Drawing::StartUp => self.start_up(),
            Drawing::Scene => self.scene(),
            Drawing::Picture => self.picture(),
            Drawing::Bars(wanted) => (0..levels.len())
                .filter(|index| wanted >> index & 1 != 0)
                .for_each(|index| self.add(Step::Bars, &sprites::bar(index, levels[index]))),
            Drawing::Icon(sprite) => self.add(Step::Icon, art.patch(sprite)),
            Drawing::Face(sprite) => self.add(Step::Face, art.patch(sprite)),
            Drawing::ClearZone => {
                for icon in ACTION_ICONS {
                    self.add(Step::Erase, &art.eraser(icon));
                }
            }
            Drawing::EraseTestMark => self.add(Step::Erase, &art.eraser(Sprite::TestMark)),
            Drawing::StandBy => {}
        }
        self.step = self.strips.front().map_or(Step::Standby, |strip| strip.step);
    }

    fn start_up(&mut self) {
        self.reset_left = self.reset_pulse;
        self.mascota = false;
        self.sent_picture = [0; RAM_SIZE].into();
        self.strips.push_back(Rc::new(Strip {
            step: Step::Init,
            commands: self.set_up.clone(),
            columns: Vec::new(),
        }));
        self.add(Step::ClearRam, &Patch { x: 0, bank: 0, width: RAM_SIZE, bytes: [0; RAM_SIZE].into() });
        if self.shows_picture { self.picture() } else { self.scene() }
    }

    fn scene(&mut self) {
        let art = Rc::clone(&self.art);
        for icon in STATUS_ICONS {
            self.add(Step::StatusIcons, art.patch(icon));
        }
        self.add(Step::Rabbit, art.patch(Sprite::Rabbit));
    }

    fn picture(&mut self) {
        let art = Rc::clone(&self.art);
        let sent = core::mem::replace(&mut self.sent_picture, art.picture[..].into());
        for (bank, (new, old)) in art.picture.chunks(WIDTH).zip(sent.chunks(WIDTH)).enumerate() {
            let differs = |&x: &usize| new[x] != old[x];
            if let (Some(x), Some(last)) = ((0..WIDTH).find(differs), (0..WIDTH).rfind(differs)) {
                self.add(Step::Picture, &Patch { x, bank, width: WIDTH, bytes: new[x..=last].into() });
            }
        }
    }

    fn add(&mut self, step: Step, patch: &Patch) {
        for (columns, bank) in patch.bytes.chunks(patch.width).zip(patch.bank as u8..) {
            let commands = [0x80 | patch.x as u8, 0x40 | bank].into();
            self.strips.push_back(Rc::new(Strip { step, commands, columns: columns.into() }));
        }
    }

    pub const fn state(&self) -> State {
        State::named(PHASES[self.step as usize].0)
    }

    pub fn module(&self) -> Module {
        let word = self.offered().unwrap_or(Word::command(0));
        Module::new("config")
            .in_state(self.state())
            .with_byte("message", word.byte())
            .with_bit("comm", word.is_data())
            .with("index", self.index)
            .with_bit("done", self.done())
            .with_bit("mascota", self.mascota)
    }

    pub fn diagram() -> Diagram {
        let start_up = [
            ("INIT", "CLEAR_RAM", ""),
            ("CLEAR_RAM", "STATUS_ICONS", ""),
            ("STATUS_ICONS", "RABBIT", ""),
            ("RABBIT", "STANDBY", ""),
            ("STANDBY", "INIT", "draw 0"),
            ("STANDBY", "STATUS_ICONS", "an edit"),
            ("CLEAR_RAM", "PICTURE", ""),
        ];
        let mut diagram = Diagram::new(&PHASES, &start_up);
        let requests = ["draw 1", "draw 2-5, 7", "draw 8-11", "draw 6, 13", "an edit"];
        for (&(name, _), when) in PHASES[Step::Bars as usize..].iter().zip(requests) {
            diagram.edges.extend([
                Edge { from: "STANDBY", to: name, when },
                Edge { from: name, to: "STANDBY", when: "" },
            ]);
        }
        diagram
    }
}

//! The main state machine, which takes one step in each period of E.

use lcdlab_signal::Word;

use super::task_manager::{Status, TaskManager};
use crate::description::Phase;
use crate::{Diagram, Module, State};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Step {
    #[default]
    Idle,
    InitConfig,
    InitialPaintCara,
    InitialPaintValues,
    InitialPaintText,
    CheckUpdates,
    PaintCara,
    PaintValues,
}

const PHASES: [Phase; 8] = [
    ("IDLE", "clear the flags"),
    ("INIT_CONFIG", "send 38, 0C, 01"),
    ("INITIAL_PAINT_CARA", "have the painter draw face 0"),
    ("INITIAL_PAINT_VALUES", "write 5, 5, 5"),
    ("INITIAL_PAINT_TEXT", "write FOOD, JOY, ENERGY"),
    ("CHECK_UPDATES", "wait for the task manager"),
    ("PAINT_CARA", "have the painter draw the face"),
    ("PAINT_VALUES", "write the three digits"),
];

const CONFIG: [u8; 3] = [0x38, 0x0C, 0x01];
const LABELS: [(u8, &str); 3] = [(0x04, "FOOD"), (0x0B, "JOY"), (0x44, "ENERGY")];
const DIGIT_ADDRESSES: [u8; 3] = [0x09, 0x0F, 0x4B];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Handshake {
    #[default]
    SetCarita,
    StartPaint,
    Painting,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Controller {
    step: Step,
    handshake: Handshake,
    counter_data: usize,
    pub painting: Status,
    pub start_painting: bool,
}

impl Controller {
    /// Whether the next step takes the task manager's change.
    pub fn takes_change(&self, tasks: &TaskManager) -> bool {
        self.step == Step::CheckUpdates && tasks.new_change
    }

    /// One period of E. Returns the word to send, if any.
    pub fn step(&mut self, tasks: &TaskManager, lcd_available: bool) -> Option<Word> {
        let digits = DIGIT_ADDRESSES.into_iter().zip(self.painting.levels);
        let digits =
            digits.flat_map(|(address, level)| [Word::command(0x80 | address), Word::data(b'0' + level)]);
        let labels = LABELS.into_iter().flat_map(|(address, label)| {
            core::iter::once(Word::command(0x80 | address)).chain(label.bytes().map(Word::data))
        });
        match self.step {
            Step::Idle => *self = Self { step: Step::InitConfig, ..Self::default() },
            Step::InitConfig => {
                return self.send(CONFIG.into_iter().map(Word::command), Step::InitialPaintCara);
            }
            Step::InitialPaintCara => self.paint_face(lcd_available, Step::InitialPaintValues),
            Step::InitialPaintValues => return self.send(digits, Step::InitialPaintText),
            Step::InitialPaintText => return self.send(labels, Step::CheckUpdates),
            Step::CheckUpdates if tasks.new_change => {
                (self.painting, self.step) = (tasks.seen, Step::PaintCara)
            }
            Step::CheckUpdates => {}
            Step::PaintCara => self.paint_face(lcd_available, Step::PaintValues),
            Step::PaintValues => return self.send(digits, Step::CheckUpdates),
        }
        None
    }

    fn send(&mut self, words: impl Iterator<Item = Word>, next: Step) -> Option<Word> {
        let mut rest = words.skip(self.counter_data);
        let word = rest.next();
        (self.step, self.counter_data) =
            if rest.next().is_some() { (self.step, self.counter_data + 1) } else { (next, 0) };
        word
    }

    fn paint_face(&mut self, lcd_available: bool, next: Step) {
        match (self.handshake, lcd_available) {
            (Handshake::SetCarita, _) => {
                (self.handshake, self.start_painting) = (Handshake::StartPaint, true)
            }
            (Handshake::StartPaint, false) => {
                (self.handshake, self.start_painting) = (Handshake::Painting, false)
            }
            (Handshake::Painting, true) => (self.handshake, self.step) = (Handshake::SetCarita, next),
            _ => {}
        }
    }

    pub const fn state(&self) -> State {
        State::named(PHASES[self.step as usize].0)
    }

    pub fn module(&self) -> Module {
        Module::new("controller")
            .in_state(self.state())
            .with("handshake", ["SET_CARITA", "START_PAINT", "PAINTING"][self.handshake as usize])
            .with("counter_data", self.counter_data)
            .with_bit("start_painting", self.start_painting)
    }

    pub fn diagram() -> Diagram {
        let edges = [
            ("IDLE", "INIT_CONFIG", ""),
            ("INIT_CONFIG", "INITIAL_PAINT_CARA", ""),
            ("INITIAL_PAINT_CARA", "INITIAL_PAINT_VALUES", "lcd_available"),
            ("INITIAL_PAINT_VALUES", "INITIAL_PAINT_TEXT", ""),
            ("INITIAL_PAINT_TEXT", "CHECK_UPDATES", ""),
            ("CHECK_UPDATES", "PAINT_CARA", "new_change"),
            ("PAINT_CARA", "PAINT_VALUES", "lcd_available"),
            ("PAINT_VALUES", "CHECK_UPDATES", "done"),
        ];
        Diagram::new(&PHASES, &edges)
    }
}

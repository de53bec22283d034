//! The custom-character painter, which owns the bus while it loads and places a face.

use lcdlab_signal::Word;

use crate::Module;

/// Six glyphs of eight rows.
pub(super) type Face = [u8; 48];

const PLACEMENT: [Word; 8] = [
    Word::command(0x80),
    Word::data(0),
    Word::data(1),
    Word::data(2),
    Word::command(0xC0),
    Word::data(3),
    Word::data(4),
    Word::data(5),
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Step {
    #[default]
    Idle,
    SetCgram,
    WriteGlyphs,
    PlaceGlyphs,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Painter {
    step: Step,
    counter: usize,
}

impl Painter {
    pub fn lcd_available(&self) -> bool {
        self.step == Step::Idle
    }

    /// One period of E. Returns the word to send, if any.
    pub fn step(&mut self, start_painting: bool, face: &Face) -> Option<Word> {
        let (word, is_last, next) = match self.step {
            Step::Idle => (None, true, if start_painting { Step::SetCgram } else { Step::Idle }),
            Step::SetCgram => (Some(Word::command(0x40)), true, Step::WriteGlyphs),
            Step::WriteGlyphs => {
                (Some(Word::data(face[self.counter])), self.counter + 1 == face.len(), Step::PlaceGlyphs)
            }
            Step::PlaceGlyphs => {
                (Some(PLACEMENT[self.counter]), self.counter + 1 == PLACEMENT.len(), Step::Idle)
            }
        };
        (self.step, self.counter) = if is_last { (next, 0) } else { (self.step, self.counter + 1) };
        word
    }

    pub fn module(&self) -> Module {
        let state = ["IDLE", "SET_CGRAM", "WRITE_GLYPHS", "PLACE_GLYPHS"][self.step as usize];
        Module::new("painter")
            .in_state(state)
            .with("counter", self.counter)
            .with_bit("lcd_available", self.lcd_available())
    }
}

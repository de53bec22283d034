//! A Nokia's whole frame that starts in the middle of the screen. Filling it with one byte can start anywhere.

use lcdlab_messages::{Code, message};
use lcdlab_pcd8544::{RAM_SIZE, WIDTH};
use lcdlab_signal::{Rule, Target, Time, Transfer};

use crate::diagnosis::case::Case;
use crate::diagnosis::result::Diagnosis;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FrameWraps {
    /// The first byte since the last instruction: when, where and what.
    first: (Time, u16, u8),
    length: usize,
    is_a_picture: bool,
    found: Option<(Time, u16)>,
}

impl FrameWraps {
    pub const NEW: Self = Self { first: (Time::ZERO, 0, 0), length: 0, is_a_picture: false, found: None };

    pub fn hear(&mut self, transfer: &Transfer) {
        let Target::Ram(index) = transfer.target else {
            (self.length, self.is_a_picture) = (0, false);
            return;
        };
        if self.length == 0 {
            self.first = (transfer.at, index, transfer.word.byte());
        }
        self.length += 1;
        self.is_a_picture |= transfer.word.byte() != self.first.2;
        if self.length == RAM_SIZE && self.is_a_picture && self.first.1 != 0 {
            self.found.get_or_insert((self.first.0, self.first.1));
        }
    }

    pub fn judge(&self, case: &mut Case) {
        let Some((at, index)) = self.found else { return };
        let (x, y) = (usize::from(index) % WIDTH, usize::from(index) / WIDTH);
        let message = message!(FrameWraps, size = RAM_SIZE, x, y);
        case.add(
            Diagnosis::new(Rule::FrameWraps, at, Code::TitleFrameWraps, message, message!(FrameWrapsFix)),
            &[],
        );
    }
}

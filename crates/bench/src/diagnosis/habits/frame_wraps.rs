//! A Nokia's whole frame that starts in the middle of the glass. Filling it with one byte can start anywhere.

use lcdlab_pcd8544::{RAM_SIZE, WIDTH};
use lcdlab_signal::{Rule, Target, Time, Transfer};

use crate::diagnosis::case::Case;
use crate::diagnosis::verdict::Verdict;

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
        let message = format!(
            "A whole frame of {RAM_SIZE} bytes began at X = {x}, Y = {y}, so the picture is shifted and wraps round."
        );
        case.add(
            Verdict::new(
                Rule::FrameWraps,
                at,
                "Frame starts mid-screen",
                message,
                "Send 0x80 and 0x40 before each frame.",
            ),
            &[],
        );
    }
}

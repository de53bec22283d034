//! On four rows, the first runs on into the third. A design that knows this fills whole rows.

use lcdlab_hd44780::Layout;
use lcdlab_messages::{Argument, Code, message};
use lcdlab_signal::{Rule, Target, Time};

use super::heard::{Ending, Write};
use crate::diagnosis::case::Case;
use crate::diagnosis::result::Diagnosis;

/// A sender that has been quiet for this many of its own gaps has finished its text.
const QUIET_GAPS: u64 = 20;

/// Text that has run off the end of `row`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Spill {
    at: Time,
    row: usize,
    cuts_a_word: bool,
    has_text: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RowOrder {
    /// The last character of the text that is being written: when, where and what.
    last: Option<(Time, u8, u8)>,
    gap: Time,
    spill: Option<Spill>,
    found: Option<Spill>,
}

impl RowOrder {
    pub const NEW: Self = Self { last: None, gap: Time::ZERO, spill: None, found: None };

    pub fn hear(&mut self, Write { transfer, lcd, .. }: &Write) {
        let (layout, code) = (lcd.config().layout, transfer.word.byte());
        if layout.rows() < 4 {
            return;
        }
        let Target::Ddram(address) = transfer.target else {
            self.found = self.found.or(self.ragged(layout));
            (self.last, self.spill) = (None, None);
            return;
        };
        if let Some((at, _, before)) = self.last.replace((transfer.at, address, code)) {
            self.gap = transfer.at - at;
            if let Some(row) = (0..2).find(|&row| address == layout.address(row + 2, 0)) {
                let cuts_a_word = before.is_ascii_alphabetic() && code.is_ascii_lowercase();
                self.spill.get_or_insert(Spill { at: transfer.at, row, cuts_a_word, has_text: false });
            }
        }
        if let Some(spill) = &mut self.spill {
            spill.has_text |= code != b' ';
        }
    }

    /// The spill, unless the text ends with a whole row.
    fn ragged(&self, layout: Layout) -> Option<Spill> {
        let (_, address, _) = self.last?;
        self.spill.filter(|spill| {
            spill.has_text && (0..4).all(|row| address != layout.address(row, layout.columns() - 1))
        })
    }

    pub fn judge(&self, case: &mut Case, Ending { lcd, at }: &Ending) {
        let layout = lcd.config().layout;
        let is_quiet = self.last.is_some_and(|last| *at - last.0 > self.gap * QUIET_GAPS);
        let Some(Spill { at, row, cuts_a_word, .. }) =
            self.found.or(self.ragged(layout).filter(|_| is_quiet))
        else {
            return;
        };
        let skipped_row_is_empty = (0..layout.columns())
            .all(|column| lcd.registers().ddram(layout.address(row + 1, column)) == b' ');
        if cuts_a_word || skipped_row_is_empty {
            let message = message!(RowOrder, row = row + 1, next = row + 3);
            let [second, third, fourth] = [1, 2, 3].map(|row| 0x80 | layout.address(row, 0));
            let fix = message!(
                RowOrderFix,
                second = Argument::hex(second),
                third = Argument::hex(third),
                fourth = Argument::hex(fourth)
            );
            case.add(Diagnosis::new(Rule::RowOrder, at, Code::TitleRowOrder, message, fix), &[]);
        }
    }
}

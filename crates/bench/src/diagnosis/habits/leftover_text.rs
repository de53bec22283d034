//! A shorter text written over a longer one, whose end stays. A design may also mean to change only a part.

use lcdlab_messages::{Argument, Code, message};
use lcdlab_signal::{Rule, Target, Time, Word};

use super::heard::{Ending, Write};
use crate::diagnosis::case::Case;
use crate::diagnosis::result::Diagnosis;

const LINE: usize = 40;
/// What stays for this long, and for this many of the sender's own gaps, is not about to be overwritten.
const LINGERING: (Time, u64) = (Time::ms(50), 40);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Leftover {
    at: Time,
    address: u8,
    code: u8,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LeftoverText {
    screen: [u8; 128],
    /// How long the last text was that started at each address.
    lengths: [u8; 128],
    /// The text that is being written: where it starts, how long it is, and what it has replaced.
    start: u8,
    length: u8,
    replaced: [u8; LINE],
    last_write: Time,
    gap: Time,
    suspect: Option<Leftover>,
    found: Option<Leftover>,
}

impl LeftoverText {
    pub const NEW: Self = Self {
        screen: [b' '; 128],
        lengths: [0; 128],
        start: 0,
        length: 0,
        replaced: [0; LINE],
        last_write: Time::ZERO,
        gap: Time::ZERO,
        suspect: None,
        found: None,
    };

    pub fn hear(&mut self, Write { transfer, .. }: &Write) {
        let address = if let Target::Ddram(address) = transfer.target { Some(address) } else { None };
        if address != Some(self.start + self.length) || usize::from(self.length) == LINE {
            self.end_text();
        }
        self.found = self.found.or(self.lingering_at(transfer.at));
        if transfer.word == Word::command(0x01) {
            self.screen = Self::NEW.screen;
            self.lengths = Self::NEW.lengths;
            self.suspect = None;
        }
        let Some(address) = address else { return };
        self.suspect.take_if(|suspect| suspect.address == address);
        if self.length == 0 {
            self.start = address;
        } else {
            self.gap = transfer.at - self.last_write;
        }
        self.replaced[usize::from(self.length)] =
            std::mem::replace(&mut self.screen[usize::from(address)], transfer.word.byte());
        (self.length, self.last_write) = (self.length + 1, transfer.at);
    }

    fn end_text(&mut self) {
        let (start, length) = (usize::from(self.start), usize::from(std::mem::take(&mut self.length)));
        if length == 0 {
            return;
        }
        let old_length = usize::from(std::mem::replace(&mut self.lengths[start], length as u8));
        if let Some(rest) =
            self.screen.get(start + length..start + old_length).filter(|rest| !rest.is_empty())
            && is_left_over(&self.replaced[..length], &self.screen[start..start + length], rest)
        {
            self.suspect.get_or_insert(Leftover {
                at: self.last_write,
                address: (start + length) as u8,
                code: rest[0],
            });
        }
    }

    fn lingering_at(&self, now: Time) -> Option<Leftover> {
        self.suspect.filter(|suspect| now - suspect.at > LINGERING.0.max(self.gap * LINGERING.1))
    }

    pub fn judge(&self, case: &mut Case, ending: &Ending) {
        let mut ended = self.clone();
        ended.end_text();
        let Some(Leftover { at, address, code }) = self.found.or(ended.lingering_at(ending.at)) else {
            return;
        };
        let text = ending.lcd.config().rom.text(code);
        let message = message!(LeftoverText, character = text, address = Argument::hex(address));
        let fix = message!(LeftoverTextFix);
        case.add(Diagnosis::new(Rule::LeftoverText, at, Code::TitleLeftoverText, message, fix), &[]);
    }
}

/// `new` has taken the place of `replaced`, and `rest` is what remains of the old text.
fn is_left_over(replaced: &[u8], new: &[u8], rest: &[u8]) -> bool {
    let (old, shown) = ([replaced, rest].concat(), [new, rest].concat());
    let (last, next) = (new[new.len() - 1], rest[0]);
    if last.is_ascii_digit() && next.is_ascii_digit() {
        // From 10, a sender that writes 9 means 9 and not 90; one that writes 2 means 20.
        let start = new.iter().rposition(|it| !it.is_ascii_digit()).map_or(0, |at| at + 1);
        let [old, new, shown] = [&old[..], new, &shown].map(|text| number_in(&text[start..]));
        return 3 * new.abs_diff(old) < shown.abs_diff(old);
    }
    let has_its_unit_twice =
        new.len() > 1 && old.last() == Some(&last) && last != b' ' && new.iter().any(u8::is_ascii_digit);
    let cuts_a_word = new.len() > 1 && last.is_ascii_alphabetic() && next.is_ascii_alphabetic();
    replaced != new && (has_its_unit_twice || cuts_a_word)
}

fn number_in(text: &[u8]) -> u64 {
    let digits = text.iter().take_while(|it| it.is_ascii_digit()).take(15);
    digits.fold(0, |number, digit| 10 * number + u64::from(digit - b'0'))
}

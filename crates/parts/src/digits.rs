//! Digits that share their segments, as the eye sees them.

use alloc::vec;
use alloc::vec::Vec;

use lcdlab_signal::Time;
use serde::{Deserialize, Serialize};

use crate::{Encoding, Segments};

/// How the digit that is lit is chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Selects {
    /// A line for each digit.
    #[allow(missing_docs, reason = "the lines, and the level that lights a digit")]
    Lines { count: u32, level: bool },
    /// The digit's number, in so many bits, for a decoder on the board.
    Number(u32),
}

/// What one digit has shown during its latest turn.
#[derive(Clone, Copy, Debug, Default)]
struct Turn {
    /// The pattern that was lit for longest. Others are ghosts of the digit before.
    segments: Segments,
    longest: Time,
}

/// Multiplexed digits. The lowest pins are the segments, and the selects follow them.
#[derive(Clone, Debug)]
pub struct Digits {
    encoding: Encoding,
    selects: Selects,
    levels: u64,
    changed_at: Time,
    turns: Vec<Turn>,
    /// For each digit, what it showed in its last whole turn, and when that ended.
    seen: Vec<Option<(Segments, Time)>>,
}

impl Selects {
    /// How many digits there are.
    pub const fn digits(self) -> u32 {
        match self {
            Self::Lines { count, .. } => count,
            Self::Number(width) => 1 << width,
        }
    }

    const fn lights(self, digit: usize, levels: u64) -> bool {
        match self {
            Self::Lines { level, .. } => (levels >> digit & 1 != 0) == level,
            Self::Number(_) => levels == digit as u64,
        }
    }
}

impl Digits {
    /// A digit that has not been lit for this long looks dark.
    pub const PERSISTENCE: Time = Time::ms(50);

    /// It starts to watch at `now`.
    pub fn new(encoding: Encoding, selects: Selects, now: Time, levels: u64) -> Self {
        let count = selects.digits() as usize;
        Self {
            encoding,
            selects,
            levels,
            changed_at: now,
            turns: vec![Turn::default(); count],
            seen: vec![None; count],
        }
    }

    /// Takes the levels on its pins.
    pub fn hear(&mut self, now: Time, levels: u64) {
        if levels == self.levels {
            return;
        }
        for digit in 0..self.turns.len() {
            if !self.is_lit(digit, self.levels) {
                continue;
            }
            self.turns[digit] = self.turn_until(digit, now);
            if !self.is_lit(digit, levels) {
                self.end_turn(digit, now);
            }
        }
        self.levels = levels;
        self.changed_at = now;
    }

    /// What each digit shows, from the right.
    pub fn shown(&self, now: Time) -> Vec<Segments> {
        let of_digit = |digit: usize| match self.seen[digit] {
            Some((segments, at)) if now <= at + Self::PERSISTENCE => segments,
            _ if self.is_lit(digit, self.levels) => self.encoding.segments(self.levels),
            _ => Segments::default(),
        };
        (0..self.seen.len()).map(of_digit).collect()
    }

    const fn is_lit(&self, digit: usize, levels: u64) -> bool {
        self.selects.lights(digit, levels >> self.encoding.width())
    }

    fn turn_until(&self, digit: usize, now: Time) -> Turn {
        let turn = self.turns[digit];
        let latest = Turn { segments: self.encoding.segments(self.levels), longest: now - self.changed_at };
        // A design may blank its segments for most of a turn, to dim them.
        let is_dimming = latest.segments == Segments::default() && turn.longest * 64 > latest.longest;
        let was_dimming = turn.segments == Segments::default() && latest.longest * 64 > turn.longest;
        if was_dimming || latest.longest >= turn.longest && !is_dimming { latest } else { turn }
    }

    fn end_turn(&mut self, digit: usize, now: Time) {
        let turn = core::mem::take(&mut self.turns[digit]);
        self.seen[digit] = Some((turn.segments, now));
    }
}

#[cfg(test)]
mod tests {
    use alloc::string::String;

    use super::*;

    const ONE: u64 = 0x06;
    const TWO: u64 = 0x5B;

    fn two_digits() -> Digits {
        let encoding = Encoding::likeliest(7, &[ONE, TWO, 0x3F]);
        Digits::new(encoding, Selects::Lines { count: 2, level: true }, Time::ZERO, 0)
    }

    fn text(digits: &Digits, now: Time) -> String {
        digits.shown(now).iter().rev().map(|segments| segments.character()).collect()
    }

    #[test]
    fn segments_that_lag_behind_their_select_leave_no_ghost() {
        let mut digits = two_digits();
        for turn in 0..5 {
            let (select, before, own) = if turn % 2 == 0 { (1 << 7, ONE, TWO) } else { (1 << 8, TWO, ONE) };
            digits.hear(Time::ms(turn), select | before);
            digits.hear(Time::ms(turn) + Time::ns(20), select | own);
        }
        assert_eq!(text(&digits, Time::ms(5)), "12");
    }

    #[test]
    fn a_digit_that_is_no_longer_scanned_goes_dark() {
        let mut digits = two_digits();
        digits.hear(Time::ZERO, 1 << 8 | ONE);
        digits.hear(Time::ms(1), 1 << 7 | TWO);
        assert_eq!(text(&digits, Time::ms(2)), "12");
        assert_eq!(text(&digits, Time::ms(60)), " 2");
    }
}

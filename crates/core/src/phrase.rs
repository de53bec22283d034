//! A text or a number that a character display should hold somewhere.

use std::ops::Range;

use lcdlab_bench::Device;
use lcdlab_hd44780::Hd44780;
use lcdlab_signal::Time;

use crate::wanted::Wanted;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Phrase {
    /// From 0. With none, any will do.
    pub row: Option<usize>,
    pub text: String,
    /// A number may have zeros before it, and must not be part of a longer one.
    pub is_a_number: bool,
}

/// A phrase in the codes of one module.
pub struct Pattern {
    rows: Range<usize>,
    wanted: Vec<Wanted>,
    is_a_number: bool,
}

impl Phrase {
    pub fn pattern(&self, lcd: &Hd44780) -> Pattern {
        let count = lcd.config().layout.rows();
        Pattern {
            rows: self.row.map_or(0..count, |row| row.min(count)..(row + 1).min(count)),
            wanted: Wanted::in_text(lcd, &self.text),
            is_a_number: self.is_a_number,
        }
    }
}

impl Pattern {
    pub fn is_shown_on(&self, device: &Device) -> bool {
        let Device::Hd44780(lcd) = device else { return false };
        self.places(lcd).any(|(row, column)| {
            let is_there = (column..)
                .zip(&self.wanted)
                .all(|(column, wanted)| wanted.accepts(device, code(lcd, row, column)));
            is_there && (!self.is_a_number || self.stands_alone(lcd, row, column))
        })
    }

    /// The row and column where the screen is nearest to holding it, if it fits at all.
    pub fn likeliest_place(&self, device: &Device) -> Option<(usize, usize)> {
        let Device::Hd44780(lcd) = device else { return None };
        let wrong_cells = |&(row, column): &(usize, usize)| {
            let cells = (column..).zip(&self.wanted).map(|(column, wanted)| (wanted, code(lcd, row, column)));
            let wrong = cells.filter(|&(wanted, code)| !wanted.accepts(device, code));
            let cost: usize =
                wrong.map(|(_, code)| if self.is_a_number && code.is_ascii_digit() { 1 } else { 2 }).sum();
            // A letter or two may match by chance.
            let is_chance = !self.is_a_number && cost > self.wanted.len();
            let ends_in_a_number = self.is_a_number && is_a_digit(lcd, row, column + self.wanted.len());
            if is_chance { usize::MAX } else { cost + usize::from(ends_in_a_number) }
        };
        self.places(lcd).min_by_key(wrong_cells)
    }

    fn places(&self, lcd: &Hd44780) -> impl Iterator<Item = (usize, usize)> + use<> {
        let starts = (lcd.config().layout.columns() + 1).saturating_sub(self.wanted.len());
        self.rows.clone().flat_map(move |row| (0..starts).map(move |column| (row, column)))
    }

    fn stands_alone(&self, lcd: &Hd44780, row: usize, column: usize) -> bool {
        let before = (0..column).rev().find(|&column| code(lcd, row, column) != b'0');
        !before.is_some_and(|column| is_a_digit(lcd, row, column))
            && !is_a_digit(lcd, row, column + self.wanted.len())
    }
}

fn code(lcd: &Hd44780, row: usize, column: usize) -> u8 {
    lcd.cell(row, column, Time::ZERO).code
}

fn is_a_digit(lcd: &Hd44780, row: usize, column: usize) -> bool {
    column < lcd.config().layout.columns() && code(lcd, row, column).is_ascii_digit()
}

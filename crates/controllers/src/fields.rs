//! The fields that several designs share.

use crate::{Field, Kind, Role};

const SIZES: &[&str] = &["8x1", "8x2", "16x1", "16x1-linear", "16x2", "16x4", "20x2", "20x4", "24x2", "40x2"];

/// The HD44780's glass.
pub const SIZE: Field = Field::new(Role::Module, "size", "Size", Kind::Choice(SIZES), "16x2");
/// The HD44780's character set.
pub(crate) const ROM: Field =
    Field::new(Role::Module, "rom", "Character ROM", Kind::Choice(&["a00", "a02"]), "a00");
/// The HD44780's supply, in volts.
pub(crate) const SUPPLY: Field =
    Field::new(Role::Module, "supply", "Supply, volts", Kind::Choice(&["5", "3.3"]), "3.3");
/// The HD44780's oscillator.
pub(crate) const OSCILLATOR: Field = Field::new(
    Role::Module,
    "oscillator",
    "Oscillator",
    Kind::Frequency { min: 10_000, max: 2_000_000 },
    "270kHz",
);
/// Whether power arrives at time 0.
pub(crate) const COLD: Field = Field::new(Role::Module, "cold", "Cold start", Kind::Switch, "0");
/// The HD44780's contrast knob, in percent.
pub const CONTRAST: Field =
    Field::new(Role::Look, "contrast", "Contrast", Kind::Number { min: 0, max: 100 }, "50");
/// The colour of the glass.
pub const GLASS: Field = Field::new(Role::Look, "glass", "Colour", Kind::Choice(&["green", "blue"]), "green");
/// The font, where a design has the choice. 5x10 needs a one-line glass.
pub(crate) const FONT: Field =
    Field::new(Role::Parameter, "font", "Font", Kind::Choice(&["5x8", "5x10"]), "5x8");
/// The lesson that is being worked on, or 0 for none.
pub const LESSON: Field = Field::new(Role::Look, "lesson", "Lesson", Kind::Number { min: 0, max: 999 }, "0");

/// What each glyph is called in the code that is shown for it, by the name of its field.
pub const GLYPH_NAMES: Field = Field::new(Role::Look, "glyph_names", "Names of the glyphs", Kind::List, "");

/// The eight CGRAM slots.
pub const GLYPHS: [Field; 8] = [
    glyph("glyph0", "Glyph 0"),
    glyph("glyph1", "Glyph 1"),
    glyph("glyph2", "Glyph 2"),
    glyph("glyph3", "Glyph 3"),
    glyph("glyph4", "Glyph 4"),
    glyph("glyph5", "Glyph 5"),
    glyph("glyph6", "Glyph 6"),
    glyph("glyph7", "Glyph 7"),
];

pub(crate) const CHARACTER_MODULE: &[Field] = &[SIZE, ROM, SUPPLY, OSCILLATOR, COLD, CONTRAST, GLASS];
pub(crate) const GRAPHIC_MODULE: &[Field] = &[GLASS];

const fn glyph(name: &'static str, label: &'static str) -> Field {
    Field::new(Role::Content, name, label, Kind::Glyph, "")
}

pub(crate) const fn clock(default: &'static str) -> Field {
    Field::new(Role::Parameter, "clock", "Clock", Kind::Frequency { min: 1_000, max: 1_000_000_000 }, default)
}

pub(crate) const fn clocks(
    name: &'static str,
    label: &'static str,
    min: u64,
    default: &'static str,
) -> Field {
    Field::new(Role::Parameter, name, label, Kind::Clocks { min }, default)
}

/// A parameter that `safe` turns on and `published` leaves off.
pub(crate) const fn remedy(name: &'static str, label: &'static str) -> Field {
    Field::new(Role::Parameter, name, label, Kind::Switch, "1").published("0")
}

pub(crate) const fn button(name: &'static str, label: &'static str, released: &'static str) -> Field {
    Field::new(Role::Input, name, label, Kind::Button, released)
}

pub(crate) const fn trigger(name: &'static str, label: &'static str) -> Field {
    Field::new(Role::Action, name, label, Kind::Trigger, "1")
}

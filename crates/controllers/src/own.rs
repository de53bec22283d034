//! The user's own design, as something to store and share. A compiler makes its machine.
//! Whatever these fields leave open is found from the source.

use alloc::boxed::Box;
use alloc::rc::Rc;

use lcdlab_signal::Chip;

use crate::fields::{COLD, CONTRAST, GLASS, LESSON, OSCILLATOR, ROM, SIZE, SUPPLY};
use crate::{Design, Field, Kind, Playback, Role};

/// The sources, and the files that they ask for.
pub const FILES: Field = Field::new(Role::Parameter, "files", "Files", Kind::Files, "");
/// The choices `top`, `rate`, `reset_level`, `address` and `wiring`.
pub const CHOICES: Field = Field::new(Role::Parameter, "choices", "Choices", Kind::List, "");
/// The port for a display pin's role, for `clock` or for `reset`.
pub const PINS: Field = Field::new(Role::Parameter, "pins", "Pins", Kind::List, "");
/// Values for the parameters of the top.
pub const PARAMETERS: Field = Field::new(Role::Parameter, "parameters", "Parameters", Kind::List, "");
/// Values for the inputs of the top, or for bits of them.
pub const INPUTS: Field = Field::new(Role::Input, "inputs", "Inputs", Kind::List, "");
/// The signals on the timeline, which are run even if they cannot reach the display.
pub const PROBES: Field = Field::new(Role::Look, "probes", "Signals on the timeline", Kind::List, "");

/// What the display should show. It is empty if nothing is expected.
pub const EXPECTED: Field = Field::new(Role::Look, "expected", "Expected screen", Kind::Screen, "");

/// The kind of part, for its ports with commas between.
pub const PARTS: Field = Field::new(Role::Parameter, "parts", "Parts", Kind::List, "");
/// The level of an input, or of one bit of it, while nobody touches it.
pub const RESTS: Field = Field::new(Role::Parameter, "rests", "Rest levels", Kind::List, "");
/// The test, as its text. With a task, it makes the design an assignment.
pub const TEST: Field = Field::new(Role::Look, "test", "Test", Kind::Test, "");

/// Its own machine drives nothing, and its chip is only the likelier one.
pub const DESIGN: Design = Design {
    name: "own",
    title: "Your own design",
    about: "Paste your Verilog, SystemVerilog or VHDL, or drop its files, folder or zip. It runs as it would on the board.",
    presets: "",
    chip: Chip::Hd44780,
    field_groups: &[
        &[FILES, CHOICES, PINS, PARAMETERS, INPUTS, PROBES, EXPECTED, LESSON, PARTS, RESTS, TEST],
        &[SIZE, ROM, SUPPLY.by_default("5"), OSCILLATOR, COLD, CONTRAST, GLASS],
    ],
    build: |_| Box::new(Playback::new(Rc::default())),
};

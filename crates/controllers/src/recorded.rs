//! A checked waveform, as something to store and share: the display's pins, and nothing else of it.

use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::sync::Arc;
use alloc::vec::Vec;

use lcdlab_hd44780::{BackpackReport, BusWidth, Config, Start, Wiring};
use lcdlab_signal::{Change, Chip, Time, Timing};

use crate::fields::{COLD, CONTRAST, GLASS, OSCILLATOR, ROM, SIZE, SUPPLY};
use crate::{Design, Field, Kind, Machine, Playback, Role, Settings, Value};

/// The pins.
pub const RECORDING: Field = Field::new(Role::Parameter, "recording", "Recording", Kind::Recording, "");
/// The `file`, its `end` and the period at which it was `sampled` in picoseconds, a backpack's `wiring`,
/// `address` and `unanswered` address, the signal for each role, and each `notice`.
pub const FACTS: Field = Field::new(Role::Parameter, "facts", "Facts", Kind::List, "");
/// Whether every strobe is accepted.
pub const IGNORE_TIMING: Field =
    Field::new(Role::Parameter, "ignore_timing", "Ignore timing, for shortened delays", Kind::Switch, "0");

const fn start(choices: &'static [&'static str]) -> Field {
    Field::new(Role::Parameter, "start", "The trace starts", Kind::Choice(choices), "at power-on")
}

/// A waveform for a character display.
pub const HD44780: Design = Design {
    name: "trace-hd44780",
    title: "Your trace",
    about: "The display's pins, from a simulation or a capture.",
    presets: "",
    chip: Chip::Hd44780,
    field_groups: &[
        &[
            RECORDING,
            FACTS,
            IGNORE_TIMING,
            start(&["at power-on", "after 4-bit set-up", "after 8-bit set-up"]),
        ],
        &[SIZE, ROM, SUPPLY.by_default("5"), OSCILLATOR, COLD, CONTRAST, GLASS],
    ],
    build,
};

/// A waveform for a Nokia.
pub const PCD8544: Design = Design {
    name: "trace-pcd8544",
    chip: Chip::Pcd8544,
    field_groups: &[&[RECORDING, FACTS, IGNORE_TIMING, start(&["at power-on", "after set-up"]), GLASS]],
    ..HD44780
};

fn build(settings: &Settings) -> Box<dyn Machine> {
    let wiring = Wiring::ALL.iter().find(|wiring| settings.entry(&FACTS, "wiring") == Some(wiring.name()));
    let unanswered = fact(settings, "unanswered").map(|address| address as u8);
    let playback = Playback::new(Rc::new(changes(settings).to_vec()));
    Box::new(playback.behind(wiring.map(|&wiring| BackpackReport { wiring, unanswered })))
}

fn fact(settings: &Settings, name: &str) -> Option<u64> {
    settings.entry(&FACTS, name)?.parse().ok()
}

/// The changes of the pins. Any other design has none.
pub fn changes(settings: &Settings) -> Arc<Vec<Change>> {
    if let Value::Recording(changes) = settings.get(&RECORDING) { changes } else { Arc::default() }
}

/// When the waveform ends, if `settings` are of one.
pub fn end(settings: &Settings) -> Option<Time> {
    settings.design().field(RECORDING.name).map(|_| Time::ps(fact(settings, "end").unwrap_or(0)))
}

/// Gives `config` what is known and assumed of the waveform, if there is one.
pub(crate) fn assume(settings: &Settings, config: &mut Config) {
    if let Some(period) = fact(settings, "sampled") {
        config.timing = Timing::Sampled(Time::ps(period));
    }
    if settings.is_on(&IGNORE_TIMING) {
        config.timing = Timing::Ignored;
    }
    match end(settings).and(settings.design().field("start")).map(|start| settings.number(start)) {
        Some(1) => config.start = Start::Initialised(BusWidth::Four),
        Some(2) => config.start = Start::Initialised(BusWidth::Eight),
        _ => {}
    }
}

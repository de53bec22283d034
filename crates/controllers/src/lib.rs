//! The state machines that drive a display's pins. Each is exact to the clock, can jump over its
//! counter waits, and describes itself well enough for a page to be drawn from it.
//!
//! ```
//! use lcdlab_controllers::{Design, Preset, Settings};
//! use lcdlab_signal::Pin;
//!
//! let mut settings = Settings::new(Design::named("message-rom").unwrap(), Preset::Published);
//! settings.set_text("message1", "Hello")?;
//! let mut machine = settings.build();
//! machine.tick();
//! assert!(machine.pins().is_high(Pin::E) && machine.pins().data() == 0x38);
//! # Ok::<(), lcdlab_controllers::SettingError>(())
//! ```
#![no_std]

extern crate alloc;

mod changed;
mod changes;
mod description;
mod design;
mod field;
pub mod fields;
mod files;
mod four_bit;
mod free_bench;
mod marquee;
mod message_rom;
pub mod own;
mod pet;
mod pet_lcd;
mod pet_nokia;
mod pi_countdown;
mod playback;
mod preset;
pub mod recorded;
mod sender;
mod settings;

pub use description::{Diagram, Edge, Module, Motion, Node, SourceLine, State};
pub use design::{Design, Machine, Settings};
pub use field::{Field, Kind, Role, Value};
pub use free_bench::{Script, ScriptError};
pub use lcdlab_source::SourceFile;
pub use message_rom::{EntrySource, MessageRom};
pub use playback::Playback;
pub use preset::Preset;
pub use sender::Sender;
pub use settings::SettingError;

/// Every built-in design, in the order that the page offers them.
pub const DESIGNS: &[&Design] = &[
    &pet_lcd::DESIGN,
    &message_rom::DESIGN,
    &marquee::DESIGN,
    &four_bit::DESIGN,
    &pi_countdown::DESIGN,
    &pet_nokia::DESIGN,
    &free_bench::HD44780,
    &free_bench::PCD8544,
];

impl Design {
    /// The design called `name`, in any letter case.
    pub fn named(name: &str) -> Option<&'static Self> {
        let mut all = DESIGNS.iter().copied().chain([&own::DESIGN, &recorded::HD44780, &recorded::PCD8544]);
        all.find(|design| design.name.eq_ignore_ascii_case(name))
    }
}

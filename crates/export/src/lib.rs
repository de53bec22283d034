//! Turns a project into something to put on a board, or into tables for code of one's own.
//!
//! ```
//! use lcdlab_controllers::{Design, Preset, Settings};
//! use lcdlab_export::{Board, Target};
//!
//! let settings = Settings::new(Design::named("message-rom").unwrap(), Preset::Safe);
//! let files = Target::Verilog.export(&settings, Board::default())?;
//! assert_eq!(files[0].name, "lcd.v");
//! # Ok::<(), lcdlab_export::ExportError>(())
//! ```

mod about;
mod arduino;
mod board;
mod error;
mod file;
mod hdl;
mod kit;
mod library_calls;
mod plan;
mod tables;
mod template;

use lcdlab_controllers::Settings;
use lcdlab_formats::Format;
use lcdlab_signal::Frequency;

pub use crate::board::Board;
pub use crate::error::ExportError;
pub use crate::file::File;
use crate::hdl::Language;
pub use crate::kit::Kit;
use crate::plan::Plan;
pub use crate::plan::settled;
pub use crate::tables::tables;

/// What to generate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Target {
    /// A Verilog-2001 controller, its test bench, pin assignments and a wiring table.
    Verilog,
    /// The same in VHDL-93.
    Vhdl,
    /// A sketch for LiquidCrystal, or for Adafruit's PCD8544 library.
    Arduino,
    /// A sketch for LiquidCrystal_I2C.
    ArduinoI2c,
    /// A file for each of [`tables`].
    Tables(Format),
}

impl Target {
    /// Every target.
    pub fn all() -> impl Iterator<Item = Self> {
        [Self::Verilog, Self::Vhdl, Self::Arduino, Self::ArduinoI2c]
            .into_iter()
            .chain(Format::ALL.iter().copied().map(Self::Tables))
    }

    /// The name used in flags.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Verilog => "verilog",
            Self::Vhdl => "vhdl",
            Self::Arduino => "arduino",
            Self::ArduinoI2c => "arduino-i2c",
            Self::Tables(format) => format.name(),
        }
    }

    /// The name shown to people.
    pub const fn title(self) -> &'static str {
        match self {
            Self::Verilog => "Verilog controller",
            Self::Vhdl => "VHDL controller",
            Self::Arduino => "Arduino sketch",
            Self::ArduinoI2c => "Arduino sketch, I2C backpack",
            Self::Tables(format) => format.title(),
        }
    }

    /// The files for `settings`, the main one first.
    pub fn export(self, settings: &Settings, board: Board) -> Result<Vec<File>, ExportError> {
        if !(Frequency::khz(1)..=Frequency::mhz(1000)).contains(&board.clock) {
            return Err(ExportError::Clock);
        }
        match self {
            Self::Verilog => {
                Ok(hdl::files(Language::Verilog, &Plan::of(settings)?, board, settings.module().rom))
            }
            Self::Vhdl => Ok(hdl::files(Language::Vhdl, &Plan::of(settings)?, board, settings.module().rom)),
            Self::Arduino | Self::ArduinoI2c => {
                arduino::files(&Plan::moving(settings)?, board, self == Self::ArduinoI2c)
            }
            Self::Tables(format) => {
                let file = |(name, content): (String, _)| File {
                    text: format.write(&name, &content),
                    name: format!("{name}.{}", format.extension()),
                };
                Ok(tables(settings)?.into_iter().map(file).collect())
            }
        }
    }
}

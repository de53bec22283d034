//! What an export is, and how it differs from the design on the bench.

use lcdlab_controllers::{Kind, Settings};
use lcdlab_hd44780::BusWidth;

use crate::{Board, Target};

impl Target {
    /// What the files hold and what they leave out, for people to read before they take them.
    pub fn about(self, settings: &Settings) -> String {
        let has_messages = settings.design().fields().any(|field| field.kind == Kind::Message);
        let moves = matches!(self, Self::Arduino | Self::ArduinoI2c) && settings.build().motion().is_some();
        let (shows, leaves_out) = if moves {
            ("your text, with its scrolling and its animation", "states and delays")
        } else if has_messages {
            ("your messages, chosen by five switches", "states and delays")
        } else {
            ("the screen as it first settles", "states, delays, inputs and movement")
        };
        match self {
            Self::Verilog | Self::Vhdl => format!(
                "A new, plain controller that shows {shows}, with a test bench and pin assignments. It leaves out this \
                 design's own {leaves_out}. It is verified in simulation, not on a board."
            ),
            Self::Arduino | Self::ArduinoI2c => format!(
                "A sketch that shows {shows}. It leaves out this design's own {leaves_out}: the library does the timing. \
                 It has not been tried on a board."
            ),
            Self::Tables(_) => {
                "Your glyphs, messages and pictures as tables. It leaves out the code that sends them.".into()
            }
        }
    }

    /// If a controller for `board` has another clock or bus than the design: the flags that would follow the design.
    pub fn flags_to_follow(self, settings: &Settings, board: Board) -> Option<String> {
        matches!(self, Self::Verilog | Self::Vhdl).then_some(())?;
        let (own, mut flags) = (Board::like(settings), Vec::new());
        if own.clock != board.clock && settings.clock().is_some() {
            flags.push(format!("--clock {}", own.clock.to_string().replace(' ', "")));
        }
        if own.bus == Some(BusWidth::Four) && board.bus.is_none() {
            flags.push("--bus 4".into());
        }
        (!flags.is_empty()).then(|| flags.join(" "))
    }
}

//! Mistakes that break no rule of the chip's. One to a file, each with what tells it from a design that means it.

mod code_into_cgram;
mod control_character;
mod entry_mode;
mod flicker;
mod frame_wraps;
mod glyph_address;
mod glyph_overwritten;
mod heard;
mod leftover_text;
mod repeated_writes;
mod row_order;
mod wider_module;

use lcdlab_signal::{Finding, Rule, Severity, Time, Transfer};

use self::heard::{Ending, Write};
use super::case::Case;
use crate::Device;

/// Habits show early and again and again, so a long run need not pay for them for ever.
const WRITES_HEARD: u32 = 1 << 17;

macro_rules! habits {
    ($($name:ident: $watcher:ident,)*) => {
        #[derive(Clone, Debug, PartialEq, Eq)]
        pub struct Habits {
            writes: u32,
            frame_wraps: frame_wraps::FrameWraps,
            $($name: $name::$watcher,)*
        }

        impl Habits {
            pub const NEW: Self = Self { writes: 0, frame_wraps: frame_wraps::FrameWraps::NEW, $($name: $name::$watcher::NEW,)* };

            fn hear_characters(&mut self, write: &Write) {
                $(self.$name.hear(write);)*
            }

            fn judge_characters(&self, case: &mut Case, ending: &Ending) {
                $(self.$name.judge(case, ending);)*
            }
        }
    };
}

habits! {
    control_character: ControlCharacter,
    code_into_cgram: CodeIntoCgram,
    entry_mode: EntryMode,
    flicker: Flicker,
    glyph_overwritten: GlyphOverwritten,
    glyph_address: GlyphAddress,
    leftover_text: LeftoverText,
    row_order: RowOrder,
    wider_module: WiderModule,
    repeated_writes: RepeatedWrites,
}

impl Habits {
    #[inline]
    pub fn hear(&mut self, transfer: &Transfer, findings: &[Finding], device: &Device) {
        if self.writes < WRITES_HEARD {
            self.writes += 1;
            match device {
                Device::Hd44780(lcd) => self.hear_characters(&Write { transfer, findings, lcd }),
                Device::Pcd8544(_) => self.frame_wraps.hear(transfer),
            }
        }
    }
}

impl Habits {
    /// Bytes that arrive garbled say nothing of what the sender meant.
    pub fn examine(&self, case: &mut Case) {
        let is_garbling = |rule| {
            matches!(
                rule,
                Rule::Miswired | Rule::StuckPin | Rule::NibbleSync | Rule::WriteWhileBusy | Rule::EPulseWidth
            )
        };
        if case
            .diagnoses
            .iter()
            .any(|it| it.corrected.is_some() || is_garbling(it.rule()) && it.severity() == Severity::Error)
        {
            return;
        }
        // What was under way when the listening stopped was not seen to its end.
        let heard_until = if self.writes < WRITES_HEARD { case.now } else { Time::ZERO };
        match case.characters() {
            Some(lcd) => self.judge_characters(case, &Ending { lcd, at: heard_until }),
            None => self.frame_wraps.judge(case),
        }
    }
}

//! Which value each kind of finding is about.

use lcdlab_bench::Diagnosis;
use lcdlab_messages::Code;
use lcdlab_signal::{Detail, Rule, Severity};
use serde::{Deserialize, Serialize};

use super::pins::CONTROL_PINS;

/// A finding that is about a value, and how to find that value again.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Lead {
    /// By name.
    pub rule: String,
    pub at_ps: u64,
    pub value: WrongValue,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum WrongValue {
    /// This bit of the byte that was sent just then.
    Byte(u32),
    /// The latest function set, whose N bit is clear.
    FunctionSet,
    /// The function set that took the chip back to eight wires.
    BusWidth,
    /// The latest entry mode, which takes the text off the screen.
    EntryMode,
    /// The address that the text was sent to, if the text has not simply run on to there.
    Address,
    /// Whichever instruction was meant to switch the display on.
    DisplayControl,
    /// A pin that never changes, by its position in `CONTROL_PINS`.
    Pin(usize),
    /// This bit of a cell, which is the only kind of cell that is wrong if `is_alone`.
    Cell { row: usize, column: usize, bit: u32, is_alone: bool },
}

impl Lead {
    /// Bytes that were lost or garbled say nothing of what was meant, so then only the garbling's own cause is followed.
    pub fn all_in(diagnoses: &[Diagnosis]) -> Vec<Self> {
        let garbles = |it: &Diagnosis| {
            let loses = it.problem.example.span().is_some()
                || matches!(it.rule(), Rule::NibbleSync | Rule::UnknownLevel);
            it.is_about_wiring() || loses && it.severity() == Severity::Error
        };
        let is_garbled = diagnoses.iter().any(garbles);
        diagnoses
            .iter()
            .filter(|it| it.follows.is_none() && (garbles(it) || !is_garbled))
            .filter_map(Self::of)
            .collect()
    }

    /// What the instruction `sent` should be, where the finding leaves no choice.
    pub fn right_byte(&self, sent: u8) -> Option<u8> {
        Some(match (Rule::named(&self.rule)?, self.value) {
            (_, WrongValue::DisplayControl) if (0x08..0x0C).contains(&sent) && sent != 0x08 => sent | 0x04,
            (_, WrongValue::DisplayControl) => 0x0C,
            (_, WrongValue::FunctionSet) => sent | 0x08,
            (_, WrongValue::EntryMode) => 0x06,
            (Rule::NibbleSync, _) if (0x20..0x40).contains(&sent) => sent ^ 0x10,
            (Rule::TextIntoCgram, _) => sent | 0x80,
            (Rule::GlyphOverwritten, _) if (0x41..0x48).contains(&sent) => 0x40 + 8 * (sent % 8),
            _ => return None,
        })
    }

    fn of(diagnosis: &Diagnosis) -> Option<Self> {
        let example = diagnosis.problem.example;
        let value = match (example.rule, example.detail) {
            (Rule::NibbleSync, Detail::Byte(_)) => WrongValue::Byte(4),
            (Rule::NibbleSync, _) if diagnosis.severity() == Severity::Error => WrongValue::BusWidth,
            (Rule::OneLineMode, _) => WrongValue::FunctionSet,
            (Rule::OffScreenText, _) if diagnosis.title == Code::TitleEntryMode => WrongValue::EntryMode,
            (Rule::OffScreenText | Rule::TextIntoCgram, _) => WrongValue::Address,
            (Rule::DisplayOff, _) => WrongValue::DisplayControl,
            (Rule::StuckPin, Detail::Pin(pin)) => {
                WrongValue::Pin(CONTROL_PINS.iter().position(|it| it.0 == pin)?)
            }
            (Rule::Contrast | Rule::GlyphOverwritten, Detail::Byte(_))
            | (
                Rule::AddressGap
                | Rule::AddressRange
                | Rule::UndefinedInstruction
                | Rule::UndefinedGlyph
                | Rule::Utf8Text
                | Rule::ControlCharacter,
                _,
            ) => WrongValue::Byte(0),
            _ => return None,
        };
        Some(Self { rule: example.rule.name().into(), at_ps: example.at.as_ps(), value })
    }
}

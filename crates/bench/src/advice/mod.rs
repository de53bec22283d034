//! Puts findings into words for a first-year student.

mod counts;
mod timing;
mod usage;

use lcdlab_signal::{Detail, Frequency, Rule};

pub use self::counts::with_commas;
pub(crate) use self::timing::OFTEN_WORKS;
use crate::{Device, Problem};

/// A problem in words.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Advice {
    /// A few words for a heading.
    pub title: &'static str,
    /// What happened.
    pub message: String,
    /// What to do about it.
    pub fix: String,
}

impl Advice {
    /// Explains `problem`, counting in cycles of `clock` where that is known.
    pub fn about(problem: &Problem, device: &Device, clock: Option<Frequency>) -> Self {
        let finding = problem.example;
        let (mut message, fix) = match finding.detail {
            Detail::Busy(word, span) => timing::busy(word, span, clock),
            Detail::Timing(limit, span) => timing::too_short(limit, span, finding.severity, clock),
            detail => usage::explain(finding.rule, detail, device),
        };
        match problem.sender.map(|state| (state, state.step)) {
            Some((state, Some(line))) if state.name == "LINE" => message += &format!(" Sent by line {line}."),
            Some((state, _)) if state.name != "BY_HAND" => message += &format!(" Sent in state {state}."),
            _ => {}
        }
        Self { title: title(finding.rule), message, fix }
    }
}

const fn title(rule: Rule) -> &'static str {
    match rule {
        Rule::WriteWhileBusy => "Written while busy",
        Rule::NibbleSync => "Nibbles out of step",
        Rule::UnknownLevel => "A pin had no level",
        Rule::NoTransfers => "Nothing was sent",
        Rule::DisplayOff => "Display never switched on",
        Rule::OneLineMode => "Second row is not enabled",
        Rule::EPulseWidth => "E pulse too short",
        Rule::ECycle => "E pulses too close",
        Rule::RsSetup => "RS set too late",
        Rule::RsHold => "RS changed too soon",
        Rule::DataSetup => "Data set too late",
        Rule::DataHold => "Data changed too soon",
        Rule::PowerOnWait => "Too soon after power-on",
        Rule::TextIntoCgram => "Text went into glyph memory",
        Rule::UndefinedGlyph => "Glyph never loaded",
        Rule::Utf8Text => "Text sent as UTF-8",
        Rule::AddressGap => "No such address",
        Rule::OffScreenText => "Text off the screen",
        Rule::UndefinedInstruction => "Not an instruction",
        Rule::ShortSimulation => "Delays look scaled down",
        Rule::ExtendedMode => "Left in extended mode",
        Rule::AddressRange => "Address out of range",
        Rule::PartialByte => "Byte cut short",
        Rule::NoReset => "No proper reset",
        Rule::UnwrittenRam => "RAM never cleared",
        Rule::SclkTiming => "SCLK too fast",
        Rule::SpiSetupHold => "Data too close to the clock edge",
        Rule::SceTiming => "SCE timing",
        Rule::Contrast => "Unusual contrast",
        _ => rule.name(),
    }
}

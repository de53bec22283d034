//! Says, for each thing that a chip reports, what happened and what to do.

mod timing;
mod usage;

use lcdlab_controllers::Sender;
use lcdlab_messages::{Argument, Code, message};
use lcdlab_signal::{Detail, Frequency, Rule};

use crate::diagnosis::Diagnosis;
use crate::{Device, Problem};

/// Explains `problem`, counting in cycles of `clock` where that is known.
pub(crate) fn about(problem: Problem, device: &Device, clock: Option<Frequency>) -> Diagnosis {
    let finding = problem.example;
    let (mut explanation, fix) = match finding.detail {
        Detail::Busy(word, span) => timing::busy(word, span, clock),
        Detail::Timing(limit, span) => timing::too_short(limit, span, finding.severity, clock),
        detail => {
            let (explanation, fix) = usage::explain(finding.rule, detail, device);
            (vec![explanation], vec![fix])
        }
    };
    match problem.sender.map(Sender::from) {
        Some(Sender::ScriptLine(line)) => explanation.push(message!(SentByLine, line)),
        Some(Sender::State(state)) => {
            explanation.push(message!(SentInState, state = Argument::symbol(&state)))
        }
        Some(Sender::Hand) | None => {}
    }
    Diagnosis {
        problem,
        title: title(finding.rule),
        explanation,
        fix,
        corrected: None,
        follows: None,
        cause: None,
        suspects: Vec::new(),
        is_in_source: false,
    }
}

const fn title(rule: Rule) -> Code {
    match rule {
        Rule::WriteWhileBusy => Code::TitleWriteWhileBusy,
        Rule::NibbleSync => Code::TitleNibbleSync,
        Rule::UnknownLevel => Code::TitleUnknownLevel,
        Rule::NoTransfers => Code::TitleNoTransfers,
        Rule::DisplayOff => Code::TitleDisplayOff,
        Rule::OneLineMode => Code::TitleOneLineMode,
        Rule::EPulseWidth => Code::TitleEPulseWidth,
        Rule::ECycle => Code::TitleECycle,
        Rule::RsSetup => Code::TitleRsSetup,
        Rule::RsHold => Code::TitleRsHold,
        Rule::DataSetup => Code::TitleDataSetup,
        Rule::DataHold => Code::TitleDataHold,
        Rule::PowerOnWait => Code::TitlePowerOnWait,
        Rule::TextIntoCgram => Code::TitleTextIntoCgram,
        Rule::UndefinedGlyph => Code::TitleUndefinedGlyph,
        Rule::Utf8Text => Code::TitleUtf8Text,
        Rule::AddressGap => Code::TitleAddressGap,
        Rule::OffScreenText => Code::TitleOffScreenText,
        Rule::UndefinedInstruction => Code::TitleUndefinedInstruction,
        Rule::ShortSimulation => Code::TitleShortSimulation,
        Rule::ExtendedMode => Code::TitleExtendedMode,
        Rule::AddressRange => Code::TitleAddressRange,
        Rule::PartialByte => Code::TitlePartialByte,
        Rule::NoReset => Code::TitleNoReset,
        Rule::UnwrittenRam => Code::TitleUnwrittenRam,
        Rule::SclkTiming => Code::TitleSclkTiming,
        Rule::SpiSetupHold => Code::TitleSpiSetupHold,
        Rule::SceTiming => Code::TitleSceTiming,
        Rule::Contrast => Code::TitleContrast,
        _ => Code::TitleOther,
    }
}

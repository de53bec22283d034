//! What happened and what to do, for the rules about when.

use lcdlab_hd44780::Instruction;
use lcdlab_messages::{Argument, Message, message};
use lcdlab_signal::{Frequency, Limit, Severity, Span, Time, Word};

/// The sentences of an explanation, and of its fix.
type Paragraphs = (Vec<Message>, Vec<Message>);

/// What keeps a display busy.
enum Work {
    PowerOn,
    Data,
    /// By its name in the datasheet.
    Instruction(String),
}

pub(super) fn busy(after: Option<Word>, span: Span, clock: Option<Frequency>) -> Paragraphs {
    let work = match after.map(|word| (word.is_data(), Instruction::decode(word.byte()))) {
        None => Work::PowerOn,
        Some((true, _)) => Work::Data,
        Some((false, slow)) if slow.is_slow() => Work::Instruction(slow.to_string()),
        Some((false, instruction)) => Work::Instruction(format!("\"{instruction}\"")),
    };
    let (measured, required) = &apart(span);
    let happened = match &work {
        Work::PowerOn => message!(BusyAfterPowerOn, measured, required),
        Work::Data => message!(BusyAfterData, measured, required),
        Work::Instruction(instruction) => message!(BusyAfterInstruction, instruction, measured, required),
    };
    let mut fix = vec![wait_for(&work, required, clock.map(|clock| Cycles::of(span, clock)))];
    if after.is_some() {
        fix.push(message!(SlowModules));
    }
    (vec![happened, message!(WriteLost)], fix)
}

fn wait_for(work: &Work, required: &str, cycles: Option<Cycles>) -> Message {
    let Some(Cycles { needed, given, clock }) = cycles else {
        return match work {
            Work::PowerOn => message!(WaitAfterPowerOn, required),
            Work::Data => message!(WaitAfterData, required),
            Work::Instruction(instruction) => message!(WaitAfterInstruction, instruction, required),
        };
    };
    match work {
        Work::PowerOn => message!(WaitCyclesAfterPowerOn, required, needed, given, clock),
        Work::Data => message!(WaitCyclesAfterData, required, needed, given, clock),
        Work::Instruction(instruction) => {
            message!(WaitCyclesAfterInstruction, instruction, required, needed, given, clock)
        }
    }
}

pub(super) fn too_short(
    limit: Limit,
    span: Span,
    severity: Severity,
    clock: Option<Frequency>,
) -> Paragraphs {
    let (measured, required) = apart(span);
    let datasheet = message!(DatasheetRequires, required = &required, symbol = limit.symbol());
    let (happened, remedy) = violation(limit, span, measured.into(), required.into());
    let outcome = if severity == Severity::Error { message!(PulseMissed) } else { message!(OftenWorks) };
    let mut fix = vec![remedy];
    if let Some(Cycles { needed, given, clock }) = clock.map(|clock| Cycles::of(span, clock)) {
        fix.push(message!(InCycles, needed, given, clock));
    }
    (vec![happened, datasheet, outcome], fix)
}

fn violation(limit: Limit, span: Span, measured: Argument, required: Argument) -> (Message, Message) {
    match limit {
        Limit::PowerOn => (message!(ShortPowerOn, measured), message!(ShortPowerOnFix, required)),
        Limit::ECycle => (message!(ShortECycle, measured), message!(ShortECycleFix, required)),
        Limit::EHigh => (message!(ShortEHigh, measured), message!(ShortEHighFix, required)),
        Limit::RsSetup if span.measured == Time::ZERO => {
            (message!(RsChangedWithE), message!(ShortRsSetupFix, required))
        }
        Limit::RsSetup => (message!(ShortRsSetup, measured), message!(ShortRsSetupFix, required)),
        Limit::RsHold => (message!(ShortRsHold, measured), message!(ShortRsHoldFix, required)),
        Limit::DataSetup => (message!(ShortDataSetup, measured), message!(ShortDataSetupFix, required)),
        Limit::DataHold => (message!(ShortDataHold, measured), message!(ShortDataHoldFix, required)),
        Limit::SclkCycle => (message!(ShortSclkCycle, measured), message!(ShortSclkCycleFix, required)),
        Limit::SclkHigh => (message!(ShortSclkHigh, measured), message!(ShortSclkHighFix, required)),
        Limit::SclkLow => (message!(ShortSclkLow, measured), message!(ShortSclkLowFix, required)),
        Limit::DinSetup => (message!(ShortDinSetup, measured), message!(ShortDinSetupFix, required)),
        Limit::DinHold => (message!(ShortDinHold, measured), message!(ShortDinHoldFix, required)),
        Limit::DcSetup => (message!(ShortDcSetup, measured), message!(ShortDcSetupFix, required)),
        Limit::DcHold => (message!(ShortDcHold, measured), message!(ShortDcHoldFix, required)),
        Limit::SceSetup => (message!(ShortSceSetup, measured), message!(ShortSceSetupFix, required)),
        Limit::SceHold => (message!(ShortSceHold, measured), message!(ShortSceHoldFix, required)),
        Limit::SceHigh => (message!(ShortSceHigh, measured), message!(ShortSceHighFix, required)),
        Limit::SceStart => (message!(ShortSceStart, measured), message!(ShortSceStartFix, required)),
        Limit::ResetLow => (message!(ShortResetLow, measured), message!(ShortResetLowFix, required)),
        _ => (message!(ShortOther, measured), message!(ShortOtherFix, required)),
    }
}

/// Both times, with enough digits to tell them apart.
fn apart(span: Span) -> (String, String) {
    let written =
        |digits: usize| (format!("{:.digits$}", span.measured), format!("{:.digits$}", span.required));
    (3..20).map(written).find(|(measured, required)| measured != required).unwrap_or_else(|| written(3))
}

/// A span in cycles of the design's clock.
struct Cycles {
    needed: Argument,
    given: Argument,
    clock: Argument,
}

impl Cycles {
    fn of(span: Span, clock: Frequency) -> Self {
        Self {
            needed: Argument::Count(clock.cycles_covering(span.required)),
            given: Argument::Count(clock.cycles_covering(span.measured)),
            clock: Argument::symbol(&clock),
        }
    }
}

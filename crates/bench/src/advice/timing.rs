//! What happened and what to do, for the rules about when.

use lcdlab_hd44780::Instruction;
use lcdlab_signal::{Frequency, Limit, Severity, Span, Time, Word};

use super::counts::with_commas;

pub const OFTEN_WORKS: &str = "It often works, but not on every module.";

pub(super) fn busy(after: Option<Word>, span: Span, clock: Option<Frequency>) -> (String, String) {
    let work = match after.map(|word| (word.is_data(), Instruction::decode(word.byte()))) {
        None => "The power-on reset".into(),
        Some((true, _)) => "A data byte".into(),
        Some((false, slow)) if slow.is_slow() => slow.to_string(),
        Some((false, instruction)) => format!("\"{instruction}\""),
    };
    let (measured, required) = apart(span);
    let message = format!(
        "{work} keeps the display busy for {required}, but the next write came after {measured}. A busy display \
         ignores writes, so it was lost."
    );
    let fix = match clock {
        Some(clock) => format!("{work} needs {required}: wait {}.", cycles(span, clock)),
        None => format!("{work} needs {required}: wait that long, or poll the busy flag."),
    };
    let spare = if after.is_some() { " The slowest modules need half as long again." } else { "" };
    (message, fix + spare)
}

pub(super) fn too_short(
    limit: Limit,
    span: Span,
    severity: Severity,
    clock: Option<Frequency>,
) -> (String, String) {
    let (measured, required) = apart(span);
    let (happened, remedy) = match limit {
        Limit::PowerOn => {
            (format!("The first write came {measured} after power-on"), "Before the first write, wait")
        }
        Limit::ECycle => {
            (format!("Two pulses of E began {measured} apart"), "From one rise of E to the next, allow")
        }
        Limit::EHigh => (format!("E was high for {measured}"), "Hold E high for"),
        Limit::RsSetup if span.measured == Time::ZERO => (
            "RS or R/W changed just as E rose, or while it was high".into(),
            "Set RS and R/W first, and raise E after",
        ),
        Limit::RsSetup => {
            (format!("RS or R/W changed {measured} before E rose"), "Set RS and R/W first, and raise E after")
        }
        Limit::RsHold => {
            (format!("RS or R/W changed {measured} after E fell"), "After E falls, leave RS and R/W for")
        }
        Limit::DataSetup => {
            (format!("The data changed {measured} before E fell"), "Set the data first, and drop E after")
        }
        Limit::DataHold => {
            (format!("The data changed {measured} after E fell"), "After E falls, leave the data for")
        }
        Limit::SclkCycle => (format!("One period of SCLK was {measured}"), "Slow SCLK to a period of"),
        Limit::SclkHigh => (format!("SCLK was high for {measured}"), "Hold SCLK high for"),
        Limit::SclkLow => (format!("SCLK was low for {measured}"), "Hold SCLK low for"),
        Limit::DinSetup => (
            format!("DIN changed {measured} before SCLK rose"),
            "Change DIN as SCLK falls, and raise SCLK after",
        ),
        Limit::DinHold => {
            (format!("DIN changed {measured} after SCLK rose"), "After SCLK rises, leave DIN for")
        }
        Limit::DcSetup => {
            (format!("D/C changed {measured} before the eighth clock"), "Set D/C ahead of that clock by")
        }
        Limit::DcHold => {
            (format!("D/C changed {measured} after the eighth clock"), "After that clock, leave D/C for")
        }
        Limit::SceSetup => {
            (format!("SCLK rose {measured} after SCE changed"), "Between SCE and the next clock, wait")
        }
        Limit::SceHold => {
            (format!("SCE rose {measured} after the last clock"), "After the last clock, keep SCE low for")
        }
        Limit::SceHigh => {
            (format!("SCE was high for {measured}"), "Between bytes keep SCE low, or hold it high for")
        }
        Limit::SceStart => {
            (format!("SCE fell {measured} after a rise of SCLK"), "Between that clock and SCE, wait")
        }
        Limit::ResetLow => (format!("RES was low for {measured}"), "Hold RES low for"),
        _ => (format!("{}: {measured}", limit.meaning()), "Allow"),
    };
    let outcome = match severity {
        Severity::Error => "That is under half, so the display missed it.",
        _ => OFTEN_WORKS,
    };
    let message = format!("{happened}; the datasheet asks for {required} ({}). {outcome}", limit.symbol());
    let amount =
        clock.map_or(format!("at least {required}"), |clock| format!("{required}: {}", cycles(span, clock)));
    (message, format!("{remedy} {amount}."))
}

/// Both times, with enough digits to tell them apart.
fn apart(span: Span) -> (String, String) {
    let written =
        |digits: usize| (format!("{:.digits$}", span.measured), format!("{:.digits$}", span.required));
    (3..20).map(written).find(|(measured, required)| measured != required).unwrap_or_else(|| written(3))
}

fn cycles(span: Span, clock: Frequency) -> String {
    let (needed, given) = (clock.cycles_covering(span.required), clock.cycles_covering(span.measured));
    let unit = if needed == 1 { "cycle" } else { "cycles" };
    format!("{} {unit} at {clock}, not {}", with_commas(needed), with_commas(given))
}

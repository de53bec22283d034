use crate::words::words;
use console::{Style, measure_text_width};
use lcdlab_bench::{Device, Diagnosis, Glass};
use lcdlab_circuit::Circuit;
use lcdlab_messages::text;
use lcdlab_signal::Severity;

use super::subject::Report;
use super::{board, checks, fixes, why};

const WIDTH: usize = 88;

/// Rows of `#` and `.`, two to a line.
pub fn half_blocks(art: &[String]) -> Vec<String> {
    let line = |pair: &[String]| {
        let dot =
            |row: usize, x: usize| usize::from(pair.get(row).is_some_and(|row| row.as_bytes()[x] == b'#'));
        (0..pair[0].len()).map(|x| [' ', '▀', '▄', '█'][dot(0, x) + 2 * dot(1, x)]).collect()
    };
    art.chunks(2).map(line).collect()
}

fn framed(device: &Device) -> String {
    let rows = if matches!(device, Device::Hd44780(_)) {
        device.rows()
    } else {
        half_blocks(&Glass::of_device(device).art())
    };
    let width = rows.iter().map(|row| measure_text_width(row)).max().unwrap_or(0);
    let padded = |row: &String| format!("│{row}{}│\n", " ".repeat(width - measure_text_width(row)));
    format!("┌{0}┐\n{1}└{0}┘", "─".repeat(width), rows.iter().map(padded).collect::<String>())
}

pub fn screen(report: &Report) -> String {
    let device = report.rig.device();
    let time = format!("{:.6}", report.findings.until);
    if report.has_display() {
        format!("{} {}", framed(device), text!(ReportChipAt, chip = device.chip().name(), time))
    } else {
        text!(ReportNoDisplay, time)
    }
}

pub fn after_the_screen(report: &Report) -> String {
    let mut lines = Vec::new();
    lines.extend(
        report
            .hookup
            .map(|hookup| Style::new().dim().apply_to(text!(ReportPins, pins = hookup.flags())).to_string()),
    );
    lines.extend(report.circuit().map(|circuit| Style::new().dim().apply_to(choices(circuit)).to_string()));
    lines.extend(report.board.into_iter().flat_map(board::lines));
    lines.extend(
        report.notices_in_words().iter().map(|notice| textwrap::fill(&text!(ReportNote, notice), WIDTH)),
    );
    lines.extend(report.test.as_ref().map(checks::text));

    if report.findings.diagnoses.is_empty() {
        lines.push(text!(ReportNoFindings).into());
    }
    for diagnosis in &report.findings.diagnoses {
        lines.push(format!("\n{}", finding(report, diagnosis)));
    }
    lines.extend(fixes::text(report));
    if let Some(answer) = &report.why {
        lines.push(format!("\n{}", why::text(report, answer)));
    }
    lines.join("\n")
}

fn finding(report: &Report, diagnosis: &Diagnosis) -> String {
    let indented =
        |text: &str| textwrap::indent(&textwrap::fill(&text.replace(char::is_control, "?"), WIDTH), "  ");
    let mut lines = vec![heading(diagnosis)];
    lines.extend(places(report, diagnosis));
    lines.push(indented(&words().paragraph(&diagnosis.explanation)));
    lines.push(indented(&text!(ReportFix, fix = words().paragraph(&diagnosis.fix))));
    if let Some(repair) = report.findings.repair_for(diagnosis.rule())
        && let Some(edits) = repair.message(report.files())
    {
        lines.push(indented(&text!(ReportRepair, edits = words().text(&edits))));
    }
    if let Some(reason) = report.findings.why_no_repair(diagnosis.rule()) {
        lines.push(indented(&words().text(reason)));
    }
    if let Some(corrected) = &diagnosis.corrected {
        lines.push(textwrap::indent(&format!("{} {}", framed(corrected), text!(ReportAfterTheFix)), "  "));
    }
    lines.join("\n")
}

fn heading(diagnosis: &Diagnosis) -> String {
    let problem = &diagnosis.problem;
    let style = match diagnosis.severity() {
        Severity::Error => Style::new().red().bold(),
        Severity::Warning => Style::new().yellow().bold(),
        Severity::Hint => Style::new().cyan().bold(),
    };
    let label = style.apply_to(format!("{}[{}]", diagnosis.severity().name(), diagnosis.rule().name()));
    let (count, time) = (words().count(problem.count), format!("{:.4}", problem.first_at));
    let when = if diagnosis.is_in_source {
        text!(ReportInTheSource, count)
    } else {
        text!(ReportOnThePins, count, time)
    };
    format!("{label}: {} ({when})", words().label(diagnosis.title))
}

/// The line to look at first, and then any others.
fn places(report: &Report, diagnosis: &Diagnosis) -> Option<String> {
    let strobe = diagnosis.problem.range.map(|range| report.place_text(range));
    let first = diagnosis.cause.map(|range| report.place_text(range));
    let mut others: Vec<String> = diagnosis.suspects.iter().map(|&range| report.place_text(range)).collect();
    others.extend(strobe.clone().filter(|strobe| first.as_ref().is_some_and(|first| first != strobe)));
    match (first.or(strobe), others.join(", ")) {
        (Some(first), others) if others.is_empty() => Some(format!("  --> {first}")),
        (Some(first), others) => Some(format!("  --> {first} ({})", text!(ReportSeeAlso, others))),
        (None, others) => (!others.is_empty()).then(|| format!("  --> {}", text!(ReportPerhaps, others))),
    }
}

/// What was found in the user's own design.
fn choices(circuit: &Circuit) -> String {
    let origin = words().paragraph(circuit.rate_origin.as_slice());
    let clock = match circuit.clock.name.as_str() {
        "" => text!(ReportNone).into(),
        name => text!(ReportClockRate, name, rate = circuit.rate(), origin),
    };
    let reset = circuit.reset.as_ref().map_or(text!(ReportNone).into(), |reset| {
        let name = &reset.name;
        if reset.level { text!(ReportActiveHigh, name) } else { text!(ReportActiveLow, name) }
    });
    let pins: Vec<String> = circuit.pins.iter().map(|(role, port)| format!("{role}={port}")).collect();
    let mut lines =
        vec![text!(ReportTop, top = circuit.top), text!(ReportClock, clock), text!(ReportReset, reset)];
    if circuit.has_display() {
        lines.push(text!(ReportPins, pins = pins.join(" ")));
    }
    let inputs: Vec<&str> = circuit.switches().map(|input| input.name.as_str()).collect();
    if !inputs.is_empty() {
        lines.push(text!(ReportInputs, inputs = inputs.join(" ")));
    }
    lines.join("\n").replace(|it: char| it.is_control() && it != '\n', "?")
}

use console::{Style, measure_text_width};
use lcdlab_bench::{Device, Diagnosis, Glass, with_commas};
use lcdlab_circuit::Circuit;
use lcdlab_signal::Severity;

use super::subject::Report;
use super::{board, checks, fixes, why};
use crate::words::WORDS;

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
    let screen = if report.has_display() {
        format!("{} {}", framed(device), device.chip().name())
    } else {
        "No display,".into()
    };
    format!("{screen} at {:.6}", report.findings.until)
}

pub fn after_the_screen(report: &Report) -> String {
    let mut lines = Vec::new();
    lines.extend(
        report
            .hookup
            .map(|hookup| Style::new().dim().apply_to(format!("Pins: {}", hookup.flags())).to_string()),
    );
    lines.extend(report.circuit().map(|circuit| Style::new().dim().apply_to(choices(circuit)).to_string()));
    lines.extend(report.board.into_iter().flat_map(board::lines));
    lines.extend(
        report.notices_in_words().iter().map(|notice| textwrap::fill(&format!("Note: {notice}"), WIDTH)),
    );
    lines.extend(report.test.as_ref().map(checks::text));

    if report.findings.diagnoses.is_empty() {
        lines.push("No findings.".into());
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
    lines.push(indented(&WORDS.paragraph(&diagnosis.explanation)));
    lines.push(indented(&format!("Fix: {}", WORDS.paragraph(&diagnosis.fix))));
    if let Some(repair) = report.findings.repair_for(diagnosis.rule())
        && let Some(edits) = repair.message(report.files())
    {
        lines.push(indented(&format!("Repair, tried and seen to end this finding: {}.", WORDS.text(&edits))));
    }
    if let Some(reason) = report.findings.why_no_repair(diagnosis.rule()) {
        lines.push(indented(&WORDS.text(reason)));
    }
    if let Some(corrected) = &diagnosis.corrected {
        lines.push(textwrap::indent(&format!("{} after the fix", framed(corrected)), "  "));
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
    let when = match (diagnosis.is_in_source, problem.count) {
        (true, 1) => "in the source".into(),
        (true, count) => format!("in {count} places in the source"),
        (false, 1) => format!("once, at {:.4}", problem.first_at),
        (false, count) => format!("{} times, first at {:.4}", with_commas(count), problem.first_at),
    };
    format!("{label}: {} ({when})", WORDS.label(diagnosis.title))
}

/// The line to look at first, and then any others.
fn places(report: &Report, diagnosis: &Diagnosis) -> Option<String> {
    let strobe = diagnosis.problem.range.map(|range| report.place_text(range));
    let first = diagnosis.cause.map(|range| report.place_text(range));
    let mut others: Vec<String> = diagnosis.suspects.iter().map(|&range| report.place_text(range)).collect();
    others.extend(strobe.clone().filter(|strobe| first.as_ref().is_some_and(|first| first != strobe)));
    match (first.or(strobe), others.join(", ")) {
        (Some(first), others) if others.is_empty() => Some(format!("  --> {first}")),
        (Some(first), others) => Some(format!("  --> {first} (see also {others})")),
        (None, others) => (!others.is_empty()).then(|| format!("  --> perhaps {others}")),
    }
}

/// What was found in the user's own design.
fn choices(circuit: &Circuit) -> String {
    let origin = WORDS.paragraph(circuit.rate_origin.as_slice());
    let clock = match circuit.clock.name.as_str() {
        "" => "none".into(),
        name => format!("{name} at {}, from {origin}", circuit.rate()),
    };
    let reset = circuit.reset.as_ref().map_or("none".into(), |reset| {
        format!("{}, active {}", reset.name, if reset.level { "high" } else { "low" })
    });
    let pins: Vec<String> = circuit.pins.iter().map(|(role, port)| format!("{role}={port}")).collect();
    let mut text = format!("Top: {}\nClock: {clock}\nReset: {reset}", circuit.top);
    if circuit.has_display() {
        text += &format!("\nPins: {}", pins.join(" "));
    }
    let inputs: Vec<&str> = circuit.switches().map(|input| input.name.as_str()).collect();
    if !inputs.is_empty() {
        text += &format!("\nInputs: {}", inputs.join(" "));
    }
    text.replace(|it: char| it.is_control() && it != '\n', "?")
}

//! The fixes for an expected screen, as diffs.

use crate::words::words;
use console::Style;
use lcdlab_core::Fix;
use lcdlab_messages::text;

use super::subject::Report;

const WIDTH: usize = 88;

pub fn text(report: &Report) -> Vec<String> {
    let fixes = report.findings.fixes();
    let mut paragraphs = Vec::new();
    for (position, fix) in fixes.all.iter().enumerate() {
        let heading = match (position, &report.test) {
            (0, None) => text!(ReportFixGivesTheScreen),
            (0, Some(_)) => text!(ReportFixPasses),
            _ => text!(ReportOtherFix),
        };
        paragraphs.push(format!("\n{}\n{}", Style::new().bold().apply_to(heading), diff(report, fix)));
    }
    if !fixes.notes.is_empty() {
        paragraphs.push(format!("\n{}", textwrap::fill(&plain(&words().paragraph(&fixes.notes)), WIDTH)));
    }
    if !fixes.suspects.is_empty() {
        let places: Vec<String> = fixes.suspects.iter().map(|&range| report.place_text(range)).collect();
        paragraphs.push(text!(ReportGuessedPlaces, places = places.join(", ")));
    }
    paragraphs
}

fn diff(report: &Report, fix: &Fix) -> String {
    let mut lines = Vec::new();
    for change in &fix.changes {
        lines.push(format!("--> {}", report.place_text(change.range)));
        for (sign, style, texts) in
            [('-', Style::new().red(), &change.before), ('+', Style::new().green(), &change.after)]
        {
            lines.extend(
                texts.iter().map(|text| style.apply_to(format!("{sign} {}", plain(text))).to_string()),
            );
        }
    }
    lines.push(textwrap::fill(&plain(&words().paragraph(&fix.reasons)), WIDTH));
    textwrap::indent(&lines.join("\n"), "  ")
}

fn plain(text: &str) -> String {
    text.replace('\t', " ").replace(char::is_control, "?")
}

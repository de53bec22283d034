//! The checks of a test.

use console::Style;
use lcdlab_core::{CheckResult, TestReport};
use serde_json::{Value, json};

use crate::words::WORDS;

pub fn mark(check: &CheckResult) -> String {
    match check.failure {
        None => Style::new().green().apply_to("✓").to_string(),
        Some(_) => Style::new().red().apply_to("✗").to_string(),
    }
}

fn reason(check: &CheckResult) -> String {
    check.failure.as_ref().map_or(String::new(), |failure| WORDS.located(failure).in_a_line(&[]))
}

pub fn json(report: &TestReport) -> Value {
    let check = |check: &CheckResult| json!({ "name": check.name, "passed": check.failure.is_none(), "points": check.points, "line": check.line, "message": reason(check) });
    report.checks.iter().map(check).collect()
}

pub fn text(report: &TestReport) -> String {
    let mut lines = vec![format!("Test: {} of {} points", report.score(), report.out_of())];
    for check in &report.checks {
        let why = if check.failure.is_some() {
            format!(", at line {}: {}", check.line, reason(check))
        } else {
            String::new()
        };
        lines.push(format!("  {} {}{why}", mark(check), check.name.replace(char::is_control, "?")));
    }
    lines.join("\n")
}

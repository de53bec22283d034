//! The checks of a test.

use crate::words::words;
use console::Style;
use lcdlab_core::{CheckResult, TestReport};
use lcdlab_messages::text;
use serde_json::{Value, json};

pub fn mark(check: &CheckResult) -> String {
    match check.failure {
        None => Style::new().green().apply_to("✓").to_string(),
        Some(_) => Style::new().red().apply_to("✗").to_string(),
    }
}

fn reason(check: &CheckResult) -> String {
    check.failure.as_ref().map_or(String::new(), |failure| words().located(failure).in_a_line(&[]))
}

pub fn json(report: &TestReport) -> Value {
    let check = |check: &CheckResult| json!({ "name": check.name, "passed": check.failure.is_none(), "points": check.points, "line": check.line, "message": reason(check) });
    report.checks.iter().map(check).collect()
}

pub fn text(report: &TestReport) -> String {
    let mut lines = vec![text!(ReportTestScore, score = report.score(), count = report.out_of())];
    for check in &report.checks {
        let name = check.name.replace(char::is_control, "?");
        let line = if check.failure.is_some() {
            text!(ReportFailedCheck, name, line = check.line, reason = reason(check))
        } else {
            name
        };
        lines.push(format!("  {} {line}", mark(check)));
    }
    lines.join("\n")
}

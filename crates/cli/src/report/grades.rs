//! The grades of a class, as a table, as JSON and as CSV.

use crate::words::words;
use console::{Alignment, measure_text_width, pad_str};
use lcdlab_core::{Grade, Test};
use lcdlab_messages::text;
use serde_json::{Value, json};

use super::checks;

/// One submission, in each form.
pub struct Row {
    name: String,
    score: String,
    marks: String,
    reasons: Vec<String>,
    json: Value,
    csv: String,
}

impl Row {
    pub fn of(grade: &Grade) -> Self {
        let Grade { name, report, link, .. } = grade;
        Self {
            name: name.replace(char::is_control, "?"),
            score: format!("{}/{}", report.score(), report.out_of()),
            marks: report.checks.iter().map(checks::mark).collect(),
            reasons: grade
                .reasons(&words())
                .iter()
                .map(|reason| reason.replace(char::is_control, "?"))
                .collect(),
            json: json!({ "name": name, "score": report.score(), "out_of": report.out_of(), "checks": checks::json(report), "link": link }),
            csv: grade.csv_row(&words()),
        }
    }
}

pub fn table(rows: &[Row]) -> String {
    let width = rows
        .iter()
        .map(|row| row.name.as_str())
        .chain([text!(ReportName)])
        .map(measure_text_width)
        .max()
        .unwrap_or(0);
    let line = |name: &str, score: &str, marks: &str| {
        format!("{}  {score:>7}  {marks}", pad_str(name, width, Alignment::Left, None))
    };
    let mut lines = vec![line(text!(ReportName), text!(ReportScore), text!(ReportChecks))];
    for row in rows {
        lines.push(line(&row.name, &row.score, &row.marks));
        lines.extend(row.reasons.iter().map(|reason| line("", "", reason)));
    }
    lines.push(format!("\n{}", text!(ReportWhereLinksAre)));
    lines.join("\n")
}

pub fn json(rows: &[Row]) -> Value {
    json!({ "results": rows.iter().map(|row| row.json.clone()).collect::<Value>() })
}

/// Without a byte-order mark, Excel takes accents for another encoding.
pub fn csv(test: &Test, rows: &[Row]) -> String {
    let text = test.csv_heading() + &rows.iter().map(|row| row.csv.as_str()).collect::<String>();
    if text.is_ascii() { text } else { format!("\u{FEFF}{text}") }
}

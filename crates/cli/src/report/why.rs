//! The answer to `--why`, as JSON and as text.

use crate::words::words;
use console::Style;
use lcdlab_core::{Reading, Step, Why};
use lcdlab_messages::text;
use serde_json::{Value, json};

use super::subject::Report;

pub fn json(report: &Report, why: &Why) -> Value {
    let steps: Value = why.steps.iter().map(|step| step_json(report, step)).collect();
    let mut output = json!({ "message": words().paragraph(&why.summary), "steps": steps });
    if let Some(condition) = why.summary.iter().find_map(|sentence| sentence.range) {
        output["stopped_by"] = report.place_json(condition);
    }
    if let Some(origin) = &why.origin {
        output["origin"] = origin.range.map_or(json!({}), |range| report.place_json(range));
        output["origin"]["message"] = words().text(origin).into();
    }
    output
}

fn step_json(report: &Report, step: &Step) -> Value {
    let mut output = report.place_json(step.statement);
    output["signal"] = step.assigned.signal.as_str().into();
    output["value"] = step.assigned.value.as_str().into();
    output["time_ns"] = step.at().as_ns().into();
    output["repeats"] = step.repeats.into();
    let conditions =
        step.conditions.iter().map(|it| json!({ "text": it.text, "value": it.value, "line": it.range.line }));
    output["conditions"] = conditions.collect();
    output["reads"] = step.reads.iter().map(|it| json!({ "signal": it.signal, "value": it.value })).collect();
    output
}

pub fn text(report: &Report, why: &Why) -> String {
    let summary = textwrap::fill(&printable(&words().paragraph(&why.summary)), 83).replace('\n', "\n     ");
    let mut lines = vec![format!("{} {summary}", Style::new().bold().apply_to(text!(ReportWhy)))];
    for step in &why.steps {
        let assignment = text!(ReportAssignmentAt, equation = equation(&step.assigned), time = step.at());
        let assignment =
            if step.repeats > 1 { text!(ReportTimes, assignment, count = step.repeats) } else { assignment };
        lines.push(printable(&format!("  {}: {assignment}", report.place_text(step.statement))));
        let conditions =
            step.conditions.iter().map(|it| text!(ReportConditionIs, condition = it.text, value = it.value));
        lines.extend(detail(text!(ReportAs), conditions.collect()));
        lines.extend(detail(text!(ReportWith), step.reads.iter().map(equation).collect()));
    }
    if let Some(origin) = &why.origin {
        let place = origin.range.map_or(String::new(), |range| format!("{}: ", report.place_text(range)));
        lines.push(printable(&format!("  {place}{}", words().text(origin))));
    }
    lines.join("\n")
}

fn detail(label: &str, items: Vec<String>) -> Option<String> {
    let line = printable(&format!("      {label} {}", items.join(", ")));
    (!items.is_empty()).then(|| Style::new().dim().apply_to(line).to_string())
}

fn equation(reading: &Reading) -> String {
    format!("{} = {}", reading.signal, reading.value)
}

fn printable(text: &str) -> String {
    text.replace(char::is_control, "?")
}

use lcdlab_bench::{Device, Diagnosis};
use lcdlab_core::{Edit, Fix, Repair, Site};
use serde_json::{Value, json};

use super::hex::hex;
use super::subject::Report;
use super::{board, checks, why};
use crate::words::words;

pub fn of(report: &Report, mismatches: Option<&[String]>) -> Value {
    let device = report.rig.device();
    let margin = |(limit, span): (lcdlab_signal::Limit, lcdlab_signal::Span)| json!({ "limit": limit.symbol(), "measured_ns": span.measured.as_ns(), "required_ns": span.required.as_ns() });
    let mut output = json!({
        "device": device.chip().name(),
        "time_ns": report.findings.until.as_ns(),
        "findings": report.findings.diagnoses.iter().map(|it| finding(report, it)).collect::<Value>(),
        "margins": device.margins().into_iter().map(margin).collect::<Value>(),
        "notices": report.notices_in_words(),
    });
    if report.has_display() {
        add_screen(&mut output, device);
    } else {
        output["device"] = "none".into();
    }
    if let Some(board) = report.board {
        output["board"] = board::json(board);
    }
    if let Some(test) = &report.test {
        output["test"] = json!({ "passed": test.is_passed(), "score": test.score(), "out_of": test.out_of(), "checks": checks::json(test) });
    }
    if let Some(first) = output["findings"].get_mut(0) {
        add_fixes(report, first);
    }
    if let Some(hookup) = report.hookup {
        output["pins"] = hookup.pins.iter().cloned().collect();
    }
    if let Some((address, wiring)) = report.hookup.and_then(|hookup| hookup.backpack) {
        output["backpack"] = json!({ "address": address, "wiring": wiring.name() });
    }
    if let Some(circuit) = report.circuit() {
        output["pins"] = circuit.pins.iter().cloned().collect();
        output["design"] = json!({
            "top": circuit.top,
            "clock": Some(&circuit.clock.name).filter(|name| !name.is_empty()),
            "clock_hz": circuit.clock.hz,
            "reset": circuit.reset.as_ref().map(|reset| &reset.name),
            "reset_level": circuit.reset.as_ref().map(|reset| u8::from(reset.level)),
        });
        if let Some(i2c) = &circuit.connector.i2c {
            output["backpack"] = json!({ "address": i2c.address, "wiring": i2c.wiring });
        }
    }
    if let Some(answer) = &report.why {
        output["why"] = why::json(report, answer);
    }
    if let Some(mismatches) = mismatches {
        output["mismatches"] = mismatches.into();
    }
    output
}

fn add_screen(output: &mut Value, device: &Device) {
    match device {
        Device::Hd44780(_) => {
            output["rows"] = json!(device.rows());
            output["codes"] = json!(device.codes());
        }
        Device::Pcd8544(lcd) => output["ram_hex"] = hex(lcd.registers().ram()).into(),
    }
}

fn edit(report: &Report, edit: &Edit) -> Value {
    let mut output = json!({ "from": edit.from, "to": edit.to });
    if let Some(place) = edit.place() {
        output["file"] = report.name_of_file(place.file).into();
        output["line"] = place.line.into();
        output["column"] = place.column.into();
    } else if let Site::Field { name, .. } = &edit.site {
        output["set"] = name.as_str().into();
    }
    output
}

fn repair(report: &Report, repair: &Repair) -> Value {
    let Some((first, others)) = repair.edits.split_first() else { return Value::Null };
    let mut output = edit(report, first);
    output["also"] = others.iter().map(|other| edit(report, other)).collect();
    output
}

fn add_fixes(report: &Report, finding: &mut Value) {
    let fixes = report.findings.fixes();
    let with_reasons = |fix: &Fix| {
        let mut output = repair(report, &fix.repair);
        output["why"] = words().paragraph(&fix.reasons).into();
        output
    };
    if let Some((best, others)) = fixes.all.split_first() {
        finding["repair"] = with_reasons(best);
        finding["alternatives"] = others.iter().map(with_reasons).collect();
    }
    if !fixes.notes.is_empty() {
        finding["no_repair"] = words().paragraph(&fixes.notes).into();
    }
}

fn finding(report: &Report, diagnosis: &Diagnosis) -> Value {
    let problem = &diagnosis.problem;
    let mut finding = json!({
        "rule": problem.example.rule.name(),
        "severity": problem.example.severity.name(),
        "count": problem.count,
        "first_ns": problem.first_at.as_ns(),
        "message": words().paragraph(&diagnosis.explanation),
        "fix": words().paragraph(&diagnosis.fix),
    });
    if let Some(span) = problem.example.span() {
        (finding["measured_ns"], finding["required_ns"]) =
            (span.measured.as_ns().into(), span.required.as_ns().into());
    }
    if let Some((file, line)) = report.source_of(problem) {
        finding["source"] = json!({ "file": file, "line": line });
    }
    if let Some(cause) = diagnosis.cause {
        finding["cause"] = report.place_json(cause);
    }
    if !diagnosis.suspects.is_empty() {
        finding["suspects"] = diagnosis.suspects.iter().map(|&suspect| report.place_json(suspect)).collect();
    }
    if let Some(cause) = diagnosis.follows {
        finding["follows"] = cause.name().into();
    }
    if let Some(corrected) = &diagnosis.corrected {
        add_screen(&mut finding["mended"], corrected);
    }
    if let Some(found) = report.findings.repair_for(diagnosis.rule()) {
        finding["repair"] = repair(report, found);
    }
    if let Some(reason) = report.findings.why_no_repair(diagnosis.rule()) {
        finding["no_repair"] = words().text(reason).into();
    }
    finding
}

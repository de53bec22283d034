//! Runs the acceptance cases in `tests/cases`. Its README says what a case can ask for.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use regex::RegexBuilder;
use serde::Deserialize;
use serde_json::Value;
use walkdir::WalkDir;

const SEVERITIES: [&str; 3] = ["hint", "warning", "error"];

/// A field that is not known here would be a check that is never made.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Case {
    name: String,
    args: Vec<String>,
    expect: Value,
    first: Value,
    rules: Vec<String>,
    absent: Vec<String>,
    counts: BTreeMap<String, u64>,
    worst: Option<String>,
    says: String,
    notice: String,
    cause: Vec<u64>,
    refuses: Option<String>,
    repaired: Option<Value>,
}

/// Objects may have more keys than are wanted, and null matches anything.
fn matches(wanted: &Value, found: &Value) -> bool {
    match wanted {
        Value::Null => true,
        Value::Object(fields) => {
            found.is_object() && fields.iter().all(|(key, value)| matches(value, &found[key]))
        }
        Value::Array(items) => found.as_array().is_some_and(|found| {
            found.len() == items.len()
                && items.iter().zip(found).all(|(wanted, found)| matches(wanted, found))
        }),
        _ => wanted == found,
    }
}

fn has_pattern(pattern: &str, text: &str) -> bool {
    RegexBuilder::new(pattern)
        .case_insensitive(true)
        .dot_matches_new_line(true)
        .build()
        .unwrap()
        .is_match(text)
}

/// Each way in which the command, run in `folder`, differs from the case.
fn differences(folder: &Path, case: &Case) -> Vec<String> {
    let run = Command::new(env!("CARGO_BIN_EXE_lcdlab"))
        .args(&case.args)
        .arg("--json")
        .current_dir(folder)
        .output()
        .unwrap();
    let stderr = String::from_utf8_lossy(&run.stderr);
    if let Some(pattern) = &case.refuses {
        let is_refused = run.status.code() == Some(2) && has_pattern(pattern, &stderr);
        return if is_refused { Vec::new() } else { vec![format!("not refused with {pattern:?}: {stderr}")] };
    }
    let Ok(output) = serde_json::from_slice::<Value>(&run.stdout) else {
        return vec![format!("no JSON: {stderr}")];
    };

    let findings = output["findings"].as_array().map_or(&[][..], Vec::as_slice);
    let finding = |rule: &str| findings.iter().find(|finding| finding["rule"] == rule);
    let level = |name: &str| SEVERITIES.iter().position(|&known| known == name);
    let worst = findings.iter().filter_map(|finding| level(finding["severity"].as_str()?)).max();
    let first = &output["findings"][0];
    let checks = [
        ("expect", matches(&case.expect, &output)),
        ("first", matches(&case.first, first)),
        ("says", has_pattern(&case.says, &format!("{} {}", first["message"], first["fix"]))),
        ("notice", has_pattern(&case.notice, &output["notices"].to_string())),
        ("rules", case.rules.iter().all(|rule| finding(rule).is_some())),
        ("absent", case.absent.iter().all(|rule| finding(rule).is_none())),
        (
            "counts",
            case.counts.iter().all(|(rule, &count)| finding(rule).is_some_and(|it| it["count"] == count)),
        ),
        ("cause", case.cause.is_empty() || case.cause.iter().any(|&line| first["cause"]["line"] == line)),
        ("worst", worst <= level(case.worst.as_deref().unwrap_or("error"))),
        ("exit status", run.status.code() == Some((worst == level("error")).into())),
    ];
    let failed = checks.iter().filter(|(_, holds)| !holds);
    let mut found: Vec<String> =
        failed.map(|(name, _)| format!("`{name}` does not hold in {output}")).collect();
    if let Some(expect) = case.repaired.clone() {
        let repaired =
            Case { args: case.args.clone(), expect, worst: Some("warning".into()), ..Case::default() };
        found.extend(differences(&repaired_copy(folder, &case.name, &first["repair"]), &repaired));
    }
    found
}

fn repaired_copy(folder: &Path, name: &str, repair: &Value) -> PathBuf {
    let copy = Path::new(env!("CARGO_TARGET_TMPDIR")).join("cases").join(name);
    for entry in WalkDir::new(folder).into_iter().map(Result::unwrap) {
        let place = copy.join(entry.path().strip_prefix(folder).unwrap());
        if entry.file_type().is_dir() {
            fs::create_dir_all(place).unwrap();
        } else {
            fs::copy(entry.path(), place).unwrap();
        }
    }
    let mut edits = vec![repair];
    edits.extend(repair["also"].as_array().expect("a repair should be offered"));
    let place = |edit: &Value| ["line", "column"].map(|key| edit[key].as_u64().unwrap() as usize - 1);
    edits.sort_by_key(|edit| place(edit));
    // From the end backwards, since every edit's place is in the text as it was given.
    for edit in edits.into_iter().rev() {
        let [file, from, to] = ["file", "from", "to"].map(|key| edit[key].as_str().unwrap());
        let mut text = fs::read_to_string(copy.join(file)).unwrap();
        let [line, column] = place(edit);
        let start = text.split_inclusive('\n').take(line).map(str::len).sum::<usize>() + column;
        assert!(text[start..].starts_with(from), "{edit}");
        text.replace_range(start..start + from.len(), to);
        fs::write(copy.join(file), text).unwrap();
    }
    copy
}

fn check(name: &str) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/cases").join(name);
    let cases: Vec<Case> = serde_json::from_slice(&fs::read(folder.join("cases.json")).unwrap()).unwrap();
    let mut all = Vec::new();
    for case in &cases {
        all.extend(differences(&folder, case).iter().map(|fault| format!("{}: {fault}", case.name)));
    }
    assert!(!cases.is_empty() && all.is_empty(), "{}", all.join("\n"));
}

macro_rules! folders {
    ($($name:ident),*) => {$(
        #[test]
        fn $name() {
            check(stringify!($name));
        }
    )*};
}

folders!(
    board,
    causes,
    controllers,
    diagnosis,
    faults,
    fixes,
    imports,
    inputs,
    languages,
    tables,
    projects,
    released,
    repairs,
    speed,
    verilog,
    vhdl
);

use lcdlab_controllers::{Preset, Settings, own, recorded};
use serde_json::{Map, Value as Json};

use crate::json::{Written, check_size};
use crate::{MAX_BYTES, MAX_BYTES_WITH_SOURCES, ProjectError, VERSION, values};

/// The project file for `settings`: JSON, with messages and pictures laid out line by line.
pub fn write_file(settings: &Settings) -> String {
    let file = Written::Object(vec![
        ("lcdlab", Written::Number(VERSION)),
        ("design", settings.design().name.into()),
        ("preset", settings.preset().name().into()),
        ("settings", values::write(settings, true)),
    ]);
    serde_json::to_string_pretty(&file).unwrap_or_default() + "\n"
}

/// Opens a project file.
pub fn read_file(text: &str) -> Result<Settings, ProjectError> {
    let has_sources =
        [own::FILES, recorded::RECORDING].iter().any(|field| text.contains(&format!("\"{}\"", field.name)));
    if text.len() > if has_sources { MAX_BYTES_WITH_SOURCES } else { MAX_BYTES } {
        return Err(ProjectError::TooLarge);
    }
    let malformed = |problem: &str| ProjectError::Malformed(problem.into());
    check_size(after_comments(text).as_bytes())?;
    let file = serde_json::from_slice(without_heading(text).as_bytes())
        .map_err(|error| malformed(&error.to_string()))?;
    let Json::Object(file) = file else { return Err(malformed("it must be a JSON object")) };
    let member =
        |name: &str| file.iter().find(|(key, _)| key.eq_ignore_ascii_case(name)).map(|(_, value)| value);

    match member("lcdlab").and_then(Json::as_u64) {
        Some(VERSION) => {}
        Some(newer) if newer > VERSION => return Err(ProjectError::Newer(newer)),
        _ => return Err(malformed("it has no \"lcdlab\" format number")),
    }
    let is_known = |key: &str| {
        ["lcdlab", "design", "preset", "settings"].iter().any(|name| key.eq_ignore_ascii_case(name))
    };
    if let Some(stray) = file.keys().find(|key| !is_known(key)) {
        return Err(malformed(&format!(
            "\"{stray:.40}\" does not belong at the top; settings go in \"settings\""
        )));
    }
    let design =
        member("design").and_then(Json::as_str).ok_or_else(|| malformed("it names no \"design\""))?;
    let preset = member("preset").map_or(Preset::Safe.name(), |preset| preset.as_str().unwrap_or_default());
    match member("settings") {
        None => values::read(design, preset, &Map::new()),
        Some(Json::Object(settings)) => values::read(design, preset, settings),
        Some(_) => Err(malformed("\"settings\" must be an object")),
    }
}

/// Whether `text` starts as a project file does, after any comments.
pub fn is_project_file(text: &str) -> bool {
    after_comments(text).starts_with('{')
}

fn after_comments(text: &str) -> &str {
    let mut rest = text.trim_start_matches('\u{FEFF}').trim_start();
    while let Some((_, end)) =
        [("//", "\n"), ("#", "\n"), ("/*", "*/")].iter().find(|(start, _)| rest.starts_with(start))
    {
        rest = rest.split_once(end).map_or("", |(_, after)| after).trim_start();
    }
    rest
}

/// JSON has no comments, but people put one at the top. Its lines are kept, for the numbers in errors.
fn without_heading(text: &str) -> String {
    let json = after_comments(text);
    "\n".repeat(text[..text.len() - json.len()].matches('\n').count()) + json
}

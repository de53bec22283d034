//! Settings to and from the JSON values that files and links share.

use lcdlab_controllers::{DESIGNS, Design, Kind, Preset, Settings, SourceFile, Value};
use lcdlab_source::{Encoding, LineEnd};
use serde_json::{Map, Value as Json};

use crate::ProjectError;
use crate::json::{Written, decimal};

/// What differs from the preset. With `split_lines`, a value of several lines is an array of them.
pub(crate) fn write(settings: &Settings, split_lines: bool) -> Written {
    let text = |text: &str| {
        if split_lines && text.contains('\n') {
            Written::List(text.split('\n').map(Written::from).collect())
        } else {
            text.into()
        }
    };
    let file = |file: &SourceFile| {
        let mut members = vec![("name", (*file.name).into())];
        members.extend(unusual(Encoding::ALL, file.encoding).map(|name| ("encoding", name.into())));
        members.extend(unusual(LineEnd::ALL, file.line_end).map(|name| ("line_end", name.into())));
        members.push(("text", text(&file.text)));
        Written::Object(members)
    };
    let json = |kind: Kind, value: &Value| match (kind, value) {
        (Kind::Switch | Kind::Button | Kind::Number { .. } | Kind::Clocks { .. }, Value::Number(number)) => {
            Written::Number(*number)
        }
        (_, Value::Files(files)) => Written::List(files.iter().map(file).collect()),
        _ => text(&kind.write(value)),
    };
    Written::Object(settings.changes().map(|(field, value)| (field.name, json(field.kind, value))).collect())
}

/// The name of `choice`, unless it is the first of `all`.
fn unusual<T: PartialEq>(all: &[(&'static str, T)], choice: T) -> Option<&'static str> {
    all[1..].iter().find(|named| named.1 == choice).map(|named| named.0)
}

fn named<T: Copy>(all: &[(&str, T)], name: &Json) -> T {
    all.iter().find(|named| Some(named.0) == name.as_str()).unwrap_or(&all[0]).1
}

pub(crate) fn read(design: &str, preset: &str, values: &Map<String, Json>) -> Result<Settings, ProjectError> {
    let malformed = |problem: String| ProjectError::Malformed(problem);
    let preset =
        Preset::named(preset).ok_or_else(|| malformed("the preset must be safe or published".into()))?;
    let mut settings = Settings::new(design_named(design)?, preset);
    for (name, value) in values {
        if let Some(field) = settings.design().field(name).filter(|field| field.kind == Kind::Files) {
            let files = files_of(value).ok_or_else(|| {
                malformed(format!("{name} must be a list, each with a \"name\" and a \"text\""))
            })?;
            settings.set(field, &Value::Files(files))?;
            continue;
        }
        let text = text_of(value)
            .ok_or_else(|| malformed(format!("{name:.40} must be a number, a text or lines")))?;
        settings.set_text(name, &text)?;
    }
    Ok(settings)
}

pub(crate) fn design_named(name: &str) -> Result<&'static Design, ProjectError> {
    Design::named(name).ok_or_else(|| ProjectError::UnknownDesign {
        name: name.chars().take(40).collect(),
        known: DESIGNS.iter().map(|design| design.name).collect::<Vec<_>>().join(", "),
    })
}

fn text_of(value: &Json) -> Option<String> {
    match value {
        Json::String(text) => Some(text.clone()),
        Json::Number(number) => Some(decimal(number)),
        Json::Bool(truth) => Some(truth.to_string()),
        Json::Array(lines) => {
            let mut text = String::new();
            for line in lines {
                text += line.as_str()?;
                text.push('\n');
            }
            text.pop();
            Some(text)
        }
        _ => None,
    }
}

fn files_of(value: &Json) -> Option<Vec<SourceFile>> {
    let file = |json: &Json| {
        let mut file = SourceFile::new(json["name"].as_str()?, &text_of(&json["text"])?);
        file.encoding = named(Encoding::ALL, &json["encoding"]);
        file.line_end = named(LineEnd::ALL, &json["line_end"]);
        Some(file)
    };
    value.as_array()?.iter().map(file).collect()
}

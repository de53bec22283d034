//! Reads a test, with its mistakes shown as a compiler's are.

use std::path::Path;

use anyhow::{Result, anyhow};
use lcdlab_controllers::{Settings, SourceFile, Value, own};
use lcdlab_core::Test;
use lcdlab_formats::decode_text;

use crate::files;
use crate::words::{source_errors, words};

/// Also keeps it in `settings`.
pub fn load(path: &Path, settings: &mut Settings) -> Result<Test> {
    let text = decode_text(&files::read_small(path)?);
    let test = read(&files::name_of(path), &text)?;
    settings.set(&own::TEST, &Value::Text(text))?;
    Ok(test)
}

pub fn read(name: &str, text: &str) -> Result<Test> {
    Test::read(text).map_err(|error| match error.range {
        Some(_) => source_errors(&[error], &[SourceFile::new(name, text)]),
        None => anyhow!("{name}: {}", words().text(&error)),
    })
}

//! Keeps an output from replacing the user's work.

use std::path::{Path, PathBuf};
use std::sync::Mutex;

use anyhow::{Result, bail};
use lcdlab_source::SourceKind;

/// Every file that this run has opened to read.
static INPUTS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

pub fn note_input(path: &Path) {
    if let Ok(mut inputs) = INPUTS.lock() {
        inputs.push(path.into());
    }
}

/// Refuses a path that has been read, under any name.
pub fn check_is_no_input(path: &Path) -> Result<()> {
    let is_it = |input: &PathBuf| same_file::is_same_file(input, path).unwrap_or(false);
    if path.is_file() && INPUTS.lock().is_ok_and(|inputs| inputs.iter().any(is_it)) {
        bail!("{} is one of the inputs, so it is not replaced; name another file", path.display());
    }
    Ok(())
}

/// For a waveform, a picture or a table, whose name is easily left out before those of the sources.
pub fn check_result(flag: &str, path: Option<&PathBuf>) -> Result<()> {
    let Some(path) = path else { return Ok(()) };
    let is_source = |path: &Path| match SourceKind::of(&path.to_string_lossy()) {
        SourceKind::Unknown => {
            path.is_file() && path.extension().is_some_and(|it| it == "zip" || it == "json" || it == "test")
        }
        SourceKind::Data => path.is_file() && path.extension().is_some_and(|it| it != "txt"),
        _ => true,
    };
    if is_source(path) || path.canonicalize().is_ok_and(|target| is_source(&target)) {
        bail!("{flag} needs the name of a file to write, and {} is that of a source", path.display());
    }
    Ok(())
}

/// For an export. It replaces an earlier one, which starts as it does or names lcdlab at its top, but nobody's own source.
pub fn check_export(path: &Path, text: &str) -> Result<()> {
    const TOP_BYTES: usize = 400;
    check_is_no_input(path)?;
    let Ok(old) = std::fs::read(path) else { return Ok(()) };
    let top = String::from_utf8_lossy(&old[..old.len().min(TOP_BYTES)]);
    let is_ours = top.contains("lcdlab")
        || top.lines().next().is_none_or(|line| text.starts_with(line) && line.len() > 20);
    if !is_ours && SourceKind::of(&path.to_string_lossy()).is_hdl() {
        bail!("{} is there already, and lcdlab did not write it; choose another folder", path.display());
    }
    Ok(())
}

//! `--why`: from the flag's text to the subject of a question.

use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use lcdlab_circuit::{Circuit, Signal};
use lcdlab_compiler::compile_sources;
use lcdlab_controllers::own;
use lcdlab_core::{Analysis, Subject};
use lcdlab_messages::message;
use lcdlab_source::SourceFile;

use crate::words::{source_errors, words};

const MAX_NAMES_LISTED: usize = 20;

/// If the subject is a signal that the display does not depend on, `analysis` is compiled again so that it runs.
pub fn subject(text: &str, analysis: &mut Analysis) -> Result<Subject> {
    let circuit = analysis.circuit().cloned().with_context(|| words().text(&message!(WhyNeedsSource)))?;
    if let Some((file, line)) = text.rsplit_once(':') {
        let line = line.trim().parse().ok().context("a line is FILE:LINE, such as top.v:12")?;
        return Ok(Subject::Line { file: file_named(file, analysis.settings().files(&own::FILES))?, line });
    }
    if let Some((row, column)) = text.split_once(',') {
        let from_one = |number: &str| number.trim().parse::<usize>().ok()?.checked_sub(1);
        let (Some(row), Some(column)) = (from_one(row), from_one(column)) else {
            bail!("a cell is ROW,COLUMN, both counted from 1")
        };
        return Ok(Subject::Cell { row, column });
    }
    let signal = signal_named(text.trim(), &circuit)?;
    if !signal.is_run {
        let mut settings = analysis.settings().clone();
        settings.set_entry(&own::PROBES, &signal.name, Some(""))?;
        *analysis = Analysis::compile(settings.into(), &compile_sources)
            .map_err(|refusal| source_errors(&refusal.errors, analysis.settings().files(&own::FILES)))?;
    }
    Ok(Subject::Signal(signal.name.clone()))
}

/// By its whole name, or by the end of its path.
fn file_named(name: &str, files: &[SourceFile]) -> Result<u32> {
    let exact = files.iter().position(|file| &*file.name == name);
    let position = exact.or_else(|| files.iter().position(|file| Path::new(&*file.name).ends_with(name)));
    Ok(position.with_context(|| format!("the design has no file {name}"))? as u32)
}

/// By its path, with or without the top, or by its own name if no other signal has that.
fn signal_named<'a>(name: &str, circuit: &'a Circuit) -> Result<&'a Signal> {
    let signals = &circuit.signals;
    let path = name.strip_prefix(&format!("{}.", circuit.top)).unwrap_or(name);
    let exact = signals.iter().find(|signal| signal.name == path);
    if let Some(signal) =
        exact.or_else(|| signals.iter().find(|signal| signal.name.eq_ignore_ascii_case(path)))
    {
        return Ok(signal);
    }
    let matches: Vec<&Signal> =
        signals.iter().filter(|it| it.short_name().eq_ignore_ascii_case(name)).collect();
    ensure!(!matches.is_empty(), "{} has no signal {name}; it has {}", circuit.top, list(signals.iter()));
    ensure!(matches.len() == 1, "several signals have that name: {}", list(matches.iter().copied()));
    Ok(matches[0])
}

fn list<'a>(signals: impl Iterator<Item = &'a Signal>) -> String {
    signals.take(MAX_NAMES_LISTED).map(|signal| signal.name.as_str()).collect::<Vec<_>>().join(", ")
}

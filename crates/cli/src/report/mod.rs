//! What `run` and `check` have in common: the screen, the findings and the verdict.

mod board;
mod checks;
mod fixes;
pub mod grades;
mod hex;
mod json;
mod subject;
mod terminal;
mod why;

use anyhow::{Result, ensure};
use lcdlab_bench::Glass;
use lcdlab_core::Expectation;
use lcdlab_formats::decode_text;
use lcdlab_signal::Severity;

pub use self::hex::hex;
pub use self::subject::Report;
pub use self::terminal::half_blocks;
use crate::status::Status;
use crate::words::words;
use crate::{args, files};

/// What `--expect` gives.
pub fn expectation(output: &args::Output) -> Result<Option<Expectation>> {
    let Some(path) = &output.expect else { return Ok(None) };
    Ok(Some(Expectation::read(&decode_text(&files::read_small(path)?))))
}

impl Report<'_> {
    pub fn deliver(&self, output: &args::Output, has_expectation: bool) -> Result<Status> {
        self.deliver_the_screen(output)?;
        self.deliver_the_rest(output, has_expectation)
    }

    /// This need not wait for causes and repairs, which can take seconds.
    pub fn deliver_the_screen(&self, output: &args::Output) -> Result<()> {
        if let Some(path) = &output.png {
            ensure!(self.has_display(), "--png: the design has no display");
            files::write_png(path, &Glass::snapshot(self.rig, self.findings.until, self.settings))?;
        }
        if output.json { Ok(()) } else { files::print(&terminal::screen(self)) }
    }

    pub fn deliver_the_rest(&self, output: &args::Output, has_expectation: bool) -> Result<Status> {
        let differences =
            self.findings.mismatch.iter().filter(|_| has_expectation).flat_map(|mismatch| &mismatch.rows);
        let mismatches: Vec<String> = differences.map(|difference| words().text(difference)).collect();
        if output.json {
            files::print(&json::of(self, has_expectation.then_some(&mismatches)).to_string())?;
            self.notices_in_words().iter().for_each(|notice| files::tell(&format!("note: {notice}")));
        } else {
            files::print(&terminal::after_the_screen(self))?;
        }
        mismatches.iter().for_each(|mismatch| files::tell(&format!("--expect: {mismatch}")));

        let failing = if output.strict { Severity::Warning } else { Severity::Error };
        let fails =
            !mismatches.is_empty() || self.findings.diagnoses.iter().any(|it| it.severity() >= failing);
        Ok(if fails { Status::Fail } else { Status::Pass })
    }
}

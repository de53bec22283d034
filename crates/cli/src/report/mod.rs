//! What `run` and `check` have in common: the screen, the findings and the verdict.

mod expectation;
mod hex;
mod json;
mod subject;
mod terminal;
mod why;

use anyhow::Result;
use lcdlab_bench::Glass;
use lcdlab_signal::Severity;

pub use self::expectation::Expectation;
pub use self::hex::hex;
pub use self::subject::Report;
pub use self::terminal::half_blocks;
use crate::status::Status;
use crate::{args, files};

impl Report<'_> {
    pub fn deliver(&self, output: &args::Output, expectation: Option<Expectation>) -> Result<Status> {
        if let Some(path) = &output.png {
            files::write_png(path, &Glass::snapshot(self.rig, self.findings.until, self.settings))?;
        }
        let mismatches = expectation.map(|expectation| expectation.mismatches(self.rig.device()));
        if output.json {
            files::print(&json::of(self, mismatches.as_deref()).to_string())?;
            self.notices_in_words().iter().for_each(|notice| files::tell(&format!("note: {notice}")));
        } else {
            files::print(&terminal::of(self))?;
        }
        let mismatches = mismatches.unwrap_or_default();
        mismatches.iter().for_each(|mismatch| files::tell(&format!("--expect: {mismatch}")));

        let failing = if output.strict { Severity::Warning } else { Severity::Error };
        let fails =
            !mismatches.is_empty() || self.findings.diagnoses.iter().any(|it| it.severity() >= failing);
        Ok(if fails { Status::Fail } else { Status::Pass })
    }
}

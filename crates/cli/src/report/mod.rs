//! What `run` and `check` have in common: the screen, the findings and the verdict.

mod expectation;
mod hex;
mod json;
mod subject;
mod terminal;

use anyhow::Result;
use lcdlab_bench::{Glass, Problem};
use lcdlab_controllers::own;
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
            files::write_png(path, &Glass::snapshot(self.rig, self.now, self.settings))?;
        }
        let mismatches = expectation.map(|expectation| expectation.mismatches(self.rig.device()));
        if output.json {
            files::print(&json::of(self, mismatches.as_deref()).to_string())?;
            self.notices.iter().for_each(|notice| files::tell(&format!("note: {notice}")));
        } else {
            files::print(&terminal::of(self))?;
        }
        let mismatches = mismatches.unwrap_or_default();
        mismatches.iter().for_each(|mismatch| files::tell(&format!("--expect: {mismatch}")));

        let failing = if output.strict { Severity::Warning } else { Severity::Error };
        let fails =
            !mismatches.is_empty() || self.verdicts.iter().any(|verdict| verdict.severity() >= failing);
        Ok(if fails { Status::Fail } else { Status::Pass })
    }

    /// The file and line of the statement that made a problem's strobe.
    fn source_of(&self, problem: &Problem) -> Option<(&str, u32)> {
        let source = problem.source?;
        Some((self.name_of_file(source.file)?, source.line))
    }

    fn name_of_file(&self, index: u32) -> Option<&str> {
        Some(&self.settings.files(&own::FILES).get(index as usize)?.name)
    }
}

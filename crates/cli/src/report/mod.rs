//! What `run` and `check` have in common: the screen, the findings and the verdict.

mod expectation;
mod json;
mod terminal;

use anyhow::Result;
use lcdlab_bench::{Advice, Glass, Problem, Rig};
use lcdlab_circuit::Circuit;
use lcdlab_controllers::{Settings, own};
use lcdlab_signal::{Frequency, Severity, Time};
use lcdlab_trace::Hookup;

pub use self::expectation::Expectation;
pub use self::json::hex;
pub use self::terminal::half_blocks;
use crate::{Verdict, args, files};

pub struct Report<'a> {
    pub rig: &'a Rig,
    pub now: Time,
    pub settings: &'a Settings,
    pub clock: Option<Frequency>,
    pub circuit: Option<&'a Circuit>,
    pub hookup: Option<&'a Hookup>,
    pub notices: Vec<String>,
}

impl Report<'_> {
    pub fn deliver(&self, output: &args::Output, expectation: Option<Expectation>) -> Result<Verdict> {
        if let Some(path) = &output.png {
            files::write_png(path, &Glass::snapshot(self.rig, self.now, self.settings))?;
        }
        let explained = |problem: Problem| (problem, Advice::about(&problem, self.rig.device(), self.clock));
        let findings: Vec<(Problem, Advice)> =
            self.rig.problems(self.now).into_iter().map(explained).collect();
        let mismatches = expectation.map(|expectation| expectation.mismatches(self));
        if output.json {
            files::print(&json::of(self, &findings, mismatches.as_deref()).to_string())?;
            self.notices.iter().for_each(|notice| files::tell(&format!("note: {notice}")));
        } else {
            files::print(&terminal::of(self, &findings))?;
        }
        let mismatches = mismatches.unwrap_or_default();
        mismatches.iter().for_each(|mismatch| files::tell(&format!("--expect: {mismatch}")));

        let failing = if output.strict { Severity::Warning } else { Severity::Error };
        let fails =
            !mismatches.is_empty() || findings.iter().any(|(problem, _)| problem.example.severity >= failing);
        Ok(if fails { Verdict::Fail } else { Verdict::Pass })
    }

    /// The file and line of the statement that made a problem's strobe.
    fn source_of(&self, problem: &Problem) -> Option<(&str, u32)> {
        let source = problem.source?;
        Some((&self.settings.files(&own::FILES).get(source.file as usize)?.name, source.line))
    }

    fn art(&self) -> Vec<String> {
        Glass::of(self.rig, self.now, 50).art()
    }
}

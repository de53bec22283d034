use lcdlab_bench::{Problem, Rig};
use lcdlab_circuit::{Board, Circuit};
use lcdlab_controllers::{Settings, own};
use lcdlab_core::{Findings, TestReport, Why};
use lcdlab_messages::Message;
use lcdlab_source::{SourceFile, SourceRange};
use lcdlab_trace::Hookup;
use serde_json::{Value, json};

use crate::words::words;

pub struct Report<'a> {
    pub rig: &'a Rig,
    pub settings: &'a Settings,
    pub findings: Findings,
    /// The user's own design, as it ended.
    pub board: Option<&'a Board>,
    pub test: Option<TestReport>,
    pub hookup: Option<&'a Hookup>,
    pub notices: Vec<Message>,
    pub why: Option<Why>,
}

impl Report<'_> {
    pub(super) fn circuit(&self) -> Option<&Circuit> {
        self.board.map(|board| &**board.circuit())
    }

    pub(super) fn has_display(&self) -> bool {
        self.circuit().is_none_or(Circuit::has_display)
    }

    pub(super) fn files(&self) -> &[SourceFile] {
        self.settings.files(&own::FILES)
    }

    pub(super) fn name_of_file(&self, index: u32) -> Option<&str> {
        Some(&self.files().get(index as usize)?.name)
    }

    /// As `top.v:12`.
    pub(super) fn place_text(&self, range: SourceRange) -> String {
        format!("{}:{}", self.name_of_file(range.file).unwrap_or("?"), range.line)
            .replace(char::is_control, "?")
    }

    pub(super) fn place_json(&self, range: SourceRange) -> Value {
        json!({ "file": self.name_of_file(range.file), "line": range.line })
    }

    /// The file and line of the statement that made a problem's strobe.
    pub(super) fn source_of(&self, problem: &Problem) -> Option<(&str, u32)> {
        let range = problem.range?;
        Some((self.name_of_file(range.file)?, range.line))
    }

    pub(super) fn notices_in_words(&self) -> Vec<String> {
        self.notices.iter().map(|notice| words().located(notice).in_a_line(self.files())).collect()
    }
}

//! The interface of earlier releases, as thin wrappers. Only `lcdlab-repair`, which is more of the same, uses it.

use std::fmt;

use lcdlab_bench::Verdict;
use lcdlab_controllers::{Settings, own};
use lcdlab_signal::Rule;

use crate::repair::{Edit, Repair};
use crate::search::{SearchRequest, SearchResult};

impl Repair {
    /// As [`Self::message`], in English.
    pub fn describe(&self, settings: &Settings) -> String {
        self.message(settings.files(&own::FILES)).map_or(String::new(), |message| message.to_string())
    }
}

impl fmt::Display for Edit {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.message(&[]).fmt(out)
    }
}

#[doc(hidden)]
impl SearchResult {
    pub fn worth_seeking(verdicts: &[Verdict]) -> Vec<Rule> {
        let unexplained = verdicts.iter().filter(|it| it.follows.is_none() && it.mended.is_none());
        SearchRequest::repairable(unexplained.map(|it| it.problem.example))
    }

    pub fn add_to(&self, verdicts: &mut Vec<Verdict>) {
        if let Some(wait) = self.endless_wait() {
            wait.add_to_verdicts(verdicts);
        }
    }
}

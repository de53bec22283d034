//! Looks for repairs, which takes many runs.

use lcdlab_repair::{Compile, Remedies};
use lcdlab_signal::{Rule, Time};
use serde::{Deserialize, Serialize};

use crate::packed::Packed;

#[derive(Serialize, Deserialize)]
pub struct Request {
    pub work: Packed,
    pub now_ps: u64,
    /// By name.
    pub rules: Vec<String>,
}

impl Request {
    pub(crate) fn answer(&self, compile: Compile) -> Remedies {
        let rules: Vec<Rule> = self.rules.iter().filter_map(|name| Rule::named(name)).collect();
        let investigate =
            |settings| lcdlab_repair::investigate(&settings, Time::ps(self.now_ps), &rules, compile);
        self.work.unpack().map(investigate).unwrap_or_default()
    }
}

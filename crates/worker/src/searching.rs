//! Looks for causes and repairs, which takes many runs.

use lcdlab_controllers::Settings;
use lcdlab_core::{Compile, Leads, SearchRequest, SearchResult};
use lcdlab_signal::{Rule, Time};
use serde::{Deserialize, Serialize};

use crate::packed::Packed;

#[derive(Serialize, Deserialize)]
pub struct Request {
    work: Packed,
    /// By name.
    rules: Vec<String>,
    may_stall: bool,
    until_ps: u64,
    leads: Leads,
}

impl Request {
    pub fn new(settings: &Settings, search: &SearchRequest) -> Self {
        Self {
            work: Packed::of(settings),
            rules: search.rules.iter().map(|rule| rule.name().into()).collect(),
            may_stall: search.may_stall,
            until_ps: search.until.as_ps(),
            leads: search.leads.clone(),
        }
    }

    pub(crate) fn answer(&self, compile: Compile) -> SearchResult {
        let mut search = SearchRequest::default();
        search.rules = self.rules.iter().filter_map(|name| Rule::named(name)).collect();
        search.may_stall = self.may_stall;
        search.until = Time::ps(self.until_ps);
        search.leads = self.leads.clone();
        self.work.compile(compile).map(|analysis| analysis.search(&search, compile)).unwrap_or_default()
    }
}

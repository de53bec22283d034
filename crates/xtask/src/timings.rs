//! How long each stage took.

use std::sync::Mutex;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};

use crate::shell::say;

pub struct Timings {
    start: Instant,
    stages: Mutex<Vec<(String, Duration)>>,
}

impl Timings {
    pub fn start() -> Self {
        Self { start: Instant::now(), stages: Mutex::default() }
    }

    pub fn time(&self, name: &str, stage: impl FnOnce() -> Result<()>) -> Result<()> {
        let start = Instant::now();
        let outcome = stage().with_context(|| format!("the {name} stage failed"));
        if let Ok(mut stages) = self.stages.lock() {
            stages.push((name.into(), start.elapsed()));
        }
        outcome
    }

    pub fn print(self) {
        say("Seconds in each stage, some of which ran side by side:");
        for (name, duration) in self.stages.into_inner().unwrap_or_default() {
            eprintln!("    {name:10}{:6}", duration.as_secs());
        }
        eprintln!("    {:10}{:6}", "in all", self.start.elapsed().as_secs());
    }
}

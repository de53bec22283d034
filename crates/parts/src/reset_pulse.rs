use lcdlab_signal::Time;
use serde::{Deserialize, Serialize};

use crate::Behaviour;

/// Holds one pin from power-on for a while, and then lets it go.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ResetPulse {
    level: bool,
    /// None once it is over.
    end_ps: Option<u64>,
}

impl ResetPulse {
    /// At `level` until `end`.
    pub const fn new(level: bool, end: Time) -> Self {
        Self { level, end_ps: Some(end.as_ps()) }
    }
}

impl Behaviour for ResetPulse {
    fn hear(&mut self, now: Time, _: u64) {
        if now >= self.next_wake() {
            self.end_ps = None;
        }
    }

    fn drive(&self, _: u32) -> Option<bool> {
        self.end_ps.map(|_| self.level)
    }

    fn next_wake(&self) -> Time {
        self.end_ps.map_or(Time::NEVER, Time::ps)
    }
}

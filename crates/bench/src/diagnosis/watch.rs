//! What listens to a run as it goes.

use lcdlab_signal::{Events, Fate, Pins, Time};

use super::causes::losses::Losses;
use super::evidence::Evidence;
use super::habits::Habits;
use crate::Device;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Watch {
    pub(super) evidence: Evidence,
    pub(super) losses: Losses,
    pub(super) habits: Habits,
}

impl Watch {
    pub const NEW: Self = Self { evidence: Evidence::NEW, losses: Losses::NEW, habits: Habits::NEW };

    pub fn has_scrolled_since(&self, time: Time) -> bool {
        self.evidence.moments.last_shift > Some(time)
    }

    /// Called once `device` has taken the change from `before` to `pins`.
    #[inline]
    pub fn hear(&mut self, now: Time, [before, pins]: [Pins; 2], events: &Events, device: &Device) {
        self.evidence.tape.record(now, pins);
        self.evidence.levels.hear(before, pins, events);
        self.losses.hear(now, [before, pins], events, device);
        if let Some(transfer) = &events.transfer {
            self.evidence.moments.hear(transfer, device);
            if transfer.fate == Fate::Written {
                self.evidence.sense.hear(transfer, device);
                self.habits.hear(transfer, &events.findings, device);
            }
        }
    }
}

//! What is noted of a run as it goes, in fixed memory.

use lcdlab_signal::{Events, Fate, Pins, Time};

use super::causes::{Levels, Losses, Moments};
use super::habits::Habits;
use super::replay::{Sense, Tape};
use crate::Device;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Watch {
    pub(super) tape: Tape,
    pub(super) levels: Levels,
    pub(super) losses: Losses,
    pub(super) moments: Moments,
    pub(super) sense: Sense,
    pub(super) habits: Habits,
}

impl Watch {
    pub const NEW: Self = Self {
        tape: Tape::NEW,
        levels: Levels::NEW,
        losses: Losses::NEW,
        moments: Moments::NEW,
        sense: Sense::NEW,
        habits: Habits::NEW,
    };

    /// Called once `device` has taken the change from `before` to `pins`.
    #[inline]
    pub fn hear(&mut self, now: Time, [before, pins]: [Pins; 2], events: &Events, device: &Device) {
        self.tape.record(now, pins);
        self.levels.hear(before, pins, events);
        self.losses.hear(now, [before, pins], events, device);
        if let Some(transfer) = &events.transfer {
            self.moments.hear(transfer, device);
            if transfer.fate == Fate::Written {
                self.sense.hear(transfer, device);
                self.habits.hear(transfer, &events.findings, device);
            }
        }
    }
}

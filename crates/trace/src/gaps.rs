//! The times for which a dump was switched off. What the display was sent in one cannot be known.

use std::collections::VecDeque;

use lcdlab_messages::{Message, message};
use lcdlab_signal::{Change, Pin, Time};

const MAX_PENDING: usize = 4096;

#[derive(Default)]
pub(crate) struct Gaps {
    /// When each began and ended, for those that the pins have not passed yet.
    pending: VecDeque<(Time, Time)>,
    first: Option<Time>,
    has_strobed: bool,
    /// The start of the first one across which the pins changed.
    lost_at: Option<Time>,
}

impl Gaps {
    pub fn begin(&mut self, at: Time) {
        self.first.get_or_insert(at);
        if self.pending.len() < MAX_PENDING {
            self.pending.push_back((at, Time::NEVER));
        }
    }

    pub fn end(&mut self, at: Time) {
        if let Some((_, end @ Time::NEVER)) = self.pending.back_mut() {
            *end = at;
        }
    }

    /// Whether `change` still follows from all that came before it.
    #[inline]
    pub fn admit(&mut self, change: Change) -> bool {
        while let Some((start, end)) = self.pending.pop_front_if(|gap| gap.1 <= change.at) {
            if end == change.at && start < end && self.has_strobed {
                self.lost_at.get_or_insert(start);
            }
        }
        self.has_strobed |= change.pins.is_high(Pin::E) || change.pins.is_high(Pin::Sclk);
        self.lost_at.is_none()
    }

    /// Until when the pins are known, in a file that ends at `end`.
    pub fn known_until(&self, end: Time) -> Time {
        let never_ended = self.pending.back().filter(|gap| gap.1 == Time::NEVER);
        self.lost_at.or(never_ended.map(|gap| gap.0)).unwrap_or(end)
    }

    pub fn notice(&self) -> Option<Message> {
        Some(match self.lost_at {
            Some(at) => message!(DumpOffHidesTransfers, at = format!("{at:.4}")),
            None => message!(DumpOff, at = format!("{:.4}", self.first?)),
        })
    }
}

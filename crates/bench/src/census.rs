use lcdlab_signal::{Detail, Fate, Finding, Pins, Rule, Time, Transfer, Word};

/// Counts that tell a scaled-down simulation or a late capture from a faulty design.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Census {
    end: Time,
    transfers: u64,
    lost: u64,
    lost_in_a_rush: u64,
    is_behind_clear: bool,
    lost_behind_quick_work: bool,
    follows_clear: bool,
    /// Whether the design has waited as long as a real display needs, after power-on or after a Clear.
    has_a_full_wait: bool,
    first_at: Time,
    last_at: Time,
    is_set_up: bool,
    data_before_set_up: u64,
    follows_address: bool,
    low_nibble_was_used: bool,
}

impl Census {
    const RUSH: Time = Time::us(18);
    const POWER_ON_WAIT: Time = Time::ms(15);
    const CLEAR_WAIT: Time = Time::us(1520);

    pub fn ending_at(end: Time) -> Self {
        Self { end, ..Self::default() }
    }

    /// If the recording seems to start after set-up: whether the low data lines were used.
    pub fn late_start(&self) -> Option<bool> {
        (self.data_before_set_up >= 2).then_some(self.low_nibble_was_used)
    }

    pub fn count(&mut self, transfer: &Transfer, pins: Pins) {
        if transfer.fate == Fate::Read {
            return;
        }
        if self.transfers == 0 {
            self.first_at = transfer.at;
            self.has_a_full_wait = transfer.at >= Self::POWER_ON_WAIT;
        }
        self.has_a_full_wait |= self.follows_clear && transfer.at - self.last_at >= Self::CLEAR_WAIT;
        self.follows_clear = transfer.word == Word::command(0x01);
        // A short pulse after a proper wait is the design's own fault.
        let is_hasty = transfer.at - self.last_at < Self::RUSH * 2;
        if transfer.fate == Fate::LostBusy || transfer.fate == Fate::LostShortPulse && is_hasty {
            self.lost += 1;
            self.lost_behind_quick_work |= !self.is_behind_clear;
            self.lost_in_a_rush += u64::from(transfer.at - self.last_at < Self::RUSH);
        }
        if transfer.fate == Fate::Written {
            self.is_behind_clear = transfer.busy > Time::ms(1);
        }
        (self.transfers, self.last_at) = (self.transfers + 1, transfer.at);

        // On both chips a function set starts with the bits 001, but so may the low half of an address.
        self.low_nibble_was_used |= pins.data() & 0x0F != 0;
        let command = Some(transfer.word.byte()).filter(|_| !transfer.word.is_data());
        let is_low_half = self.follows_address && !self.low_nibble_was_used;
        self.is_set_up |= matches!(command, Some(0x20..0x40)) && !is_low_half;
        self.follows_address = matches!(command, Some(0x80..));
        self.data_before_set_up += u64::from(!self.is_set_up && transfer.word.is_data());
    }

    pub fn finding(&self, now: Time) -> Option<Finding> {
        if self.transfers == 0 {
            return (now >= self.end).then(|| Finding::new(Rule::NoTransfers, now, Detail::None));
        }
        let mostly_rushed = 3 * self.lost_in_a_rush > 2 * self.transfers;
        let early_and_lossy =
            self.first_at < Time::ms(1) && self.lost_behind_quick_work && 3 * self.lost > self.transfers;
        let is_scaled = self.lost >= 3 && !self.has_a_full_wait && (mostly_rushed || early_and_lossy);
        is_scaled.then(|| Finding::new(Rule::ShortSimulation, self.first_at, Detail::None))
    }
}

//! Joins nibbles into bytes, and notices when sender and chip disagree on which half is which.

use lcdlab_signal::{Detail, Finding, Findings, Pin, Rule, Time};

/// One strobe's worth of the bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Strobe {
    pub at: Time,
    pub rs: bool,
    pub read: bool,
    pub byte: u8,
    pub unknown: bool,
}

impl Strobe {
    /// Three of these in a row bring the chip to 8-bit mode from any state.
    const fn is_resync(self) -> bool {
        !self.rs && !self.read && self.byte >> 4 == 3
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Pairing {
    first_half: Option<Strobe>,
    longest_gap: Option<Time>,
    /// A slip that is forgiven if it turns out to be the start-up sequence, and the 3s seen so far.
    suspected_slip: Option<(Finding, u8)>,
}

impl Pairing {
    pub const fn first_half(&self) -> Option<Strobe> {
        self.first_half
    }

    /// Whether the last byte was made of a stray half and the start-up sequence, and so means nothing.
    pub const fn is_resynchronising(&self) -> bool {
        self.suspected_slip.is_some()
    }

    /// Takes a strobe, and returns the whole byte once there is one.
    #[inline]
    pub fn accept(&mut self, strobe: Strobe, eight_bit: bool, out: &mut Findings) -> Option<Strobe> {
        match self.suspected_slip.take() {
            Some((slip, _)) if !strobe.is_resync() => out.push(slip),
            Some((slip, 1)) => self.suspected_slip = Some((slip, 2)),
            _ => {}
        }
        if eight_bit {
            return Some(strobe);
        }
        let Some(first) = self.first_half.take() else {
            self.first_half = Some(strobe);
            return None;
        };

        let unknown = first.unknown || strobe.unknown;
        if !unknown && (first.rs, first.read) != (strobe.rs, strobe.read) {
            let pin = if first.read == strobe.read { Pin::Rs } else { Pin::Rw };
            let slip = Finding::new(Rule::NibbleSync, strobe.at, Detail::Pin(pin));
            if strobe.is_resync() {
                self.suspected_slip = Some((slip, 1));
            } else {
                out.push(slip);
            }
        }
        self.longest_gap = self.longest_gap.max(Some(strobe.at - first.at));
        Some(Strobe { byte: first.byte & 0xF0 | strobe.byte >> 4, unknown, ..strobe })
    }

    /// A half byte that has waited far longer than any before it is a slip, not a pause.
    pub fn review(&self, now: Time, out: &mut Findings) {
        if let (Some(half), Some(gap)) = (self.first_half, self.longest_gap)
            && now - half.at > (gap * 8).max(Time::ms(50))
        {
            out.report(Rule::NibbleSync, half.at, Detail::HalfByte);
        }
    }
}

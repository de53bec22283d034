//! Tells R/W from its behaviour: it is high for runs of strobes that wait for the busy flag to fall.

use lcdlab_messages::{Argument, message};
use lcdlab_signal::{Level, Pin, Pins};

use super::candidates;
use super::guess::Guess;
use super::names::STRONG;
use crate::signal::Signal;

const FEWEST_WAITS: usize = 3;
/// Such a wiring is kept only if it is proven, and is then better than the one that it extends.
const LEAD: i32 = 8;

/// `favourite` with each signal beside its strobe as R/W, if it has none.
pub(super) fn with_odd_rw(favourite: &Guess, signals: &[Signal]) -> Vec<Guess> {
    let strobe = signals.iter().find(|signal| signal.id == favourite.strobe().id);
    let Some(strobe) =
        strobe.filter(|_| favourite.strobe().pin == Pin::E && favourite.strobe_score >= STRONG)
    else {
        return Vec::new();
    };
    let spare = candidates::unclaimed(signals, Pin::Rw, strobe.scope_and_name().0);
    let extended = spare.into_iter().filter(|it| !it.overlaps(&favourite.taps)).map(|candidate| Guess {
        taps: [&favourite.taps[..], &candidate.taps].concat(),
        labels: [&favourite.labels[..], &candidate.labels].concat(),
        name_score: favourite.name_score + LEAD,
        is_a_leap: true,
        must_poll: true,
        notices: vec![message!(PinFoundByBehaviour, pin = Argument::symbol(&Pin::Rw))],
        ..favourite.clone()
    });
    extended.collect()
}

#[derive(Clone, Debug, Default)]
pub(super) struct Polling {
    /// The reads since the last write, and the flag in the latest that carried it.
    reads: usize,
    is_busy: bool,
    waits: usize,
    /// Whether a flag was ever set, or left floating for the display to drive.
    has_an_answer: bool,
    is_refuted: bool,
}

impl Polling {
    /// Takes the pins as they stood during a strobe.
    pub fn hear(&mut self, pins: Pins, has_four_wires: bool) {
        if !pins.is_high(Pin::Rw) {
            self.waits += usize::from(self.reads > 0);
            self.is_refuted |= self.is_busy;
            self.reads = 0;
            return;
        }
        if !has_four_wires || self.reads.is_multiple_of(2) {
            self.is_busy = pins.is_high(Pin::D7);
            self.has_an_answer |= pins.level(Pin::D7) != Level::Low;
        }
        self.reads += 1;
        self.is_refuted |= pins.is_high(Pin::Rs);
    }

    pub const fn is_proven(&self) -> bool {
        self.waits >= FEWEST_WAITS && self.has_an_answer && !self.is_refuted
    }
}

//! Watches the edges of the serial bus and holds them to the datasheet's limits.

use lcdlab_signal::{Findings, Limit, Pin, PinSet, Stopwatch, Time};

const fn required(limit: Limit) -> Time {
    Time::ns(match limit {
        Limit::SclkCycle => 250,
        Limit::SceSetup => 60,
        _ => 100,
    })
}

/// Each field is the edge that a limit is measured from, until the edge that ends the span.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Edges {
    any_rise: Option<Time>,
    latching_rise: Option<Time>,
    fall: Option<Time>,
    din_changed: Option<Time>,
    dc_changed: Option<Time>,
    din_held: Option<Time>,
    dc_held: Option<Time>,
    sce_changed: Option<Time>,
    sce_rose: Option<Time>,
    reset_fell: Option<Time>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct SerialTiming {
    pub stopwatch: Stopwatch,
    edges: Edges,
}

impl SerialTiming {
    pub fn new(stopwatch: Stopwatch) -> Self {
        Self { stopwatch, edges: Edges::default() }
    }

    /// SCLK rose while the chip was listening.
    pub fn bit_latched(&mut self, now: Time, is_eighth: bool, out: &mut Findings) {
        let (previous, selected) = (self.edges.latching_rise.replace(now), self.edges.sce_changed.take());
        self.check(Limit::SclkCycle, previous, now, out);
        self.check(Limit::SclkLow, self.edges.fall, now, out);
        self.check(Limit::SceSetup, selected, now, out);
        self.check(Limit::DinSetup, self.edges.din_changed, now, out);
        (self.edges.any_rise, self.edges.din_held) = (Some(now), Some(now));
        if is_eighth {
            self.check(Limit::DcSetup, self.edges.dc_changed, now, out);
            self.edges.dc_held = Some(now);
        }
    }

    /// SCLK rose while SCE was high.
    pub fn clock_ignored(&mut self, now: Time, out: &mut Findings) {
        let deselected = self.edges.sce_changed.take();
        self.check(Limit::SceSetup, deselected, now, out);
        self.edges.any_rise = Some(now);
    }

    pub fn clock_fell(&mut self, now: Time, out: &mut Findings) {
        self.check(Limit::SclkHigh, self.edges.latching_rise, now, out);
        self.edges.fall = Some(now);
    }

    pub fn lines_changed(&mut self, now: Time, changed: PinSet, out: &mut Findings) {
        if changed.contains(Pin::Din) {
            let latched = self.edges.din_held.take();
            self.check(Limit::DinHold, latched, now, out);
            self.edges.din_changed = Some(now);
        }
        if changed.contains(Pin::Dc) {
            let latched = self.edges.dc_held.take();
            self.check(Limit::DcHold, latched, now, out);
            self.edges.dc_changed = Some(now);
        }
    }

    pub fn sce_fell(&mut self, now: Time, out: &mut Findings) {
        self.check(Limit::SceHigh, self.edges.sce_rose, now, out);
        self.check(Limit::SceStart, self.edges.any_rise, now, out);
        self.edges.sce_changed = Some(now);
    }

    pub fn sce_rose(&mut self, now: Time, out: &mut Findings) {
        let last_bit = self.edges.latching_rise.take();
        self.check(Limit::SceHold, last_bit, now, out);
        (self.edges.sce_changed, self.edges.sce_rose) = (Some(now), Some(now));
    }

    pub fn reset_fell(&mut self, now: Time) {
        self.edges.reset_fell = Some(now);
    }

    pub fn reset_rose(&mut self, now: Time, out: &mut Findings) {
        let fell = self.edges.reset_fell.take();
        self.check(Limit::ResetLow, fell, now, out);
    }

    fn check(&mut self, limit: Limit, since: Option<Time>, now: Time, out: &mut Findings) {
        self.stopwatch.check(limit, required(limit), since, now, out);
    }
}

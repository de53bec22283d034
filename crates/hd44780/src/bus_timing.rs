//! Watches the edges around each strobe and holds them to the datasheet's limits.

use lcdlab_signal::{Detail, Finding, Findings, Limit, Pin, PinSet, Severity, Span, Stopwatch, Time};

use crate::config::Limits;

const CONTROL: PinSet = PinSet::of(&[Pin::Rs, Pin::Rw]);
const HIGH_NIBBLE: PinSet = PinSet::of(&[Pin::D4, Pin::D5, Pin::D6, Pin::D7]);
const WHOLE_BUS: PinSet = PinSet::of(&Pin::DATA);

/// The data lines that the chip listens to.
pub(crate) const fn data_lines(eight_bit: bool) -> PinSet {
    if eight_bit { WHOLE_BUS } else { HIGH_NIBBLE }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct BusTiming {
    pub stopwatch: Stopwatch,
    limits: Limits,
    last_rise: Option<Time>,
    /// The rise of the strobe in progress. A strobe that began before the run has none.
    open_rise: Option<Time>,
    setup_missed: bool,
    control_changed: Option<Time>,
    data_changed: Option<Time>,
    /// The fall after which RS and R/W have yet to move.
    control_held: Option<Time>,
    /// The fall after which the latched data lines have yet to move.
    data_held: Option<(Time, PinSet)>,
    has_written: bool,
}

impl BusTiming {
    pub fn new(limits: Limits, stopwatch: Stopwatch, already_running: bool) -> Self {
        Self {
            stopwatch,
            limits,
            last_rise: None,
            open_rise: None,
            setup_missed: false,
            control_changed: None,
            data_changed: None,
            control_held: None,
            data_held: None,
            has_written: already_running,
        }
    }

    pub const fn open_rise(&self) -> Option<Time> {
        self.open_rise
    }

    pub fn abandon_strobe(&mut self) {
        self.open_rise = None;
    }

    #[inline]
    pub fn lines_changed(&mut self, now: Time, changed: PinSet, eight_bit: bool, out: &mut Findings) {
        if changed.meets(CONTROL) {
            self.control_changed = Some(now);
            self.stopwatch.check(Limit::RsHold, self.limits.t_ah, self.control_held.take(), now, out);
            if self.open_rise.is_some() && !self.setup_missed {
                self.check_setup(now, out);
            }
        }
        if changed.meets(data_lines(eight_bit)) {
            self.data_changed = Some(now);
        }
        if let Some((fall, _)) = self.data_held.take_if(|(_, latched)| changed.meets(*latched)) {
            self.stopwatch.check(Limit::DataHold, self.limits.t_h, Some(fall), now, out);
        }
    }

    #[inline]
    pub fn e_rose(&mut self, now: Time, out: &mut Findings) {
        self.stopwatch.check(Limit::ECycle, self.limits.t_cyc_e, self.last_rise, now, out);
        self.check_setup(now, out);
        (self.last_rise, self.open_rise) = (Some(now), Some(now));
    }

    /// Says whether the pulse was long enough for the chip to notice.
    #[inline]
    pub fn e_fell(&mut self, now: Time, written_lines: Option<PinSet>, out: &mut Findings) -> bool {
        if written_lines.is_some() && !self.has_written {
            self.has_written = true;
            self.stopwatch.check(Limit::PowerOn, self.limits.power_on, Some(Time::ZERO), now, out);
        }
        let Some(rise) = self.open_rise.take() else { return true };

        let pulse = Span { measured: now - rise, required: self.limits.pw_eh };
        let mut noticed = true;
        if self.stopwatch.measure(Limit::EHigh, pulse) {
            let mut finding = Finding::new(Limit::EHigh.rule(), now, Detail::Timing(Limit::EHigh, pulse));
            if self.stopwatch.is_short(Span { required: pulse.required / 2, ..pulse }) {
                (finding.severity, noticed) = (Severity::Error, false);
            }
            out.push(finding);
        }
        if written_lines.is_some() {
            self.stopwatch.check(Limit::DataSetup, self.limits.t_dsw, self.data_changed, now, out);
        }
        self.control_held = Some(now);
        self.data_held = written_lines.map(|lines| (now, lines));
        noticed
    }

    fn check_setup(&mut self, now: Time, out: &mut Findings) {
        let before = out.len();
        self.stopwatch.check(Limit::RsSetup, self.limits.t_as, self.control_changed, now, out);
        self.setup_missed = out.len() > before;
    }
}

use lcdlab_signal::{Frequency, Limit, Time, Timing};

use crate::{Layout, Rom};

/// The supply voltage, which sets the timing limits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Supply {
    /// 4.5 V to 5.5 V.
    #[default]
    V5,
    /// 2.7 V to 4.5 V.
    V3_3,
}

/// How many data lines carry a transfer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BusWidth {
    /// DB7 to DB4, two strobes a byte.
    Four,
    /// DB7 to DB0.
    Eight,
}

/// The state of the module at time 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Start {
    /// Powered for a while, as it is while an FPGA configures or a boot loader runs.
    #[default]
    Warm,
    /// Power arrives at time 0, and the chip is busy for 10 ms.
    Cold,
    /// Already set up for this bus and switched on, as in a capture that starts late.
    Initialised(BusWidth),
}

/// Which module this is. The default is a 16x2 with ROM A00, at 5 V and 270 kHz.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Config {
    /// The glass.
    pub layout: Layout,
    /// The character set.
    pub rom: Rom,
    /// The supply voltage.
    pub supply: Supply,
    /// The internal oscillator; real parts run at 190 kHz to 350 kHz.
    pub oscillator: Frequency,
    /// The state at time 0.
    pub start: Start,
    /// How far the times of pin changes can be trusted.
    pub timing: Timing,
}

impl Default for Config {
    fn default() -> Self {
        Self {
            layout: Layout::default(),
            rom: Rom::default(),
            supply: Supply::default(),
            oscillator: Frequency::khz(270),
            start: Start::default(),
            timing: Timing::default(),
        }
    }
}

/// The bus limits of one supply range, under the datasheet's names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Limits {
    pub power_on: Time,
    pub t_cyc_e: Time,
    pub pw_eh: Time,
    pub t_as: Time,
    pub t_ah: Time,
    pub t_dsw: Time,
    pub t_h: Time,
}

impl Supply {
    /// The least time that the datasheet allows at this supply, if `limit` is one of the bus's.
    pub const fn least(self, limit: Limit) -> Option<Time> {
        let limits = self.limits();
        match limit {
            Limit::PowerOn => Some(limits.power_on),
            Limit::ECycle => Some(limits.t_cyc_e),
            Limit::EHigh => Some(limits.pw_eh),
            Limit::RsSetup => Some(limits.t_as),
            Limit::RsHold => Some(limits.t_ah),
            Limit::DataSetup => Some(limits.t_dsw),
            Limit::DataHold => Some(limits.t_h),
            _ => None,
        }
    }

    pub(crate) const fn limits(self) -> Limits {
        let (power_on_ms, [t_cyc_e, pw_eh, t_as, t_ah, t_dsw, t_h]) = match self {
            Self::V5 => (15, [500, 230, 40, 10, 80, 10]),
            Self::V3_3 => (40, [1000, 450, 60, 20, 195, 10]),
        };
        Limits {
            power_on: Time::ms(power_on_ms),
            t_cyc_e: Time::ns(t_cyc_e),
            pw_eh: Time::ns(pw_eh),
            t_as: Time::ns(t_as),
            t_ah: Time::ns(t_ah),
            t_dsw: Time::ns(t_dsw),
            t_h: Time::ns(t_h),
        }
    }
}

/// How long the chip's work takes at one oscillator frequency.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Durations {
    pub ordinary: Time,
    pub clear_or_home: Time,
    pub t_add: Time,
    pub blink_phase: Time,
}

impl Durations {
    pub const POWER_ON_RESET: Time = Time::ms(10);
    pub const FASTEST_OSCILLATOR: Frequency = Frequency::khz(350);

    pub fn at(oscillator: Frequency) -> Self {
        Self {
            ordinary: oscillator.cycles(10),
            clear_or_home: oscillator.cycles(410),
            t_add: oscillator.cycles(3) / 2,
            blink_phase: oscillator.cycles(102_400),
        }
    }
}

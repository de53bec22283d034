//! The development boards that pin assignments are written for.

use lcdlab_signal::Frequency;

/// An FPGA development board.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kit {
    /// Terasic's DE10-Lite, with a display on its header.
    #[default]
    De10Lite,
    /// Terasic's DE2-115, which has a 16x2 display of its own.
    De2_115,
    /// Digilent's Basys 3, with a display on its Pmod headers.
    Basys3,
}

impl Kit {
    /// Every board.
    pub const ALL: &[Self] = &[Self::De10Lite, Self::De2_115, Self::Basys3];

    /// The name used in flags.
    pub const fn name(self) -> &'static str {
        match self {
            Self::De10Lite => "de10-lite",
            Self::De2_115 => "de2-115",
            Self::Basys3 => "basys3",
        }
    }

    /// The name shown to people.
    pub const fn title(self) -> &'static str {
        match self {
            Self::De10Lite => "DE10-Lite",
            Self::De2_115 => "DE2-115",
            Self::Basys3 => "Basys 3",
        }
    }

    /// Its oscillator.
    pub const fn clock(self) -> Frequency {
        Frequency::mhz(if matches!(self, Self::Basys3) { 100 } else { 50 })
    }

    /// The name and template of its pin assignments.
    pub(crate) const fn pins(self) -> (&'static str, &'static str) {
        match self {
            Self::De10Lite => ("de10_lite.qsf", include_str!("../templates/de10_lite.qsf")),
            Self::De2_115 => ("de2_115.qsf", include_str!("../templates/de2_115.qsf")),
            Self::Basys3 => ("basys3.xdc", include_str!("../templates/basys3.xdc")),
        }
    }
}

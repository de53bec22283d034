use crate::{Rule, Time};

macro_rules! limits {
    ($($variant:ident $symbol:literal $rule:ident $meaning:literal,)*) => {
        /// A least time that a datasheet sets.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Limit {
            $(#[doc = $meaning] $variant,)*
        }

        impl Limit {
            /// Every one.
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            /// The datasheet's symbol.
            pub const fn symbol(self) -> &'static str {
                match self {
                    $(Self::$variant => $symbol,)*
                }
            }

            /// What is measured.
            pub const fn meaning(self) -> &'static str {
                match self {
                    $(Self::$variant => $meaning,)*
                }
            }

            /// The rule that a shorter time breaks.
            pub const fn rule(self) -> Rule {
                match self {
                    $(Self::$variant => Rule::$rule,)*
                }
            }
        }
    };
}

limits! {
    PowerOn "power-on" PowerOnWait "Power-on to the first write",
    Execution "execution" WriteWhileBusy "One write to the next",
    ECycle "tcycE" ECycle "E rise to the next E rise",
    EHigh "PWEH" EPulseWidth "E high",
    RsSetup "tAS" RsSetup "RS and R/W steady before E rises",
    RsHold "tAH" RsHold "RS and R/W held after E falls",
    DataSetup "tDSW" DataSetup "Data steady before E falls",
    DataHold "tH" DataHold "Data held after E falls",
    SclkCycle "Tcy" SclkTiming "SCLK rise to the next SCLK rise",
    SclkHigh "tWH1" SclkTiming "SCLK high",
    SclkLow "tWL1" SclkTiming "SCLK low",
    DinSetup "tsu4" SpiSetupHold "DIN steady before SCLK rises",
    DinHold "th4" SpiSetupHold "DIN held after SCLK rises",
    DcSetup "tsu3" SpiSetupHold "D/C steady before the eighth SCLK rise",
    DcHold "th3" SpiSetupHold "D/C held after the eighth SCLK rise",
    SceSetup "tsu2" SceTiming "SCE steady before SCLK rises",
    SceHold "th2" SceTiming "The last SCLK rise to SCE rising",
    SceHigh "tWH2" SceTiming "SCE high",
    SceStart "th5" SceTiming "The previous SCLK rise to SCE falling",
    ResetLow "tWL(RES)" NoReset "RES low",
}

/// How far a chip trusts the times at which its pins change.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Timing {
    /// The times are exact, as in a simulation.
    #[default]
    Exact,
    /// The pins were sampled with this period, so any span may be that much longer than it looks.
    Sampled(Time),
    /// Every strobe is accepted and no timing rule is reported.
    Ignored,
}

use crate::{Detail, Findings, Rule, Span, Time};

macro_rules! limits {
    ($($variant:ident $symbol:literal $rule:ident $meaning:literal,)*) => {
        /// A least time that a datasheet sets.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Limit {
            $(#[doc = $meaning] $variant,)*
        }

        impl Limit {
            const ALL: &[Self] = &[$(Self::$variant,)*];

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

/// Judges spans against limits, and remembers the closest call for each.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stopwatch {
    timing: Timing,
    closest: [Span; Limit::ALL.len()],
}

impl Stopwatch {
    const UNMEASURED: Span = Span { measured: Time::NEVER, required: Time::ZERO };

    /// A stopwatch that has measured nothing.
    pub const fn new(timing: Timing) -> Self {
        Self { timing, closest: [Self::UNMEASURED; Limit::ALL.len()] }
    }

    /// From now on no span is too short.
    pub const fn stop_judging(&mut self) {
        self.timing = Timing::Ignored;
    }

    /// Whether `span` is certainly too short.
    #[inline]
    pub fn is_short(&self, span: Span) -> bool {
        match self.timing {
            Timing::Exact => span.measured < span.required,
            Timing::Sampled(period) => {
                span.measured < span.required && span.measured + period <= span.required
            }
            Timing::Ignored => false,
        }
    }

    /// Notes `span` for the margins, and says whether it is certainly too short.
    #[inline]
    pub fn measure(&mut self, limit: Limit, span: Span) -> bool {
        let closest = &mut self.closest[limit as usize];
        if span.measured + closest.required < closest.measured + span.required {
            *closest = span;
        }
        self.is_short(span)
    }

    /// Measures from `since`, if that has happened, to `now`, and reports a breach.
    #[inline]
    pub fn check(
        &mut self,
        limit: Limit,
        required: Time,
        since: Option<Time>,
        now: Time,
        out: &mut Findings,
    ) {
        let Some(since) = since else { return };
        let span = Span { measured: now - since, required };
        if self.measure(limit, span) {
            out.report(limit.rule(), now, Detail::Timing(limit, span));
        }
    }

    /// The span with the least to spare, for each limit that was measured.
    pub fn margins(&self) -> impl Iterator<Item = (Limit, Span)> {
        Limit::ALL.iter().copied().zip(self.closest).filter(|&(_, span)| span != Self::UNMEASURED)
    }
}

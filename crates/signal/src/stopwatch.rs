use crate::{Detail, Findings, Limit, Span, Time, Timing};

/// Judges spans against limits, and remembers the closest call for each.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stopwatch {
    pub(crate) timing: Timing,
    pub(crate) closest: [Span; Limit::ALL.len()],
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

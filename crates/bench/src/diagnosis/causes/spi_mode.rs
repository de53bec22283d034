//! DIN changes just after SCLK rises, bit after bit. The bytes may still arrive, but the mode is wrong.

use lcdlab_messages::message;
use lcdlab_signal::{Detail, Limit, Rule};

use crate::diagnosis::case::Case;

/// More than a stray edge or two.
const FEWEST_VIOLATIONS: u64 = 8;

pub fn examine(case: &mut Case) {
    if case.has(Rule::SclkTiming) {
        return;
    }
    let Some(diagnosis) = case.diagnosis(Rule::SpiSetupHold).filter(|it| it.corrected.is_none()) else {
        return;
    };
    // A hold that is only a little short is a clock that is too fast.
    if let Detail::Timing(Limit::DinHold, span) = diagnosis.problem.example.detail
        && span.measured * 2 < span.required
        && diagnosis.problem.count >= FEWEST_VIOLATIONS
    {
        diagnosis.explanation.push(message!(DinWithRisingEdge));
        diagnosis.fix = vec![message!(DinOnWrongEdgeFix)];
    }
}

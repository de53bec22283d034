//! A breach that is mostly harmless is not called so beside a screen that is wrong.

use crate::advice::OFTEN_WORKS;
use crate::diagnosis::Case;

pub fn examine(case: &mut Case) {
    if case.looks_wrong() {
        for verdict in &mut case.verdicts {
            verdict.advice.message =
                verdict.advice.message.replace(OFTEN_WORKS, "That alone can garble a screen.");
        }
    }
}

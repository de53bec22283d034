//! A breach that is mostly harmless is not called so beside a screen that is wrong.

use lcdlab_signal::Severity;

use crate::advice::OFTEN_WORKS;
use crate::diagnosis::case::Case;

pub fn examine(case: &mut Case) {
    let has_a_cause = case.verdicts.iter().any(|it| {
        it.mended.is_some() || it.severity() == Severity::Error && it.problem.example.span().is_some()
    });
    let words = if has_a_cause {
        "Another finding is the likelier cause of the wrong screen."
    } else {
        "That alone can garble a screen."
    };
    if case.looks_wrong() {
        for verdict in &mut case.verdicts {
            verdict.advice.message = verdict.advice.message.replace(OFTEN_WORKS, words);
        }
    }
}

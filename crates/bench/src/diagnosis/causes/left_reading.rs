//! R/W is left high after a read, so the text that follows is never written.

use lcdlab_messages::{Code, message};
use lcdlab_signal::{Change, Pin, Rule};

use super::miswired::is_sound;
use crate::diagnosis::case::Case;
use crate::diagnosis::replay::Outcome;
use crate::diagnosis::result::Diagnosis;

pub fn examine(case: &mut Case) {
    let is_explained = case.diagnoses.iter().any(Diagnosis::is_about_wiring);
    if case.characters().is_none() || case.evidence.sense.data > 0 || is_explained {
        return;
    }
    let reads_data = |change: &Change| [Pin::E, Pin::Rs, Pin::Rw].iter().all(|&pin| change.pins.is_high(pin));
    let Some(first) = case.evidence.tape.changes().find(reads_data) else { return };
    let writing = case.evidence.tape.changes().map(|Change { at, pins }| Change {
        at,
        pins: if pins.is_high(Pin::Rs) { pins.with(Pin::Rw, false) } else { pins },
    });
    let outcome = Outcome::of(writing, case.device);
    if is_sound(&outcome) {
        let (explanation, fix) = (message!(LeftReading), message!(LeftReadingFix));
        let mut diagnosis =
            Diagnosis::new(Rule::StuckPin, first.at, Code::TitleLeftReading, explanation, fix);
        diagnosis.corrected = Some(Box::new(outcome.device));
        case.add(diagnosis, &[]);
    }
}

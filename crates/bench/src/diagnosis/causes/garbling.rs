//! A violation that is mostly harmless is not called so beside a screen that is wrong.

use lcdlab_messages::{Code, message};
use lcdlab_signal::Severity;

use crate::diagnosis::case::Case;

pub fn examine(case: &mut Case) {
    let has_a_cause = case.diagnoses.iter().any(|it| {
        it.corrected.is_some() || it.severity() == Severity::Error && it.problem.example.span().is_some()
    });
    let warning = if has_a_cause { message!(OtherCauseLikelier) } else { message!(CanGarble) };
    let sense = &case.evidence.sense;
    let is_garbled = match case.circumstances.is_expected {
        Some(is_expected) => !is_expected(case.device),
        None => sense.is_garbled() || sense.odd_commands >= 2,
    };
    if is_garbled || has_a_cause && case.looks_wrong() {
        let sentences = case.diagnoses.iter_mut().flat_map(|diagnosis| &mut diagnosis.explanation);
        for sentence in sentences.filter(|sentence| sentence.code == Code::OftenWorks) {
            *sentence = warning.clone();
        }
    }
}

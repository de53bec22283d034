//! A wrong mode that the design puts right before it draws again.

use lcdlab_messages::message;
use lcdlab_signal::{Detail, Rule, Severity};

use crate::diagnosis::case::Case;

pub fn examine(case: &mut Case) {
    let moments = &case.evidence.moments;
    let has_two_lines = case.characters().is_some_and(|lcd| lcd.registers().modes().two_lines);
    for diagnosis in &mut case.diagnoses {
        let example = diagnosis.problem.example;
        let is_corrected = match (example.rule, example.detail) {
            (Rule::OneLineMode, _) => has_two_lines && moments.second_line_drawn > Some(example.at),
            // A lost Set X has changed Vop.
            (Rule::ExtendedMode, Detail::Byte(..0x80)) => moments.lost_to_extended == 0,
            _ => false,
        };
        if is_corrected {
            diagnosis.set_severity(Severity::Warning);
            diagnosis.explanation.push(message!(NoLastingHarm));
        }
    }
}

//! A wrong mode that the design puts right before it draws again.

use lcdlab_signal::{Detail, Rule, Severity};

use crate::diagnosis::case::Case;

pub fn examine(case: &mut Case) {
    let moments = &case.evidence.moments;
    let has_two_lines = case.characters().is_some_and(|lcd| lcd.registers().modes().two_lines);
    for verdict in &mut case.verdicts {
        let example = verdict.problem.example;
        let is_mended = match (example.rule, example.detail) {
            (Rule::OneLineMode, _) => has_two_lines && moments.second_line_drawn > Some(example.at),
            // A lost Set X has changed Vop.
            (Rule::ExtendedMode, Detail::Byte(..0x80)) => moments.lost_to_extended == 0,
            _ => false,
        };
        if is_mended {
            verdict.set_severity(Severity::Warning);
            verdict.advice.message +=
                " It did no lasting harm: the design has since put that right, or it changed nothing.";
        }
    }
}

//! Text that is off the screen was likelier meant for a row that is empty than for one that has text.

use lcdlab_messages::{Argument, message};
use lcdlab_signal::{Detail, Rule};

use crate::diagnosis::case::Case;

pub fn examine(case: &mut Case) {
    let Some(lcd) = case.characters() else { return };
    let Some(diagnosis) = case.diagnosis(Rule::OffScreenText) else { return };
    let Detail::Address { meant, .. } = diagnosis.problem.example.detail else { return };
    let layout = lcd.config().layout;
    let is_empty = |&row: &usize| {
        (0..layout.columns()).all(|column| lcd.registers().ddram(layout.address(row, column)) == b' ')
    };
    let empty_rows: Vec<u8> = (0..layout.rows()).filter(is_empty).map(|row| layout.address(row, 0)).collect();
    if let Some(&start) = empty_rows.first().filter(|_| !empty_rows.contains(&meant) && layout.rows() > 1) {
        diagnosis.fix = vec![message!(
            OffScreenTextFix,
            meant = Argument::hex(start),
            command = Argument::hex(0x80 | start)
        )];
    }
}

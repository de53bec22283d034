//! A reset that undoes a Nokia's set-up.

use lcdlab_messages::{Code, message};
use lcdlab_pcd8544::DisplayMode;
use lcdlab_signal::{Rule, Severity};

use super::stuck_pin::PATIENCE;
use crate::diagnosis::case::Case;
use crate::diagnosis::evidence::is_undone;
use crate::diagnosis::result::Diagnosis;

pub fn examine(case: &mut Case) {
    let Some(modes) = case.graphics().map(|lcd| lcd.registers().modes()) else { return };
    let moments = &case.evidence.moments;
    let since_the_last_byte =
        moments.last_transfer.filter(|_| moments.nokia_modes.is_some_and(|before| is_undone(before, modes)));
    let is_dark = modes.power_down || modes.vop == 0 || modes.display == DisplayMode::Blank;
    let Some(at) =
        since_the_last_byte.or(moments.set_up_undone).filter(|_| is_dark && !case.has(Rule::Miswired))
    else {
        return;
    };

    let message = message!(LateReset);
    let is_the_end = moments.set_up_undone.is_none() && (case.is_a_trace || case.now - at > PATIENCE);
    let is_drawn_on = if since_the_last_byte.is_some() {
        is_the_end && moments.last_data.is_some()
    } else {
        moments.last_data >= Some(at)
    };
    let rule = if is_drawn_on { Rule::DisplayOff } else { Rule::BlankScreen };
    let diagnosis = Diagnosis::new(rule, at, Code::TitleLateReset, message, message!(LateResetFix));
    // A design that resets before each frame may have been stopped in the middle of one.
    if is_drawn_on || case.diagnoses.iter().all(|other| other.severity() < Severity::Error) {
        case.add(diagnosis, &[Rule::Contrast]);
    }
}

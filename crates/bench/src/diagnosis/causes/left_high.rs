//! E is raised and never lowered, so the first byte is never latched.

use lcdlab_messages::{Code, message};
use lcdlab_signal::{Pin, Rule};

use super::stuck_pin::{BUSY, PATIENCE};
use crate::diagnosis::case::Case;
use crate::diagnosis::result::Diagnosis;

pub fn examine(case: &mut Case) {
    let levels = &case.evidence.levels;
    let is_sending = levels.strobes == 0 && levels.stirrings >= BUSY && case.now >= PATIENCE;
    if case.characters().is_none() || !is_sending || case.diagnoses.iter().any(Diagnosis::is_about_wiring) {
        return;
    }
    let mut from_its_rise = case.evidence.tape.changes().skip_while(|change| !change.pins.is_high(Pin::E));
    let Some(rise) = from_its_rise.next().filter(|_| levels.lows.contains(Pin::E)) else { return };
    if from_its_rise.all(|change| change.pins.is_high(Pin::E)) {
        let diagnosis = Diagnosis::new(
            Rule::StuckPin,
            rise.at,
            Code::TitleLeftHigh,
            message!(LeftHigh),
            message!(LeftHighFix),
        );
        case.blame(Rule::StuckPin, |_| true);
        case.add(diagnosis, &[]);
    }
}

//! An I2C address that nothing acknowledges.

use lcdlab_hd44780::Backpack;
use lcdlab_messages::{Argument, Code, message};
use lcdlab_signal::{Rule, Severity, Time};

use crate::diagnosis::case::Case;
use crate::diagnosis::result::Diagnosis;

pub fn examine(case: &mut Case) {
    let Some(address) = case.circumstances.backpack.and_then(|backpack| backpack.unanswered) else { return };
    if case.evidence.moments.last_transfer.is_some() {
        let message = message!(NackThenBytes, address = Argument::hex(address));
        let fix = message!(NackThenBytesFix);
        let mut diagnosis = Diagnosis::new(Rule::I2cNack, Time::ZERO, Code::TitleI2cNack, message, fix);
        diagnosis.set_severity(Severity::Warning);
        return case.add(diagnosis, &[]);
    }
    let fix = if Backpack::is_address(address) {
        message!(NackFix)
    } else if let Some(meant) =
        [address >> 1, address << 1, address << 1 | 1].into_iter().find(|&it| Backpack::is_address(it))
    {
        message!(AddressShifted, meant = Argument::hex(meant))
    } else {
        message!(BackpackAddresses)
    };
    let message = message!(Nack, address = Argument::hex(address));
    case.add(
        Diagnosis::new(Rule::I2cNack, Time::ZERO, Code::TitleI2cNack, message, fix),
        &[Rule::NoTransfers],
    );
    if let Some(symptom) = case.diagnosis(Rule::NoTransfers) {
        symptom.fix = vec![message!(FixTheCauseFirst)];
    }
}

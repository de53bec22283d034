//! An I2C address that nothing acknowledges.

use lcdlab_hd44780::Backpack;
use lcdlab_signal::{Rule, Severity, Time};

use crate::diagnosis::case::Case;
use crate::diagnosis::verdict::Verdict;

const TITLE: &str = "Address not acknowledged";

pub fn examine(case: &mut Case) {
    let Some(address) = case.circumstances.backpack.and_then(|backpack| backpack.unanswered) else { return };
    if case.evidence.moments.last_transfer.is_some() {
        let message = format!(
            "Nothing acknowledged I2C address {address:#04X}, yet bytes followed, so they were taken as received."
        );
        let fix = "In a simulation with no model of the backpack, all is well. On a board, check the address, the pull-ups and the supply.";
        let mut verdict = Verdict::new(Rule::I2cNack, Time::ZERO, TITLE, message, fix);
        verdict.set_severity(Severity::Warning);
        return case.add(verdict, &[]);
    }
    let fix = if Backpack::is_address(address) {
        "Most backpacks are at 0x27, and those with a PCF8574A at 0x3F. Check the solder pads A0 to A2, the pull-ups and \
         the supply. A test bench must pull SDA low to acknowledge."
            .into()
    } else if let Some(meant) =
        [address >> 1, address << 1, address << 1 | 1].into_iter().find(|&it| Backpack::is_address(it))
    {
        format!(
            "That is {meant:#04X} shifted by one bit. Send the seven bits of the address, and then the R/W bit."
        )
    } else {
        "A backpack is at 0x20 to 0x27 or 0x38 to 0x3F, and most are at 0x27.".into()
    };
    let message = format!(
        "I2C address {address:#04X} was called and never acknowledged, so nothing reached the display."
    );
    case.add(Verdict::new(Rule::I2cNack, Time::ZERO, TITLE, message, fix), &[Rule::NoTransfers]);
    if let Some(symptom) = case.verdict(Rule::NoTransfers) {
        symptom.advice.fix = "Mend that first.".into();
    }
}

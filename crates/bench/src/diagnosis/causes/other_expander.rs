//! The bytes on the I2C bus are not for a PCF8574 at all. No rewiring can be tried for that, so it is a guess.

use lcdlab_messages::{Code, Message, message};
use lcdlab_signal::{Rule, Time};

use crate::diagnosis::case::Case;
use crate::diagnosis::result::Diagnosis;

const FEWEST_BYTES: usize = 16;

pub fn examine(case: &mut Case) {
    let Some(backpack) = case.circumstances.backpack.filter(|it| !it.wiring.has_registers()) else { return };
    if case.diagnoses.iter().any(Diagnosis::is_about_wiring) || !case.looks_wrong() {
        return;
    }
    let bytes: Vec<u8> =
        case.evidence.tape.changes().map(|change| backpack.wiring.byte_for(change.pins)).collect();
    let Some(guess) = likely_chip(&bytes) else { return };
    case.blame(Rule::Miswired, |other| other.rule() != Rule::I2cNack);
    case.diagnoses.retain(|other| other.rule() != Rule::ShortSimulation);
    case.add(
        Diagnosis::new(Rule::Miswired, Time::ZERO, Code::TitleOtherChip, guess, message!(OtherChipFix)),
        &[],
    );
}

fn likely_chip(bytes: &[u8]) -> Option<Message> {
    // Every other byte chooses a port: GPIOA, GPIOB, OLATA or OLATB.
    let is_every_other =
        |register: u8| 5 * bytes.iter().filter(|&&byte| byte == register).count() >= 2 * bytes.len();
    // A control byte comes before the function set, and before the display is switched on.
    let initializes_after = |control: u8| {
        let mut instructions = bytes.windows(2).filter(|pair| pair[0] == control).map(|pair| pair[1]);
        instructions.any(|byte| matches!(byte, 0x28 | 0x38 | 0x39))
            && instructions.any(|byte| (0x0C..=0x0F).contains(&byte))
    };
    if bytes.len() < FEWEST_BYTES {
        None
    } else if (0x12..=0x15).any(is_every_other) {
        Some(message!(ForMcp23017))
    } else {
        [0x80, 0x00].into_iter().any(initializes_after).then(|| message!(ForBuiltInI2c))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_driver_is_known_by_what_comes_between_its_bytes() {
        let after =
            |first: u8, bytes: &[u8]| -> Vec<u8> { bytes.iter().flat_map(|&byte| [first, byte]).collect() };
        let start = [0x38, 0x38, 0x38, 0x0C, 0x01, 0x06, 0x02, 0x14];
        assert_eq!(likely_chip(&after(0x13, &start)), Some(message!(ForMcp23017)));
        assert_eq!(likely_chip(&after(0x80, &start)), Some(message!(ForBuiltInI2c)));
        let for_pcf8574 = [3, 3, 3, 2, 2, 8, 0, 12].map(|nibble| [8, 12, 8].map(|pins| nibble << 4 | pins));
        assert_eq!(likely_chip(&[&[0x00], for_pcf8574.as_flattened()].concat()), None);
    }
}

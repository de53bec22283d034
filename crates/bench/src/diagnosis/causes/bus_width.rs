//! A function set chooses four wires, and the design goes on sending whole bytes on eight.

use lcdlab_messages::{Argument, Code, message};
use lcdlab_signal::{Change, Detail, Pin, Pins, Rule};

use super::miswired::is_sound;
use crate::diagnosis::case::Case;
use crate::diagnosis::replay::Outcome;
use crate::diagnosis::result::Diagnosis;

pub fn examine(case: &mut Case) {
    let levels = &case.evidence.levels;
    let uses_low_wires = Pin::DATA[..4].iter().any(|&pin| levels.only_level(pin).is_none());
    // With DB4 stuck low, it was the right function set that was sent.
    let is_as_sent = levels.only_level(Pin::D4).is_none();
    if case.characters().is_none() || !uses_low_wires || !is_as_sent || !case.looks_wrong() {
        return;
    }
    let changes: Vec<Change> = case.evidence.tape.changes().collect();
    let is_latched = |pair: &&[Change]| pair[0].pins.is_high(Pin::E) && pair[1].pins.is_low(Pin::E);
    let Some(strobe) = changes.windows(2).filter(is_latched).find(|pair| asks_for_four_wires(pair[0].pins))
    else {
        return;
    };
    let for_eight_wires = changes.iter().map(|&Change { at, pins }| Change {
        at,
        pins: if asks_for_four_wires(pins) { pins.with(Pin::D4, true) } else { pins },
    });
    let outcome = Outcome::of(for_eight_wires, case.device);
    if !is_sound(&outcome) {
        return;
    }
    let sent = strobe[0].pins.data();
    let explanation = message!(FourBitOnEightWires, sent = Argument::hex(sent));
    let fix =
        message!(FourBitOnEightWiresFix, sent = Argument::hex(sent), meant = Argument::hex(sent | 0x10));
    let mut diagnosis =
        Diagnosis::new(Rule::NibbleSync, strobe[1].at, Code::TitleWrongBusWidth, explanation, fix);
    diagnosis.problem.example.detail = Detail::Byte(sent);
    case.blame(Rule::NibbleSync, |other| {
        other.problem.example.span().is_none() && !outcome.broken.contains(&other.rule())
    });
    diagnosis.corrected = Some(Box::new(outcome.device));
    case.add(diagnosis, &[]);
}

fn asks_for_four_wires(pins: Pins) -> bool {
    pins.is_low(Pin::Rs) && pins.data() & 0xF0 == 0x20
}

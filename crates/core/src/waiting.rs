//! Whether a blank screen is only waiting for a button, a switch or a key.

use lcdlab_bench::{Device, Diagnosis, Glass};
use lcdlab_circuit::{Board, NamedValue, PartKind};
use lcdlab_messages::{Code, Message, message};
use lcdlab_parts::Keypad;
use lcdlab_signal::{Rule, Time};
use serde::{Deserialize, Serialize};

use crate::repair::{Trial, Trials};

/// What a design that has sent no text is told.
const SYMPTOMS: &[Rule] = &[Rule::BlankScreen, Rule::StuckPin, Rule::NoTransfers];
const MAX_INPUTS_TRIED: usize = 32;
/// An input is held for this long, and then let go for as long.
const HALF: Time = Time::ms(1500);
const LOOK: Time = Time::ms(50);

/// An input that was tried, and brought text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Waiting {
    explanation: Message,
    fix: Message,
}

pub fn is_suggested_by(diagnoses: &[Diagnosis]) -> bool {
    diagnoses.iter().any(|diagnosis| SYMPTOMS.contains(&diagnosis.rule()))
}

/// Tries each input from `until` on, unless the design would draw something anyway.
pub fn find(trials: &mut Trials, until: Time) -> Option<Waiting> {
    let circuit = trials.original.circuit()?.clone();
    let mut blank = trials.start(&trials.original)?;
    let set = trials.inputs.changes().last().map_or(Vec::new(), |(_, set)| set.to_vec());
    let values = circuit.values_of_inputs(&set);
    let time = format!("{:.3}", until.max(Time::ms(1))).replace(' ', "").replace('µ', "u");

    let mut candidates = Vec::new();
    let is_the_reset = |bit| circuit.reset.as_ref().is_some_and(|reset| reset.bit == bit);
    for kind in [PartKind::Button, PartKind::Switch] {
        for control in circuit.panel.controls.iter().filter(|it| it.kind == kind && !is_the_reset(it.bit)) {
            let (name, level) = (&control.name, u8::from(!values[control.bit.input].bit(control.bit.offset)));
            let (explanation, fix) = match kind {
                PartKind::Button => (message!(WaitsForAPress, name), message!(PressIt, name)),
                _ => (message!(WaitsForALevel, name, level), message!(SetIt, name, level, time = &time)),
            };
            candidates.push((NamedValue::press(name), Waiting { explanation, fix }));
        }
    }
    for key in blank.run.board().and_then(Board::keypad).iter().flat_map(|keypad| keypad.legends()) {
        candidates.push((
            Keypad::key(key),
            Waiting { explanation: message!(WaitsForAKey, key), fix: message!(PressTheKey, key) },
        ));
    }
    candidates.truncate(MAX_INPUTS_TRIED);
    if candidates.is_empty() {
        return None;
    }

    // A design that only waits is much the same at any later time.
    let last_input = trials.inputs.changes().last().map_or(Time::ZERO, |(at, _)| at);
    trials.go_on(&mut blank, until.min(last_input + HALF * 4), trials.left() / 4, &mut |_| false);
    if blank.now() < last_input || has_text(blank.device()) {
        return None;
    }
    let allowance = trials.left() / (2 * candidates.len() as u64 + 2);
    let mut untouched = blank.clone();
    if draws(trials, &mut untouched, HALF * 2, 2 * allowance) {
        return None;
    }
    let half = HALF.min((untouched.now() - blank.now()) / 2);
    candidates.into_iter().find_map(|(button, waiting)| {
        let mut trial = blank.clone();
        trial.run.board_mut()?.set_inputs(&[&set[..], &[NamedValue::new(&button, "1")]].concat());
        if draws(trials, &mut trial, half, allowance) {
            return Some(waiting);
        }
        trial.run.board_mut()?.set_inputs(&set);
        draws(trials, &mut trial, half, allowance).then_some(waiting)
    })
}

fn draws(trials: &mut Trials, trial: &mut Trial, length: Time, allowance: u64) -> bool {
    let (end, most_work) = (trial.now() + length, trial.work() + allowance);
    while trial.now() < end && trial.work() < most_work {
        let (strobes, now) = (trial.strobes.len(), trial.now());
        trials.go_on(trial, end.min(now + LOOK), most_work - trial.work(), &mut |_| false);
        if trial.strobes.len() > strobes && has_text(trial.device()) {
            return true;
        } else if trial.now() == now {
            break;
        }
    }
    false
}

fn has_text(device: &Device) -> bool {
    match device {
        Device::Hd44780(_) => device.codes().iter().flatten().any(|&code| code > b' '),
        Device::Pcd8544(_) => {
            let dots = Glass::of_device(device).art().concat();
            dots.contains('#') && dots.contains('.')
        }
    }
}

impl Waiting {
    /// A pin that has not moved yet is then no error.
    pub fn add_to(&self, diagnoses: &mut Vec<Diagnosis>) {
        if !is_suggested_by(diagnoses) {
            return;
        }
        diagnoses.retain(|it| it.rule() == Rule::BlankScreen || !SYMPTOMS.contains(&it.rule()));
        for blank in diagnoses.iter_mut().filter(|it| it.rule() == Rule::BlankScreen) {
            blank.blame_on(Rule::WaitingForInput);
        }
        let title = Code::TitleWaitingForInput;
        diagnoses.push(Diagnosis::new(
            Rule::WaitingForInput,
            Time::ZERO,
            title,
            self.explanation.clone(),
            self.fix.clone(),
        ));
    }
}

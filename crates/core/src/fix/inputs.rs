//! Whether the design is only waiting for a switch or a button.

use lcdlab_circuit::NamedValue;
use lcdlab_engine::Bits;
use lcdlab_messages::{Message, message};
use lcdlab_signal::{Severity, Time};

use super::baseline::Baseline;
use super::budget;
use crate::repair::Trials;

const MAX_BITS_TRIED: usize = 16;

/// Tries each bit of each input at its other level, from the end of the baseline on.
pub fn that_gives_the_screen(trials: &mut Trials, baseline: &Baseline, length: Time) -> Option<Message> {
    // A button that starts the design again may hide a fault of its first start.
    if baseline.diagnoses.iter().any(|diagnosis| diagnosis.severity() == Severity::Error) {
        return None;
    }
    let circuit = trials.original.circuit()?.clone();
    let set: Vec<NamedValue> = trials.inputs.changes().last().map_or(Vec::new(), |(_, set)| set.to_vec());
    let values = circuit.values_of_inputs(&set);
    let is_the_reset = |name: &str| circuit.reset.as_ref().is_some_and(|reset| reset.name == name);
    let inputs = circuit.inputs.iter().zip(&values).filter(|(input, _)| !is_the_reset(&input.name));
    let bits = inputs.flat_map(|(input, value)| input.free_bits.iter().map(move |&bit| (input, value, bit)));
    for (input, value, bit) in bits.take(MAX_BITS_TRIED) {
        let mut changed = value.clone();
        changed.set_field(bit.into(), &Bits::new(1, u64::from(!value.bit(bit))));
        let level = if changed.width() == 1 { changed.low().to_string() } else { format!("0x{changed:X}") };
        let mut attempt = baseline.attempt.clone();
        let with_it = [&set[..], &[NamedValue::new(&input.name, &level)]].concat();
        attempt.trial.run.board_mut()?.set_inputs(&with_it);
        attempt.run(trials, &baseline.cells, attempt.trial.now() + length, budget::SMALL_PART);
        if attempt.watch.met_since.is_some() {
            return Some(message!(InputGivesTheScreen, name = &input.name, level));
        }
    }
    None
}

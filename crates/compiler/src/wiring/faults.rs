//! What is missing from a design or wrong in it, as far as that matters to the display.

use std::sync::Arc;

use lcdlab_circuit::Circuit;
use lcdlab_engine::{Cone, NodeId};
use lcdlab_messages::{Message, message};
use lcdlab_source::SourceRange;

use super::request::Request;
use super::trial;
use crate::elaborate::Flat;

const MAX_ERRORS: usize = 10;

/// The errors that can reach `roots`.
pub fn errors(flat: &mut Flat, roots: &[NodeId]) -> Vec<Message> {
    let cone = flat.cone(roots);
    in_order(flat.faults.iter().filter(|fault| cone.has(fault.0)).map(|fault| fault.1.clone()).collect())
}

/// An error for each unit that was not given and can reach `roots`.
pub fn absent_units(flat: &mut Flat, roots: &[NodeId]) -> Vec<Message> {
    let cone = flat.cone(roots);
    let absent = flat.absent_units.iter().filter(|unit| cone.has(unit.register));
    let errors = absent.map(|unit| message!(ModuleMissing, name = &unit.name).at(unit.place));
    in_order(errors.map(|error| error.with_help(message!(AddTheModule))).collect())
}

/// A notice for each unit that was not given. `cone` is what is shown.
pub fn notices(flat: &Flat, cone: &Cone) -> Vec<Message> {
    let notices = flat.absent_units.iter().map(|unit| {
        let notice = if cone.has(unit.register) {
            message!(AbsentModuleReadsZero, name = &unit.name).with_help(message!(AddTheModule))
        } else {
            message!(UnusedModuleMissing, name = &unit.name)
        };
        notice.at(unit.place)
    });
    in_order(notices.collect())
}

/// Units that were not given are to blame only if the strobe that they reach never moves.
pub fn blame_if_silent(
    circuit: Circuit,
    absent: Vec<Message>,
    request: Request,
) -> Result<Circuit, Vec<Message>> {
    if absent.is_empty() {
        return Ok(circuit);
    }
    let circuit = Arc::new(circuit);
    match trial::has_strobes(circuit.clone(), &request.choices.inputs) {
        Ok(true) => Ok(Arc::unwrap_or_clone(circuit)),
        _ => Err(absent),
    }
}

pub fn in_order(mut messages: Vec<Message>) -> Vec<Message> {
    messages.sort_by_key(|message| message.range.map(SourceRange::start));
    messages.dedup_by(|a, b| a.repeats(b));
    messages.truncate(MAX_ERRORS);
    messages
}

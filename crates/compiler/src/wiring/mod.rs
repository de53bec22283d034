//! Puts a flat design on a board: finds its clock, its reset and its display.

mod assemble;
mod clock;
mod origins;
mod pads;
mod pins;
mod plan;
mod rate;
mod request;
mod reset;
mod signals;
mod trial;

use lcdlab_circuit::Circuit;
use lcdlab_engine::NodeId;
use lcdlab_messages::Message;
use lcdlab_source::SourceRange;

use self::plan::Plan;
pub use self::request::{Request, Unwired};
use crate::elaborate::Flat;

pub fn wire(mut flat: Flat, request: Request) -> Result<Circuit, Unwired> {
    let outputs: Vec<NodeId> = flat.ports.iter().filter_map(|port| port.value).collect();
    let hookup = match pins::find(&mut flat, request) {
        Ok(hookup) => hookup,
        // What is missing from a design is the likelier cause of its silence.
        Err(unwired) => return Err(faults(&mut flat, &outputs).map_or(unwired, Unwired::Broken)),
    };
    let mut plan = Plan::for_display(&mut flat, &hookup.wires, hookup.i2c);
    if let Some(errors) = faults(&mut flat, &plan.outputs) {
        return Err(Unwired::Broken(errors));
    }
    plan.strobe_origin = origins::of_pin(&mut flat, hookup.wires.first());
    plan.data_origin = origins::of_pin(&mut flat, hookup.wires.iter().find(|wire| pins::is_data(wire.pin)));
    let outputs = pins::choices(&flat);

    let mut circuit = assemble::circuit(flat, plan, request)?;
    (circuit.pins, circuit.outputs) = (hookup.labels, outputs);
    circuit.messages.extend(hookup.notices);
    Ok(circuit)
}

fn faults(flat: &mut Flat, roots: &[NodeId]) -> Option<Vec<Message>> {
    let cone = flat.cone(roots);
    let mut errors: Vec<Message> =
        flat.faults.iter().filter(|fault| cone.has(fault.0)).map(|it| it.1.clone()).collect();
    errors.sort_by_key(|error| error.range.map(SourceRange::start));
    errors.dedup_by(|a, b| a.repeats(b));
    errors.truncate(10);
    (!errors.is_empty()).then_some(errors)
}

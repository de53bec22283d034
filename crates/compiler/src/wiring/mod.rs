//! Puts a flat design on a board: finds its clock, its reset, its display and its other parts.

mod assemble;
mod bundle;
mod clock;
mod names;
mod origins;
mod pads;
mod parts;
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

use self::parts::Layout;
use self::plan::Plan;
pub use self::request::{Request, Unwired};
use crate::elaborate::Flat;

pub fn wire(mut flat: Flat, request: Request) -> Result<Circuit, Unwired> {
    let outputs: Vec<NodeId> = flat.ports.iter().filter_map(|port| port.value).collect();
    let mut layout = Layout::new(&flat, &request.choices.parts)?;
    let hookup = match pins::find(&mut flat, &layout.taken_by_other_parts(), request) {
        Ok(hookup) => hookup,
        // What is missing from a design is the likelier cause of its silence.
        Err(unwired) => return Err(faults(&mut flat, &outputs).map_or(unwired, Unwired::Broken)),
    };
    layout.find(
        &mut flat,
        hookup.wires.iter().map(|wire| wire.bit).collect(),
        request.choices.has_whole_board,
    );
    let mut plan = Plan::for_display(&mut flat, &hookup.wires, hookup.i2c);
    if let Some(errors) = faults(&mut flat, &plan.outputs) {
        return Err(Unwired::Broken(errors));
    }
    plan.strobe_origin = origins::of_pin(&mut flat, hookup.wires.first());
    plan.data_origin = origins::of_pin(&mut flat, hookup.wires.iter().find(|wire| pins::is_data(wire.pin)));
    let outputs = pins::choices(&flat);

    let mut circuit = assemble::circuit(flat, plan, layout, request)?;
    (circuit.pins, circuit.outputs) = (hookup.labels, outputs);
    circuit.messages.extend(hookup.notices);
    Ok(circuit)
}

/// For a design in which [`wire`] has found no display.
pub fn wire_without_display(mut flat: Flat, request: Request) -> Result<Circuit, Message> {
    let mut layout = Layout::new(&flat, &request.choices.parts)?;
    layout.find(&mut flat, Vec::new(), true);
    let outputs = pins::choices(&flat);
    let mut circuit = assemble::circuit(flat, Plan::default(), layout, request)?;
    circuit.outputs = outputs;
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

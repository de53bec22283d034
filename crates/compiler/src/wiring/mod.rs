//! Puts a flat design on a board: finds its clock, its reset, its display and its other parts.

mod assemble;
mod bundle;
mod clock;
mod faults;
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
mod structure;
mod trial;

use lcdlab_circuit::Circuit;
use lcdlab_engine::NodeId;
use lcdlab_messages::Message;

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
        Err(unwired) => {
            let errors =
                [faults::errors(&mut flat, &outputs), faults::absent_units(&mut flat, &outputs)].concat();
            return Err(if errors.is_empty() { unwired } else { Unwired::Broken(faults::in_order(errors)) });
        }
    };
    layout.find(
        &mut flat,
        hookup.wires.iter().map(|wire| wire.bit).collect(),
        request.choices.has_whole_board,
    );
    let mut plan = Plan::for_display(&mut flat, &hookup.wires, hookup.i2c);
    plan.proven_reset = hookup.proven_reset;
    let errors = faults::errors(&mut flat, &plan.outputs);
    if !errors.is_empty() {
        return Err(Unwired::Broken(errors));
    }
    let absent = faults::absent_units(&mut flat, &plan.strobe);
    plan.strobe_origin = origins::of_pin(&mut flat, hookup.wires.first());
    plan.data_origin = origins::of_pin(&mut flat, hookup.wires.iter().find(|wire| pins::is_data(wire.pin)));
    let outputs = pins::choices(&flat);

    let circuit = assemble::circuit(flat, plan, layout, request)?;
    let mut circuit = faults::blame_if_silent(circuit, absent, request).map_err(Unwired::Broken)?;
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

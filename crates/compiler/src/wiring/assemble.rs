//! Makes a circuit of a flat design, once it is known which outputs matter.

use std::sync::Arc;

use lcdlab_circuit::{Board, Circuit, Clock, Diagnostic, InputBit, Reset};
use lcdlab_controllers::own;
use lcdlab_engine::{Bits, Cone, Netlist, NodeId};
use lcdlab_signal::Frequency;

use super::pads::{self, Pad};
use super::plan::Plan;
use super::request::Request;
use super::{clock, rate, reset, signals, trial};
use crate::elaborate::Flat;

const USUAL_RATE: Frequency = Frequency::mhz(50);

pub fn circuit(mut flat: Flat, mut plan: Plan, request: Request) -> Result<Circuit, Diagnostic> {
    let mut circuit = Circuit::default();
    let (mut pads, cone) = (pads::all(&mut flat), flat.cone(&plan.outputs));
    circuit.notices = std::mem::take(&mut flat.notices);
    circuit
        .notices
        .extend(flat.remarks.iter().filter(|remark| cone.has(remark.0)).take(10).map(|it| it.1.clone()));
    circuit.notices.sort_by_key(|notice| notice.place);

    let clock = choose_clock(&flat, &cone, &pads, request, &mut circuit)?;
    let is_read_back = |pad: &Pad| {
        flat.ports.iter().any(|port| {
            port.register == Some(pad.register)
                && port.floating.is_some_and(|it| flat.logic.value(it).is_none())
        })
    };
    pads.retain(|pad| clock.as_ref().is_none_or(|clock| clock.node != pad.node) && !is_read_back(pad));
    let resets = match request.settings.entry(&own::PINS, "reset") {
        Some(name) => pads::named(&pads, "reset", name)?
            .map(|pad| reset::chosen(&mut flat, &cone, pad))
            .into_iter()
            .collect(),
        None => reset::find(&mut flat, &cone, &pads),
    };
    for other in resets.iter().skip(1).filter(|other| !other.level) {
        flat.register_mut(other.pad.register).initial.set_field(other.pad.offset.into(), &Bits::new(1, 1));
        circuit.notices.push(Diagnostic::at(
            other.pad.place,
            format!("`{}` is a second reset, so it starts at 1", other.pad.name),
        ));
    }

    let origins = plan.strobe_origin.iter_mut().chain(&mut plan.data_origin);
    let mut roots: Vec<&mut NodeId> = plan.outputs.iter_mut().chain(origins).collect();
    let clock = clock.map(|pad| clock::separate(&mut flat, &pad, &mut roots));
    let probes = request.settings.entries(&own::PROBES);
    let probed =
        flat.signals.iter().map(|it| &it.signal).filter(|signal| probes.iter().any(|it| it.0 == signal.name));
    let kept: Vec<NodeId> =
        probed.map(|signal| signal.node).chain(plan.strobe_origin).chain(plan.data_origin).collect();
    let roots = [&plan.outputs[..], &kept].concat();
    circuit.clock.has_two_phases = clock.is_some_and(|clock| clock::start(&mut flat, clock, &roots));

    describe(&mut flat, &roots, &mut plan, &mut circuit);
    (circuit.interest.outputs, circuit.interest.kept) = (plan.outputs, kept);
    (circuit.strobe_origin, circuit.data_origin) = (plan.strobe_origin, plan.data_origin);
    (circuit.connector, circuit.parameters) = (plan.connector, flat.parameters);
    circuit.netlist = Arc::new(Netlist { nodes: flat.logic.nodes, registers: flat.registers });
    match resets.first() {
        Some(reset) => with_reset(circuit, reset, request),
        None => Board::new(Arc::new(circuit.clone()), request.settings).map(|_| circuit),
    }
}

fn choose_clock(
    flat: &Flat,
    cone: &Cone,
    pads: &[Pad],
    request: Request,
    circuit: &mut Circuit,
) -> Result<Option<Pad>, Diagnostic> {
    let chosen = request
        .settings
        .entry(&own::PINS, "clock")
        .map(|name| pads::named(pads, "clock", name))
        .transpose()?;
    let (pad, notice) = match chosen {
        Some(None) => (None, None),
        _ => clock::find(flat, cone, pads, chosen.flatten()),
    };
    circuit.notices.extend(notice);
    let found = match request.settings.entry(&own::CHOICES, "rate") {
        Some(text) => {
            let rate = text.parse::<Frequency>().ok().filter(|&rate| rate <= Frequency::mhz(1000));
            let rate = rate.ok_or_else(|| {
                Diagnostic::general("the clock's rate must have its unit, such as 50MHz, and be up to 1 GHz")
            })?;
            Some((rate.as_hz(), "your choice".into()))
        }
        None => pad.and_then(|pad| rate::find(flat, pad, request.settings.files(&own::FILES), request.top)),
    };
    if let (None, Some(pad)) = (&found, pad) {
        let message = format!("nothing says how fast `{}` is, so it runs at {USUAL_RATE}", pad.name);
        circuit
            .notices
            .insert(0, Diagnostic::at(pad.place, message).with_help("if your board differs, set the clock"));
    }
    if pad.is_none() {
        circuit.notices.push(Diagnostic::at(request.top, "the display's pins do not depend on any clock"));
    }
    let (hz, reason) = found.unwrap_or((USUAL_RATE.as_hz(), "nothing; it is the usual rate".into()));
    circuit.clock =
        Clock { name: pad.map_or(String::new(), |pad| pad.name.clone()), hz, reason, has_two_phases: false };
    Ok(pad.cloned())
}

fn describe(flat: &mut Flat, roots: &[NodeId], plan: &mut Plan, circuit: &mut Circuit) {
    let (cone, of_display) = (flat.cone(roots), flat.cone(&plan.outputs));
    circuit.signals = signals::all(flat, &cone);
    (circuit.states, circuit.interest.tracked) =
        signals::states(flat, &of_display, &plan.outputs).into_iter().unzip();
    circuit.narrow_waits = signals::narrow_waits(flat);
    circuit.inputs = signals::inputs(flat, &cone, roots);
    plan.connector.sensed.retain(|(_, bit)| {
        let free_bits = &mut circuit.inputs[bit.input].free_bits;
        free_bits.binary_search(&bit.offset).map(|position| free_bits.remove(position)).is_ok()
    });
}

fn with_reset(circuit: Circuit, found: &reset::Found, request: Request) -> Result<Circuit, Diagnostic> {
    let Some(input) = circuit.inputs.iter().position(|input| input.register == found.pad.register) else {
        return Ok(circuit);
    };
    let pulsed = |level: bool, ticks: u64| {
        let mut circuit = circuit.clone();
        let at_rest = &mut circuit.inputs[input].at_rest;
        at_rest.set_field(found.pad.offset.into(), &Bits::new(1, (!level).into()));
        Arc::make_mut(&mut circuit.netlist).registers[found.pad.register.0 as usize].initial =
            at_rest.clone();
        let bit = InputBit { input, offset: found.pad.offset };
        circuit.reset = Some(Reset { name: found.pad.name.clone(), bit, level, ticks });
        circuit
    };
    let is_busy = |level| trial::is_busy(Arc::new(pulsed(level, 8)), request.settings);
    let (level, is_a_guess) = match request.settings.entry(&own::CHOICES, "reset_level") {
        Some(level @ ("0" | "1")) => (level == "1", false),
        Some(_) => return Err(Diagnostic::general("the reset's level must be 0 or 1")),
        None if found.is_sure => (found.level, false),
        // Behind a debouncer the logic does not show the level, but only one of them lets the design run.
        None => match (is_busy(found.level)?, is_busy(!found.level)?) {
            (false, true) => (!found.level, false),
            (runs, other_runs) => (found.level, runs == other_runs && !found.is_direct),
        },
    };
    let values = if level == found.level { &found.values[..] } else { &[] };
    let ticks = trial::reset_length(Arc::new(pulsed(level, u64::MAX)), request.settings, values)?;
    let mut circuit = pulsed(level, ticks);
    if is_a_guess {
        let message = format!(
            "it is not plain at which level `{}` resets, so {} is a guess",
            found.pad.name,
            u8::from(level)
        );
        circuit.notices.push(
            Diagnostic::at(found.pad.place, message).with_help("if it is wrong, set the reset's level"),
        );
    }
    Ok(circuit)
}

//! Makes a circuit of a flat design, once it is known which outputs matter.

use std::sync::Arc;

use lcdlab_circuit::{Board, Circuit, Clock, InputBit, Reset};
use lcdlab_engine::{Bits, Cone, Netlist, NodeId};
use lcdlab_messages::{Argument, Message, message};
use lcdlab_signal::{Frequency, Time};
use lcdlab_source::SourceRange;

use super::pads::{self, Pad};
use super::parts::{Layout, Parts};
use super::plan::Plan;
use super::rate::Rate;
use super::request::Request;
use super::{clock, faults, rate, reset, signals, trial};
use crate::choices::PortChoice;
use crate::elaborate::Flat;

const USUAL_RATE: Frequency = Frequency::mhz(50);

pub fn circuit(mut flat: Flat, mut plan: Plan, layout: Layout, request: Request) -> Result<Circuit, Message> {
    let mut circuit = Circuit::default();
    let mut parts = Parts::wire(&mut flat, layout, &mut plan, request);
    let mut pads = pads::all(&mut flat);
    pads.retain(|pad| !parts.drives(&flat, pad));
    // The display alone decides the clock and the reset, so that they are the same whatever else is run.
    let whole =
        flat.cone(&[&plan.outputs[..], &plan.heard_by_parts, &parts.watched(), &parts.indicators()].concat());
    let cone = if plan.outputs.is_empty() { whole.clone() } else { flat.cone(&plan.outputs) };
    circuit.messages = std::mem::take(&mut flat.notices);
    circuit
        .messages
        .extend(flat.remarks.iter().filter(|remark| cone.has(remark.0)).take(10).map(|it| it.1.clone()));
    circuit.messages.extend(faults::notices(&flat, &whole));
    circuit.messages.sort_by_key(|notice| notice.range.map(SourceRange::start));

    let clock = choose_clock(&flat, &cone, &plan.strobe, &pads, request, &mut circuit)?;
    let is_read_back = |pad: &Pad| {
        flat.ports.iter().any(|port| {
            port.register == Some(pad.register)
                && port.floating.is_some_and(|it| flat.logic.value(it).is_none())
        })
    };
    pads.retain(|pad| clock.as_ref().is_none_or(|clock| clock.node != pad.node) && !is_read_back(pad));
    let resets = match &request.choices.reset {
        PortChoice::Automatic => match reset::find(&mut flat, &cone, &plan.strobe, &pads) {
            resets if resets.is_empty() => reset::find_by_name(&mut flat, &whole, &pads),
            resets => resets,
        },
        PortChoice::Unconnected => Vec::new(),
        PortChoice::Named(name) => {
            let pad = pads::named(&pads, name, message!(NoSuchReset, name))?;
            vec![reset::chosen(&mut flat, &cone, &plan.strobe, pad)]
        }
    };
    for other in resets.iter().skip(1).filter(|other| !other.level) {
        flat.register_mut(other.pad.register).initial.set_field(other.pad.offset.into(), &Bits::new(1, 1));
        circuit.messages.push(message!(SecondReset, name = &other.pad.name).at(other.pad.place));
    }

    let origins = plan.strobe_origin.iter_mut().chain(&mut plan.data_origin);
    let mut roots: Vec<&mut NodeId> =
        plan.outputs.iter_mut().chain(&mut plan.heard_by_parts).chain(origins).collect();
    roots.extend(parts.nodes_mut());
    let clock = clock.map(|pad| clock::separate(&mut flat, &pad, &mut roots));
    let probes = &request.choices.probes;
    let probed = flat.signals.iter().map(|it| &it.signal).filter(|signal| probes.contains(&signal.name));
    let kept: Vec<NodeId> = probed
        .map(|signal| signal.node)
        .chain(plan.strobe_origin)
        .chain(plan.data_origin)
        .chain(parts.watched())
        .collect();
    // With no display, the design itself is what is looked at, so its signals and states must be run.
    let kept = if plan.outputs.is_empty() { [kept, parts.indicators()].concat() } else { kept };
    let roots = [&plan.outputs[..], &plan.heard_by_parts, &kept].concat();
    let all_roots = [roots.clone(), parts.indicators()].concat();
    circuit.clock.has_two_phases = clock.is_some_and(|clock| clock::start(&mut flat, clock, &all_roots));

    describe(&mut flat, &roots, &all_roots, &mut plan, &mut circuit);
    pads.retain(|pad| resets.iter().skip(1).all(|other| other.pad.node != pad.node));
    let reset = resets.first().map(|found| (&found.pad, request.choices.reset_level.unwrap_or(found.level)));
    parts.finish(&mut flat, &pads, reset, &mut circuit, request)?;
    circuit.interest.outputs = [plan.outputs, plan.heard_by_parts].concat();
    circuit.interest.kept = kept;
    flat.source_map.strobe = plan.strobe_origin;
    flat.source_map.data = plan.data_origin;
    // The built-in primitives and the values of parameters are parsed too, but are in no file.
    flat.source_map.sites.retain(|site| (site.range.file as usize) < request.files.len());
    circuit.source_map = Arc::new(flat.source_map);
    (circuit.connector, circuit.parameters) = (plan.connector, flat.parameters);
    circuit.netlist = Arc::new(Netlist { nodes: flat.logic.nodes, registers: flat.registers });
    match resets.first() {
        Some(reset) => circuit = with_reset(circuit, reset, plan.proven_reset, request)?,
        None => _ = Board::power_on(Arc::new(circuit.clone()), &request.choices.inputs)?,
    }
    parts.calibrate(&mut circuit, request);
    Ok(circuit)
}

fn choose_clock(
    flat: &Flat,
    cone: &Cone,
    strobe: &[NodeId],
    pads: &[Pad],
    request: Request,
    circuit: &mut Circuit,
) -> Result<Option<Pad>, Message> {
    let (pad, notice) = match &request.choices.clock {
        PortChoice::Automatic => clock::find(flat, cone, strobe, pads, None),
        PortChoice::Unconnected => (None, None),
        PortChoice::Named(name) => {
            clock::find(flat, cone, strobe, pads, Some(pads::named(pads, name, message!(NoSuchClock, name))?))
        }
    };
    circuit.messages.extend(notice);
    let found = match request.choices.clock_rate {
        Some(rate) => Some(Rate { hz: rate.as_hz(), origin: message!(RateFromChoice), is_a_guess: false }),
        None => pad.and_then(|pad| rate::find(flat, pad, request, &mut circuit.messages)),
    };
    let guess = pad.and_then(|Pad { name, place, .. }| {
        let notice = match &found {
            None => message!(RateGuessed, name, rate = Argument::symbol(&USUAL_RATE)),
            Some(Rate { is_a_guess: false, .. }) => return None,
            Some(Rate { hz, origin, .. }) => {
                message!(
                    RateIsAGuess,
                    name,
                    rate = Argument::symbol(&Frequency::hz(*hz)),
                    origin = origin.clone()
                )
            }
        };
        Some(notice.at(*place).with_help(message!(SetTheClock)))
    });
    circuit.messages.splice(..0, guess);
    if pad.is_none() {
        circuit.messages.push(message!(NoClock).at(request.top));
    }
    let (hz, origin) =
        found.map_or((USUAL_RATE.as_hz(), message!(RateFromDefault)), |rate| (rate.hz, rate.origin));
    circuit.clock = Clock { name: pad.map_or(String::new(), |pad| pad.name.clone()), hz, ..Clock::default() };
    circuit.rate_origin = Some(origin);
    Ok(pad.cloned())
}

/// `roots` are what the board's own simulator runs, and `all_roots` include the LEDs and the digits.
fn describe(flat: &mut Flat, roots: &[NodeId], all_roots: &[NodeId], plan: &mut Plan, circuit: &mut Circuit) {
    let shown = if plan.outputs.is_empty() { roots } else { &plan.outputs };
    let (cone, of_shown, whole) = (flat.cone(roots), flat.cone(shown), flat.cone(all_roots));
    circuit.signals = signals::all(flat, &cone);
    (circuit.states, circuit.interest.tracked) = signals::states(flat, &of_shown, shown).into_iter().unzip();
    circuit.narrow_waits = signals::narrow_waits(flat);
    circuit.inputs = signals::inputs(flat, &whole, all_roots);
    plan.connector.sensed.retain(|(_, bit)| {
        let free_bits = &mut circuit.inputs[bit.input].free_bits;
        free_bits.binary_search(&bit.offset).map(|position| free_bits.remove(position)).is_ok()
    });
}

fn with_reset(
    circuit: Circuit,
    found: &reset::Found,
    proven: Option<Reset>,
    request: Request,
) -> Result<Circuit, Message> {
    let Some(input) = circuit.inputs.iter().position(|input| input.register == found.pad.register) else {
        return Ok(circuit);
    };
    let pulsed = |level: bool, ticks: u64| {
        let mut circuit = circuit.clone();
        let released = Bits::new(1, (!level).into());
        circuit.panel.rests[input].set_field(found.pad.offset.into(), &released);
        let at_rest = &mut circuit.inputs[input].at_rest;
        at_rest.set_field(found.pad.offset.into(), &released);
        Arc::make_mut(&mut circuit.netlist).registers[found.pad.register.0 as usize].initial =
            at_rest.clone();
        let bit = InputBit { input, offset: found.pad.offset };
        circuit.reset = Some(Reset { name: found.pad.name.clone(), bit, level, ticks });
        circuit
    };
    let gets_busy = |level, end| trial::gets_busy(Arc::new(pulsed(level, 8)), &request.choices.inputs, end);
    let is_proven = proven.is_some_and(|it| it.name == found.pad.name && it.level == found.level);
    let (level, is_a_guess) = match request.choices.reset_level {
        Some(level) => (level, false),
        None if found.is_sure || is_proven => (found.level, false),
        // Behind a debouncer the logic does not show the level, but only one of them lets the design run.
        None => match gets_busy(found.level, Time::NEVER)? {
            // If the level did not matter, the other would take about as long.
            Some(time) => (found.level, !found.is_direct && gets_busy(!found.level, time * 2)?.is_some()),
            None if gets_busy(!found.level, Time::NEVER)?.is_some() => (!found.level, false),
            None => (found.level, !found.is_direct),
        },
    };
    let values = if level == found.level { &found.values[..] } else { &[] };
    let ticks = trial::reset_length(Arc::new(pulsed(level, u64::MAX)), &request.choices.inputs, values)?;
    let mut circuit = pulsed(level, ticks);
    if is_a_guess {
        let message = message!(ResetLevelGuessed, name = &found.pad.name, level = u8::from(level));
        circuit.messages.push(message.at(found.pad.place).with_help(message!(SetTheResetLevel)));
    }
    Ok(circuit)
}

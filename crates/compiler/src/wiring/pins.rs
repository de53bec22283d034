//! Offers a design's ports to the pin finder, and runs the design for it when names are not enough.

use std::sync::Arc;

use lcdlab_circuit::{I2c, Reset};
use lcdlab_engine::NodeId;
use lcdlab_messages::{Code, Message, message};
use lcdlab_signal::Pin;
use lcdlab_trace::{Found, ROLES, Survey, TraceError};
use rustc_hash::FxHashMap;

use super::bundle::PortBit;
use super::parts::Layout;
use super::plan::{Plan, Wire};
use super::request::{Request, Unwired};
use super::trial::{self, Watched};
use super::{assemble, structure};
use crate::elaborate::{Flat, Port};
use crate::suggest::suggest;

const MAX_WIDTH: u32 = 64;
const MAX_NAMES: usize = 2000;
const MAX_IN_DOUBT: usize = 64;

pub struct Hookup {
    /// The strobe comes first.
    pub wires: Vec<Wire>,
    pub i2c: Option<I2c>,
    pub labels: Vec<(String, String)>,
    pub notices: Vec<Message>,
    /// As in [`Plan`].
    pub proven_reset: Option<Reset>,
}

/// Groups of bits of the ports, under every name that each has.
#[derive(Default)]
struct Offer {
    groups: Vec<Vec<PortBit>>,
    names: Vec<(String, u32, u32)>,
}

impl Offer {
    fn add(&mut self, name: String, bits: Vec<PortBit>) {
        let width = bits.len() as u32;
        let id = self.groups.iter().position(|group| *group == bits).unwrap_or_else(|| {
            self.groups.push(bits);
            self.groups.len() - 1
        });
        self.names.push((name, id as u32, width));
    }

    /// The ports that are not `left_out`, and the names within the design of what they carry.
    fn by_name(flat: &Flat, left_out: &[usize]) -> Self {
        let (mut offer, mut carriers) = (Self::default(), FxHashMap::<(NodeId, u32), PortBit>::default());
        for (index, port, value) in outputs(flat).filter(|(index, ..)| !left_out.contains(index)) {
            let bits: Vec<PortBit> = (0..port.width).map(|offset| PortBit { port: index, offset }).collect();
            for &bit in &bits {
                carriers.entry(flat.logic.source_of_bit(value, bit.offset)).or_insert(bit);
            }
            if port.width < 4 {
                bits.iter().for_each(|&bit| offer.add(port.bit_name(bit.offset), vec![bit]));
            } else {
                offer.add(declared(&port.name, port.range), bits);
            }
        }
        carriers.retain(|&(node, _), _| flat.logic.value(node).is_none());
        for named in
            flat.signals.iter().filter(|named| matches!(flat.logic.width(named.signal.node), 1 | 4 | 8))
        {
            let (name, node) = (&named.signal.name, named.signal.node);
            let carrier = |offset| carriers.get(&flat.logic.source_of_bit(node, offset)).copied();
            let bits: Option<Vec<PortBit>> = (0..flat.logic.width(node)).map(carrier).collect();
            if let Some(bits) = bits
                .filter(|_| offer.names.len() < MAX_NAMES && flat.ports.iter().all(|port| port.name != *name))
            {
                offer.add(declared(name, named.range), bits);
            }
        }
        offer
    }

    /// Each bit that can move and is not `taken`, by itself.
    fn by_bit(flat: &Flat, taken: &[PortBit]) -> Self {
        let mut offer = Self::default();
        for (index, port, value) in outputs(flat) {
            let can_move =
                |&offset: &u32| flat.logic.value(flat.logic.source_of_bit(value, offset).0).is_none();
            for offset in (0..port.width).filter(can_move) {
                let bit = PortBit { port: index, offset };
                if !taken.contains(&bit) {
                    offer.add(port.bit_name(offset), vec![bit]);
                }
            }
        }
        offer
    }

    fn without_names(mut self) -> Self {
        for (name, id, _) in &mut self.names {
            *name = format!("port{id}");
        }
        self
    }

    fn wires(&self, wires: &[lcdlab_trace::Wire]) -> Vec<Wire> {
        wires
            .iter()
            .map(|wire| Wire { pin: wire.pin, bit: self.groups[wire.port as usize][usize::from(wire.bit)] })
            .collect()
    }
}

fn outputs(flat: &Flat) -> impl Iterator<Item = (usize, &Port, NodeId)> {
    let driven = flat.ports.iter().enumerate().filter_map(|(index, port)| Some((index, port, port.value?)));
    driven.filter(|(_, port, _)| port.width <= MAX_WIDTH).take(256)
}

fn declared(name: &str, range: Option<(i32, i32)>) -> String {
    range
        .filter(|(left, right)| left != right)
        .map_or(name.into(), |(left, right)| format!("{name}[{left}:{right}]"))
}

pub fn is_data(pin: Pin) -> bool {
    matches!(pin, Pin::D7 | Pin::Din | Pin::Sda)
}

/// What the user can connect a pin to.
pub fn choices(flat: &Flat) -> Vec<String> {
    let bits = |port: &Port| {
        (0..port.width).rev().filter(|_| port.width > 1).map(|it| port.bit_name(it)).collect::<Vec<_>>()
    };
    outputs(flat).flat_map(|(_, port, _)| [vec![port.name.clone()], bits(port)].concat()).collect()
}

/// `taken` are the outputs that are known to be for other parts.
pub fn find(flat: &mut Flat, taken: &[PortBit], request: Request) -> Result<Hookup, Unwired> {
    let hookup = find_by_names_first(flat, taken, request)?;
    let data: Vec<PortBit> =
        hookup.wires.iter().filter(|wire| Pin::DATA.contains(&wire.pin)).map(|wire| wire.bit).collect();
    let is_a_counter = !data.is_empty() && data.iter().all(|&bit| structure::only_counts(flat, bit));
    if !is_a_counter || !request.choices.display.pins.is_empty() {
        return Ok(hookup);
    }
    // A counter carries no commands whatever its port is called, so the names have misled.
    let offer = Offer::by_bit(flat, &[taken, &data].concat()).without_names();
    let by_behaviour = Survey::new(&offer.names, request.choices.display.clone()).ok();
    Ok(by_behaviour.and_then(|survey| hookup_from(flat, &offer, survey, request).ok()).unwrap_or(hookup))
}

fn find_by_names_first(flat: &mut Flat, taken: &[PortBit], request: Request) -> Result<Hookup, Unwired> {
    let options = &request.choices.display;
    let mut offer = Offer::by_name(flat, &[]);
    let mut survey = Survey::new(&offer.names, options.clone());
    if let Some((fewer, narrowed)) =
        survey.as_ref().ok().and_then(|it| without_strangers(flat, &offer, it, taken, request))
    {
        (offer, survey) = (fewer, Ok(narrowed));
    }
    if survey.as_ref().map_or(true, Survey::is_by_trial) {
        let taken = if options.pins.is_empty() { taken } else { &[] };
        let bits = Offer::by_bit(flat, taken);
        match Survey::new(&bits.names, options.clone()) {
            Ok(by_bit) => (offer, survey) = (bits, Ok(by_bit)),
            Err(error) if survey.is_ok() && !taken.is_empty() => survey = Err(error),
            Err(_) => {}
        }
    }
    let survey = survey.map_err(|error| not_found(flat, request, &error))?;
    hookup_from(flat, &offer, survey, request)
}

fn hookup_from(
    flat: &mut Flat,
    offer: &Offer,
    mut survey: Survey,
    request: Request,
) -> Result<Hookup, Unwired> {
    let options = &request.choices.display;
    for (port, bits) in (0..).zip(&offer.groups).filter(|_| survey.tries_nameless_pins()).collect::<Vec<_>>()
    {
        if bits.iter().all(|&bit| structure::only_counts(flat, bit)) {
            survey.rule_out_as_data(port);
        }
    }
    if request.choices.is_backpack_known
        && let Some((bus, wiring)) = survey.i2c_bus().zip(options.wiring)
    {
        let wires = offer.wires(&bus);
        let i2c = Some(I2c { address: options.address, wiring: wiring.name().into() });
        return Ok(Hookup {
            labels: labels(flat, &wires),
            wires,
            i2c,
            notices: Vec::new(),
            proven_reset: None,
        });
    }
    let (found, reset) = observe(flat, offer, survey, request)?;
    let found = found.map_err(|error| not_found(flat, request, &error))?;
    let proven_reset = if found.is_alive { reset } else { None };

    let wires = offer.wires(&found.wires);
    let i2c = found.hookup.backpack.map(|(address, wiring)| I2c {
        address: Some(address).filter(|_| found.is_alive).or(options.address),
        wiring: wiring.name().into(),
    });
    Ok(Hookup { labels: labels(flat, &wires), wires, i2c, notices: found.messages, proven_reset })
}

/// A display's pins come from the same logic. So where the names have found a strobe, buses and other parts' pins that
/// have nothing to do with it are left out, unless they are named for a display or no wiring is left.
fn without_strangers(
    flat: &mut Flat,
    offer: &Offer,
    survey: &Survey,
    taken: &[PortBit],
    request: Request,
) -> Option<(Offer, Survey)> {
    let options = &request.choices.display;
    let strobe = offer.wires(&[survey.named_strobe()?])[0].bit;
    let is_in_doubt = |&(index, port, _): &(usize, &Port, NodeId)| {
        let is_chosen =
            options.pins.iter().any(|(_, chosen)| chosen.to_lowercase().contains(&port.name.to_lowercase()));
        (port.width >= 4 || taken.iter().any(|bit| bit.port == index))
            && !is_chosen
            && Survey::likeness(&[&port.name]) == 0
    };
    let in_doubt: Vec<usize> =
        outputs(flat).filter(is_in_doubt).map(|(index, ..)| index).take(MAX_IN_DOUBT).collect();
    let strangers = structure::strangers_to(flat, strobe, &in_doubt);
    if strangers.is_empty() {
        return None;
    }
    let fewer = Offer::by_name(flat, &strangers);
    let narrowed =
        Survey::new(&fewer.names, options.clone()).ok().filter(|it| it.named_strobe().is_some())?;
    Some((fewer, narrowed))
}

/// Also gives the reset of its last trial, unless the level was a guess.
fn observe(
    flat: &mut Flat,
    offer: &Offer,
    mut survey: Survey,
    request: Request,
) -> Result<(Result<Found, TraceError>, Option<Reset>), Message> {
    let mut changes_left = trial::MAX_CHANGES;
    loop {
        if let Some(found) = survey.certainty() {
            return Ok((Ok(found), None));
        } else if survey.is_hopeless() {
            return Ok((survey.conclusion(), None));
        }
        let bus = survey.i2c_bus().map(|bus| offer.wires(&bus));
        let sda = survey.i2c_bus().and_then(|bus| Some(bus.last()?.port));
        let i2c = bus.as_ref().map(|_| I2c { address: None, wiring: String::new() });
        let mut plan = Plan::for_display(flat, &bus.unwrap_or_default(), i2c);
        if let Some(strobe) = survey.named_strobe() {
            plan.strobe = structure::nodes_of(flat, offer.wires(&[strobe])[0].bit);
        }
        let watch = |port: u32| {
            let (value, floating) = plan.add_outputs(flat, &offer.groups[port as usize]);
            Watched { port, value, floating, is_sda: sda == Some(port) }
        };
        let watched: Vec<Watched> = survey.watched().into_iter().map(watch).collect();
        let circuit = assemble::circuit(flat.clone(), plan, Layout::default(), request)?;
        let is_a_guess = circuit.messages.iter().any(|notice| notice.code == Code::ResetLevelGuessed);
        let reset = if is_a_guess { None } else { circuit.reset.clone() };
        if trial::observe(
            Arc::new(circuit),
            &request.choices.inputs,
            &watched,
            &mut survey,
            &mut changes_left,
        )? {
            return Ok((survey.conclusion(), reset));
        }
    }
}

/// The finder speaks of a waveform's signals, and here they are the ports of the top.
fn not_found(flat: &Flat, request: Request, error: &TraceError) -> Unwired {
    let ports = outputs(flat).map(|(_, port, _)| port.name.as_str());
    let found = &error.message;
    let error = match found.code {
        Code::WaveformPinsNotFound | Code::WaveformWithoutSignals => {
            let outputs: Vec<&str> = ports.take(24).collect();
            message!(PinsNotFound, outputs).at(request.top).with_help(message!(ChooseThePins))
        }
        Code::NoSuchSignal if let Some(name) = found.text_argument("name") => {
            suggest(message!(NoSuchOutput, name), name, ports)
        }
        Code::UnknownRole if let Some(role) = found.text_argument("role") => {
            message!(UnknownRole, role, roles = [ROLES, &["clock", "reset"]].concat())
        }
        _ => found.clone().at(request.top),
    };
    Unwired::NoDisplay(error, choices(flat))
}

/// Each role with its port, as `--pin` takes them.
fn labels(flat: &Flat, wires: &[Wire]) -> Vec<(String, String)> {
    let single =
        |wire: &Wire| (wire.pin.role().to_owned(), flat.ports[wire.bit.port].bit_name(wire.bit.offset));
    let (data, controls): (Vec<Wire>, Vec<Wire>) =
        wires.iter().partition(|wire| Pin::DATA.contains(&wire.pin));
    let mut labels: Vec<(String, String)> = controls.iter().map(single).collect();
    let (Some(low), Some(high)) = (data.first(), data.last()) else { return labels };
    let goes_by = |step: i64| {
        let follows =
            |a: PortBit, b: PortBit| a.port == b.port && i64::from(b.offset) - i64::from(a.offset) == step;
        data.windows(2).all(|pair| follows(pair[0].bit, pair[1].bit))
    };
    let port = &flat.ports[low.bit.port];
    match port.index_of(high.bit.offset).zip(port.index_of(low.bit.offset)) {
        _ if goes_by(1) && port.width as usize == data.len() => {
            labels.push(("data".into(), port.name.clone()))
        }
        Some((left, right)) if goes_by(1) || goes_by(-1) => {
            labels.push(("data".into(), format!("{}[{left}:{right}]", port.name)))
        }
        _ => labels.extend(data.iter().map(single)),
    }
    labels
}

//! When and where a bit of a transfer left the design.

use lcdlab_circuit::{Circuit, Line};
use lcdlab_engine::{NodeId, Op, Operator, Trigger};
use lcdlab_hd44780::Wiring;
use lcdlab_signal::{Fate, Pin, Time, Transfer};

use super::moment::just_before;
use super::path::Bit;
use super::replay::Replay;
use super::stopwatch::Stopwatch;

/// Each with its role in a circuit.
pub const CONTROL_PINS: [(Pin, &str); 8] = [
    (Pin::E, "e"),
    (Pin::Rs, "rs"),
    (Pin::Rw, "rw"),
    (Pin::Sclk, "sclk"),
    (Pin::Din, "din"),
    (Pin::Dc, "dc"),
    (Pin::Sce, "sce"),
    (Pin::Rst, "rst"),
];

/// The bit of the design's logic that carried `bit` of a transfer's byte, and a time at which it did.
pub fn carrier(circuit: &Circuit, replay: &mut Replay, transfer: &Transfer, bit: u32) -> Option<(Bit, Time)> {
    if let Some(data) = line(circuit, Pin::Din) {
        let time = rise_before(circuit, replay, Pin::Sclk, transfer.at, bit)?;
        return Some((Bit { node: value_of(circuit, data), offset: 0 }, just_before(time)));
    }
    let previous = replay.last_transfer(just_before(transfer.at), |_| true)?;
    let first_half = previous.filter(|previous| previous.fate == Fate::FirstHalf);
    let strobe = first_half.filter(|_| bit >= 4).map_or(transfer.at, |half| half.at);

    if let Some(i2c) = &circuit.connector.i2c {
        let wiring = Wiring::named(&i2c.wiring)?;
        let pin = Pin::DATA[4 + bit as usize % 4];
        let port_bit = (0..8).find(|port_bit| wiring.pins_for(1 << port_bit).is_high(pin))?;
        // The byte takes effect at its acknowledgement, one clock after its last bit.
        let time = rise_before(circuit, replay, Pin::Scl, strobe, port_bit + 1)?;
        let data = line(circuit, Pin::Sda)?;
        return Some((Bit { node: level_of(circuit, data), offset: 0 }, just_before(time)));
    }
    let (data, offset) = match line(circuit, Pin::D0) {
        Some(data) if first_half.is_none() => (data, bit),
        Some(data) => (data, 4 + bit % 4),
        None => (line(circuit, Pin::D4)?, bit % 4),
    };
    Some((Bit { node: value_of(circuit, data), offset }, just_before(strobe)))
}

/// The positions among the signals of the ports that carry data.
pub fn data_ports(circuit: &Circuit) -> Vec<usize> {
    let carries_data = |role: &str| role == "sda" || role.starts_with('d') && role != "dc";
    circuit
        .pins
        .iter()
        .filter(|(role, _)| carries_data(role))
        .filter_map(|(_, port)| signal_of(circuit, port))
        .collect()
}

pub fn port_of(circuit: &Circuit, pin: Pin) -> Option<usize> {
    let (_, role) = CONTROL_PINS.iter().find(|(known, _)| *known == pin)?;
    signal_of(circuit, &circuit.pins.iter().find(|(known, _)| known == role)?.1)
}

/// `port` may be one bit of a signal.
fn signal_of(circuit: &Circuit, port: &str) -> Option<usize> {
    let name = port.split(['[', '(']).next()?;
    circuit.signals.iter().position(|signal| signal.name == name)
}

pub fn line(circuit: &Circuit, pin: Pin) -> Option<&Line> {
    circuit.connector.lines.iter().find(|line| line.pin == pin)
}

pub fn value_of(circuit: &Circuit, line: &Line) -> NodeId {
    circuit.interest.outputs[line.value]
}

/// An open-drain pin is only ever driven low, and its data is in when it is let go.
fn level_of(circuit: &Circuit, line: &Line) -> NodeId {
    let value = value_of(circuit, line);
    match (&circuit.netlist[value].op, line.floating) {
        (Op::Constant(_), Some(floating)) => circuit.interest.outputs[floating],
        _ => value,
    }
}

/// The time at which a serial clock rose, `count` times before its last rise up to `end`.
fn rise_before(circuit: &Circuit, replay: &mut Replay, clock: Pin, end: Time, count: u32) -> Option<Time> {
    let clock = line(circuit, clock)?;
    let mut rise = end;
    for turn in 0..=count {
        let mut stopwatch = Stopwatch::new(circuit);
        let mut level = value_of(circuit, clock);
        if let Some(floating) = clock.floating {
            level =
                stopwatch.logic.add(Op::Binary(Operator::Or, level, circuit.interest.outputs[floating]), 1);
        }
        let always = stopwatch.logic.number(1, 1);
        stopwatch.note(Trigger::Rising(level), always);
        rise = stopwatch.last_time(replay, if turn == 0 { end } else { just_before(rise) })??;
    }
    Some(rise)
}

//! Wires the keypad and the sonar, which answer the design.

use lcdlab_circuit::{InputBit, Panel, PartKind, Socket};
use lcdlab_engine::{Bits, NodeId, Place, Register};
use lcdlab_parts::{Keypad, Part, Sonar};

use super::constants;
use super::placing::{Layout, Placed};
use super::scanning::{KeypadScan, Scans};
use crate::elaborate::Flat;
use crate::wiring::bundle::{self, PortBit};
use crate::wiring::names;
use crate::wiring::plan::Plan;

/// Unless the board is whole, only those that `needed` depends on are wired.
pub fn add(
    flat: &mut Flat,
    layout: &Layout,
    needed: &[NodeId],
    plan: &mut Plan,
    panel: &mut Panel,
    scans: &mut Scans,
) {
    for placed in layout.placed.iter().filter(|it| matches!(it.kind, PartKind::Keypad | PartKind::Sonar)) {
        let cone = flat.cone(needed);
        let is_read =
            placed.ports[1].iter().filter_map(|bit| flat.ports[bit.port].register).any(|it| cone.has(it));
        if !is_read && !layout.is_whole {
            continue;
        }
        let (part, pins, first_driven) = if placed.kind == PartKind::Keypad {
            keypad(flat, layout, placed, scans, panel.sockets.len())
        } else {
            (Part::Sonar(Sonar::default()), bundle::nodes(flat, &placed.ports[0]).0, 0)
        };
        // While the part does not listen its pins read 0, and so do not stop the simulator.
        let gate = flat.add_register(Register {
            name: "listening".into(),
            place: Place::default(),
            initial: Bits::zeros(1),
            updates: Vec::new(),
        });
        let (is_listening, silence) = (flat.read(gate), flat.logic.number(flat.logic.width(pins), 0));
        let heard = Some((plan.outputs.len() + plan.heard_by_parts.len(), gate));
        plan.heard_by_parts.push(flat.logic.mux(is_listening, pins, silence));
        let drives = (first_driven..).zip(placed.ports[1].iter().map(|&bit| input_bit(flat, bit))).collect();
        panel.sockets.push(Socket { part, heard, drives });
    }
}

/// Also gives the node of its pins, and the first pin that it drives. Its idle level is found later.
fn keypad(
    flat: &mut Flat,
    layout: &Layout,
    placed: &Placed,
    scans: &mut Scans,
    socket: usize,
) -> (Part, NodeId, u32) {
    let (outputs, inputs) = (&placed.ports[0], &placed.ports[1]);
    let is_named_columns = layout.are_called(outputs, &names::COLUMNS)
        || layout.are_called(outputs, &names::PERHAPS_COLUMNS)
        || layout.are_called(inputs, &names::ROWS);
    let scans_columns = outputs.len() == 3 || inputs.len() == 4 && is_named_columns;
    let (value, floating) = bundle::nodes(flat, outputs);
    let mut values = constants::of(flat, value);

    // Lines that are let go take the level that they are never driven to.
    let mut lines = value;
    if flat.logic.truth(floating) != Some(false) {
        let is_pulled_up = values.iter().all(|&value| value == 0);
        if is_pulled_up {
            lines = flat.logic.or(value, floating);
        }
        values = vec![if is_pulled_up { (1 << outputs.len()) - 2 } else { 1 }];
    }
    scans.keypad = Some(KeypadScan { socket, lines, values });
    let columns = outputs.len().min(inputs.len()) as u32;
    let part = Part::Keypad(Keypad::new(columns, true));
    if scans_columns {
        let rows = flat.logic.number(Keypad::ROWS, 0);
        (part, flat.logic.concat(&[rows, lines]), 0)
    } else {
        (part, lines, Keypad::ROWS)
    }
}

fn input_bit(flat: &Flat, bit: PortBit) -> InputBit {
    InputBit { input: flat.input_position(bit.port), offset: bit.offset }
}

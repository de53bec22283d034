//! Which control each input gets.

use lcdlab_circuit::{Circuit, Control, InputBit, PartKind};

use super::placing::Layout;
use crate::wiring::names;

const MAX_CONTROLS: usize = 64;
const MAX_IN_A_ROW: usize = 18;
/// So few are all drawn, even those that the design does not read yet.
const BUTTONS_OF_A_BOARD: u32 = 5;
/// A wider port with no telling name is a number.
const MAX_UNNAMED_BITS: usize = 3;

/// `buttons` are the bits that are used as buttons are.
pub fn all(circuit: &Circuit, layout: &Layout, buttons: &[String]) -> Vec<Control> {
    let driven: Vec<InputBit> =
        circuit.panel.sockets.iter().flat_map(|socket| &socket.drives).map(|&(_, bit)| bit).collect();
    let chosen = |name: &str| layout.controls.iter().find(|(own, _)| own == name).map(|&(_, kind)| kind);
    let mut controls = Vec::new();
    for (position, input) in circuit.inputs.iter().enumerate() {
        let mut offsets = input.free_bits.clone();
        let is_a_row_of_buttons =
            names::BUTTONS.matches(&input.name) && input.at_rest.width() <= BUTTONS_OF_A_BOARD;
        if layout.is_whole && is_a_row_of_buttons && !offsets.is_empty() {
            offsets = (0..input.at_rest.width())
                .filter(|&offset| input.name_at(offset) != circuit.clock.name)
                .collect();
        }
        let bits = offsets.into_iter().rev().map(|offset| InputBit { input: position, offset });
        let bits: Vec<InputBit> = bits.filter(|bit| !driven.contains(bit)).collect();
        let is_the_reset = |bit: &InputBit| circuit.reset.as_ref().is_some_and(|reset| reset.bit == *bit);
        let name_of = |bit: &InputBit| {
            if input.at_rest.width() == 1 { input.name.clone() } else { input.name_at(bit.offset) }
        };
        let Some(first) = bits.first() else { continue };

        let is_named = names::BUTTONS.matches(&input.name) || names::SWITCHES.matches(&input.name);
        let most_bits = if is_named || input.at_rest.width() <= 64 && bits.iter().any(is_the_reset) {
            MAX_IN_A_ROW
        } else {
            MAX_UNNAMED_BITS
        };
        let is_typed = match chosen(&name_of(first)) {
            Some(kind) => {
                kind == PartKind::None && bits.iter().all(|bit| chosen(&name_of(bit)) == Some(kind))
            }
            None => bits.len() > most_bits,
        };
        if is_typed || input.element_width() > 1 {
            controls.push(Control {
                name: input.name.clone(),
                bit: InputBit { input: position, offset: 0 },
                kind: PartKind::None,
            });
            continue;
        }
        for bit in bits {
            let name = name_of(&bit);
            let is_an_action = input.at_rest.width() == 1 && names::ACTIONS.matches(&name);
            let is_a_button = is_the_reset(&bit)
                || names::BUTTONS.matches(&input.name)
                || buttons.contains(&name)
                || is_an_action;
            let usual = if is_a_button && (is_the_reset(&bit) || !names::SWITCHES.matches(&input.name)) {
                PartKind::Button
            } else {
                PartKind::Switch
            };
            controls.push(Control { kind: chosen(&name).unwrap_or(usual), name, bit });
        }
    }
    controls.truncate(MAX_CONTROLS);
    controls
}

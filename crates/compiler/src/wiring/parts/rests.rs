//! The level of each input while nobody touches it: the user's choice, else by its name, else by its use, else 0.

use lcdlab_circuit::{Circuit, Input, InputBit};
use lcdlab_engine::Bits;
use lcdlab_messages::{Message, message};

use super::polarity::{self, Use};
use crate::elaborate::Flat;
use crate::suggest::suggest;
use crate::wiring::names;
use crate::wiring::pads::Pad;
use crate::wiring::request::Request;

/// Each takes a few walks over the design.
const MAX_INPUTS_FOLLOWED: usize = 24;
/// A wider port that is not named like buttons is data.
const MAX_BUTTONS_OF_A_PORT: u32 = 4;

/// Fills in the panel's rests, and says what was chosen. It gives the names of the bits that are used as buttons are.
pub fn choose(
    flat: &Flat,
    pads: &[Pad],
    reset: Option<(&Pad, bool)>,
    circuit: &mut Circuit,
    request: Request,
) -> Result<Vec<String>, Message> {
    let chosen = apply_choices(circuit, request)?;
    circuit.panel.rests = circuit.inputs.iter().map(|input| input.at_rest.clone()).collect();
    let is_terasic = flat
        .ports
        .iter()
        .any(|port| ["clock_50", "max10_clk"].iter().any(|it| port.name.to_lowercase().starts_with(it)));
    let (mut buttons, mut by_name, mut by_use) = (Vec::new(), Vec::new(), Vec::new());
    let mut followed = 0;
    for pad in pads.iter().filter(|pad| reset.is_none_or(|(reset, _)| reset.node != pad.node)) {
        let Some(position) = circuit.inputs.iter().position(|input| input.register == pad.register) else {
            continue;
        };
        let input = &circuit.inputs[position];
        let is_read = input.free_bits.binary_search(&pad.offset).is_ok();
        let is_a_button =
            pad.names.iter().any(|name| names::BUTTONS.matches(name)) || names::BUTTONS.matches(&input.name);
        let may_be_one = is_a_button
            || input.at_rest.width() <= MAX_BUTTONS_OF_A_PORT && !names::SWITCHES.matches(&input.name);
        let mut seen = None;
        if is_read && may_be_one && followed < MAX_INPUTS_FOLLOWED {
            followed += 1;
            let is_an_action = input.at_rest.width() == 1 && names::ACTIONS.matches(&input.name);
            let is_telling = |it: &Use| {
                it.is_an_edge || (is_a_button || is_an_action) && !names::INHIBITS.matches(&input.name)
            };
            seen = polarity::of(flat, pad.node, reset.map(|(reset, level)| (reset.node, level)))
                .filter(is_telling);
        }
        let is_beside_the_reset =
            reset.is_some_and(|(reset, level)| reset.register == pad.register && !level);
        let is_named_low = is_terasic_key(&input.name, is_terasic) || names::sounds_active_low(&input.name);
        if seen.is_some() || is_a_button && input.at_rest.width() == 1 {
            buttons.push(pad.name.clone());
        }
        let is_low = is_named_low || is_beside_the_reset || seen.is_some_and(|it| !it.active_level);
        if !is_low || chosen.contains(&InputBit { input: position, offset: pad.offset }) {
            continue;
        }
        circuit.panel.rests[position].set_field(pad.offset.into(), &Bits::new(1, 1));
        let is_set = request.choices.inputs.iter().any(|set| input.part_named(&set.name).is_some());
        match seen {
            _ if !is_read || is_set => {}
            Some(Use { active_level: true, .. }) if is_named_low => {
                circuit.messages.push(
                    message!(NameAndUseDisagree, name = &pad.name)
                        .at(pad.place)
                        .with_help(message!(ChooseTheRestLevel)),
                );
            }
            _ if is_named_low || is_beside_the_reset => by_name.push(pad.name.as_str()),
            _ => by_use.push(pad.name.as_str()),
        }
    }
    if !by_name.is_empty() {
        circuit.messages.push(message!(ActiveLowByName, count = by_name.len(), names = by_name));
    }
    if !by_use.is_empty() {
        // A wrong guess makes the whole board seem broken, so it must not be lost among other notices.
        circuit.messages.insert(
            0,
            message!(ActiveLowByUse, count = by_use.len(), names = by_use)
                .with_help(message!(ChooseTheRestLevel)),
        );
    }
    Ok(buttons)
}

/// Elsewhere, a `key` in small letters may as well be the code of one.
fn is_terasic_key(name: &str, is_terasic: bool) -> bool {
    let stem = name.trim_end_matches(|it: char| it.is_ascii_digit() || it == '_');
    matches!(stem, "KEY" | "iKEY") || is_terasic && stem.eq_ignore_ascii_case("key")
}

/// Gives the bits that the user has chosen a level for. One level stands for every bit of a port.
fn apply_choices(circuit: &mut Circuit, request: Request) -> Result<Vec<InputBit>, Message> {
    let mut chosen = Vec::new();
    for rest in &request.choices.rests {
        let Some((bit, width)) = circuit.input_named(&rest.name) else {
            let inputs = circuit.inputs.iter().map(|input| input.name.as_str());
            return Err(suggest(message!(NoSuchInputToRest, name = &rest.name), &rest.name, inputs));
        };
        let value =
            if rest.value.trim() == "1" { Bits::ones(width) } else { Input::read_value(&rest.value, width)? };
        circuit.inputs[bit.input].at_rest.set_field(bit.offset.into(), &value);
        chosen.extend((bit.offset..bit.offset + width.min(64)).map(|offset| InputBit { offset, ..bit }));
    }
    Ok(chosen)
}

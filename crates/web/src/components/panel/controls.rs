//! Buttons, switches, fields and the keypad.

use crate::words::words;
use lcdlab_circuit::{Circuit, Control, Input, NamedValue, PartKind};
use lcdlab_messages::text;
use lcdlab_parts::Keypad;
use yew::prelude::*;

use super::part;
use crate::actions::inputs::set_control;
use crate::browser::dom;
use crate::components::control::TextField;
use crate::components::parts::{boxed, group, in_order};
use crate::components::push_button::PushButton;
use crate::lab::Lab;

/// One part for each port.
pub fn all(lab: &Lab, circuit: &Circuit, inputs: &[NamedValue]) -> Vec<Html> {
    let values = circuit.values_of_inputs(inputs);
    let controls = &circuit.panel.controls;
    let buttons: Vec<String> = controls
        .iter()
        .filter(|it| it.kind == PartKind::Button)
        .map(|it| NamedValue::press(&it.name))
        .collect();
    let mut parts = Vec::new();
    for of_a_port in controls.chunk_by(|a, b| a.bit.input == b.bit.input) {
        let (input, value) = (&circuit.inputs[of_a_port[0].bit.input], &values[of_a_port[0].bit.input]);
        if of_a_port[0].kind == PartKind::None && of_a_port[0].name == input.name {
            parts.push(field(lab, input, NamedValue::find(inputs, &input.name).unwrap_or("0")));
            continue;
        }
        let one = |control: &Control| {
            let index = control.name.get(input.name.len()..).unwrap_or_default().trim_matches(['[', ']']);
            let is_the_reset = circuit.reset.as_ref().is_some_and(|reset| reset.bit == control.bit);
            let (class, label) = if is_the_reset {
                ("tactile reset", text!(ResetButton, name = control.name))
            } else {
                ("tactile", control.name.clone())
            };
            match control.kind {
                PartKind::Button => {
                    push_button(lab, class, &label, index, NamedValue::press(&control.name), inputs)
                }
                _ => switch(lab, &control.name, index, value.bit(control.bit.offset)),
            }
        };
        let buttons = buttons.clone();
        let by_number = move |key: &str| buttons.get(key.parse::<usize>().ok()?.checked_sub(1)?).cloned();
        parts.push(with_keys(
            lab,
            Box::new(by_number),
            part("bank", in_order(of_a_port.iter().map(one).collect()), &input.name),
        ));
    }
    parts
}

pub fn keypad(lab: &Lab, legends: &[char], inputs: &[NamedValue]) -> Html {
    if legends.is_empty() {
        return Html::default();
    }
    let key = |&legend: &char| {
        let class = if legend.is_ascii_digit() { "key" } else { "key red" };
        push_button(lab, class, &legend.to_string(), &legend.to_string(), Keypad::key(legend), inputs)
    };
    let rows = legends
        .chunks(legends.len() / Keypad::ROWS as usize)
        .map(|row| boxed("bank", row.iter().map(key).collect()));
    let keys = group("keypad", text!(Keypad), rows.collect());
    let legends = legends.to_vec();
    let by_legend = move |key: &str| {
        legends
            .iter()
            .find(|legend| key.to_ascii_uppercase() == legend.to_string())
            .map(|&legend| Keypad::key(legend))
    };
    with_keys(lab, Box::new(by_legend), keys)
}

fn push_button(
    lab: &Lab,
    class: &'static str,
    label: &str,
    face: &str,
    button: String,
    inputs: &[NamedValue],
) -> Html {
    let is_down = NamedValue::find(inputs, &button).is_some() || lab.player.engine().is_held(&button);
    let hold = lab.on(move |lab, is_down| lab.player.change(|engine| engine.press(&button, is_down)));
    PushButton { class, label, face: face.into(), is_down: Some(is_down), hold }.view()
}

type ButtonOfKey = Box<dyn Fn(&str) -> Option<String>>;

/// While the focus is within `content`, keys of the keyboard press the buttons that `button_of` gives.
fn with_keys(lab: &Lab, button_of: ButtonOfKey, content: Html) -> Html {
    let onkey = lab.on(move |lab, event: KeyboardEvent| {
        if let Some(button) = button_of(&event.key()).filter(|_| !event.ctrl_key() && !event.meta_key()) {
            event.prevent_default();
            let is_down = event.type_() == "keydown";
            lab.player.change(|engine| {
                engine.press(&button, is_down);
                // With Shift let go first, the key that comes up is another one.
                if event.shift_key() {
                    engine.press(&button, false);
                }
            });
        }
    });
    html! { <div onkeydown={&onkey} onkeyup={&onkey}>{ content }</div> }
}

fn switch(lab: &Lab, name: &str, index: &str, checked: bool) -> Html {
    let (label, name) = (name.to_owned(), name.to_owned());
    let onchange = lab.on(move |lab, event: Event| {
        set_control(lab, &name, if dom::is_checked(&event) { "1" } else { "0" })
    });
    html! { <span class="slide"><input type="checkbox" role="switch" aria-label={label} {checked} {onchange} />{ index }</span> }
}

fn field(lab: &Lab, input: &Input, text: &str) -> Html {
    let (name, width) = (input.name.clone(), input.at_rest.width());
    let check = Callback::from(move |text: String| {
        Input::read_value(&text, width).err().map(|error| words().text(&error))
    });
    let onchange = lab.on(move |lab, text: String| set_control(lab, &name, &text));
    html! { <TextField label={input.name.clone()} {check} text={text.to_owned()} {onchange} /> }
}

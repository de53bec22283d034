use lcdlab_circuit::Input;
use lcdlab_controllers::own;
use yew::prelude::*;

use crate::actions::inputs::set_entry;
use crate::components::control::{PushButton, TextField};
use crate::components::parts::{boxed, switch};
use crate::hooks::{use_engine, use_lab};
use crate::lab::Lab;
use crate::model::engine::Held;
use crate::model::own::inputs::{Control, Look, controls};
use crate::words::words;

/// The switches, buttons and fields for the inputs of the user's own design.
#[component]
pub fn Inputs() -> Html {
    let lab = use_lab();
    let (good, past) = &*use_engine(|engine| {
        (engine.build.good.clone(), engine.run().settings().filter(|_| engine.bench.is_rewound()).cloned())
    });
    let controls =
        good.as_ref().map(|good| controls(&good.circuit, past.as_deref().unwrap_or(lab.settings())));
    let Some(controls) = controls.filter(|controls| !controls.is_empty()) else { return Html::default() };
    let each = |control: &Control| html! { <div key={control.name.clone()} class="control row">{ input(&lab, control) }</div> };
    html! { <fieldset><legend>{ "Inputs" }</legend>{ boxed("row", controls.iter().map(each).collect()) }</fieldset> }
}

fn input(lab: &Lab, Control { name, look }: &Control) -> Html {
    let own_name = name.clone();
    let set = lab.on(move |lab, text: String| set_entry(lab, &own::INPUTS, &own_name, Some(&text)));
    let flip = set.reform(|is_on: bool| u8::from(is_on).to_string());
    let push = |label: String| html! { <PushButton {label} button={Held::Input(name.as_str().into())} /> };
    match look {
        Look::Switch(level) => switch(name, *level, flip),
        Look::Reset => push(format!("Reset ({name})")),
        Look::Button(level) => {
            html! { <>{ push(name.clone()) }{ switch(&format!("{name} is active low"), *level, flip) }</> }
        }
        &Look::Field(width, ref text) => {
            let check = Callback::from(move |text: String| {
                Input::read_value(&text, width).err().map(|error| words().text(&error))
            });
            html! { <TextField label={name.clone()} {check} text={text.clone()} onchange={set} /> }
        }
    }
}

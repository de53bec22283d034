//! The switches, buttons and knobs of the open design, drawn from its description.

use crate::words;
use lcdlab_messages::text;
use std::rc::Rc;

use lcdlab_controllers::{Field, Kind, Role, Settings};
use yew::prelude::*;

use super::control::control;
use super::parts::{boxed, facts, group};
use crate::hooks::{use_engine, use_lab};

#[component]
pub fn Board() -> Html {
    let lab = use_lab();
    let past = use_engine(|engine| engine.run().settings().filter(|_| engine.bench.is_rewound()).cloned());
    let past: Option<&Settings> =
        Option::as_ref(&past).map(Rc::as_ref).filter(|past| past.design() == lab.settings().design());
    let (design, inputs) = (lab.settings().design(), past.unwrap_or(lab.settings()));

    let matters = |field: &Field| {
        field
            .only_if
            .is_none_or(|(name, on)| design.field(name).is_some_and(|switch| inputs.is_on(switch) == on))
    };
    let is_on_board = |field: &&Field| {
        matches!(field.role, Role::Input | Role::Action) && field.kind != Kind::List && matters(field)
    };
    let (grouped, loose): (Vec<&'static Field>, Vec<_>) =
        design.fields().filter(is_on_board).partition(|field| !field.group.is_empty());
    let cluster = |fields: &[&'static Field]| {
        let controls: Html = fields.iter().map(|field| control(&lab, field, inputs.get(field))).collect();
        html! { <fieldset key={fields[0].group}><legend>{ words::name(fields[0].group) }</legend>{ boxed("row", controls) }</fieldset> }
    };

    let rest = loose.into_iter().map(|field| control(&lab, field, lab.settings().get(field)));
    html! {
        <div key={design.name} class="board">
            { grouped.chunk_by(|a, b| a.group == b.group).map(cluster).collect::<Html>() }
            { group("row", text!(ButtonsAndKnobs), rest.collect()) }
            <LiveRegisters />
        </div>
    }
}

#[component]
fn LiveRegisters() -> Html {
    let modules = use_engine(|engine| {
        let modules = engine.run().built_in().map_or(Vec::new(), |machine| machine.modules());
        modules.into_iter().filter(|module| module.on_board).collect::<Vec<_>>()
    });
    let card = |module: &lcdlab_controllers::Module| html! { <fieldset><legend>{ words::name(module.name) }</legend>{ facts(module.registers.clone()) }</fieldset> };
    modules.iter().map(card).collect()
}

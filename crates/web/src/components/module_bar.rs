//! Which module the display is.

use lcdlab_controllers::fields::{CONTRAST, GLASS};
use lcdlab_controllers::{Field, Role};
use lcdlab_messages::text;
use lcdlab_signal::Chip;
use yew::prelude::*;

use super::control::control;
use super::parts::{boxed, group};
use crate::hooks::{use_engine, use_lab};
use crate::model::engine::Engine;

#[component]
pub fn ModuleBar() -> Html {
    let (lab, shows_all) = (use_lab(), use_state(|| false));
    let is_a_nokia = *use_engine(|engine| engine.run().rig().device().chip() == Chip::Pcd8544);
    if *use_engine(Engine::lacks_a_display) {
        return Html::default();
    }
    let is_of_the_module =
        |field: &&Field| field.role == Role::Module || [CONTRAST.name, GLASS.name].contains(&field.name);
    let is_of_text = |field: &&Field| ["size", "rom"].contains(&field.name);
    let mut fields: Vec<&Field> = lab.settings().design().fields().filter(is_of_the_module).collect();
    fields.retain(|field| !(is_a_nokia && is_of_text(field)));
    let is_usual = |field: &&Field| is_of_text(field) || fields.len() == 1;
    let controls = |are_usual: bool| -> Html {
        let fields = fields.iter().copied().filter(|field| is_usual(field) == are_usual);
        fields.map(|field| control(&lab, field, lab.settings().get(field))).collect()
    };
    let is_open = *shows_all;
    let more = html! {
        <button type="button" class="link" hidden={fields.len() == 1} aria-expanded={is_open.to_string()} onclick={move |_| shows_all.set(!is_open)}>
            { text!(ContrastSupplyAndMore) }
        </button>
    };
    let rest = html! { <div class="form" hidden={!is_open}>{ controls(false) }</div> };
    group(
        "stack",
        text!(DisplayModule),
        html! { <>{ boxed("row module-bar", html! { <>{ controls(true) }{ more }</> }) }{ rest }</> },
    )
}

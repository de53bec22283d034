use lcdlab_controllers::{Kind, Module, Role};
use yew::prelude::*;

use super::state_diagram::StateDiagram;
use crate::components::control::control;
use crate::components::parts::{boxed, facts, heading, paragraph};
use crate::hooks::{use_engine, use_lab};
use crate::lab::Lab;

#[component]
pub fn MachineTab() -> Html {
    let lab = use_lab();
    let design = lab.settings().design();
    let wants_tall_font = design.field("font").is_some_and(|font| lab.settings().is_on(font));
    let font_is_ignored = wants_tall_font && lab.settings().typeface().height() == 8;
    html! {
        <>
            { paragraph("", design.about) }
            if !design.presets.is_empty() { { paragraph("note", design.presets) } }
            <StateDiagram />
            <Modules />
            { settings_form(&lab, "Clock and delays", Role::Parameter) }
            if font_is_ignored { { paragraph("caution", "The 5x10 font needs a one-line glass: choose the size 8x1 or 16x1-linear.") } }
            { settings_form(&lab, "Display module", Role::Module) }
        </>
    }
}

pub fn settings_form(lab: &Lab, title: &str, role: Role) -> Html {
    let fields =
        lab.settings().design().fields().filter(|field| field.role == role && field.kind != Kind::Script);
    let controls: Vec<Html> = fields.map(|field| control(lab, field, lab.settings().get(field))).collect();
    if controls.is_empty() {
        Html::default()
    } else {
        [heading(title), boxed("form", controls.into_iter().collect())].into_iter().collect()
    }
}

#[component]
fn Modules() -> Html {
    let modules = use_engine(|engine| engine.run().machine().modules());
    let card = |module: &Module| {
        html! { <div class="module"><h3>{ module.name }<code>{ module.state.clone() }</code></h3>{ facts(module.registers.clone()) }</div> }
    };
    boxed("modules", modules.iter().map(card).collect())
}

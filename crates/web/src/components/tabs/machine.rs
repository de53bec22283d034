use crate::words;
use lcdlab_controllers::{Kind, Machine, Module, Role};
use lcdlab_messages::text;
use yew::prelude::*;

use super::state_diagram::StateDiagram;
use crate::components::control::control;
use crate::components::parts::{boxed, facts, heading, paragraph};
use crate::hooks::{use_engine, use_lab};

#[component]
pub fn MachineTab() -> Html {
    let lab = use_lab();
    let design = lab.settings().design();
    let wants_tall_font = design.field("font").is_some_and(|font| lab.settings().is_on(font));
    let font_is_ignored = wants_tall_font && lab.settings().typeface().height() == 8;
    let parameters =
        design.fields().filter(|field| field.role == Role::Parameter && field.kind != Kind::Script);
    let controls: Vec<Html> =
        parameters.map(|field| control(&lab, field, lab.settings().get(field))).collect();
    let form = (!controls.is_empty())
        .then(|| [heading(text!(ClockAndDelays)), boxed("form", controls.into_iter().collect())]);
    let caution = font_is_ignored.then(|| paragraph("caution", text!(TallFontNeedsOneLine)));
    html! {
        <div class="machine">
            <StateDiagram />
            <div class="scroll stack" tabindex="0" role="group" aria-label={text!(RegistersAndDelays)}>
                <Modules />
                { form.into_iter().flatten().collect::<Html>() }
                { caution.unwrap_or_default() }
                { paragraph("", words::name(design.about)) }
                { paragraph("note", words::name(design.presets)) }
            </div>
        </div>
    }
}

#[component]
fn Modules() -> Html {
    let modules = use_engine(|engine| engine.run().built_in().map_or(Vec::new(), Machine::modules));
    let card = |module: &Module| {
        html! { <div class="module"><h3>{ words::name(module.name) }<code>{ module.state.clone() }</code></h3>{ facts(module.registers.clone()) }</div> }
    };
    boxed("modules", modules.iter().map(card).collect())
}

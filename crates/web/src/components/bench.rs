use lcdlab_controllers::Preset;
use lcdlab_messages::text;
use yew::prelude::*;

use super::board::Board;
use super::expected::Expected;
use super::module_bar::ModuleBar;
use super::panel::{Panel, ShortTrigger};
use super::parts::{choice, group, paragraph};
use super::screen::Screen;
use super::status::Status;
use super::transport::Transport;
use crate::actions::inputs;
use crate::hooks::use_lab;
use crate::lab::Lab;
use crate::late::with_circuit;

/// The display, and all that is set or pressed on it.
#[component]
pub fn Bench() -> Html {
    let (lab, rig) = (use_lab(), use_node_ref());
    let presets = if lab.settings().design().presets.is_empty() { Html::default() } else { presets(&lab) };
    let trigger = with_circuit(|| html! { <ShortTrigger /> }).unwrap_or_default();
    let panel = with_circuit(|| html! { <Panel /> }).unwrap_or_default();
    let expected = with_circuit(|| html! { <Expected /> }).unwrap_or_default();
    html! {
        <section class="bench card" aria-label={text!(Bench)}>
            <div ref={&rig} class="rig">
                <div class="display"><Screen rig={rig.clone()} /><Status />{ trigger }</div>
                <div class="panel-room">{ panel }</div>
            </div>
            { expected }
            <div class="controls scroll stack"><ModuleBar /><Transport />{ presets }<Board /></div>
        </section>
    }
}

fn presets(lab: &Lab) -> Html {
    let present = lab.settings().preset();
    let button = |(preset, label): (Preset, &str)| {
        choice(
            label,
            label.into(),
            present == preset,
            lab.on(move |lab, _| inputs::choose_preset(lab, preset)),
        )
    };
    let buttons = [(Preset::Safe, text!(SafePreset)), (Preset::Published, text!(AsPublished))].map(button);
    let meaning = if present == Preset::Safe { text!(SafePresetNote) } else { text!(PublishedPresetNote) };
    html! { <div class="presets">{ group("segments", text!(Preset), buttons.into_iter().collect()) }{ paragraph("note", meaning) }</div> }
}

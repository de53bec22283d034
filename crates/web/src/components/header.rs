use lcdlab_controllers::{DESIGNS, Preset, own};
use lcdlab_export::Target;
use lcdlab_project::Link;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::parts::{Icon, boxed, button, choice, group, icon_button, select, styled_button};
use crate::browser::dom;
use crate::hooks::use_lab;
use crate::lab::Lab;
use crate::model::own::files::as_source;
use crate::model::shell::{Dialog, Notice, Show};
use crate::model::work::Edit;

#[component]
pub fn Header() -> Html {
    let lab = use_lab();
    let (design, trace) = (lab.settings().design(), lab.shell.trace.as_ref());
    let designs = || DESIGNS.iter().copied().chain([&own::DESIGN]);
    let titles: Vec<&str> = designs().map(|design| design.title).chain(trace.map(|_| "Your trace")).collect();
    let chosen = designs().position(|known| known == design && trace.is_none()).unwrap_or(titles.len() - 1);
    let open = lab.on(move |lab, index| {
        if let Some(design) = designs().nth(index) {
            lab.open_design(design);
        }
    });
    let controller = select("Controller", &titles, chosen, open);
    let open_as = |(language, name): (Target, &'static str)| {
        let open = lab.on(move |lab, _| match as_source(lab.settings(), language) {
            Ok(settings) => lab.open_unsaved(settings, None),
            Err(problem) => lab.complain(format!("This design has no {name}: {problem}.")),
        });
        styled_button("as-verilog", &format!("Open as {name}"), open)
    };
    let languages = [(Target::Verilog, "Verilog"), (Target::Vhdl, "VHDL")].map(open_as);
    let preset = |(preset, label): (Preset, &str)| {
        choice(
            label,
            label.into(),
            lab.settings().preset() == preset,
            lab.on(move |lab, _| lab.work.dispatch(Edit::Preset(preset))),
        )
    };
    let presets = [(Preset::Safe, "Safe"), (Preset::Published, "As published")].map(preset);
    let dialog = |dialog: Dialog| lab.on(move |lab, _| lab.show(Show::Dialog(Some(dialog.clone()))));
    let actions = [
        icon_button(
            Icon::Undo,
            "Undo",
            lab.work.can_undo().then(|| lab.on(|lab, _| lab.work.dispatch(Edit::Undo))),
        ),
        icon_button(
            Icon::Redo,
            "Redo",
            lab.work.can_redo().then(|| lab.on(|lab, _| lab.work.dispatch(Edit::Redo))),
        ),
        icon_button(Icon::Help, "Help and shortcuts", Some(dialog(Dialog::Help))),
        button("Open", dialog(Dialog::Open)),
        button("Export", dialog(Dialog::Export)),
        styled_button("primary", "Share", lab.on(|lab, _| share(lab))),
    ];
    html! {
        <header>
            <h1><img src="icon.svg" alt="" width="26" height="26" />{ "lcdlab" }</h1>
            { boxed("controller", controller) }
            if !design.presets.is_empty() { { group("segments", "Preset", presets.into_iter().collect()) } }
            if trace.is_none() && design != &own::DESIGN { { for languages } }
            { boxed("row actions", actions.into_iter().collect()) }
        </header>
    }
}

fn share(lab: &Lab) {
    if lab.shell.trace.is_some() {
        return lab.complain(
            "A trace never leaves your machine, so it has no link. Send the file, or export the screen.",
        );
    }
    let url = dom::url_with(&Link::to(lab.settings(), lab.work.focus).fragment());
    let lab = lab.clone();
    spawn_local(async move {
        let is_copied = dom::copy(&url).await;
        lab.show(Show::Notice(Some(Notice::Link { url, is_copied })));
    });
}

use lcdlab_controllers::{Kind, Settings};
use yew::prelude::*;

use crate::browser::{dom, files};
use crate::components::parts::{button, files_button, heading, paragraph, row, styled_button};
use crate::hooks::use_lab;
use crate::lab::Opening;
use crate::model::library::Saved;
use crate::model::own::files::fresh;
use crate::model::shell::{Dialog, Show};
use crate::model::trace::sample_vcd;

#[component]
pub fn OpenDialog() -> Html {
    let (lab, doomed) = (use_lab(), use_state(|| None::<String>));
    let saved = lab.library.borrow().list();
    let entry = |saved: &Saved| {
        let (own, key, setter) = (saved.clone(), saved.key.clone(), doomed.setter());
        let open = lab.on(move |lab, _| {
            dom::replace_fragment(&format!("design={}", own.settings.design().name));
            lab.open(Opening { settings: own.settings.clone(), focus: None, key: Some(own.key.clone()) });
        });
        let is_doomed = doomed.as_ref() == Some(&key);
        let delete = lab.on(move |lab, event: MouseEvent| {
            // The second half of a double click is no confirmation.
            let is_doomed = is_doomed && event.detail() < 2;
            is_doomed.then(|| lab.library.borrow().remove(&key));
            setter.set(Some(key.clone()).filter(|_| !is_doomed));
        });
        let when = js_sys::Date::new(&(saved.at_ms as f64).into())
            .to_locale_string("default", &js_sys::Object::new());
        html! {
            <li key={saved.key.clone()}>
                <div>{ styled_button("link", saved.settings.design().title, open) }{ paragraph("note", &format!("{}. {}", String::from(when), summary(&saved.settings))) }</div>
                { button(if is_doomed { "Delete for good?" } else { "Delete" }, delete) }
            </li>
        }
    };
    let ways = [
        files_button("Open a file…", lab.on(|lab, handed| lab.open_files(handed))),
        button("Paste code…", lab.on(|lab, _| lab.show(Show::Dialog(Some(Dialog::Import("".into())))))),
        button(
            "Try a sample trace",
            lab.on(|lab, _| {
                files::blob_of(&sample_vcd())
                    .into_iter()
                    .for_each(|blob| lab.open_trace("sample.vcd".into(), blob))
            }),
        ),
    ];
    let start_afresh = lab.on(|lab, _| lab.open_unsaved(fresh(lab.settings().design()), None));
    let afresh = lab.shell.trace.is_none().then(|| button("Start afresh", start_afresh));
    let kinds = "Your own Verilog or VHDL (files or a zip), a waveform (VCD, gzipped VCD, sigrok session, CSV), a project, a script, an image, or source code with glyphs, a \
                 message ROM or a bitmap. You can also drop files or a folder anywhere on the page. Files never leave your machine.";
    html! {
        <>
            { row(ways.into_iter().chain(afresh)) }
            { paragraph("note", kinds) }
            { heading("Saved in this browser") }
            if saved.is_empty() { { paragraph("note", "Nothing yet. Your work is saved here as you edit.") } }
            <ul class="saved">{ for saved.iter().map(entry) }</ul>
        </>
    }
}

fn summary(settings: &Settings) -> String {
    let change = |(field, _): (&lcdlab_controllers::Field, _)| match field.kind {
        Kind::Message | Kind::Line => format!("“{:.34}”", settings.text(field).replace('\n', " / ")),
        Kind::Files => {
            settings.files(field).iter().take(3).map(|file| &*file.name).collect::<Vec<_>>().join(", ")
        }
        _ => field.label.into(),
    };
    settings.changes().take(4).map(change).collect::<Vec<_>>().join(", ")
}

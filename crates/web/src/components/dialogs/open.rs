use crate::words;
use lcdlab_controllers::{Field, Kind, Settings, recorded};
use lcdlab_messages::{Language, text};
use yew::prelude::*;

use crate::actions::documents::{self, Opening};
use crate::actions::opening;
use crate::browser::dom;
use crate::components::parts::{button, files_button, folder_button, heading, paragraph, row, styled_button};
use crate::hooks::use_lab;
use crate::lab::Lab;
use crate::model::library::Saved;
use crate::model::own::files::{fresh, line_of_test};
use crate::model::shell::{Dialog, Show};

#[component]
pub fn OpenDialog() -> Html {
    let (lab, doomed) = (use_lab(), use_state(|| None::<String>));
    // Reading every entry is slow if some are large, so it is not done again for each letter of a name.
    let saved = use_memo(Option::clone(&doomed), |_| lab.library.borrow().list().collect::<Vec<_>>());
    let ways = [
        files_button(text!(OpenAFile), lab.on(opening::open_files)),
        folder_button(text!(OpenAFolder), lab.on(opening::open_files)),
        button(text!(PasteCode), lab.on(|lab, _| lab.show(Show::Dialog(Some(Dialog::Import("".into())))))),
        button(
            text!(StartAfresh),
            lab.on(|lab, _| documents::open(lab, Opening::unsaved(fresh(lab.settings().design())))),
        ),
    ];
    let kinds = text!(OpenableFiles);
    html! {
        <>
            { row(ways) }
            { paragraph("note", kinds) }
            { heading(text!(SavedInThisBrowser)) }
            if saved.is_empty() { { paragraph("note", text!(NothingSavedYet)) } }
            <ul class="saved">{ for saved.iter().map(|saved| entry(&lab, saved, &doomed)) }</ul>
        </>
    }
}

fn entry(lab: &Lab, saved: &Saved, doomed: &UseStateHandle<Option<String>>) -> Html {
    let (own, key, setter) = (saved.clone(), saved.key.clone(), doomed.setter());
    let open = lab.on(move |lab, _| documents::open(lab, Opening::saved(own.clone())));
    let is_doomed = doomed.as_ref() == Some(&key);
    let delete = lab.on(move |lab, event: MouseEvent| {
        // The second half of a double click is no confirmation.
        if is_doomed && event.detail() < 2 {
            lab.library.borrow().remove(&key);
            setter.set(None);
        } else {
            setter.set(Some(key.clone()));
        }
    });
    let (key, setter) = (saved.key.clone(), doomed.setter());
    let oninput = lab.on(move |lab, event: InputEvent| {
        if !lab.library.borrow().rename(&key, &dom::value_of(&event)) {
            lab.complain(text!(NameNotKept));
        }
        setter.set(None);
    });
    let (name, title) = (lab.library.borrow().name(&saved.key), line_of_test(&saved.settings, "title"));
    let title = title.as_deref().unwrap_or(words::name(saved.settings.design().title));
    let locale = if words::language() == Language::English { "default" } else { words::language().tag() };
    let when = String::from(
        js_sys::Date::new(&(saved.at_ms as f64).into()).to_locale_string(locale, &js_sys::Object::new()),
    );
    html! {
        <li key={saved.key.clone()}>
            <div>
                { styled_button("link", if name.trim().is_empty() { title } else { &name }, open) }
                { paragraph("note", &format!("{when}. {}", summary(&saved.settings))) }
            </div>
            <input type="text" aria-label={text!(Name)} placeholder={text!(NameIt)} size="12" maxlength="60" value={name.clone()} {oninput} />
            { button(if is_doomed { text!(DeleteForGood) } else { text!(Delete) }, delete) }
        </li>
    }
}

fn summary(settings: &Settings) -> String {
    let change = |(field, _): (&Field, _)| match field.kind {
        Kind::Message | Kind::Line => format!("“{:.34}”", settings.text(field).replace('\n', " / ")),
        Kind::Files => {
            settings.files(field).iter().take(3).map(|file| &*file.name).collect::<Vec<_>>().join(", ")
        }
        _ => words::name(field.label).into(),
    };
    let changes = || settings.changes().take(4).map(change).collect::<Vec<_>>().join(", ");
    settings.entry(&recorded::FACTS, "file").map_or_else(changes, String::from)
}

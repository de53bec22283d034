//! The code of the glyph that is being drawn.

use lcdlab_content::{Picture, gallery};
use lcdlab_controllers::Field;
use lcdlab_formats::GlyphLanguage;
use yew::prelude::*;

use super::messages::write;
use crate::actions::sharing;
use crate::browser::dom;
use crate::components::parts::{button, labelled, row, select, styled_button};
use crate::hooks::use_lab;
use crate::lab::Lab;
use crate::model::glyphs;
use crate::model::shell::{Show, Tab};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub field: &'static Field,
    pub picture: Picture,
}

#[component]
pub fn GlyphCode(Props { field, picture }: &Props) -> Html {
    let (lab, language, typed, field) = (use_lab(), use_state(|| 0), use_state(|| None), *field);
    let rows = picture.glyph_at(0, 0);
    let usual =
        gallery().find(|(_, known)| known.glyph_at(0, 0) == rows).map_or(field.name, |(name, _)| name);
    let name =
        Option::clone(&typed).filter(|(of, _)| *of == field).map_or(usual.to_string(), |(_, name)| name);
    let code = GlyphLanguage::ALL[*language].1.write(&name, &rows[..picture.height()]);

    let oninput = move |event: InputEvent| typed.set(Some((field, dom::value_of(&event))));
    let languages: Vec<&str> = GlyphLanguage::ALL.iter().map(|language| language.0).collect();
    let (text, dots) = (code.clone(), picture.clone());
    let copy = lab.on(move |lab, _| {
        lab.show(Show::Copied(dots.clone()));
        sharing::copy(lab, text.clone(), "the code");
    });
    let choices = [
        labelled(
            "Name",
            html! { <input type="text" size="10" maxlength="40" spellcheck="false" value={name} {oninput} /> },
        ),
        select(
            "Language",
            &languages,
            *language,
            Callback::from(move |index: usize| language.set(index % GlyphLanguage::ALL.len())),
        ),
    ];
    html! {
        <div class="stack glyph-code">
            { row(choices) }
            <textarea class="code" aria-label="Glyph code" readonly=true wrap="off" rows="10" value={code} />
            { row([styled_button("primary", "Insert", lab.on(move |lab, _| insert(lab, field))), button("Copy", copy)]) }
        </div>
    }
}

fn insert(lab: &Lab, glyph: &Field) {
    if let Some((message, text)) = glyphs::inserted(lab.settings(), glyphs::slot_of(glyph)) {
        write(lab, message, &message.kind.write(&text));
        lab.focus(message);
        lab.show(Show::Tab(Some(Tab::Messages)));
    }
}

//! The code of the glyph that is being drawn.

use lcdlab_content::{Picture, gallery};
use lcdlab_controllers::Field;
use lcdlab_controllers::fields::GLYPH_NAMES;
use lcdlab_formats::GlyphLanguage;
use lcdlab_messages::text;
use yew::prelude::*;

use crate::actions::{inputs, sharing};
use crate::browser::dom;
use crate::components::parts::{button, labelled, row, select, styled_button};
use crate::hooks::use_lab;
use crate::lab::Lab;
use crate::model::adopt::typed;
use crate::model::glyphs;
use crate::model::pictures::showing;
use crate::model::shell::{Show, Tab};
use crate::model::work::Merge;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub field: &'static Field,
    pub picture: Picture,
}

#[component]
pub fn GlyphCode(Props { field, picture }: &Props) -> Html {
    let (lab, render, field) = (use_lab(), use_force_update(), *field);
    let stored = lab.library.borrow().language();
    let chosen =
        use_mut_ref(|| GlyphLanguage::ALL.iter().position(|language| language.0 == stored).unwrap_or(0));
    let language = *chosen.borrow();
    let rows = picture.glyph_at(0, 0);
    let usual =
        gallery().find(|(_, known)| known.glyph_at(0, 0) == rows).map_or(field.name, |(name, _)| name);
    let name = lab.settings().entry(&GLYPH_NAMES, field.name).unwrap_or(usual).to_owned();
    let code = GlyphLanguage::ALL[language].1.write(&name, &rows[..picture.height()]);
    // A list's entries are trimmed, so a space could not be typed.
    let oninput = lab.on(move |lab, event: InputEvent| {
        inputs::set_entry(lab, &GLYPH_NAMES, field.name, Some(&dom::value_of(&event).replace(' ', "_")));
    });
    let choose = lab.on(move |lab, index: usize| {
        let index = index % GlyphLanguage::ALL.len();
        chosen.replace(index);
        lab.library.borrow().set_language(GlyphLanguage::ALL[index].0);
        render.force_update();
    });
    let languages: Vec<&str> = GlyphLanguage::ALL.iter().map(|language| language.0).collect();
    let (text, dots) = (code.clone(), picture.clone());
    let copy = lab.on(move |lab, _| {
        lab.show(Show::Copied(dots.clone()));
        sharing::copy(lab, text.clone(), text!(CopiedTheCode));
    });
    let choices = [
        labelled(
            text!(Name),
            html! { <input type="text" size="10" maxlength="40" spellcheck="false" value={name} {oninput} /> },
        ),
        select(text!(CodeLanguage), &languages, language, choose),
    ];
    html! {
        <div class="stack glyph-code">
            { row(choices) }
            <textarea class="code" aria-label={text!(GlyphCode)} readonly=true wrap="off" rows="10" value={code} />
            { row([styled_button("primary", text!(Insert), lab.on(move |lab, _| insert(lab, field))), button(text!(Copy), copy)]) }
        </div>
    }
}

/// Into the text that was last in hand, or else the one on show.
fn insert(lab: &Lab, glyph: &Field) {
    let texts = lab.work.last_text.map_or_else(|| glyphs::texts_on_show(lab.settings()), |text| vec![text]);
    if let Some((message, text)) = glyphs::inserted(lab.settings(), &texts, glyphs::slot_of(glyph)) {
        let mut changes = typed(lab.settings(), message, &message.kind.write(&text));
        changes.extend(showing(lab.settings(), message));
        lab.edit(changes, Merge::Never);
        lab.focus(message);
        lab.show(Show::Tab(Some(Tab::Messages)));
    }
}

//! The glyph, face and sprite tabs, which differ only in their pictures and tools.

use lcdlab_content::{Picture, gallery};
use lcdlab_controllers::{Field, Kind, Value};
use yew::prelude::*;

use super::dots::{DotEditor, Tool};
use super::photo::PhotoTools;
use super::rom_characters;
use crate::browser::dom;
use crate::components::parts::{
    Icon, Palette, boxed, button, choice, fold, group, heading, icon_button, labelled, paragraph, row,
    thumbnail,
};
use crate::hooks::use_lab;
use crate::lab::Lab;
use crate::model::shell::{Dialog, Show, Tab};
use crate::model::work::{Merge, showing};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub tab: Tab,
}

/// The part of a field's picture that shows: a glyph holds eleven rows whatever the font.
fn visible(lab: &Lab, field: &Field) -> Picture {
    let picture = lab.settings().picture(field);
    if field.kind == Kind::Glyph {
        picture.part(0, 0, 5, lab.settings().typeface().height())
    } else {
        picture
    }
}

pub fn draw(lab: &Lab, field: &'static Field, picture: &Picture, merge: Merge) {
    let mut whole = lab.settings().picture(field);
    whole.paste(picture, (0, 0));
    lab.edit(
        [(field, Value::Picture(whole))].into_iter().chain(showing(lab.settings(), field)).collect(),
        merge,
    );
    lab.focus(field);
}

#[component]
pub fn Pictures(&Props { tab }: &Props) -> Html {
    let (lab, tool, words, copied) = (
        use_lab(),
        use_state(|| Tool::Pencil),
        use_state(|| String::from("Hi")),
        use_state(|| None::<Picture>),
    );
    let slots = if tab == Tab::Glyphs { lab.settings().typeface().slots() } else { usize::MAX };
    let fields: Vec<&'static Field> =
        lab.settings().design().fields().filter(|field| Tab::of(field) == Some(tab)).take(slots).collect();
    let Some(field) = lab.work.focus.filter(|focus| fields.contains(focus)).or(fields.first().copied())
    else {
        return Html::default();
    };
    let picture = visible(&lab, field);

    let slot = |&other: &&'static Field| {
        let choose = lab.on(move |lab, _| {
            lab.edit(showing(lab.settings(), other), Merge::Never);
            lab.focus(other);
            lab.show(Show::Photo(None));
        });
        choice(other.label, thumbnail(&visible(&lab, other)), other == field, choose)
    };
    let onchange = lab.on(move |lab, (picture, merge)| draw(lab, field, &picture, merge));
    let editor = html! { <DotEditor key={field.name} label={field.label} picture={picture.clone()} tool={*tool} text={(*words).clone()} in_cells={tab != Tab::Sprites} {onchange} /> };
    let side = [heading(field.label)]
        .into_iter()
        .chain((tab == Tab::Sprites).then(|| tool_bar(&tool, &words)))
        .chain(operations(&lab, field, &picture, &copied));
    let extras = match tab {
        Tab::Glyphs => {
            glyph_extras(&lab, field, fields.iter().position(|&other| other == field).unwrap_or(0))
        }
        Tab::Sprites => html! { <PhotoTools {field} /> },
        _ => paragraph(
            "note",
            "Six custom characters make one face. The numbers are the rows of each, as they are sent.",
        ),
    };
    html! {
        <>
            { group("slots", "Pictures", fields.iter().map(slot).collect()) }
            <div class={classes!("drawing", (picture.width() > 40).then_some("wide"))}>{ editor }{ boxed("stack", side.collect()) }</div>
            { extras }
        </>
    }
}

fn tool_bar(tool: &UseStateHandle<Tool>, words: &UseStateHandle<String>) -> Html {
    let button = |(other, name): (Tool, &str)| {
        let setter = tool.setter();
        choice(name, name.into(), other == **tool, Callback::from(move |_| setter.set(other)))
    };
    let setter = words.setter();
    let oninput = move |event: InputEvent| setter.set(dom::value_of(&event));
    let text = (**tool == Tool::Text).then(|| {
        labelled(
            "Text to place",
            html! { <input type="text" maxlength="14" value={(**words).clone()} {oninput} /> },
        )
    });
    [group("row", "Tool", Tool::ALL.into_iter().map(button).collect()), text.unwrap_or_default()]
        .into_iter()
        .collect()
}

fn operations(
    lab: &Lab,
    field: &'static Field,
    picture: &Picture,
    copied: &UseStateHandle<Option<Picture>>,
) -> [Html; 3] {
    let becomes = |picture: Picture| lab.on(move |lab, _| draw(lab, field, &picture, Merge::Never));
    let (width, height) = (picture.width(), picture.height());
    let shifts = [
        (Icon::Left, "Shift left", -1, 0),
        (Icon::Up, "Shift up", 0, -1),
        (Icon::Down, "Shift down", 0, 1),
        (Icon::Right, "Shift right", 1, 0),
    ];
    let changes = [
        ("Invert", picture.inverted()),
        ("Mirror", picture.mirrored()),
        ("Flip", picture.flipped()),
        ("Clear", Picture::blank(width, height)),
    ];
    let (setter, original) = (copied.setter(), picture.clone());
    let copy = button("Copy", Callback::from(move |_| setter.set(Some(original.clone()))));
    let paste = copied.as_ref().map(|copy| button("Paste", becomes(copy.part(0, 0, width, height))));
    let import = button("Import…", lab.on(|lab, _| lab.show(Show::Dialog(Some(Dialog::Import("".into()))))));
    [
        row(shifts.map(|(icon, label, right, down)| {
            icon_button(icon, label, Some(becomes(picture.shifted(right, down))))
        })),
        row(changes.map(|(label, picture)| button(label, becomes(picture)))),
        row([copy].into_iter().chain(paste).chain([import])),
    ]
}

fn glyph_extras(lab: &Lab, field: &'static Field, slot: usize) -> Html {
    let onchoose = lab.on(move |lab, (picture, _): (Picture, String)| {
        draw(lab, field, &picture.part(0, 0, 5, 11), Merge::Never)
    });
    let items: Vec<_> = gallery().map(|(name, picture)| (name.to_string(), picture, String::new())).collect();
    let from_rom = onchoose.clone();
    let rom = lab.on_render(move |lab| html! { <Palette label="ROM characters" items={rom_characters(lab.settings(), &lab.settings().typeface())} onchoose={&from_rom} /> });
    let mark = lcdlab_content::Typeface::slot_mark(slot);
    html! {
        <>
            { paragraph("note", &format!("To show it, insert it in a message, where it reads as {mark}. The Machine tab has the font.")) }
            { heading("Start from") }
            <Palette label="Gallery" {items} {onchoose} />
            { fold("A ROM character", rom) }
        </>
    }
}

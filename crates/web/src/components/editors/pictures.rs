//! The face and sprite tabs, which differ only in their pictures and tools.

use lcdlab_messages::text;
use yew::prelude::*;

use super::dots::{DotEditor, Tool};
use super::drawing::{draw, operations, slots, visible};
use super::sprite::SpriteEditor;
use crate::components::parts::{boxed, button, in_order, paragraph};
use crate::hooks::use_lab;
use crate::model::shell::{Show, Tab};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub tab: Tab,
}

#[component]
pub fn Pictures(&Props { tab }: &Props) -> Html {
    let lab = use_lab();
    let fields: Vec<_> =
        lab.settings().design().fields().filter(|field| Tab::of(field) == Some(tab)).collect();
    let Some((field, slots)) = slots(&lab, &fields) else { return Html::default() };
    let picture = visible(&lab, field);
    let copy = button(text!(Copy), lab.on(move |lab, _| lab.show(Show::Copied(visible(lab, field)))));
    let operations = operations(&lab, field, &picture, Some(copy));
    let onchange = lab.on(move |lab, (picture, merge)| draw(lab, field, &picture, merge));
    let editor = if tab == Tab::Sprites {
        html! { <SpriteEditor label={field.label} {picture} {onchange} /> }
    } else {
        let note = text!(AboutFaces);
        let dots = html! { <DotEditor key={field.name} label={field.label} {picture} tool={Tool::Pencil} text={String::new()} in_cells=true {onchange} /> };
        in_order(vec![paragraph("note", note), boxed("drawing", dots)])
    };
    in_order(vec![slots, editor, operations])
}

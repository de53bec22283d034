//! The face and sprite tabs, which differ only in their pictures and tools.

use yew::prelude::*;

use super::dots::{DotEditor, Tool};
use super::drawing::{draw, operations, slots, visible};
use super::photo::PhotoTools;
use crate::browser::dom;
use crate::components::parts::{button, choice, group, labelled, paragraph};
use crate::hooks::use_lab;
use crate::model::shell::{Show, Tab};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub tab: Tab,
}

#[component]
pub fn Pictures(&Props { tab }: &Props) -> Html {
    let (lab, tool, words) = (use_lab(), use_state(|| Tool::Pencil), use_state(|| String::from("Hi")));
    let fields: Vec<_> =
        lab.settings().design().fields().filter(|field| Tab::of(field) == Some(tab)).collect();
    let Some((field, slots)) = slots(&lab, &fields) else { return Html::default() };
    let picture = visible(&lab, field);
    let copy = button("Copy", lab.on(move |lab, _| lab.show(Show::Copied(visible(lab, field)))));
    let onchange = lab.on(move |lab, (picture, merge)| draw(lab, field, &picture, merge));
    let tools = if tab == Tab::Sprites {
        html! { <><PhotoTools {field} />{ tool_bar(&tool, &words) }</> }
    } else {
        paragraph(
            "note",
            "Six custom characters make one face. The numbers are the rows of each, as they are sent.",
        )
    };
    html! {
        <>
            { slots }
            { tools }
            <div class={classes!("drawing", (picture.width() > 40).then_some("wide"))}>
                <DotEditor key={field.name} label={field.label} picture={picture.clone()} tool={*tool} text={(*words).clone()} in_cells={tab != Tab::Sprites} {onchange} />
            </div>
            { operations(&lab, field, &picture, Some(copy)) }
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

//! A picture for a Nokia, with its drawing tools and a way in for an image.

use lcdlab_content::Picture;
use yew::prelude::*;

use super::dots::{DotEditor, Tool};
use super::photo::PhotoTools;
use crate::browser::dom;
use crate::components::parts::{choice, group, labelled};
use crate::model::work::Merge;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub label: &'static str,
    pub picture: Picture,
    pub onchange: Callback<(Picture, Merge)>,
}

#[component]
pub fn SpriteEditor(Props { label, picture, onchange }: &Props) -> Html {
    let (tool, words) = (use_state(|| Tool::Pencil), use_state(|| String::from("Hi")));
    html! {
        <>
            <PhotoTools picture={picture.clone()} {onchange} />
            { tool_bar(&tool, &words) }
            <div class={classes!("drawing", (picture.width() > 40).then_some("wide"))}>
                <DotEditor key={*label} label={*label} picture={picture.clone()} tool={*tool} text={(*words).clone()} in_cells=false {onchange} />
            </div>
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

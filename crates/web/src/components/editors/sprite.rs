//! A picture for a Nokia, with its drawing tools and a way in for an image.

use crate::words::words;
use lcdlab_content::Picture;
use lcdlab_messages::{Code, text};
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
    let (tool, lettering) = (use_state(|| Tool::Pencil), use_state(|| String::from("Hi")));
    html! {
        <>
            <PhotoTools picture={picture.clone()} {onchange} />
            { tool_bar(&tool, &lettering) }
            <div class={classes!("drawing", (picture.width() > 40).then_some("wide"))}>
                <DotEditor key={*label} label={*label} picture={picture.clone()} tool={*tool} text={(*lettering).clone()} in_cells=false {onchange} />
            </div>
        </>
    }
}

fn tool_bar(tool: &UseStateHandle<Tool>, lettering: &UseStateHandle<String>) -> Html {
    let button = |(other, name): (Tool, Code)| {
        let name = words().label(name);
        let setter = tool.setter();
        choice(name, name.into(), other == **tool, Callback::from(move |_| setter.set(other)))
    };
    let setter = lettering.setter();
    let oninput = move |event: InputEvent| setter.set(dom::value_of(&event));
    let text = (**tool == Tool::Text).then(|| {
        labelled(
            text!(TextToPlace),
            html! { <input type="text" maxlength="14" value={(**lettering).clone()} {oninput} /> },
        )
    });
    [group("row", text!(Tool), Tool::ALL.into_iter().map(button).collect()), text.unwrap_or_default()]
        .into_iter()
        .collect()
}

//! What stands in for a late part of the page until it is loaded.

use lcdlab_messages::text;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::parts::{boxed, button, paragraph, row};
use crate::hooks::use_lab;
use crate::late::{self, Part};

pub fn details_view(view: impl FnOnce() -> Html) -> Html {
    late::with_details(view).unwrap_or_else(|| loading(Part::Details))
}

pub fn circuit_view(view: impl FnOnce() -> Html) -> Html {
    late::with_circuit(view).unwrap_or_else(|| loading(Part::Circuit))
}

pub fn loading(part: Part) -> Html {
    html! { <Loading {part} /> }
}

#[derive(Properties, PartialEq)]
struct Props {
    part: Part,
}

#[component]
fn Loading(&Props { part }: &Props) -> Html {
    let (lab, failure) = (use_lab(), use_state(|| None::<String>));
    let setter = failure.setter();
    let load = lab.on(move |lab, ()| {
        let (lab, setter) = (lab.clone(), setter.clone());
        setter.set(None);
        spawn_local(async move { setter.set(part.load(&lab).await.err()) });
    });
    let start = load.clone();
    use_effect_with(part, move |_| start.emit(()));
    let content = match &*failure {
        None => paragraph("note", text!(Loading)),
        Some(problem) => row([
            paragraph("problem", &text!(ThisCannotBeShown, problem)),
            button(text!(TryAgain), load.reform(|_| ())),
        ]),
    };
    boxed("loading", content)
}

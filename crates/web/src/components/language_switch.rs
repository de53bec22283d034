use lcdlab_messages::{Language, text};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::parts::{Icon, boxed, drawing, select};
use crate::actions::language;
use crate::hooks::use_lab;
use crate::words;

#[component]
pub fn LanguageSwitch() -> Html {
    let (lab, failures) = (use_lab(), use_state(|| 0));
    let key = *failures;
    let choose = lab.on(move |lab, index: usize| {
        let (lab, failures) = (lab.clone(), failures.clone());
        spawn_local(async move {
            if let Err(problem) = language::choose(&lab, Language::ALL[index % Language::ALL.len()]).await {
                lab.complain(text!(LanguageNotChanged, problem));
                // A new list shows the language in force, and not the one that did not load.
                failures.set(*failures + 1);
            }
        });
    });
    let chosen = Language::ALL.iter().position(|&language| language == words::language()).unwrap_or(0);
    let list = select(text!(LanguageOfThePage), &Language::ALL.map(Language::name), chosen, choose);
    boxed("language", html! { <><key={key}>{ drawing(Icon::Globe) }{ list }</></> })
}

use crate::words;
use lcdlab_controllers::{DESIGNS, own, recorded};
use lcdlab_messages::{Language, text};
use yew::prelude::*;

use super::parts::{Icon, boxed, button, drawing, icon_button, select, styled_button};
use crate::actions::{documents, language, sharing};
use crate::hooks::use_lab;
use crate::lab::Lab;
use crate::model::shell::{Dialog, Notice, Show, Tab};
use crate::model::work::Edit;

#[component]
pub fn Header() -> Html {
    let lab = use_lab();
    let designs = || DESIGNS.iter().copied().chain([&own::DESIGN, &recorded::HD44780]);
    let titles: Vec<&str> = designs().map(|design| words::name(design.title)).collect();
    let chosen =
        titles.iter().position(|&title| title == words::name(lab.settings().design().title)).unwrap_or(0);
    let open = lab.on(move |lab, index| {
        if let Some(design) = designs().nth(index) {
            documents::open_design(lab, design);
        }
    });
    let dialog = |dialog: Dialog| lab.on(move |lab, _| lab.show(Show::Dialog(Some(dialog.clone()))));
    let actions = [
        icon_button(
            Icon::Undo,
            text!(Undo),
            lab.work.can_undo().then(|| lab.on(|lab, _| lab.work.dispatch(Edit::Undo))),
        ),
        icon_button(
            Icon::Redo,
            text!(Redo),
            lab.work.can_redo().then(|| lab.on(|lab, _| lab.work.dispatch(Edit::Redo))),
        ),
        icon_button(Icon::Help, text!(HelpAndShortcuts), Some(dialog(Dialog::Help))),
        button(text!(Open), dialog(Dialog::Open)),
        button(text!(Export), dialog(Dialog::Export)),
        styled_button("primary", text!(Share), lab.on(|lab, _| sharing::share(lab))),
    ];
    html! {
        <header>
            <h1>
                <button type="button" title={text!(BackToTheStart)} onclick={lab.on(|lab, _| lab.show(Show::Tab(Some(Tab::Start))))}>
                    <img src="icon.svg" alt="" width="26" height="26" />{ "lcdlab" }
                </button>
            </h1>
            { boxed("controller", select(text!(Controller), &titles, chosen, open)) }
            { language_switch(&lab) }
            { boxed("row actions", actions.into_iter().collect()) }
        </header>
    }
}

fn language_switch(lab: &Lab) -> Html {
    let chosen = Language::ALL.iter().position(|&language| language == words::language()).unwrap_or(0);
    let choose =
        lab.on(|lab, index: usize| language::choose(lab, Language::ALL[index % Language::ALL.len()]));
    let list = select(text!(LanguageOfThePage), &Language::ALL.map(Language::name), chosen, choose);
    // A new list after a complaint shows the language in force, and not the one that did not load.
    let has_failed = matches!(lab.shell.notice, Some(Notice::Problem(_)));
    boxed("language", html! { <><key={has_failed.to_string()}>{ drawing(Icon::Globe) }{ list }</></> })
}

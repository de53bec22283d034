use crate::words;
use lcdlab_controllers::{DESIGNS, own, recorded};
use lcdlab_messages::text;
use yew::prelude::*;

use super::language_switch::LanguageSwitch;
use super::parts::{Icon, boxed, button, icon_button, select, styled_button};
use crate::actions::{documents, sharing};
use crate::hooks::use_lab;

use crate::model::shell::{Dialog, Show, Tab};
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
            <LanguageSwitch />
            { boxed("row actions", actions.into_iter().collect()) }
        </header>
    }
}

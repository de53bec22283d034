mod export;
mod grade;
mod import;
mod open;

use lcdlab_messages::text;
use web_sys::HtmlDialogElement;
use yew::prelude::*;

use self::export::ExportDialog;
use self::grade::GradeDialog;
use self::import::ImportDialog;
use self::open::OpenDialog;
use super::loading::{circuit_view, details_view};
use super::parts::{Icon, icon_button, paragraph, table};
use crate::hooks::{shortcuts, use_lab};
use crate::model::shell::{Dialog, Show};

#[component]
pub fn Dialogs() -> Html {
    let (lab, node) = (use_lab(), use_node_ref());
    let element = node.clone();
    use_effect_with(lab.shell.dialog.is_some(), move |&is_open| match element.cast::<HtmlDialogElement>() {
        Some(dialog) if is_open => _ = dialog.show_modal(),
        Some(dialog) => dialog.close(),
        None => {}
    });
    let (title, content) = match &lab.shell.dialog {
        None => ("", Html::default()),
        Some(Dialog::Open) => (text!(Open), details_view(|| html! { <OpenDialog /> })),
        Some(Dialog::Import(code)) => {
            (text!(ImportFromCode), circuit_view(|| html! { <ImportDialog code={code.clone()} /> }))
        }
        Some(Dialog::Export) => (text!(Export), details_view(|| html! { <ExportDialog /> })),
        Some(Dialog::Grade(zip)) => {
            (text!(Grades), circuit_view(|| html! { <GradeDialog zip={zip.clone()} /> }))
        }
        Some(Dialog::Help) => (text!(Help), details_view(help)),
    };
    let close = lab.on(|lab, ()| lab.show(Show::Dialog(None)));
    html! {
        <dialog ref={node} aria-label={title} oncancel={close.reform(|_| ())}>
            <div class="row title"><h2>{ title }</h2>{ icon_button(Icon::Close, text!(Close), Some(close.reform(|_| ()))) }</div>
            <div class="stack">{ content }</div>
        </dialog>
    }
}

fn help() -> Html {
    let about = text!(HelpAbout);
    let rows =
        shortcuts().into_iter().map(|(keys, action)| vec![html! { <kbd>{ keys }</kbd> }, action.into()]);
    [paragraph("", about), table(text!(Shortcuts), &[text!(KeyboardKeys), text!(Action)], rows.collect())]
        .into_iter()
        .collect()
}

mod export;
mod grade;
mod import;
mod open;

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use self::export::ExportDialog;
use self::grade::GradeDialog;
use self::import::ImportDialog;
use self::open::OpenDialog;
use super::loading::{circuit_view, details_view};
use super::parts::{Icon, icon_button, paragraph, table};
use crate::hooks::{SHORTCUTS, use_lab};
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
        Some(Dialog::Open) => ("Open", details_view(|| html! { <OpenDialog /> })),
        Some(Dialog::Import(code)) => {
            ("Import from code", circuit_view(|| html! { <ImportDialog code={code.clone()} /> }))
        }
        Some(Dialog::Export) => ("Export", details_view(|| html! { <ExportDialog /> })),
        Some(Dialog::Grade(zip)) => ("Grades", circuit_view(|| html! { <GradeDialog zip={zip.clone()} /> })),
        Some(Dialog::Help) => ("Help", details_view(help)),
    };
    let close = lab.on(|lab, ()| lab.show(Show::Dialog(None)));
    html! {
        <dialog ref={node} aria-label={title} oncancel={close.reform(|_| ())}>
            <div class="row title"><h2>{ title }</h2>{ icon_button(Icon::Close, "Close", Some(close.reform(|_| ()))) }</div>
            <div class="stack">{ content }</div>
        </dialog>
    }
}

fn help() -> Html {
    let about = "A controller drives the pins of a simulated chip, and the chip alone decides what shows. Choose a built-in \
        controller, or drop your own Verilog, VHDL or waveform on the page. Findings says why a screen is wrong. Your work \
        saves itself in this browser, and the lcdlab button leads back to the first screen.";
    let rows = SHORTCUTS.iter().map(|&(keys, action)| vec![html! { <kbd>{ keys }</kbd> }, action.into()]);
    [paragraph("", about), table("Shortcuts", &["Keys", "Action"], rows.collect())].into_iter().collect()
}

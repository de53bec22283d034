use gloo_timers::callback::Timeout;
use lcdlab_messages::text;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::parts::{Icon, button, icon_button, paragraph};
use crate::actions::sharing;

use crate::hooks::use_lab;
use crate::model::shell::{Notice, Show};

const DONE_STAYS_MS: u32 = 7000;
const LONGEST_IN_A_CHAT: usize = 2000;

#[component]
pub fn NoticeBar() -> Html {
    let lab = use_lab();
    let dismiss = lab.on(|lab, ()| lab.show(Show::Notice(None)));
    let expire = dismiss.clone();
    use_effect_with(lab.shell.notice.clone(), move |notice| {
        let timeout = matches!(notice, Some(Notice::Done(_)))
            .then(|| Timeout::new(DONE_STAYS_MS, move || expire.emit(())));
        move || drop(timeout)
    });

    let project_file = button(text!(ProjectFile), lab.on(|lab, _| sharing::download_project(lab)));
    let content = lab.shell.notice.as_ref().map(|notice| match notice {
        Notice::Done(text) => paragraph("", text),
        Notice::Problem(text) => paragraph("problem", text),
        Notice::TooLarge => html! { <><p>{ text!(TooLargeForALink) }</p>{ project_file.clone() }</> },
        Notice::Link { url, is_copied } => {
            let frame = format!("<iframe src=\"{}&amp;embed\" title=\"lcdlab\" width=\"560\" height=\"520\"></iframe>", url.replace('"', "%22"));
            let onfocus = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
            let is_long = url.len() > LONGEST_IN_A_CHAT;
            let caution = if is_long { format!(" {}", text!(TooLongForAChat)) } else { String::new() };
            html! {
                <>
                    <p>{ if *is_copied { text!(LinkCopied) } else { text!(CopyThisLink) } }{ caution }</p>
                    if is_long { { project_file.clone() } }
                    <input type="text" aria-label={text!(Link)} readonly=true value={url.clone()} {onfocus} />
                    { button(text!(CopyEmbedCode), lab.on(move |lab, _| sharing::copy(lab, frame.clone(), text!(CopiedTheEmbedCode)))) }
                </>
            }
        }
    });
    let close = icon_button(Icon::Close, text!(Dismiss), Some(dismiss.reform(|_| ())));
    html! { <aside class="notices" aria-label={text!(Notices)} aria-live="polite">{ content.map(|content| html! { <div class="notice">{ content }{ close }</div> }) }</aside> }
}

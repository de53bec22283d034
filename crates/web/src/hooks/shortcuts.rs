use lcdlab_messages::text;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::events::use_window_event;
use crate::actions::running;
use crate::lab::Lab;
use crate::model::engine::Engine;
use crate::model::shell::{Dialog, Show};
use crate::model::work::Edit;

pub fn shortcuts() -> Vec<(&'static str, &'static str)> {
    vec![
        (text!(KeysPlay), text!(PlayOrPause)),
        (text!(KeysStep), text!(ShortcutStep)),
        ("R", text!(RestartFromPowerOn)),
        ("Ctrl+Z", text!(Undo)),
        (text!(KeysRedo), text!(Redo)),
        ("?", text!(ThisList)),
        (text!(KeysIndent), text!(ShortcutIndent)),
        ("Ctrl+/", text!(ShortcutComment)),
        (text!(KeysHold), text!(ShortcutHold)),
        (text!(KeysNumbers), text!(ShortcutNumbers)),
        (text!(KeysDraw), text!(ShortcutDraw)),
        (text!(KeysPaint), text!(ShortcutPaint)),
        (text!(KeysEdges), text!(ShortcutEdges)),
        (text!(KeysZoom), text!(ShortcutZoom)),
        (text!(KeysCursors), text!(ShortcutCursors)),
    ]
}

#[hook]
pub fn use_shortcuts(lab: &Lab) {
    use_window_event(
        "keydown",
        lab.on(|lab, event: Event| {
            if let Some(event) = event.dyn_ref() {
                press(lab, event);
            }
        }),
    );
}

fn press(lab: &Lab, event: &KeyboardEvent) {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    let is_in =
        |selector| target.as_ref().is_some_and(|target| matches!(target.closest(selector), Ok(Some(_))));
    if event.default_prevented() || event.alt_key() || lab.shell.dialog.is_some() {
        return;
    }
    match (event.ctrl_key() || event.meta_key(), event.key().to_ascii_lowercase().as_str()) {
        // A one-line field holds a draft, which has the browser's own undo.
        _ if is_in("input[type=text]") => return,
        (true, "z") if !event.shift_key() => lab.work.dispatch(Edit::Undo),
        (true, "z" | "y") => lab.work.dispatch(Edit::Redo),
        _ if is_in("textarea, select, .cells") => return,
        (false, " ") if is_in("button, input, summary, a") => return,
        (false, " " | "k") => lab.player.change(Engine::toggle),
        (false, key @ ("." | ",")) => _ = lab.player.change(|engine| engine.step(key == ".")),
        (false, "r") => running::restart(lab),
        (false, "?") => lab.show(Show::Dialog(Some(Dialog::Help))),
        _ => return,
    }
    event.prevent_default();
}

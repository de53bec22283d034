use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::events::use_window_event;
use crate::actions::running;
use crate::lab::Lab;
use crate::model::engine::Engine;
use crate::model::shell::{Dialog, Show};
use crate::model::work::Edit;

pub const SHORTCUTS: &[(&str, &str)] = &[
    ("Space or K", "Play or pause"),
    (". and ,", "Step to the next or the previous transfer"),
    ("R", "Restart from power-on"),
    ("Ctrl+Z", "Undo"),
    ("Ctrl+Shift+Z or Ctrl+Y", "Redo"),
    ("?", "This list"),
    ("Tab, Shift+Tab", "In source code: indent and outdent. After Escape, Tab leaves the editor"),
    ("Ctrl+/", "In source code: comment the lines out, or back in"),
    ("Space, Enter", "On the board: hold the button. With Shift, or Shift and a click, it stays down"),
    ("1 to 9", "On the board's buttons: hold them, from the left. On the keypad, type its keys"),
    ("Arrows, Space", "In a drawing: move, and use the tool"),
    ("Shift+arrows", "In a drawing: paint as you move"),
    ("← and →", "On the timeline: the previous or the next edge; with Shift, pan"),
    ("+ and -", "On the timeline: zoom. So does the wheel, with Ctrl or after a click"),
    ("A and B", "On the timeline: put a cursor at the moment on show"),
];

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

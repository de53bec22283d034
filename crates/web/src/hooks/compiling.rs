use std::rc::Rc;

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use crate::actions::running;
use crate::lab::Lab;
use crate::late::Part;

/// Long enough to pass over the keys of a quickly typed word.
const PAUSE_MS: u32 = 80;

/// Compiles the user's own design whenever it changes, and hands the outcome to the engine.
#[hook]
pub fn use_compiling(lab: &Lab) {
    let lab = lab.clone();
    use_effect_with(
        (Rc::clone(&lab.work.settings), lab.work.opening, Part::Circuit.is_loaded()),
        move |_| {
            let is_needed = lab.player.engine().is_compiling();
            let timeout = is_needed.then(|| Timeout::new(PAUSE_MS, move || running::compile(&lab)));
            move || drop(timeout)
        },
    );
}

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use crate::lab::Lab;
use crate::model::own::is_own;

/// Long enough to pass over the keys of a quickly typed word.
const PAUSE_MS: u32 = 80;

/// Compiles the user's own design whenever it changes, and hands the outcome to the engine.
#[hook]
pub fn use_compiling(lab: &Lab) {
    let (player, compiler) = (lab.player.clone(), lab.compiler.clone());
    use_effect_with((Rc::clone(&lab.work.settings), lab.work.opening), move |(settings, _)| {
        let settings = Rc::clone(settings);
        let is_needed = is_own(&settings) && player.engine().build.is_outdated_by(&settings);
        let timeout = is_needed.then(|| {
            Timeout::new(PAUSE_MS, move || {
                compiler.compile(&Rc::clone(&settings), move |outcome| {
                    player.change(|engine| engine.take_compiled(settings, outcome));
                });
            })
        });
        move || drop(timeout)
    });
}

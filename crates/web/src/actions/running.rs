//! Starts the run, and goes to its moments.

use std::rc::Rc;

use lcdlab_signal::Time;

use crate::browser::dom;
use crate::lab::Lab;
use crate::late;
use crate::model::shell::Show;

/// Hands the user's own design to the compiler, and the outcome to the engine. Without the code to run it,
/// it does nothing.
pub fn compile(lab: &Lab) {
    let (player, settings) = (lab.player.clone(), Rc::clone(&lab.work.settings));
    late::with_circuit(|| {
        lcdlab_jit::enable();
        lab.compiler.compile(lab.settings(), move |outcome| {
            player.change(|engine| engine.take_compiled(settings, outcome));
        });
    });
}

/// If the compiler has failed, it is tried again.
pub fn restart(lab: &Lab) {
    let has_failed = lab.player.change(|engine| {
        engine.restart();
        engine.build.forget_failure()
    });
    if has_failed {
        compile(lab);
    }
}

/// Pauses at a moment, and shows `span` around it on the timeline.
pub fn show_on_the_timeline(lab: &Lab, at: Time, span: Option<Time>) {
    lab.player.change(|engine| engine.reveal(at, span));
    lab.show(Show::Timeline(true));
    dom::reveal(".timeline");
}

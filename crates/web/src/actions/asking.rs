//! Asks why something in the user's own design is as it is.

use std::rc::Rc;

use lcdlab_core::{Question, Subject};
use lcdlab_signal::Time;

use crate::lab::Lab;
use crate::model::shell::Show;

/// Any other design has no source to follow, so nothing is asked of it.
pub fn ask(lab: &Lab, subject: Subject, at: Time) {
    let latest = lab.player.engine().latest();
    if latest.board().is_some() {
        lab.show(Show::Question(Some(Rc::new(Question::new(subject, &latest, at)))));
    }
}

/// About the moment on show, which stays on show.
pub fn ask_now(lab: &Lab, subject: Subject) {
    lab.player.change(|engine| engine.pause());
    let now = lab.player.engine().now();
    ask(lab, subject, now);
}

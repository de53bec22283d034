//! The doors to code that the first load lacks.
//!
//! `cargo xtask build` moves whatever is reached only through [`with_details`] or [`with_circuit`] to a module of its
//! own, and `www/late.js` loads it. Any other build is whole, and its doors stand open.

use lcdlab_messages::text;
use wasm_bindgen_futures::spawn_local;

use crate::lab::Lab;
use crate::model::shell::Show;
use crate::{modules, words};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    /// The tabs, dialogs, findings and timeline.
    Details,
    /// The user's own design, and opening files.
    Circuit,
}

impl Part {
    fn modules(self) -> Vec<&'static str> {
        let catalogue = words::language().tag();
        match self {
            Self::Details => vec![catalogue, "details"],
            Self::Circuit => vec![catalogue, "details", "circuit"],
        }
    }

    pub fn is_loaded(self) -> bool {
        self.modules().into_iter().all(modules::is_loaded)
    }

    /// Has the page drawn again once it is there, or says why it is not.
    pub async fn load(self, lab: &Lab) -> Result<(), String> {
        if !self.is_loaded() {
            modules::load(&self.modules()).await?;
            lab.show(Show::Loaded);
        }
        Ok(())
    }
}

/// Does `work` if [`Part::Details`] is loaded.
pub fn with_details<T>(work: impl FnOnce() -> T) -> Option<T> {
    Part::Details.is_loaded().then(|| door_to_details(work))
}

/// Does `work` if [`Part::Circuit`] is loaded.
pub fn with_circuit<T>(work: impl FnOnce() -> T) -> Option<T> {
    Part::Circuit.is_loaded().then(|| door_to_circuit(work))
}

/// Does `work` as soon as [`Part::Circuit`] is loaded, or says why `subject` did not open.
pub fn open_with_circuit(lab: &Lab, subject: String, work: impl FnOnce(&Lab) + 'static) {
    let lab = lab.clone();
    spawn_local(async move {
        match Part::Circuit.load(&lab).await {
            Ok(()) => door_to_circuit(|| work(&lab)),
            Err(problem) => {
                lab.show(Show::Dialog(None));
                lab.complain(text!(DidNotOpen, name = subject, problem));
            }
        }
    });
}

// The build finds these two by name.
#[inline(never)]
fn door_to_details<T>(work: impl FnOnce() -> T) -> T {
    work()
}

#[inline(never)]
fn door_to_circuit<T>(work: impl FnOnce() -> T) -> T {
    work()
}

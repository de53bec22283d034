//! The words of the page. The first load has those of a run. The others are only needed for what a worker has
//! said, and each worker hands them over as it starts.

use std::sync::OnceLock;

use lcdlab_messages::{Catalogue, Interface};

static HANDED_OVER: OnceLock<String> = OnceLock::new();

pub fn words() -> Catalogue {
    match HANDED_OVER.get() {
        Some(templates) => Catalogue::from_templates(templates, Interface::Page),
        None => Catalogue::english_of_runs(Interface::Page),
    }
}

pub fn take_over(templates: String) {
    _ = HANDED_OVER.set(templates);
}

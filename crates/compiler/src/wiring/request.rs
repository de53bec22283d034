//! What wiring is asked for, and how it can fail.

use lcdlab_circuit::Diagnostic;
use lcdlab_controllers::Settings;
use lcdlab_engine::Place;

pub enum Unwired {
    Broken(Vec<Diagnostic>),
    /// With the ports to choose from.
    NoDisplay(Diagnostic, Vec<String>),
}

impl From<Diagnostic> for Unwired {
    fn from(error: Diagnostic) -> Self {
        Self::Broken(vec![error])
    }
}

/// What every step needs to know.
#[derive(Clone, Copy)]
pub(super) struct Request<'s> {
    pub(super) settings: &'s Settings,
    /// Where the top is declared.
    pub(super) top: Place,
}

use lcdlab_controllers::ScriptError;

/// Why a project could not be exported.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the messages say it")]
pub enum ExportError {
    #[error("the script has a mistake on {0}")]
    Script(#[from] ScriptError),
    #[error("the Nokia 5110 has no I2C backpack; use the plain Arduino sketch")]
    NoBackpack,
    #[error("the clock must be from 1 kHz to 1 GHz")]
    Clock,
}

use lcdlab_controllers::SettingError;

use crate::{MAX_BYTES, MAX_BYTES_WITH_SOURCES, VERSION};

/// Why a project file or link could not be opened.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the messages say it")]
pub enum ProjectError {
    #[error("the link is damaged or incomplete; ask for it again, and copy all of it")]
    DamagedLink,
    #[error("it was made by a newer lcdlab (format {0}; this one reads up to {VERSION})")]
    Newer(u64),
    #[error(
        "it holds more than the limit of {MAX_BYTES} bytes, or {MAX_BYTES_WITH_SOURCES} with source files"
    )]
    TooLarge,
    #[error("it is not an lcdlab project: {0}")]
    Malformed(String),
    #[error("there is no design called {name:?}; the designs are {known}")]
    UnknownDesign { name: String, known: String },
    #[error("{0}")]
    Sources(String),
    #[error(transparent)]
    Setting(#[from] SettingError),
}

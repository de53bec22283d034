use alloc::string::String;
use alloc::sync::Arc;

use crate::SourceKind;

const FORM_FEED: char = '\u{C}';

/// A source, an include, a memory file or a constraints file. Copies share their text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SourceFile {
    /// Its name, or its path, as it was given.
    pub name: Arc<str>,
    /// What it holds.
    pub text: Arc<str>,
}

impl SourceFile {
    /// The most files that one design may have.
    pub const MAX_COUNT: usize = 1000;
    /// The most text that they may hold together.
    pub const MAX_TOTAL_BYTES: usize = 4 << 20;

    /// A file. A form feed, which only separates pages, becomes a space.
    pub fn new(name: &str, text: &str) -> Self {
        let text = text.replace("\r\n", "\n").replace('\r', "\n").replace(FORM_FEED, " ");
        Self { name: name.replace(char::is_control, "?").into(), text: text.into() }
    }

    /// What its name says that it is for.
    pub fn kind(&self) -> SourceKind {
        SourceKind::of(&self.name)
    }

    /// The last part of a path from any system.
    pub fn base_name(path: &str) -> &str {
        path.rsplit(['/', '\\']).next().unwrap_or(path)
    }

    /// What follows the last dot of a path, in lower case.
    pub fn extension(path: &str) -> String {
        Self::base_name(path).rsplit_once('.').map_or("", |(_, extension)| extension).to_ascii_lowercase()
    }
}

//! The files of the user's own design.

use alloc::format;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;

const SEPARATOR: char = '\u{C}';
const MAX_NAME_BYTES: usize = 1024;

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
        let text = text.replace("\r\n", "\n").replace('\r', "\n").replace(SEPARATOR, " ");
        Self { name: name.replace(char::is_control, "?").into(), text: text.into() }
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

pub(crate) fn check(files: &[SourceFile]) -> Result<(), String> {
    let bytes: usize = files.iter().map(|file| file.text.len()).sum();
    if files.len() > SourceFile::MAX_COUNT {
        Err(format!("there are {} files, and the limit is {}", files.len(), SourceFile::MAX_COUNT))
    } else if bytes > SourceFile::MAX_TOTAL_BYTES {
        Err(format!(
            "the files hold {bytes} bytes, and the limit is {} MiB",
            SourceFile::MAX_TOTAL_BYTES >> 20
        ))
    } else if files.iter().any(|file| file.name.is_empty() || file.name.len() > MAX_NAME_BYTES) {
        Err(format!("a file's name must have from 1 to {MAX_NAME_BYTES} bytes"))
    } else {
        Ok(())
    }
}

pub(crate) fn parse(text: &str) -> Result<Vec<SourceFile>, String> {
    let mut sections = text.split(SEPARATOR);
    if sections.next().is_some_and(|before| !before.is_empty()) {
        return Err("expected files, each with a name and its lines".into());
    }
    let file = |section: &str| {
        let (name, text) = section.split_once('\n').unwrap_or((section, ""));
        SourceFile::new(name, text)
    };
    let files: Vec<SourceFile> = sections.map(file).collect();
    check(&files).map(|()| files)
}

pub(crate) fn write(files: &[SourceFile]) -> String {
    files.iter().map(|file| format!("{SEPARATOR}{}\n{}", file.name, file.text)).collect()
}

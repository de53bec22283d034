//! The files of the user's own design, as the value of a setting.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use lcdlab_source::SourceFile;

/// No file's text has a form feed.
const SEPARATOR: char = '\u{C}';
const MAX_NAME_BYTES: usize = 1024;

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

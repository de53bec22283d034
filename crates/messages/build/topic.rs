//! Reads the files of one language.

use std::error::Error;
use std::fs;
use std::path::Path;

use crate::entry::{self, Entry};

/// Who needs a file's English.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Group {
    /// Whatever words a `Message`.
    Messages,
    /// The page, from its first screen on.
    Labels,
    /// Only a translation, since the crates hold that text themselves.
    Phrases,
}

/// One file of the catalogue.
pub struct Topic {
    pub name: String,
    pub group: Group,
    pub entries: Vec<Entry>,
}

pub fn read_all(language: &str) -> Result<Vec<Topic>, Box<dyn Error>> {
    println!("cargo::rerun-if-changed={language}");
    let mut topics = Vec::new();
    for (folder, group) in [("labels", Group::Labels), ("", Group::Messages), ("phrases", Group::Phrases)] {
        let Ok(files) = fs::read_dir(Path::new(language).join(folder)) else { continue };
        let mut paths = files.map(|file| Ok(file?.path())).collect::<std::io::Result<Vec<_>>>()?;
        paths.retain(|path| path.extension().is_some_and(|extension| extension == "ftl"));
        paths.sort();
        for path in paths {
            let entries = entry::read_all(&fs::read_to_string(&path)?)
                .map_err(|problem| format!("{}: {problem}", path.display()))?;
            let name = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
            topics.push(Topic { name, group, entries });
        }
    }
    Ok(topics)
}

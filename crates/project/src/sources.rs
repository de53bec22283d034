//! Picks a design's files out of whatever was handed over: loose files, a folder or a zip.

use std::collections::HashSet;

use lcdlab_formats::decode_text;
use lcdlab_source::{SourceFile, SourceKind};

use crate::{ProjectError, zip};

/// What Quartus, Vivado and archivers leave beside a project, often with copies of its sources.
const GENERATED_FOLDERS: &[&str] = &["db", "incremental_db", "output_files", "__macosx", "_xmsgs", "netgen"];
const GENERATED_ENDINGS: &[&str] = &["git", "xil", "cache", "runs", "sim", "ip_user_files"];
/// The most that is read before it is known which files are asked for.
pub(crate) const MAX_READ_BYTES: usize = 64 << 20;

/// Whether a file's name says that it is source code to run.
pub fn is_hdl(path: &str) -> bool {
    SourceKind::of(path).is_hdl()
}

/// Collects the files of a design.
#[derive(Debug, Default)]
pub struct Gathering {
    /// Each with whether to keep it even if no source mentions it.
    files: Vec<(SourceFile, bool)>,
    bytes: usize,
}

impl Gathering {
    /// Whether a file of `size` bytes, at `path` within a folder, is worth reading.
    pub fn wants(path: &str, size: u64) -> bool {
        let is_generated = |folder: &str| {
            GENERATED_FOLDERS.contains(&folder.to_ascii_lowercase().as_str())
                || GENERATED_ENDINGS.contains(&SourceFile::extension(folder).as_str())
        };
        let is_useful = match SourceKind::of(path) {
            SourceKind::Data => size <= SourceFile::MAX_TOTAL_BYTES as u64,
            kind => kind.is_hdl() || kind == SourceKind::Constraints,
        };
        is_useful && !path.rsplit(['/', '\\']).skip(1).any(is_generated)
    }

    /// Whether a file's name or its start says that it is a zip.
    pub fn is_a_zip(name: &str, bytes: &[u8]) -> bool {
        bytes.starts_with(b"PK\x03\x04") || SourceFile::extension(name) == "zip"
    }

    /// Adds a file that was named by itself. A zip adds what it holds.
    pub fn add(&mut self, name: &str, bytes: &[u8]) -> Result<(), ProjectError> {
        if Self::is_a_zip(name, bytes) {
            return self.add_zip(name, bytes);
        }
        self.add_loose(name, bytes)
    }

    /// The same for one that is known to be no zip. A program that calls only this is smaller.
    pub fn add_loose(&mut self, name: &str, bytes: &[u8]) -> Result<(), ProjectError> {
        self.push(name, bytes, true)
    }

    /// Adds a file that was found in a folder.
    pub fn add_found(&mut self, path: &str, bytes: &[u8]) -> Result<(), ProjectError> {
        self.push(path, bytes, SourceKind::of(path) != SourceKind::Data)
    }

    /// Whether there is any source code so far.
    pub fn has_hdl(&self) -> bool {
        self.files.iter().any(|(file, _)| is_hdl(&file.name))
    }

    /// The files, without the data files of a folder that no source mentions.
    pub fn finish(self) -> Vec<SourceFile> {
        let sources = self.files.iter().filter(|(file, _)| is_hdl(&file.name) || file.text.contains('`'));
        let pieces = sources.flat_map(|(file, _)| file.text.split('"')).filter(|piece| piece.len() < 1024);
        // Leaving out the letters that are not ASCII ignores their case too.
        let key = |path: &str| {
            SourceFile::base_name(path).to_ascii_lowercase().replace(|it: char| !it.is_ascii(), "")
        };
        let quoted: HashSet<String> = pieces.map(key).collect();
        let is_mentioned = |file: &SourceFile| quoted.contains(&key(&file.name));
        let kept = self.files.into_iter().filter(|(file, is_wanted)| *is_wanted || is_mentioned(file));
        kept.map(|(file, _)| file).collect()
    }

    fn push(&mut self, name: &str, bytes: &[u8], is_wanted: bool) -> Result<(), ProjectError> {
        self.bytes += bytes.len();
        if self.bytes > MAX_READ_BYTES {
            let limit = MAX_READ_BYTES >> 20;
            return Err(ProjectError::Sources(format!(
                "with {name}, the files pass the limit of {limit} MiB"
            )));
        }
        let file = SourceFile::new(name, &decode_text(bytes));
        self.files.retain(|(other, _)| other.name != file.name);
        self.files.push((file, is_wanted));
        if self.files.len() > 4 * SourceFile::MAX_COUNT {
            return Err(ProjectError::Sources(format!("the limit is {} files", SourceFile::MAX_COUNT)));
        }
        Ok(())
    }

    fn add_zip(&mut self, name: &str, zip: &[u8]) -> Result<(), ProjectError> {
        zip::for_each_file(name, zip, &Self::wants, MAX_READ_BYTES, &mut |path, bytes| {
            self.add_found(path, &bytes?)
        })
    }
}

//! Picks a design's files out of whatever was handed over: loose files, a folder or a zip.

use std::collections::HashSet;

use lcdlab_formats::decode_text;
use lcdlab_source::{Encoding, LineEnd, SourceFile, SourceKind};

use crate::{ProjectError, zip};

/// What Quartus, Vivado and archivers leave beside a project, often with copies of its sources.
const GENERATED_FOLDERS: &[&str] = &["db", "incremental_db", "output_files", "__macosx", "_xmsgs", "netgen"];
const GENERATED_ENDINGS: &[&str] = &["git", "xil", "cache", "runs", "sim", "ip_user_files"];
/// Vivado's models of a block for simulators, which are huge, and its empty shell for one.
const GENERATED_STEMS: &[&str] = &["_sim_netlist", "_rfs", "_stub"];
/// A test bench names these, but only to write them.
const OUTPUT_ENDINGS: &[&str] = &["vcd", "fst", "ghw", "lxt", "log", "zip"];
/// The most that is read before it is known which files are asked for.
pub(crate) const MAX_READ_BYTES: usize = 64 << 20;
/// A file that is larger holds too much text, even in UTF-16 with two characters at the end of each line.
pub(crate) const MAX_SOURCE_BYTES: usize = 3 * SourceFile::MAX_TOTAL_BYTES;

/// Nobody writes as much by hand, so one that its project does not list is a tool's.
const LARGE_SOURCE_BYTES: u64 = 1 << 20;

/// Whether a file's name says that it is source code to run.
pub fn is_hdl(path: &str) -> bool {
    SourceKind::of(path).is_hdl()
}

/// For a source that an editor or a mail program has put `.txt` after, what to do about it.
pub fn misnamed_source(path: &str) -> Option<String> {
    let name = SourceFile::base_name(path);
    let (meant, _) =
        name.rsplit_once('.').filter(|(stem, ending)| ending.eq_ignore_ascii_case("txt") && is_hdl(stem))?;
    Some(format!("its name ends in .txt, so it is not taken for Verilog or VHDL; rename it to {meant}"))
}

pub(crate) fn is_generated(path: &str) -> bool {
    let is_generated_folder = |folder: &str| {
        GENERATED_FOLDERS.contains(&folder.to_ascii_lowercase().as_str())
            || GENERATED_ENDINGS.contains(&SourceFile::extension(folder).as_str())
    };
    let stem = path.rsplit_once('.').map_or(path, |(stem, _)| stem);
    path.rsplit(['/', '\\']).skip(1).any(is_generated_folder)
        || is_hdl(path) && path.contains("ip") && GENERATED_STEMS.iter().any(|ending| stem.ends_with(ending))
}

/// Whether a file counts even if no source names it.
fn counts_by_itself(path: &str) -> bool {
    let kind = SourceKind::of(path);
    kind.is_hdl()
        || matches!(kind, SourceKind::Constraints | SourceKind::ToolProject)
        || misnamed_source(path).is_some()
}

/// Collects the files of a design.
#[derive(Debug, Default)]
pub struct Gathering {
    /// Each with whether to keep it even if no source mentions it.
    files: Vec<(SourceFile, bool)>,
    bytes: usize,
}

impl Gathering {
    /// So much of a file that was found in a folder is enough to tell that it is over the limit.
    pub const BYTES_TO_READ: usize = MAX_SOURCE_BYTES + 1;

    /// Whether a file of `size` bytes, at `path` within a folder, may be worth reading, going by its name alone.
    pub fn wants(path: &str, size: u64) -> bool {
        let is_data = SourceKind::of(path) == SourceKind::Data && size <= SourceFile::MAX_TOTAL_BYTES as u64;
        (is_data || counts_by_itself(path)) && !is_generated(path)
    }

    /// Takes the files to read next out of a list of paths within a folder: the makers' project files, then the sources, and
    /// once those have been added, whatever they name. Ask until it gives none.
    pub fn take_wanted<T>(&self, unread: &mut Vec<(String, T)>) -> Vec<(String, T)> {
        let named = self.named_files();
        let is_named = |path: &str| {
            named.contains(&key_of(path)) && !OUTPUT_ENDINGS.contains(&SourceFile::extension(path).as_str())
        };
        unread.retain(|(path, _)| !is_generated(path));
        let projects: Vec<_> =
            unread.extract_if(.., |(path, _)| SourceKind::of(path) == SourceKind::ToolProject).collect();
        if !projects.is_empty() {
            return projects;
        }
        let sources = self.files.len() + unread.iter().filter(|(path, _)| is_hdl(path)).count();
        if sources > SourceFile::MAX_COUNT {
            let is_wanted = |path: &str| counts_by_itself(path) && !self.is_unlisted(path) || is_named(path);
            return unread.extract_if(.., |(path, _)| is_wanted(path)).collect();
        }
        unread.extract_if(.., |(path, _)| counts_by_itself(path) || is_named(path)).collect()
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

    /// Adds a file that was found in a folder. Data that no design could hold is left out.
    pub fn add_found(&mut self, path: &str, bytes: &[u8]) -> Result<(), ProjectError> {
        if self.is_large_and_unrelated(path, bytes.len() as u64) {
            return Ok(());
        }
        self.push(path, bytes, counts_by_itself(path))
    }

    fn is_large_and_unrelated(&self, path: &str, size: u64) -> bool {
        size > SourceFile::MAX_TOTAL_BYTES as u64 && !counts_by_itself(path)
            || size > LARGE_SOURCE_BYTES && self.is_unlisted(path)
    }

    /// Whether it is a source, and there are makers' project files of which none mentions it.
    fn is_unlisted(&self, path: &str) -> bool {
        let files = self.files.iter().map(|(file, _)| file);
        let mut projects = files.filter(|file| file.kind() == SourceKind::ToolProject).peekable();
        is_hdl(path)
            && projects.peek().is_some()
            && projects.all(|project| !project.text.contains(SourceFile::base_name(path)))
    }

    /// Whether there is any source code so far.
    pub fn has_hdl(&self) -> bool {
        self.files.iter().any(|(file, _)| is_hdl(&file.name))
    }

    /// The files, without the data files of a folder that no source mentions.
    pub fn finish(self) -> Vec<SourceFile> {
        let named = self.named_files();
        let kept = self
            .files
            .into_iter()
            .filter(|(file, is_wanted)| *is_wanted || named.contains(&key_of(&file.name)));
        let (projects, others): (Vec<_>, Vec<_>) =
            kept.map(|(file, _)| file).partition(|file| file.kind() == SourceKind::ToolProject);
        [others, projects].concat()
    }

    /// The key of each text in quotes that could be a file's name.
    fn named_files(&self) -> HashSet<String> {
        let is_source = |file: &&SourceFile| {
            is_hdl(&file.name) || misnamed_source(&file.name).is_some() || file.text.contains('`')
        };
        let lines =
            self.files.iter().map(|(file, _)| file).filter(is_source).flat_map(|file| file.text.lines());
        let quoted =
            lines.flat_map(|line| line.split('"').skip(1)).filter(|piece| (1..1024).contains(&piece.len()));
        quoted.map(key_of).collect()
    }

    fn push(&mut self, name: &str, bytes: &[u8], is_wanted: bool) -> Result<(), ProjectError> {
        let too_large = |limit: usize| {
            Err(ProjectError::Sources(format!(
                "with {name}, the files pass the limit of {} MiB",
                limit >> 20
            )))
        };
        self.bytes += bytes.len();
        if bytes.len() > MAX_SOURCE_BYTES {
            return too_large(SourceFile::MAX_TOTAL_BYTES);
        } else if self.bytes > MAX_READ_BYTES {
            return too_large(MAX_READ_BYTES);
        }
        let mut file = SourceFile::new(name, &decode_text(bytes));
        file.encoding = Encoding::of(bytes);
        file.line_end = LineEnd::of(bytes);
        self.files.retain(|(other, _)| other.name != file.name);
        self.files.push((file, is_wanted));
        let kept_bytes: usize =
            self.files.iter().filter(|(_, is_wanted)| *is_wanted).map(|(file, _)| file.text.len()).sum();
        if kept_bytes > SourceFile::MAX_TOTAL_BYTES {
            return too_large(SourceFile::MAX_TOTAL_BYTES);
        } else if self.files.len() > 4 * SourceFile::MAX_COUNT {
            return Err(ProjectError::Sources(format!("the limit is {} files", SourceFile::MAX_COUNT)));
        }
        Ok(())
    }

    fn add_zip(&mut self, name: &str, zip: &[u8]) -> Result<(), ProjectError> {
        let mut unread = zip::listing(name, zip)?;
        loop {
            let mut wanted = self.take_wanted(&mut unread);
            wanted.retain(|(path, size)| !self.is_large_and_unrelated(path, *size));
            let wanted: HashSet<String> = wanted.into_iter().map(|(path, _)| path).collect();
            if wanted.is_empty() {
                return Ok(());
            }
            zip::for_each_file(
                name,
                zip,
                &|path, _| wanted.contains(path),
                &|_| MAX_SOURCE_BYTES,
                &mut |path, bytes| self.add_found(path, &bytes?),
            )?;
        }
    }
}

fn key_of(path: &str) -> String {
    SourceFile::plain_letters(SourceFile::base_name(path))
}

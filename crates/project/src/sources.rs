//! Picks a design's files out of whatever was handed over: loose files, a folder or a zip.

use std::collections::BTreeSet;
use std::io::Read;

use flate2::read::DeflateDecoder;
use lcdlab_controllers::SourceFile;
use lcdlab_formats::decode_text;
use rawzip::{CompressionMethod, ZipArchive};

use crate::ProjectError;

const HDL: &[&str] = &["v", "sv", "vh", "svh", "vlg", "verilog", "vhd", "vhdl"];
const CONSTRAINTS: &[&str] = &["sdc", "xdc", "ucf", "lpf", "pcf"];
const DATA: &[&str] = &[
    "inc", "h", "svi", "mem", "hex", "txt", "dat", "data", "bin", "rom", "list", "mif", "coe", "init", "vmem",
];
/// What Quartus, Vivado and archivers leave beside a project, often with copies of its sources.
const GENERATED_FOLDERS: &[&str] = &["db", "incremental_db", "output_files", "__macosx", "_xmsgs", "netgen"];
const GENERATED_ENDINGS: &[&str] = &["git", "xil", "cache", "runs", "sim", "ip_user_files"];
/// The most that is read before it is known which files are asked for.
const MAX_READ_BYTES: usize = 64 << 20;

/// Whether a file's name says that it is source code to run.
pub fn is_hdl(path: &str) -> bool {
    HDL.contains(&SourceFile::extension(path).as_str())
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
        let extension = SourceFile::extension(path);
        let is_small_data = DATA.contains(&extension.as_str()) && size <= SourceFile::MAX_TOTAL_BYTES as u64;
        (is_hdl(path) || CONSTRAINTS.contains(&extension.as_str()) || is_small_data)
            && !path.rsplit(['/', '\\']).skip(1).any(is_generated)
    }

    /// Adds a file that was named by itself. A zip adds what it holds.
    pub fn add(&mut self, name: &str, bytes: &[u8]) -> Result<(), ProjectError> {
        if bytes.starts_with(b"PK\x03\x04") || SourceFile::extension(name) == "zip" {
            return self.add_zip(name, bytes);
        }
        self.push(name, bytes, true)
    }

    /// Adds a file that was found in a folder.
    pub fn add_found(&mut self, path: &str, bytes: &[u8]) -> Result<(), ProjectError> {
        self.push(path, bytes, !DATA.contains(&SourceFile::extension(path).as_str()))
    }

    /// Whether there is any source code so far.
    pub fn has_hdl(&self) -> bool {
        self.files.iter().any(|(file, _)| is_hdl(&file.name))
    }

    /// The files, without the data files of a folder that no source mentions.
    pub fn finish(self) -> Vec<SourceFile> {
        let sources = self.files.iter().filter(|(file, _)| is_hdl(&file.name) || file.text.contains('`'));
        let quoted: BTreeSet<String> = sources
            .flat_map(|(file, _)| file.text.split('"'))
            .filter(|piece| piece.len() < 1024)
            .map(|piece| SourceFile::base_name(piece).to_lowercase())
            .collect();
        let is_mentioned =
            |file: &SourceFile| quoted.contains(&SourceFile::base_name(&file.name).to_lowercase());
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
        let damaged = |cause: &dyn std::fmt::Display| {
            ProjectError::Sources(format!("{name} is a damaged zip: {cause}"))
        };
        let archive = ZipArchive::from_slice(zip).map_err(|error| damaged(&error))?;
        let mut entries = archive.entries();
        while let Some(header) = entries.next_entry().map_err(|error| damaged(&error))? {
            let path = decode_text(header.file_path().as_ref());
            if !Self::wants(&path, header.uncompressed_size_hint()) {
                continue;
            }
            let entry = archive.get_entry(header.wayfinder()).map_err(|error| damaged(&error))?;
            let unpacked: Box<dyn Read> = match header.compression_method() {
                CompressionMethod::DEFLATE => Box::new(DeflateDecoder::new(entry.data())),
                CompressionMethod::STORE => Box::new(entry.data()),
                _ => return Err(damaged(&format_args!("{path} is packed by a method other than deflate"))),
            };
            let mut bytes = Vec::new();
            let mut checked = entry.verifying_reader(unpacked).take((MAX_READ_BYTES - self.bytes) as u64 + 1);
            checked.read_to_end(&mut bytes).map_err(|error| damaged(&format_args!("{path}: {error}")))?;
            self.add_found(&path, &bytes)?;
        }
        Ok(())
    }
}

//! Reads the files of a zip, one at a time.

use std::cell::RefCell;
use std::fmt::Display;
use std::io::Read;

use flate2::read::DeflateDecoder;
use lcdlab_formats::decode_text;
use rawzip::{CompressionMethod, ZipArchive};

use crate::ProjectError;

type Take<'a> = &'a mut dyn FnMut(&str, Result<Vec<u8>, ProjectError>) -> Result<(), ProjectError>;

/// The path and the size of each file.
pub(crate) fn listing(name: &str, zip: &[u8]) -> Result<Vec<(String, u64)>, ProjectError> {
    let mut all = entries(name, zip)?;
    all.retain(|(path, _)| !path.ends_with('/'));
    Ok(all)
}

/// The same with the folders, whose paths end in `/`.
pub(crate) fn entries(name: &str, zip: &[u8]) -> Result<Vec<(String, u64)>, ProjectError> {
    let all = RefCell::new(Vec::new());
    let note = |path: &str, size| {
        all.borrow_mut().push((path.to_owned(), size));
        false
    };
    for_each_file(name, zip, &note, &|_| 0, &mut |_, _| Ok(()))?;
    Ok(all.into_inner())
}

/// Hands each file that `wants` to `take`, by its path and size. Of a file, one byte more than `most_bytes` is read at most.
pub(crate) fn for_each_file(
    name: &str,
    zip: &[u8],
    wants: &dyn Fn(&str, u64) -> bool,
    most_bytes: &dyn Fn(&str) -> usize,
    take: Take,
) -> Result<(), ProjectError> {
    let damaged = |cause: &dyn Display| ProjectError::Sources(format!("{name} is a damaged zip: {cause}"));
    let archive = ZipArchive::from_slice(zip).map_err(|error| damaged(&error))?;
    let mut entries = archive.entries();
    while let Some(header) = entries.next_entry().map_err(|error| damaged(&error))? {
        let path = decode_text(header.file_path().as_ref());
        if !wants(&path, header.uncompressed_size_hint()) {
            continue;
        }
        let unpack = || {
            if header.flags().is_encrypted() {
                return Err(ProjectError::Sources(format!(
                    "{name} has a password; unpack it first, or zip it without one"
                )));
            }
            let entry = archive.get_entry(header.wayfinder()).map_err(|error| damaged(&error))?;
            let unpacked: Box<dyn Read> = match header.compression_method() {
                CompressionMethod::DEFLATE => Box::new(DeflateDecoder::new(entry.data())),
                CompressionMethod::STORE => Box::new(entry.data()),
                _ => return Err(damaged(&format_args!("{path} is packed by a method other than deflate"))),
            };
            let mut bytes = Vec::new();
            let mut checked = entry.verifying_reader(unpacked).take(most_bytes(&path) as u64 + 1);
            checked.read_to_end(&mut bytes).map_err(|error| damaged(&format_args!("{path}: {error}")))?;
            Ok(bytes)
        };
        take(&path, unpack())?;
    }
    Ok(())
}

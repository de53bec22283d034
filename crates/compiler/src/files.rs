//! Finds a file that a source asks for. Nothing but the given files is ever read.

use std::cmp::Reverse;

use lcdlab_messages::{Message, message};
use lcdlab_source::{SourceFile, SourceRange};

/// The position of the file with the base name of `path`. Of several, the nearest to the asker wins.
pub fn find(files: &[SourceFile], path: &str, asker: SourceRange) -> Result<usize, Message> {
    let wanted = SourceFile::base_name(path);
    let named =
        (0..files.len()).filter(|&it| SourceFile::base_name(&files[it].name).eq_ignore_ascii_case(wanted));
    let rank =
        |&index: &usize| (files[index].name.ends_with(wanted), nearness(files, index as u32, asker.file));
    named
        .rev()
        .max_by_key(rank)
        .ok_or_else(|| message!(FileMissing, file = wanted).at(asker).with_help(message!(AddTheFile)))
}

/// How much of their paths two files share.
pub fn nearness(files: &[SourceFile], a: u32, b: u32) -> usize {
    let parts = |index: u32| files.get(index as usize).map_or("", |file| &file.name).split(['/', '\\']);
    parts(a).zip(parts(b)).take_while(|(a, b)| a == b).count()
}

/// How much the unit `name` in a file is to be preferred to its namesakes, whatever the order of the files.
pub fn standing<'a>(
    files: &'a [SourceFile],
    file: u32,
    name: &str,
) -> (bool, bool, Reverse<(usize, &'a str)>) {
    let path: &str = files.get(file as usize).map_or("", |file| &file.name);
    let is_spare =
        |word: &str| ["old", "copy", "bak", "backup"].iter().any(|it| word.eq_ignore_ascii_case(it));
    let is_current = !path.split(|it: char| !it.is_alphabetic()).any(is_spare);
    let is_in_own_file =
        SourceFile::base_name(path).split('.').next().is_some_and(|stem| stem.eq_ignore_ascii_case(name));
    (is_current, is_in_own_file, Reverse((path.len(), path)))
}

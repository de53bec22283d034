//! Finds a file that a source asks for. Nothing but the given files is ever read.

use std::cmp::Reverse;

use lcdlab_messages::{Message, message};
use lcdlab_source::{SourceFile, SourceRange};

/// The position of the file with the base name of `path`. Of several, the one whose folders fit best wins, and then
/// the nearest to the asker.
pub fn find(files: &[SourceFile], path: &str, asker: SourceRange) -> Result<usize, Message> {
    let wanted = SourceFile::base_name(path);
    let beside_asker = path_from(name_of(files, asker.file), path);
    let rank = |&index: &usize| {
        let name = &files[index].name;
        (
            path_from("", name) == beside_asker,
            shared_ending(name, path),
            name.ends_with(wanted),
            is_current(name),
            nearness(files, index as u32, asker.file),
            Reverse(parts(name).count()),
        )
    };
    namesakes(files, path)
        .rev()
        .max_by_key(rank)
        .ok_or_else(|| message!(FileMissing, file = wanted).at(asker).with_help(message!(AddTheFile)))
}

/// Says so if `path` fits a different file as well as it fits the one that was `found`.
pub fn rival_of(files: &[SourceFile], path: &str, found: usize) -> Option<Message> {
    let own = &files[found];
    let is_a_rival = |other: &&SourceFile| {
        other.text != own.text && shared_ending(&other.name, path) >= shared_ending(&own.name, path)
    };
    let rival = namesakes(files, path).map(|index| &files[index]).find(is_a_rival)?;
    Some(message!(DuplicateFile, file = &*own.name, other = &*rival.name))
}

fn namesakes(files: &[SourceFile], path: &str) -> impl DoubleEndedIterator<Item = usize> {
    let wanted = SourceFile::base_name(path);
    (0..files.len())
        .filter(move |&it| SourceFile::is_same_name(SourceFile::base_name(&files[it].name), wanted))
}

pub fn name_of(files: &[SourceFile], file: u32) -> &str {
    files.get(file as usize).map_or("", |file| &file.name)
}

fn parts(path: &str) -> impl DoubleEndedIterator<Item = &str> {
    path.split(['/', '\\']).filter(|part| !matches!(*part, "" | "."))
}

/// The parts of `path`, taken from the folder of `file`.
fn path_from<'a>(file: &'a str, path: &'a str) -> Vec<&'a str> {
    let mut all: Vec<&str> = parts(file).collect();
    all.pop();
    for part in parts(path) {
        if part != ".." || all.pop_if(|folder| *folder != "..").is_none() {
            all.push(part);
        }
    }
    all
}

/// How many parts two paths share at their ends.
pub fn shared_ending(a: &str, b: &str) -> usize {
    parts(a).rev().zip(parts(b).rev()).take_while(|(a, b)| SourceFile::is_same_name(a, b)).count()
}

/// Whether `piece` is the end of `path`, or some folders in it.
pub fn is_part_of(piece: &str, path: &str) -> bool {
    let (piece, path): (Vec<&str>, Vec<&str>) = (parts(piece).collect(), parts(path).collect());
    !piece.is_empty() && path.windows(piece.len()).any(|run| run == piece)
}

/// How much of their paths two files share.
pub fn nearness(files: &[SourceFile], a: u32, b: u32) -> usize {
    parts(name_of(files, a)).zip(parts(name_of(files, b))).take_while(|(a, b)| a == b).count()
}

/// Whether nothing in a path says that it is a spare copy.
pub fn is_current(path: &str) -> bool {
    let is_spare =
        |word: &str| ["old", "copy", "bak", "backup"].iter().any(|it| word.eq_ignore_ascii_case(it));
    !path.split(|it: char| !it.is_alphabetic()).any(is_spare)
}

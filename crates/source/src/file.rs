use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::ops::RangeInclusive;

use crate::{Encoding, LineEnd, SourceKind};

const FORM_FEED: char = '\u{C}';
const COMBINING_ACCENTS: RangeInclusive<char> = '\u{300}'..='\u{36F}';

/// An accent, a piece of a Hangul syllable, or the voicing mark of a kana.
fn is_part_of_a_letter(character: char) -> bool {
    COMBINING_ACCENTS.contains(&character)
        || matches!(character, '\u{1100}'..='\u{11FF}' | '\u{3099}' | '\u{309A}')
}

/// A source, an include, a memory file or a constraints file. Copies share their text.
#[derive(Clone, Debug, Eq)]
#[non_exhaustive]
pub struct SourceFile {
    /// Its name, or its path, as it was given.
    pub name: Arc<str>,
    /// What it holds.
    pub text: Arc<str>,
    /// The encoding that it came in.
    pub encoding: Encoding,
    /// What ended its lines. In `text` that is always a line feed.
    pub line_end: LineEnd,
}

/// A file is the same however it was stored.
impl PartialEq for SourceFile {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name && self.text == other.text
    }
}

impl SourceFile {
    /// The most files that one design may have.
    pub const MAX_COUNT: usize = 1000;
    /// The most text that they may hold together.
    pub const MAX_TOTAL_BYTES: usize = 4 << 20;

    /// A file. A form feed, which only separates pages, becomes a space.
    pub fn new(name: &str, text: &str) -> Self {
        let text = text.replace("\r\n", "\n").replace('\r', "\n").replace(FORM_FEED, " ");
        Self {
            name: name.replace(char::is_control, "?").into(),
            text: text.into(),
            encoding: Encoding::Utf8,
            line_end: LineEnd::Lf,
        }
    }

    /// The same file, stored in the same way, with another name or text.
    pub fn changed_to(&self, name: &str, text: &str) -> Self {
        Self { encoding: self.encoding, line_end: self.line_end, ..Self::new(name, text) }
    }

    /// Its text in its own encoding, with its own line ends.
    pub fn to_bytes(&self) -> Vec<u8> {
        self.encoding.encode(&self.text.replace('\n', self.line_end.text()))
    }

    /// What its name says that it is for.
    pub fn kind(&self) -> SourceKind {
        SourceKind::of(&self.name)
    }

    /// The last part of a path from any system.
    pub fn base_name(path: &str) -> &str {
        path.rsplit(['/', '\\']).next().unwrap_or(path)
    }

    /// Whether two names are one, in any letter case, and though macOS has split the accents off the letters of either.
    pub fn is_same_name(a: &str, b: &str) -> bool {
        if a.is_ascii() || b.is_ascii() {
            return a.eq_ignore_ascii_case(b);
        }
        let is_split = |name: &str| name.chars().any(is_part_of_a_letter);
        let lower = |name: &str| name.chars().flat_map(char::to_lowercase).collect::<String>();
        lower(a) == lower(b) || is_split(a) != is_split(b) && Self::plain_letters(a) == Self::plain_letters(b)
    }

    /// The ASCII of a name in lower case, without letters that have accents. Names that are the same share it.
    pub fn plain_letters(name: &str) -> String {
        let mut plain = String::new();
        let mut follows_ascii = false;
        for character in name.chars() {
            if character.is_ascii() {
                plain.push(character.to_ascii_lowercase());
            } else if follows_ascii && COMBINING_ACCENTS.contains(&character) {
                plain.pop();
            }
            follows_ascii = character.is_ascii();
        }
        plain
    }

    /// What follows the last dot of a path, in lower case.
    pub fn extension(path: &str) -> String {
        Self::base_name(path).rsplit_once('.').map_or("", |(_, extension)| extension).to_ascii_lowercase()
    }
}

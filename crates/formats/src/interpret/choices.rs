//! What the user can decide.

use super::packing::Packing;
use crate::Kind;

/// What the user has decided. Whatever is left open is guessed.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Choices {
    /// What to read the table as.
    pub kind: Option<Kind>,
    /// Which table, by its index among [`crate::Source::table_names`].
    pub table: Option<usize>,
    /// How a message's commands are told from its characters.
    pub rs: Option<RsRule>,
    /// How a bitmap's dots are packed into bytes.
    pub packing: Option<Packing>,
    /// A bitmap's width and height, or `(5, 10)` for glyphs in the tall font.
    pub size: Option<(usize, usize)>,
    /// The ROM that typed characters are looked up in.
    pub rom: lcdlab_hd44780::Rom,
}

/// How commands are told from characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RsRule {
    /// RS is the top bit: bit 8, or bit 9 where R/W lies between.
    TopBit,
    /// Set-up bytes at the start, and row addresses, are commands.
    Guess,
    /// Every entry is a character.
    AllText,
}

impl RsRule {
    /// Every rule, with the name used in flags.
    pub const ALL: &[(&str, Self)] =
        &[("top-bit", Self::TopBit), ("guess", Self::Guess), ("text", Self::AllText)];
}

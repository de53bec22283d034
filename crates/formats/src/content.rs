use lcdlab_content::Picture;
use lcdlab_signal::Word;

/// What a table can be read as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// CGRAM glyphs.
    Glyphs,
    /// Commands and characters for an HD44780.
    Message,
    /// A picture for a PCD8544.
    Bitmap,
}

impl Kind {
    /// Every kind.
    pub const ALL: [Self; 3] = [Self::Glyphs, Self::Message, Self::Bitmap];

    /// The name used in flags and JSON.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Glyphs => "glyphs",
            Self::Message => "message",
            Self::Bitmap => "bitmap",
        }
    }
}

/// What a table holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Content {
    /// Glyphs of 8 rows each, or of 11 for the 5x10 font.
    Glyphs(Vec<Vec<u8>>),
    /// The entries of a ROM.
    Message(Vec<Word>),
    /// A picture.
    Bitmap(Picture),
}

impl Content {
    /// Which kind it is.
    pub const fn kind(&self) -> Kind {
        match self {
            Self::Glyphs(_) => Kind::Glyphs,
            Self::Message(_) => Kind::Message,
            Self::Bitmap(_) => Kind::Bitmap,
        }
    }
}

//! Reads tables out of source code.

use lcdlab_content::Picture;
use lcdlab_formats::{Choices, Content, Kind, Packing, RsRule, Source};
use lcdlab_hd44780::Rom;
use lcdlab_signal::Word;
use serde::{Deserialize, Serialize};

use lcdlab_messages::Message;

/// [`Choices`], each by its position in its list.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Chosen {
    pub kind: Option<usize>,
    pub table: Option<usize>,
    pub rs: Option<usize>,
    pub packing: Option<usize>,
    pub size: Option<(usize, usize)>,
}

#[derive(Serialize, Deserialize)]
pub struct Request {
    pub code: String,
    pub chosen: Chosen,
    pub is_rom_a02: bool,
}

#[derive(Serialize, Deserialize)]
pub struct Answer {
    /// Their names. There are none if the code could not be read at all.
    pub tables: Vec<String>,
    /// With a sentence for each guess.
    pub read: Result<(Table, Vec<Message>), Message>,
}

#[derive(Serialize, Deserialize)]
pub enum Table {
    Glyphs(Vec<Vec<u8>>),
    Message(Vec<u16>),
    Bitmap(usize, usize, Vec<u8>),
}

impl Table {
    fn of(content: Content) -> Self {
        match content {
            Content::Glyphs(glyphs) => Self::Glyphs(glyphs),
            Content::Message(words) => Self::Message(words.into_iter().map(Word::bits).collect()),
            Content::Bitmap(picture) => Self::Bitmap(picture.width(), picture.height(), picture.banks()),
        }
    }

    pub fn content(&self) -> Content {
        match self {
            Self::Glyphs(glyphs) => Content::Glyphs(glyphs.clone()),
            Self::Message(words) => Content::Message(words.iter().copied().map(Word::from_bits).collect()),
            Self::Bitmap(width, height, banks) => {
                Content::Bitmap(Picture::from_banks(*width, *height, banks))
            }
        }
    }
}

impl Request {
    pub(crate) fn answer(&self) -> Answer {
        let source = Source::read(self.code.as_bytes());
        let tables = source.iter().flat_map(Source::table_names).map(String::from).collect();
        let import = source.and_then(|source| source.import(&self.choices()));
        Answer {
            tables,
            read: import
                .map(|import| (Table::of(import.content), import.messages))
                .map_err(|error| error.with_its_line()),
        }
    }

    fn choices(&self) -> Choices {
        let (chosen, mut choices) = (self.chosen, Choices::default());
        choices.kind = chosen.kind.and_then(|index| Kind::ALL.get(index).copied());
        choices.table = chosen.table;
        choices.rs = chosen.rs.and_then(|index| Some(RsRule::ALL.get(index)?.1));
        choices.packing = chosen.packing.and_then(|index| Some(Packing::ALL.get(index)?.1));
        choices.size = chosen.size;
        choices.rom = if self.is_rom_a02 { Rom::A02 } else { Rom::A00 };
        choices
    }
}

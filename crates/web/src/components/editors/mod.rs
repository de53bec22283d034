mod builder;
mod dots;
mod drawing;
mod glyph_code;
mod glyphs;
mod messages;
mod photo;
mod pictures;
mod raw_rom;
mod rom_characters;
mod script;
mod sprite;

pub use self::glyphs::GlyphTab;
pub use self::messages::Messages;
pub use self::pictures::Pictures;
pub use self::script::{ScriptEditor, numbered_text};
pub use self::sprite::SpriteEditor;

//! Glyphs, message ROMs and bitmaps, in and out of people's own code.
//!
//! ```
//! use lcdlab_formats::{Choices, Content, Format, Source};
//!
//! let source = Source::read(b"byte heart[8] = {0, B01010, 0x1F, 31, 14, 4};")?;
//! let import = source.import(&Choices::default())?;
//! assert_eq!(import.content, Content::Glyphs(vec![vec![0, 10, 31, 31, 14, 4, 0, 0]]));
//! assert!(Format::Vhdl.write("heart", &import.content).contains("\"01010\""));
//! # Ok::<(), lcdlab_formats::ImportError>(())
//! ```

mod content;
mod error;
mod interpret;
mod read;
mod text;
mod write;

pub use content::{Content, Kind};
pub use error::ImportError;
pub use interpret::{Choices, Import, Packing, RsRule};
pub use read::{MemoryWord, Source, read_memory_image};
pub use text::decode_text;
pub use write::{Format, GlyphLanguage, annotate, comment_safe};

//! The files of the user's own design, what kind each is, and ranges of their text.
//!
//! ```
//! use lcdlab_source::{Place, SourceFile, SourceKind, SourceRange, SourceText};
//!
//! let files = [SourceFile::new("rtl/top.v", "assign e = tick;")];
//! let tick = SourceRange::of_text(Place { file: 0, line: 1, column: 12 }, "tick");
//! assert_eq!(files[0].kind(), SourceKind::Verilog);
//! assert_eq!(SourceText::of(&files).get(tick), Some("tick"));
//! ```
#![no_std]

extern crate alloc;

mod encoding;
mod file;
mod kind;
mod range;
mod site;
mod text;

pub use encoding::{Encoding, LineEnd};
pub use file::SourceFile;
pub use kind::SourceKind;
pub use range::{Place, SourceRange};
pub use site::{Size, SourceSite, Syntax};
pub use text::SourceText;

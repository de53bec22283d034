//! What people put on a display: pictures, glyphs, and text lettered into a character ROM.
//!
//! ```
//! use lcdlab_content::Typeface;
//! use lcdlab_hd44780::Rom;
//!
//! let lettered = Typeface::plain(Rom::A00).letter("Olá", 16, 2);
//! assert_eq!(lettered.codes(0), [b'O', b'l', 0]);
//! assert!(lettered.glyphs[0].is_some(), "A00 has no á, so it gets a CGRAM slot");
//! ```
#![no_std]

extern crate alloc;

mod drawing;
mod gallery;
mod lettering;
mod photo;
mod picture;
mod substitutes;
mod unicode;

pub use drawing::Point;
pub use gallery::gallery;
pub use lettering::{Letter, Lettered, Typeface};
pub use photo::{Fit, Halftone, Photo};
pub use picture::{Picture, PictureError};

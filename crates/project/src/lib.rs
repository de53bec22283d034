//! A user's work as a readable file or a share link. Both hold only what differs from the design's
//! defaults, which makes those defaults part of the format.
//!
//! ```
//! use lcdlab_controllers::{Design, Preset, Settings};
//! use lcdlab_project::Link;
//!
//! let mut settings = Settings::new(Design::named("four-bit").unwrap(), Preset::Safe);
//! settings.set_text("line1", "Hi")?;
//! let fragment = Link::to(&settings, None).fragment();
//! assert_eq!(Link::read(&format!("https://example.org/#{fragment}"))?.settings, settings);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod error;
mod exported;
mod file;
mod json;
mod link;
mod sources;
mod submission;
mod values;
mod zip;

pub use error::ProjectError;
pub use exported::restore_exported_settings;
pub use file::{is_project_file, read_file, write_file};
pub use link::Link;
pub use sources::{Gathering, is_hdl, misnamed_source};
pub use submission::{Handed, Submission};

/// The version of the file and link formats that this release writes.
const VERSION: u64 = 1;
/// The most JSON that a file may hold or a link unpack to.
const MAX_BYTES: usize = 1 << 20;
/// The same for a waveform, and for the user's own design, whose sources grow as they are quoted and indented.
const MAX_BYTES_WITH_SOURCES: usize = 32 << 20;

//! The panels of the user's own design.

mod debugging;
mod editor;
mod entries;
mod file_menu;
mod part_choices;
mod signals;
mod source;
mod status;
mod wiring;

pub use self::signals::Signals;
pub use self::source::SourceTab;
pub use self::status::{RunStatus, range_link};
pub use self::wiring::WiringTab;

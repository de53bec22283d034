mod answer;
mod compiling;
mod engine;
mod events;
mod persistence;
mod shortcuts;

pub use answer::{Answered, use_answer};
pub use compiling::use_compiling;
pub use engine::{use_engine, use_engine_at, use_frames, use_lab};
pub use events::{use_debounced, use_resize, use_window_event};
pub use persistence::use_persistence;
pub use shortcuts::{shortcuts, use_shortcuts};

//! The page. `model` is plain Rust with native tests, `browser` wraps the platform, `paint` draws on
//! canvases, and `components` is the Yew tree, which reaches the rest through `Lab` and `hooks`.

mod browser;
mod components;
mod hooks;
mod lab;
mod model;
mod opening;
mod paint;
mod player;

pub use components::App;

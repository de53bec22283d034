//! The page. `model` is plain Rust with native tests, `browser` wraps the platform, `paint` draws on
//! canvases, `actions` are what a user can do, and `components` is the Yew tree, which reaches the
//! rest through `Lab` and `hooks`. `late` has the doors to what the first load lacks.

mod actions;
mod browser;
mod components;
mod hooks;
mod lab;
mod late;
mod model;
mod modules;
mod paint;
mod player;
mod words;

pub use components::App;

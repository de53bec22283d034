pub mod module;
mod pen;
pub mod timeline;

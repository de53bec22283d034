mod app;
mod board;
mod control;
mod dialogs;
mod editors;
mod findings;
mod header;
mod notice;
mod own;
mod parts;
mod screen;
mod tabs;
mod timeline;
mod transfers;
mod transport;

pub use app::App;

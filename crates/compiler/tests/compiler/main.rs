//! Sources in, and values, screens or errors out.

mod boards;
mod errors;
mod finding;
mod hardware;
mod language;
mod limits;
mod mangling;
mod support;
mod vhdl;

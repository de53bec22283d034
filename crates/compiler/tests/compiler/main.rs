//! Sources in, and values, screens or errors out.

mod boards;
mod compat;
mod errors;
mod finding;
mod hardware;
mod language;
mod limits;
mod mangling;
mod parts;
mod projects;
mod rests;
mod sites;
mod source_map;
mod support;
mod vendor_blocks;
mod vhdl;

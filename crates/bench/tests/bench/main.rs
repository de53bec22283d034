//! The controllers, scripts and lessons against the real chips.

mod causes;
mod controllers;
mod properties;
mod reference;
mod rewind;
mod scripts;
mod support;
mod wiring_faults;

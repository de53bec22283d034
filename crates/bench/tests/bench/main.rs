//! The controllers, scripts and lessons against the real chips.

mod controllers;
mod properties;
mod reference;
mod rewind;
mod scripts;
mod support;

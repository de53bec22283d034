//! The controllers, scripts and lessons against the real chips.

mod controllers;
mod properties;
mod rewind;
mod scripts;
mod support;

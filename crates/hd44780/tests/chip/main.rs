//! The datasheet's behaviours, driven through the pins.

mod behaviour;
mod host;
mod rules;

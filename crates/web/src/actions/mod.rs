//! What a user can do, as functions of the lab.

pub mod asking;
pub mod documents;
pub mod inputs;
pub mod language;
pub mod opening;
pub mod running;
pub mod sharing;
pub mod sources;

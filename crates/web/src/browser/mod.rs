//! Thin wrappers around the platform.

pub mod dom;
pub mod files;
pub mod folders;
pub mod helper;
pub mod history;
pub mod storage;

//! Thin wrappers around the platform.

pub mod compiler;
pub mod dom;
pub mod files;
pub mod folders;
pub mod storage;

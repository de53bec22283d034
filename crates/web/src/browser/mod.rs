//! Thin wrappers around the platform.

pub mod dom;
pub mod files;
pub mod storage;

//! Runs the WebAssembly that the engine compiles a design to: with Wasmtime, or with the browser's own compiler.
//!
//! A program that simulates designs calls [`enable`] as it starts. Results are the same without it, but logic that
//! cannot be jumped over runs several times slower.

#[cfg_attr(target_arch = "wasm32", path = "browser.rs")]
#[cfg_attr(not(target_arch = "wasm32"), path = "native.rs")]
mod backend;

/// Lets every simulator in this program compile its design.
pub fn enable() {
    lcdlab_engine::use_runtime(backend::load);
}

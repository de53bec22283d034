//! The compiler with both front ends, for `www/worker.js` to call.

use wasm_bindgen::prelude::wasm_bindgen;

/// Answers one request from the page.
#[wasm_bindgen]
pub fn respond(request: &[u8]) -> Vec<u8> {
    lcdlab_worker::respond_as_compiler(request, &lcdlab_compiler::compile_sources)
}

fn main() {}

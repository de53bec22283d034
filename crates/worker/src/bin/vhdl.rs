//! The compiler with both front ends, for `www/worker.js` to call.

use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = postMessage)]
    fn report_progress(percent: u32);
}

/// Answers one request from the page.
#[wasm_bindgen]
pub fn respond(request: &[u8]) -> Vec<u8> {
    lcdlab_worker::respond_as_compiler(request, &lcdlab_compiler::compile_sources, &mut report_progress)
}

fn main() {
    lcdlab_jit::enable();
}

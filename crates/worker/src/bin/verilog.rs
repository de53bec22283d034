//! The compiler without its VHDL front end, for `www/worker.js` to call.

use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = postMessage)]
    fn report_progress(percent: u32);
}

/// Answers one request from the page.
#[wasm_bindgen]
pub fn respond(request: &[u8]) -> Vec<u8> {
    lcdlab_worker::respond_as_compiler(
        request,
        &lcdlab_compiler::compile_verilog_sources,
        &mut report_progress,
    )
}

/// The whole catalogue, of which the page has only a part.
#[wasm_bindgen]
pub fn words() -> String {
    lcdlab_worker::WORDS.templates().into()
}

fn main() {}
